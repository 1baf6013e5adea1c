using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Reports;

/// <summary>The failures that an earlier report holds, case by case. No group vouches for a case, so nothing new can hide in an old one.</summary>
internal sealed class Baseline
{
    private readonly Dictionary<(string Engine, ulong Hash), Known> cases = [];
    private readonly Dictionary<int, FixedGroup> groups = [];

    private Baseline(JsonElement report, List<(ulong Hash, Known Known)> entries)
    {
        Dictionary<int, string> engines = [];
        foreach (var (engine, finding) in StoredReport.Findings(report))
        {
            int list = StoredReport.ListOf(finding);
            engines[list] = engine.Text("name");
            groups[list] = new(finding.Optional("id")?.AsText("id") ?? "", finding.Optional("signature")?.AsText("signature") ?? "", 0);
        }

        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Dictionary<(string Engine, string Id), long> sizes = [];
        foreach (var (hash, known) in entries)
        {
            if (!engines.TryGetValue(known.List, out string? engine)) continue;
            digest.AppendData(Encoding.UTF8.GetBytes($"{engine}\n{hash} {known.Verdict} {known.Causes} {known.Step}\n"));
            if (cases.TryAdd((engine, hash), known)) sizes[(engine, groups[known.List].Id)] = sizes.GetValueOrDefault((engine, groups[known.List].Id)) + 1;
            else if (!cases[(engine, hash)].All.Any(twin => twin with { Other = null } == known)) cases[(engine, hash)] = cases[(engine, hash)].With(known);
        }

        foreach (var (list, engine) in engines) groups[list] = groups[list] with { Of = sizes.GetValueOrDefault((engine, groups[list].Id)) };
        Summary = BaselineSummary.OfReport(report, Convert.ToHexStringLower(digest.GetHashAndReset(), 0, 8));
    }

    public BaselineSummary Summary { get; set; }

    /// <summary>Reads a report. With <paramref name="skipNew"/>, cases that it marks as new are not accepted.</summary>
    /// <exception cref="InvalidInputException">The file is not a report.</exception>
    public static Baseline Read(string path, bool skipNew = false) => StoredJson.Open(path, "report", stream =>
    {
        // Unlike other reports, a baseline stays in memory.
        InputFile.RequireSize(stream);
        return Of(stream, skipNew);
    });

    public static Baseline Of(Stream report, bool skipNew = false)
    {
        // A night's baseline has millions of cases, but they fail in few ways.
        Dictionary<Known, Known> shared = [];
        List<(ulong, Known)> entries = [];
        var outline = StoredReport.Scan(report, (list, failing) =>
        {
            if (skipNew && failing.Optional("new")?.ValueKind == JsonValueKind.True) return;
            Known known = new(
                list, failing.Required("verdict").AsEnum<Verdict>("verdict"), string.Join(' ', failing.Texts("causes")),
                (int?)failing.Optional("step")?.AsInteger("step"), failing.Optional("flaky")?.AsBoolean("flaky") ?? false);
            entries.Add((KeyOf(failing.Text("hash")), shared.TryAdd(known, known) ? known : shared[known]));
        });
        return new(outline, entries);
    }

    public bool Lists(string engine, string hash) => cases.ContainsKey((engine, KeyOf(hash)));

    /// <summary>The case, marked as new unless the engine is known to fail this very case, and at least as badly.</summary>
    public FailingCase Compare(string engine, FailingCase failing, string signature)
    {
        var before = cases.GetValueOrDefault((engine, KeyOf(failing.Hash)))?.All ?? [];
        if (before.Any(known => known.Step == failing.Step && Covers(known, failing) && !HasNewSymptom(known, failing, signature))) return failing with { IsNew = false };

        // A chain that now fails later has not got worse: it fails at a step that it never reached before.
        return failing with { IsNew = true, Was = before.FirstOrDefault(known => !(known.Step < failing.Step))?.Verdict };
    }

    /// <summary>What it means that a case is right now: null, unless it was known to fail, and not just now and then.</summary>
    public FixedGroup? FixedBy(string engine, string hash)
    {
        if (cases.GetValueOrDefault((engine, KeyOf(hash))) is not { } known || known.All.Any(one => one.IsFlaky)) return null;
        var group = groups[known.List];
        return new(group.Id, group.What, group.Of) { Hashes = { hash } };
    }

    // A new fault may strike only cases that were wrong already. Other verdicts are named by the engine's own words, which are less steady.
    private bool HasNewSymptom(Known known, FailingCase now, string signature) =>
        known is { Verdict: Verdict.Wrong, IsFlaky: false, Causes: not "malformed" } && now is { Verdict: Verdict.Wrong, IsFlaky: false }
        && groups[known.List].What is [_, ..] before && before != signature;

    private static bool Covers(Known known, FailingCase now) => known.Verdict != now.Verdict ? Severity(now.Verdict) < Severity(known.Verdict)
        : now.Verdict == Verdict.Flawed ? now.Causes.All(known.Causes.Split(' ').Contains)
        : !now.Causes.Contains("malformed") || known.Causes == "malformed";

    // Nobody could say whether a wrong answer, a crash or a hang is worst, so a change among them counts as new.
    private static int Severity(Verdict verdict) => verdict switch
    {
        Verdict.Exact or Verdict.Pass => 0,
        Verdict.Flawed => 1,
        Verdict.Refused => 2,
        _ => 3,
    };

    private static ulong KeyOf(string hash) => ulong.TryParse(hash, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong key)
        ? key
        : throw new InvalidInputException($"\"hash\" must be up to 16 hexadecimal digits, but is \"{hash}\"");

    /// <summary>One way in which a case failed. A run can meet a case twice, and it may then fail in an <c>Other</c> way too.</summary>
    private sealed record Known(int List, Verdict Verdict, string Causes, int? Step, bool IsFlaky, Known? Other = null)
    {
        public IEnumerable<Known> All => Other is null ? [this] : Other.All.Prepend(this);

        public Known With(Known other) => this with { Other = other with { Other = Other } };
    }
}
