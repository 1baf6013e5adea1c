using System.CommandLine;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Cli.Commands;

internal sealed class AcceptCommand : ToolCommand
{
    private readonly Argument<string?> source = new("DIR")
    {
        Description = $"A run's folder, or its report. Default: {RunOptions.DefaultFolder}.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> baseline = new("--baseline") { HelpName = "REPORT.json", Description = "The baseline to make or bring up to date.", Required = true };

    public AcceptCommand()
        : base("accept", "Take a run's failures as known, so that the gate passes again.", "accept --baseline known.json", "accept night/all --baseline known.json")
    {
        Add(source);
        Add(baseline);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string given = arguments.GetValue(source) ?? RunOptions.DefaultFolder, target = arguments.GetRequiredValue(baseline);
        string path = File.Exists(given) ? given : Path.Combine(given, ReportFolder.ReportName);
        var accepted = context.Stage("Accepting", () => Acceptance.Accept(path, target));
        foreach (string warning in (accepted.Report with { Baseline = null }).Warnings) Terminal.Warning(warning);
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                writer.WriteString("baseline", target);
                writer.WriteNumber("known", accepted.Known);
                writer.WriteNumber("dropped", accepted.Dropped);
                writer.WriteNumber("carried", accepted.Carried);
                writer.WriteEndObject();
            });
            return ExitCode.NothingToReport;
        }

        Terminal.Line($"{target} now holds the run's {ReportPrinter.Counted(accepted.Known, "failing case")}.");
        if (accepted.Dropped > 0) Terminal.Line($"Dropped, as they are right now: {ReportPrinter.Counted(accepted.Dropped, "case")}.");
        if (accepted.Carried > 0) Terminal.Line($"Kept, as the run did not show them to be right: {ReportPrinter.Counted(accepted.Carried, "case")}.");
        return ExitCode.NothingToReport;
    }
}
