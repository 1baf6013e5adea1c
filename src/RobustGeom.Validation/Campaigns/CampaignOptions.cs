using System.Globalization;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Shrinking;
using RobustGeom.Validation.Suites;

namespace RobustGeom.Validation.Campaigns;

/// <summary>Which cases a campaign runs, and on how many threads.</summary>
internal sealed record CampaignOptions
{
    public const long DefaultSeed = 1;

    public long Seed { get; init; } = DefaultSeed;

    /// <summary>The number of cases for each engine, over all shards: of each kind of problem in the fixed suite, and else in all.</summary>
    public int? Cases { get; init; }

    /// <summary>The operations to run, by their protocol names. Empty means all that an engine declares.</summary>
    public IReadOnlyList<string> Operations { get; init; } = [];

    /// <summary>Cases that take the place of the generated suite. <see cref="Cases"/> then counts those of all kinds together.</summary>
    public GivenSuite? Given { get; init; }

    /// <summary>An endless search that takes the place of any suite.</summary>
    public FuzzSource? Fuzz { get; init; }

    /// <summary>How long to search. The engines have equal shares of it.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>The engine calls that shrinking one finding may cost. 0 turns it off.</summary>
    public int Shrink { get; init; } = ShrinkBudget.Default.Calls;

    /// <summary>Whether the truth of every case is confirmed by a second method, and not just that of findings.</summary>
    public bool CrossCheck { get; init; }

    /// <summary>The seconds that the engines are given for a case. The campaign only records it.</summary>
    public double? Timeout { get; init; }

    /// <summary>Whether to go on with the run that the folder holds, if it holds one.</summary>
    public bool Resume { get; init; }

    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>Has no effect on the report.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}

/// <summary>Part <paramref name="Index"/>, from 0, of a run that is cut into <paramref name="Count"/>.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public static Shard Whole => new(0, 1);

    public static Shard? Parse(string text) => text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && index < count ? new(index, count) : null;

    public bool Has(PlannedCase planned) => (planned.Number - 1) % Count == Index;

    /// <summary>How many of a run's cases fall to this part.</summary>
    public long ShareOf(long cases) => (cases + Count - 1 - Index) / Count;

    public override string ToString() => $"{Index}/{Count}";
}
