using System.Text.Json;
using System.Text.RegularExpressions;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Pages;

/// <summary>A finding, or an example of an unsteady answer. Its case is read on demand and not kept, since cases may be many and large.</summary>
internal sealed partial class FindingView(string folder, JsonElement json, IReadOnlyList<string> engineOptions)
{
    /// <summary>Relative to the report's folder, and never outside it.</summary>
    public string CasePath { get; } = CaseName().IsMatch(json.Text("case")) ? json.Text("case") : throw json.Required("case").IsNot("a file in cases/", "case");

    public string Id => json.Optional("id")?.AsText("id") ?? Path.GetFileNameWithoutExtension(CasePath);

    public string Verdict => json.Optional("verdict")?.AsText("verdict") ?? "unsteady";

    public string Operation => json.Optional("operation")?.AsText("operation") ?? "";

    /// <summary>What its cases have in common.</summary>
    public string What => json.Optional("signature")?.AsText("signature") ?? $"two answers that differ in {json.Text("difference")}";

    public long Count => json.Optional("count")?.AsInteger("count") ?? 1;

    /// <summary>Whether it has a failing case that no baseline holds.</summary>
    public bool Fails => json.Tally(json.Optional("new") is null ? "count" : "new") > 0;

    /// <summary>Null without a baseline.</summary>
    public string? Status => json.Optional("new") is null ? null : !Fails ? "known" : json.Tally("worse") == json.Tally("new") ? "worse" : "new";

    /// <summary>How many cases it has, and of what sort.</summary>
    public string Extent => Wording.Count(Count, "case") + string.Concat(((string[])["new", "worse", "flaky"])
        .Where(sort => json.Tally(sort) > 0).Select(sort => $", {Wording.Number(json.Tally(sort))} {sort}"));

    /// <summary>The operations and families of all its cases.</summary>
    public string Reach => string.Join(" in ", ((string[])["operations", "families"])
        .Select(name => string.Join(", ", json.ItemsIfAny(name).Select(item => item.AsText(name)))).Where(list => list.Length > 0));

    public Survival? Survival => Survival.Of(json);

    /// <summary>The case's path starts at the report's folder. A flaky failure gets many tries to show.</summary>
    public string Replay => Wording.Command(["robustgeom", "replay", CasePath, .. engineOptions, .. json.Tally("flaky") > 0 ? ["--tries", "100"] : (string[])[]]);

    public string FullPath => Path.Combine(folder, CasePath);

    /// <summary>Reads the case. A missing or damaged one must not cost the whole report, so it goes to <paramref name="otherwise"/>.</summary>
    public T WithCase<T>(Func<CaseView, T> use, Func<string, T> otherwise)
    {
        try
        {
            return StoredJson.Read(FullPath, "case", file => use(new(file)));
        }
        catch (InvalidInputException)
        {
            // The reason would name a path of this machine.
            return otherwise($"{CasePath} is missing or cannot be read.");
        }
    }

    [GeneratedRegex(@"\Acases/[\w-]+\.json\z")]
    private static partial Regex CaseName();
}
