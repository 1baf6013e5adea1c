using System.CommandLine;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Cli.Commands;

internal sealed class ReplayCommand : ToolCommand
{
    private readonly Argument<string> file = new("CASE") { Description = "A case file that certify or fuzz saved." };
    private readonly Option<bool> original = new("--original") { Description = "Take the case as the run met it, before it was shrunk." };
    private readonly Option<long?> tries = RunOptions.Integer("--tries", 1, 1_000_000, "For a flaky failure: try up to so many times, until it shows. Default: 1.");
    private readonly EngineOptions engineOptions;

    public ReplayCommand()
        : base("replay", "Run an engine afresh on a saved case, and judge its answer.", "replay robustgeom-report/cases/3fa9c2d41b07.json --engine jscad")
    {
        Add(file);
        engineOptions = new(this);
        Add(original);
        Add(tries);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = arguments.GetRequiredValue(file);
        var problem = CaseFile.Read(path, arguments.GetValue(original));
        var named = engineOptions.Named(arguments);
        if (named.Count != 1) throw new InvalidInputException("replay needs exactly one engine, given with --engine, --command or --run.");
        var outcome = engineOptions.With(named, arguments, context, engines =>
        {
            var engine = engines[0].Declaration;
            string? obstacle = engine.Operations.Contains(problem.Operation) ? problem.DefectIn(engine.Precision) : $"it does not declare {problem.Operation}";
            if (obstacle is not null) throw new InvalidInputException($"{path}: cannot be put to {engine.Name}: {obstacle}.");
            var cases = Enumerable.Range(1, (int)(arguments.GetValue(tries) ?? 1))
                .Select(number => new PlannedCase(new(problem.Operation, "replay"), () => problem, Number: number));
            return context.Stage("Replaying", () => FirstFailure(CaseRunner.Run(engines[0], cases, _ => Repeat.InSameProcess, context.Cancellation)));
        });
        context.Cancellation.ThrowIfCancellationRequested();
        if (outcome.Assessment is not { } assessment)
        {
            return context.Fail(ExitCode.Fault, $"a fault in RobustGeom itself ({outcome.Fault!.Split('\n')[0].TrimEnd()}). Please report it, with {path}.");
        }

        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                CaseFile.WriteVerdict(writer, outcome);
                CaseFile.WriteAgain(writer, outcome);
                writer.WriteEndObject();
            });
        }
        else
        {
            Terminal.Line($"{WireNames.Of(assessment.Verdict)}{(assessment.Message is null ? "" : ": " + assessment.Message)}");
            Answers.Row("tolerance", outcome.Tolerance);
            if (assessment.Witness is { } witness) Answers.Row("witness", witness.GetRawText());
            Answers.PrintFindings(assessment.Findings);
            if (outcome is { Again.Assessment: { } other, Difference: { } difference })
            {
                Terminal.Line($"Asked twice, the engine also gave {ReportPrinter.Describe(difference)} ({WireNames.Of(other.Verdict)}).");
            }

            ReportPrinter.PrintErrorTail(Console.Out, outcome.ErrorTail);
        }

        return assessment.IsFinding ? ExitCode.Finding : ExitCode.NothingToReport;
    }

    /// <summary>The first outcome that is not right, or else the first of all.</summary>
    private static Outcome FirstFailure(IEnumerable<Outcome> outcomes)
    {
        Outcome? first = null;
        foreach (var outcome in outcomes)
        {
            if (outcome.Assessment is not { IsFinding: false }) return outcome;
            first ??= outcome;
        }

        return first!;
    }
}
