using System.Text.Json;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Pages;

/// <summary>One engine's part of a report.</summary>
internal sealed class EngineView
{
    public EngineView(string folder, JsonElement json)
    {
        Json = json;
        Name = json.Text("name");
        Title = $"{Name} {json.Optional("version")?.AsText("version")}".TrimEnd();
        Counts = CountsOf(json.Required("counts"));
        Families = [.. Fields("families").Select(family => (family.Name, CountsOf(family.Value)))];
        Fixed = [.. json.ItemsIfAny("fixed").Select(one => new FixedFinding(one.Text("id"), one.Text("what"), one.Tally("count"), one.Tally("of")))];
        Faults = [.. json.ItemsIfAny("faults").Select(fault => fault.Text("case"))];
        var options = ReplayOptions.Read(folder).FirstOrDefault(entry => entry.Engine == Name).Options ?? ["ENGINE"];
        Findings = [.. json.Items("findings").Select(Read).OrderBy(finding => !finding.Fails)];
        Unsteady = [.. json.ItemsIfAny("unsteady").Select(Read)];

        FindingView Read(JsonElement finding) => new(folder, finding, options);
    }

    public JsonElement Json { get; }

    public string Name { get; }

    /// <summary>The name with the version.</summary>
    public string Title { get; }

    /// <summary>In the order of <see cref="ReportView.Verdicts"/>.</summary>
    public long[] Counts { get; }

    public IReadOnlyList<(string Name, long[] Counts)> Families { get; }

    /// <summary>Those that fail the run come first.</summary>
    public IReadOnlyList<FindingView> Findings { get; }

    /// <summary>Examples of a case that was answered in two ways.</summary>
    public IReadOnlyList<FindingView> Unsteady { get; }

    public IReadOnlyList<FixedFinding> Fixed { get; }

    /// <summary>The files of cases on which RobustGeom itself failed.</summary>
    public IReadOnlyList<string> Faults { get; }

    public static long FailuresIn(long[] counts) => counts.Skip((int)Verdict.Flawed).Sum();

    /// <summary>The fields of an object that may be absent.</summary>
    public IEnumerable<JsonProperty> Fields(string name) => Json.Optional(name) is { ValueKind: JsonValueKind.Object } table ? table.EnumerateObject() : [];

    private static long[] CountsOf(JsonElement counts) => [.. ReportView.Verdicts.Select(verdict => counts.Tally(verdict))];
}

/// <summary>Of the <paramref name="Of"/> cases of a baseline's finding, <paramref name="Count"/> are right now.</summary>
internal sealed record FixedFinding(string Id, string What, long Count, long Of)
{
    public bool IsWhole => Count == Of;

    public string Status => IsWhole ? "fixed" : "partly fixed";

    public string Extent => $"{Wording.Number(Count)} of {Wording.Count(Of, "case")} right now";
}
