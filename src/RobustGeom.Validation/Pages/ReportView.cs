using System.Text.Json;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Pages;

/// <summary>A <c>report.json</c> as the pages read it.</summary>
internal sealed class ReportView
{
    private ReportView(string folder, JsonElement json)
    {
        var run = json.Optional("run");
        Title = $"RobustGeom {run?.Optional("command")?.AsText("command") ?? "certify"}";
        HasBaseline = json.Optional("baseline") is not null;
        Engines = [.. json.Items("engines").Select(engine => new EngineView(folder, engine))];
        Warnings = [.. json.ItemsIfAny("warnings").Select(warning => warning.AsText("warnings"))];
        IsComplete = json.Optional("complete")?.AsBoolean("complete") ?? true;
        Scope = string.Join(", ", ((string?[])
        [
            Wording.Count(Engines.Sum(engine => engine.Counts.Sum()), "case"),
            $"seed {json.Required("seed").GetRawText()}",
            run?.Optional("shard") is { } shard ? $"shard {shard.AsText("shard")}" : null,
            .. run?.ItemsIfAny("operations").Concat(run.Value.ItemsIfAny("suites")).Select(item => item.AsText("run")) ?? [],
        ]).OfType<string>());
    }

    public static IReadOnlyList<string> Verdicts { get; } = [.. Enum.GetValues<Verdict>().Select(WireNames.Of)];

    public string Title { get; }

    /// <summary>What was run, in a few words.</summary>
    public string Scope { get; }

    public bool HasBaseline { get; }

    public bool IsComplete { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<EngineView> Engines { get; }

    public bool Passes => Engines.All(engine => engine.Faults.Count == 0 && !engine.Findings.Any(finding => finding.Fails));

    /// <summary>The outcome in one or two sentences.</summary>
    public string Conclusion
    {
        get
        {
            var findings = Engines.SelectMany(engine => engine.Findings).ToList();
            int failing = findings.Count(finding => finding.Fails), mended = Engines.Sum(engine => engine.Fixed.Count(one => one.IsWhole));
            string outcome = (HasBaseline, failing) switch
            {
                (false, 0) => "No findings.",
                (false, _) => $"{Wording.Count(failing, "finding")} in {Wording.Count(findings.Sum(finding => finding.Count), "failing case")}.",
                _ => $"Against the baseline: {Wording.Count(failing, "new finding")}, "
                    + $"{Wording.Number(findings.Count - failing)} known, {Wording.Number(mended)} fixed.",
            };
            return outcome + (Engines.Any(engine => engine.Faults.Count > 0) ? " RobustGeom itself failed on some cases." : "")
                + (IsComplete ? "" : " The run is not complete.");
        }
    }

    /// <exception cref="InvalidInputException">The folder holds no report.</exception>
    public static ReportView Read(string folder) => StoredReport.Read(Path.Combine(folder, ReportFolder.ReportName), json => new ReportView(folder, json));
}

/// <summary>Reads fields that a report has only where they apply.</summary>
internal static class OptionalFields
{
    public static IEnumerable<JsonElement> ItemsIfAny(this JsonElement json, string name) => json.Optional(name) is { } items ? items.AsItems(name) : [];

    public static long Tally(this JsonElement json, string name) => json.Optional(name)?.AsInteger(name) ?? 0;
}
