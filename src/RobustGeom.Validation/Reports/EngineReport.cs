using System.Security.Cryptography;
using System.Text;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Reports;

/// <summary>
/// One engine's part of a report. Every member is a count, a set or a least element, and none grows with the length of the run.
/// So a run is the fold of its cases, and a merge is the same fold of its shards.
/// </summary>
/// <param name="engine">What it declared, under a name that is unique in the report.</param>
internal sealed class EngineReport(Declaration engine)
{
    private const int FaultsKept = 20;

    public Declaration Engine => engine;

    /// <summary>The cases that were run: always the first so many of the shard's.</summary>
    public long Cases { get; set; }

    /// <summary>For each family, as <c>planar/spikes</c>, the number of cases of each <see cref="Verdict"/>.</summary>
    public SortedDictionary<string, long[]> Families { get; } = new(StringComparer.Ordinal);

    /// <summary>For each reason, the number of cases of a given suite that the engine was not asked.</summary>
    public SortedDictionary<string, long> Skipped { get; } = new(StringComparer.Ordinal);

    /// <summary>For each operation, how many of the easy cases failed.</summary>
    public SortedDictionary<string, Share> Easy { get; } = new(StringComparer.Ordinal);

    /// <summary>For each property that it did not promise, how many of the judged results had it.</summary>
    public SortedDictionary<Promises, Share> Unpromised { get; } = [];

    /// <summary>For each kind of contact, by its name, the number of cases that have it.</summary>
    public SortedDictionary<string, long> Contacts { get; } = new(StringComparer.Ordinal);

    /// <summary>A stand-in is a step that could not go on from the engine's own result, as that was no valid operand.</summary>
    public (long Count, long Steps, long StandIns) Chains { get; set; }

    /// <summary>The named chains that were not finished when the time ran out, by their numbers. They have no verdict.</summary>
    public SortedDictionary<long, CutChain> CutShort { get; } = [];

    /// <summary>The cases that were asked twice, by how the answers differed.</summary>
    public SortedDictionary<Difference, long> Repeats { get; } = [];

    /// <summary>The number of the first case of each difference.</summary>
    public SortedDictionary<Difference, long> Unsteady { get; } = [];

    public SortedDictionary<string, FindingGroup> Groups { get; } = new(StringComparer.Ordinal);

    public SortedDictionary<string, FixedGroup> Fixed { get; } = new(StringComparer.Ordinal);

    /// <summary>The numbers of the first few cases on which RobustGeom itself failed. They have no verdict.</summary>
    public SortedSet<long> Faults { get; } = [];

    public IReadOnlyCollection<FindingGroup> Findings => Groups.Values;

    /// <summary>The number of cases of each <see cref="Verdict"/>.</summary>
    public long[] Counts => [.. Enum.GetValues<Verdict>().Select(verdict => Families.Values.Sum(counts => counts[(int)verdict]))];

    /// <summary>Whether half of the easy cases failed, or all those of one operation. A single miss can be a true fault.</summary>
    public bool IsProbablyBroken =>
        Easy.Values.Any(easy => easy.Of > 1 && easy.Count == easy.Of)
        || (Easy.Count > 0 && 2 * Easy.Values.Sum(easy => easy.Count) >= Easy.Values.Sum(easy => easy.Of));

    /// <summary>The cases whose two answers were not the same shape.</summary>
    public long UnsteadyCount => Repeats.Where(pair => pair.Key > Difference.Order).Sum(pair => pair.Value);

    /// <summary>A timeout that does not repeat may be the machine's doing, and so shows nothing.</summary>
    public bool IsNondeterministic => UnsteadyCount > 0 || Findings.Any(finding => finding is { IsUnrepeatable: true, Example.Verdict: not Verdict.Timeout });

    public IEnumerable<string> CaseFiles => [.. Findings.Select(finding => finding.Path), .. Unsteady.Keys.Select(PathOf), .. Faults.Select(FaultPath)];

    // The version is left out, so that a finding keeps its id when the engine is upgraded.
    public string IdOf(string key) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{engine.Name}\n{key}")), 0, 6);

    public string FaultPath(long number) => CaseFile.PathOf("fault-" + IdOf($"{number}"));

    public string PathOf(Difference difference) => CaseFile.PathOf("unsteady-" + IdOf(WireNames.Of(difference)));

    /// <summary>Takes in other cases of the same run, and returns those of their case files that this report now names.</summary>
    public List<string> Absorb(EngineReport other)
    {
        Cases += other.Cases;
        Chains = (Chains.Count + other.Chains.Count, Chains.Steps + other.Chains.Steps, Chains.StandIns + other.Chains.StandIns);
        Fold(Families, other.Families, (mine, theirs) => [.. mine.Zip(theirs, Sum)]);
        Fold(Skipped, other.Skipped, Sum);
        Fold(Contacts, other.Contacts, Sum);
        Fold(Repeats, other.Repeats, Sum);
        Fold(Easy, other.Easy, Share.Sum);
        Fold(Unpromised, other.Unpromised, Share.Sum);
        Fold(CutShort, other.CutShort, (mine, _) => mine);
        Fold(Unsteady, other.Unsteady, Math.Min);
        foreach (var group in other.Fixed.Values.Where(group => !Fixed.TryAdd(group.Id, group))) Fixed[group.Id].Hashes.UnionWith(group.Hashes);
        Faults.UnionWith(other.Faults);
        while (Faults.Count > FaultsKept) Faults.Remove(Faults.Max);
        return
        [
            .. other.Findings.Where(group => Groups.TryAdd(group.Id, group) || Groups[group.Id].Absorb(group)).Select(group => group.Path),
            .. other.Unsteady.Where(pair => Unsteady[pair.Key] == pair.Value).Select(pair => PathOf(pair.Key)),
            .. other.Faults.Where(Faults.Contains).Select(FaultPath),
        ];

        static long Sum(long mine, long theirs) => mine + theirs;
    }

    private static void Fold<TKey, TValue>(SortedDictionary<TKey, TValue> mine, SortedDictionary<TKey, TValue> theirs, Func<TValue, TValue, TValue> fold)
        where TKey : notnull
    {
        foreach (var (key, value) in theirs) mine[key] = mine.TryGetValue(key, out var had) ? fold(had, value) : value;
    }
}

/// <summary>A chain of which only the first <paramref name="Done"/> steps were run. All of those were right.</summary>
internal sealed record CutChain(string Name, long Done, long Steps);

/// <summary><paramref name="Count"/> out of <paramref name="Of"/>.</summary>
internal readonly record struct Share(long Count, long Of)
{
    public static Share One(bool counts) => new(counts ? 1 : 0, 1);

    public static Share Sum(Share first, Share second) => new(first.Count + second.Count, first.Of + second.Of);
}
