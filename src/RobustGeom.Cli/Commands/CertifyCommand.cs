using System.CommandLine;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Validation.Suites;

namespace RobustGeom.Cli.Commands;

internal sealed class CertifyCommand : ToolCommand
{
    private readonly Option<string[]> suites = new("--suite")
    {
        HelpName = "PATH",
        Description = "Take the cases from a JTS XML file, or a folder of those or of your own shapes, instead of generating them. Repeatable.",
    };

    private readonly EngineOptions engineOptions;
    private readonly RunOptions runOptions;

    public CertifyCommand()
        : base(
            "certify",
            "Run engines on a fixed suite of degenerate cases, and prove which answers are wrong. With none named, run the built-in ones.",
            "certify --engine manifold-3d --engine jscad",
            "certify --command \"python3 my_engine.py\" --baseline known.json",
            "certify --engine nts --suite my-shapes",
            "certify")
    {
        (engineOptions, runOptions) = (new(this), new(this, "Cases for each engine and kind of shape. Default: the corpus and over 500 more."));
        Add(suites);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = runOptions.Campaign(arguments);
        if (arguments.GetValue(suites) is [_, ..] paths)
        {
            options = options with { Given = context.Stage("Reading the suite", () => GivenSuite.Read(paths, context.Cancellation)) };
        }

        return new CampaignSession(engineOptions, runOptions, arguments, context).Run(options, options.Given is null ? BuiltInEngine.ShippedBaseline : null);
    }
}
