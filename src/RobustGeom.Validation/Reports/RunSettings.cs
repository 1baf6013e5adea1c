using System.Text.Json;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Reports;

/// <summary>All that decides a run's cases and verdicts. Parts of a run fit together only if they agree on it.</summary>
internal sealed record RunSettings(string Command, long Seed)
{
    public string Tool { get; init; } = typeof(RunSettings).Assembly.GetName().Version!.ToString(3);

    public IReadOnlyList<string> Suites { get; init; } = [];

    /// <summary>A hash of the user's own files.</summary>
    public string? Inputs { get; init; }

    public long? Cases { get; init; }

    public double? Time { get; init; }

    public IReadOnlyList<string> Operations { get; init; } = [];

    public double? Timeout { get; init; }

    public long Shrink { get; init; }

    public bool CrossCheck { get; init; }

    public double? Gap { get; init; }

    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>Whether only Ctrl-C ends the run.</summary>
    public bool IsEndless => Command == "fuzz" && Cases is null && Time is null;

    private (string Name, string? Value)[] Described =>
    [
        ("the command", Command), ("RobustGeom's version", Tool), ("--seed", Text(Seed)), ("--cases", Text(Cases)), ("--time", Text(Time)),
        ("--operation", Operations.Count == 0 ? null : string.Join(", ", Operations)), ("--timeout", Text(Timeout)), ("--shrink", Text(Shrink)),
        ("--suite", Suites.Count == 0 ? null : string.Join(", ", Suites)), ("the hash of the input files", Inputs), ("--shard", Shard.ToString()),
        ("--cross-check", CrossCheck ? "set" : null), ("--gap", Text(Gap)),
    ];

    public static RunSettings Read(JsonElement report)
    {
        var run = report.Required("run");
        return new(run.Text("command"), report.Integer("seed"))
        {
            Tool = run.Text("tool"),
            Suites = run.Texts("suites"),
            Inputs = run.Optional("inputs")?.AsText("inputs"),
            Cases = run.Optional("cases")?.AsInteger("cases"),
            Time = run.Optional("time")?.AsMagnitude("time"),
            Operations = run.Texts("operations"),
            Timeout = run.Optional("timeout")?.AsMagnitude("timeout"),
            Shrink = run.Integer("shrink"),
            CrossCheck = run.Optional("crossCheck")?.ValueKind == JsonValueKind.True,
            Gap = run.Optional("gap")?.AsMagnitude("gap"),
            Shard = run.Optional("shard") is not { } shard ? Shard.Whole : Shard.Parse(shard.AsText("shard")) ?? throw shard.IsNot("I/N", "shard"),
        };
    }

    public void WriteFields(Utf8JsonWriter writer)
    {
        writer.WriteNumber("seed", Seed);
        writer.WriteCompactObject("run", run =>
        {
            run.WriteString("command", Command);
            run.WriteString("tool", Tool);
            if (Suites.Count > 0) run.WriteStrings("suites", Suites);
            if (Inputs is not null) run.WriteString("inputs", Inputs);
            if (Cases is { } cases) run.WriteNumber("cases", cases);
            if (Time is { } time) run.WriteNumber("time", time);
            if (Operations.Count > 0) run.WriteStrings("operations", Operations);
            if (Timeout is { } timeout) run.WriteNumber("timeout", timeout);
            run.WriteNumber("shrink", Shrink);
            if (CrossCheck) run.WriteBoolean("crossCheck", true);
            if (Gap is { } gap) run.WriteNumber("gap", gap);
            if (Shard.Count > 1) run.WriteString("shard", Shard.ToString());
        });
    }

    /// <summary>The first thing that differs, as in "--seed is 2, not 1", or null.</summary>
    public string? DifferenceFrom(RunSettings other) => Described.Zip(other.Described)
        .Where(pair => pair.First.Value != pair.Second.Value)
        .Select(pair => $"{pair.First.Name} is {pair.First.Value ?? "unset"}, not {pair.Second.Value ?? "unset"}")
        .FirstOrDefault();

    private static string? Text(IFormattable? value) => value?.ToString(null, System.Globalization.CultureInfo.InvariantCulture);
}
