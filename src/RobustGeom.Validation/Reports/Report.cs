using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Reports;

/// <summary>All that a campaign found, but for the lists of failing cases, which stay on disk.</summary>
internal sealed record Report(RunSettings Run, BaselineSummary? Baseline, IReadOnlyList<EngineReport> Engines)
{
    /// <summary>Whether the run reached its end.</summary>
    public bool IsComplete { get; set; }

    public IEnumerable<FindingGroup> Findings => Engines.SelectMany(engine => engine.Findings);

    /// <summary>Whether some case failed that the baseline, if there is one, does not hold.</summary>
    public bool HasNewFindings => Findings.Any(finding => finding.NewCount > 0);

    /// <summary>Whether RobustGeom itself failed on some case.</summary>
    public bool HasFaults => Engines.Any(engine => engine.Faults.Count > 0);

    public IEnumerable<string> CaseFiles => Engines.SelectMany(engine => engine.CaseFiles);

    /// <summary>What a reader must know before believing the rest.</summary>
    public IEnumerable<string> Warnings =>
    [
        .. from engine in Engines
           where engine.IsProbablyBroken
           select $"{engine.Engine.Name} failed {engine.Easy.Values.Sum(easy => easy.Count)} of {engine.Easy.Values.Sum(easy => easy.Of)} easy cases in "
               + "general position, so its adapter or its install is probably broken. Look at that before its other findings.",
        .. IsComplete ? [] : (string[])["The run has not reached its end, and this report covers only the cases so far. --resume goes on with it."],
        .. from engine in Engines
           from chain in engine.CutShort.Values
           select $"The time ran out after {chain.Done} of the {chain.Steps} steps of {chain.Name}. {engine.Engine.Name} was right so far, but the chain has no verdict.",
        .. from engine in Engines
           where engine.UnsteadyCount > 0
           select $"{engine.Engine.Name} is nondeterministic: of {engine.Repeats.Values.Sum()} cases that were asked twice, it answered "
               + $"{engine.UnsteadyCount} differently. Its counts and findings may change from run to run.",
        .. from engine in Engines
           from finding in engine.Findings
           where finding.IsUnrepeatable
           select $"{engine.Engine.Name} did not fail the example of {finding.Id} in the same way in a fresh process, so its replay may pass. "
               + (finding.Example.Verdict == Verdict.Timeout
                   ? "The machine may have been busy: try a longer --timeout."
                   : "Its answers depend on chance or on the cases before."),
        .. Engines.Where(engine => engine.Findings.Any(finding => finding.NewCount > finding.WorseCount)).Select(BaselineGap).OfType<string>(),
    ];

    /// <summary>The first reason why the two cannot be parts of one run, or null.</summary>
    public string? DifferenceFrom(Report other)
    {
        if (Run.DifferenceFrom(other.Run) is { } difference) return difference;
        if (Names(this) != Names(other)) return $"the engines are {Names(this)}, not {Names(other)}";
        foreach (var (mine, theirs) in Engines.Zip(other.Engines))
        {
            if (!Hello(mine).SequenceEqual(Hello(theirs))) return $"{mine.Engine.Name} declares other operations, precision, tolerance or promises";
        }

        return Baseline?.Hash == other.Baseline?.Hash ? null
            : Baseline is null ? "there is no baseline, where there was one"
            : other.Baseline is null ? "there is a baseline, where there was none" : "the baseline is another";

        static string Names(Report report) => string.Join(", ", report.Engines.Select(engine => $"{engine.Engine.Name} {engine.Engine.Version}".TrimEnd()));

        static byte[] Hello(EngineReport engine) => JsonText.CompactObject(writer => DeclarationJson.WriteFields(writer, engine.Engine));
    }

    // New failures need not mean that the engine changed.
    private string? BaselineGap(EngineReport engine)
    {
        string name = engine.Engine.Name;
        if (Baseline is null) return null;
        if (Baseline.Engines.FirstOrDefault(known => known.Name == name) is not { } before)
        {
            return $"The baseline has no engine named {name}, so all its findings are new.";
        }

        string consequence = $"Failures of {name} on cases that the baseline never saw count as new.";
        return (Baseline.Command, Baseline.Seed) != (Run.Command, Run.Seed)
            ? FormattableString.Invariant($"The baseline is from {Baseline.Command} --seed {Baseline.Seed}, and this run is not. {consequence}")
            : (engine.Cases - 1) * Run.Shard.Count >= before.Cases ? $"This run goes beyond the baseline's {before.Cases} cases. {consequence}"
            : null;
    }
}
