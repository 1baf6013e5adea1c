using System.Text.Json;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Reports;

/// <summary>Reads back what <see cref="ReportJson"/> wrote, for a merge or for a run that goes on.</summary>
internal static class ReportReader
{
    /// <exception cref="InvalidInputException">The file is not a report.</exception>
    public static Report Read(string path) => StoredReport.Read(path, Of);

    public static Report Of(JsonElement json) => new(
        RunSettings.Read(json), json.Optional("baseline") is { } baseline ? BaselineSummary.Read(baseline) : null, [.. json.Items("engines").Select(ReadEngine)])
    {
        IsComplete = json.Required("complete").AsBoolean("complete"),
    };

    /// <summary>Hands over each failing case of a report, in order, with its finding's id.</summary>
    public static void ReadCases(string path, Action<string, FailingCase> onCase)
    {
        var ids = StoredReport.Read(path, json => json.Items("engines").SelectMany(engine => engine.Items("findings")).ToDictionary(StoredReport.ListOf, IdOf));
        StoredReport.Read(path, json => json, (list, failing) =>
        {
            if (ids.TryGetValue(list, out string? id)) onCase(id, FailingCase.Read(failing));
        });
    }

    private static EngineReport ReadEngine(JsonElement json)
    {
        var chains = json.Required("chains");
        EngineReport engine = new(DeclarationJson.Read(json)) { Cases = json.Integer("cases") };
        engine.Chains = (chains.Integer("count"), chains.Integer("steps"), chains.Optional("standIns")?.AsInteger("standIns") ?? 0);
        foreach (var cut in json.Optional("cutShort") is null ? [] : json.Items("cutShort").ToArray())
        {
            engine.CutShort[cut.Integer("number")] = new(cut.Text("family"), cut.Integer("done"), cut.Integer("steps"));
        }

        foreach (var (family, counts) in json.Fields("families"))
        {
            engine.Families[family] = [.. Enum.GetValues<Verdict>().Select(verdict => counts.Integer(WireNames.Of(verdict)))];
        }

        foreach (var (reason, count) in json.Fields("skipped")) engine.Skipped[reason] = count.AsInteger(reason);
        foreach (var (kind, count) in json.Fields("contacts")) engine.Contacts[kind] = count.AsInteger(kind);
        foreach (var (operation, share) in json.Fields("easy")) engine.Easy[operation] = new(share.Integer("failed"), share.Integer("of"));
        foreach (var (name, share) in json.Fields("unpromised"))
        {
            engine.Unpromised[WireNames.Parse<Promises>(name) ?? throw new InvalidInputException($"\"{name}\" is no property")] =
                new(share.Integer("held"), share.Integer("of"));
        }

        var repeats = json.Required("repeats");
        foreach (var way in Enum.GetValues<Difference>().Skip(1)) engine.Repeats[way] = repeats.Integer(WireNames.Of(way));
        engine.Repeats[Difference.None] = repeats.Integer("asked") - engine.Repeats.Values.Sum();
        foreach (var first in json.Items("unsteady")) engine.Unsteady[first.Required("difference").AsEnum<Difference>("difference")] = first.Integer("number");
        foreach (var finding in json.Items("findings").Select(ReadFinding)) engine.Groups[finding.Id] = finding;
        foreach (var group in json.Optional("fixed") is null ? [] : json.Items("fixed").ToArray())
        {
            (engine.Fixed[group.Text("id")] = new(group.Text("id"), group.Text("what"), group.Integer("of"))).Hashes.UnionWith(group.Texts("hashes"));
        }

        engine.Faults.UnionWith(json.Items("faults").Select(fault => fault.Integer("number")));
        return engine;
    }

    private static FindingGroup ReadFinding(JsonElement json) => new(IdOf(json), json.Text("signature"), FailingCase.Read(json.Required("example")))
    {
        Saved = (json.Text("operation"), json.Texts("causes")),
        IsSettled = json.Required("settled").AsBoolean("settled"),
        Survival = Survival.Of(json),
        Operations = new(json.Texts("operations"), StringComparer.Ordinal),
        Families = new(json.Texts("families"), StringComparer.Ordinal),
        Count = json.Integer("count"),
        FlakyCount = json.Integer("flaky"),
        NewCount = json.Optional("new")?.AsInteger("new") ?? json.Integer("count"),
        WorseCount = json.Optional("worse")?.AsInteger("worse") ?? 0,
    };

    // An id names files, so it must not be able to lead out of the folder.
    private static string IdOf(JsonElement finding) => finding.Text("id") is { Length: 12 } id && id.All(char.IsAsciiHexDigitLower)
        ? id
        : throw finding.Required("id").IsNot("12 hexadecimal digits", "id");
}
