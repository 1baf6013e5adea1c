using System.CommandLine;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.Adapters;
using RobustGeom.Validation.Json;

namespace RobustGeom.Cli.Commands;

internal sealed class AdaptersCommand : ToolCommand
{
    private readonly Option<string> folder = EngineOptions.AdapterFolderOption();

    public AdaptersCommand()
        : base("adapters", $"Set up the adapters for {string.Join(", ", AdapterFolder.Engines)}. Needs Node and npm.", "adapters install")
    {
        Add(new Argument<Step>("ACTION")
        {
            Description = "install: unpack the adapters, and have npm fetch their pinned packages.",
            HelpName = "install",
            CustomParser = result => Values.OneOf(result, result.Tokens[0].Value, Step.Install),
        });
        Add(folder);
    }

    private enum Step { Install }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string installed = AdapterFolder.Install(arguments.GetValue(folder), line => Console.Error.WriteLine(Terminal.Printable(line)), context.Cancellation);
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                writer.WriteString("folder", installed);
                writer.WriteStrings("engines", AdapterFolder.Engines);
                writer.WriteEndObject();
            });
        }
        else
        {
            Terminal.Line($"Installed {string.Join(", ", AdapterFolder.Engines)} in {installed}");
        }

        return ExitCode.NothingToReport;
    }
}
