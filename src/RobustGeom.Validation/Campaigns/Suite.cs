using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Campaigns;

/// <summary>Where a case comes from: a family, seed and index, or a name in the corpus or in a given suite.</summary>
internal sealed record CaseOrigin(string Operation, string Family, long? Seed = null, int? Index = null, string? Name = null);

/// <summary>A case that is not made until a worker wants it.</summary>
/// <param name="Origin">Where it comes from.</param>
/// <param name="Make">Makes it.</param>
/// <param name="IsEasy">Whether it is one of those that show that the engine works at all.</param>
/// <param name="Number">Its place in the unsharded run, from 1, which is also its id in the protocol.</param>
internal sealed record PlannedCase(CaseOrigin Origin, Func<Problem> Make, bool IsEasy = false, long Number = 0)
{
    /// <summary>Makes the chain, if the case is one. <see cref="Make"/> then gives its first step.</summary>
    public Func<Chain>? Chain { get; init; }
}

/// <summary>The fixed suite: a few easy cases, the corpus, then every family in turn. A shorter run is a subset of a longer one.</summary>
internal static class Suite
{
    public const string CorpusFamily = "corpus";

    private const int EasyCases = 8;

    /// <summary>This shard's cases for an engine, lazily.</summary>
    public static IEnumerable<PlannedCase> For(Declaration engine, CampaignOptions options)
    {
        var all = options.Given is null
            ? ProblemKind.All.SelectMany(kind => For(kind, OperationsFor(engine, options).Intersect(kind.Operations).ToHashSet(), engine.Precision, options))
            : Given(engine, options).Select(one => one.Case).OfType<PlannedCase>();
        return all.Select((planned, at) => planned with { Number = at + 1 }).Where((_, at) => at % options.Shard.Count == options.Shard.Index);
    }

    /// <summary>How many given cases the engine cannot be asked, for each reason. Shards divide these too, so that their counts add up.</summary>
    public static SortedDictionary<string, int> Skipped(Declaration engine, CampaignOptions options) => new(
        Given(engine, options).Select(one => one.Obstacle).OfType<string>().Where((_, at) => at % options.Shard.Count == options.Shard.Index)
            .CountBy(obstacle => obstacle).ToDictionary(),
        StringComparer.Ordinal);

    /// <summary>The operations that the engine declares, that we know, and that were asked for.</summary>
    public static IEnumerable<string> OperationsFor(Declaration engine, CampaignOptions options) => engine.Operations
        .Where(operation => ProblemKind.Of(operation) is not null && (options.Operations.Count == 0 || options.Operations.Contains(operation)));

    private static IEnumerable<(PlannedCase? Case, string? Obstacle)> Given(Declaration engine, CampaignOptions options)
    {
        int taken = 0;
        foreach (var given in options.Given?.Cases ?? [])
        {
            if (taken == options.Cases) yield break;
            if (options.Operations.Count > 0 && !options.Operations.Contains(given.Operation)) continue;
            var (problem, obstacle) = given.Operation is null || engine.Operations.Contains(given.Operation)
                ? given.In(engine.Precision)
                : (null, $"the engine does not declare {given.Operation}");
            if (problem is not null) taken++;
            yield return (problem is null ? null : new(new(problem.Operation, given.Family, Name: given.Name), () => problem), obstacle);
        }
    }

    private static IEnumerable<PlannedCase> For(ProblemKind kind, HashSet<string> operations, Precision precision, CampaignOptions options)
    {
        if (operations.Count == 0) return [];

        // An index means the same case for every engine of one precision: one that lacks an operation skips that operation's indices.
        var indices = Enumerable.Range(0, int.MaxValue).Where(index => operations.Contains(OperationAt(index)));
        int[] easy = [.. indices.Take(EasyCases)];

        // Neighbours take different operations, here and in the corpus, so that a short run meets many shapes and every operation.
        var generated =
            from cycle in indices.Chunk(operations.Count)
            from round in Enumerable.Range(0, cycle.Length)
            from at in Enumerable.Range(0, kind.Families.Count)
            let index = cycle[(round + at) % cycle.Length]
            where kind.Families[at] != kind.EasyFamily || index > easy[^1]
            select Generated(kind.Families[at], index);

        var named = kind.Corpus(precision).ToList();
        List<PlannedCase> corpus = [..
            from round in Enumerable.Range(0, kind.Operations.Count)
            from at in Enumerable.Range(0, named.Count)
            let operation = OperationAt(round + at)
            where operations.Contains(operation)
            select new PlannedCase(new(operation, CorpusFamily, Name: named[at].Name), () => named[at].Under(operation))];

        int easyCount = EasyCases, corpusCount = corpus.Count, generatedCount = kind.DefaultCases;
        if (options.Cases is int total)
        {
            easyCount = Math.Min(EasyCases, ((total - 1) / 4) + 1);
            corpusCount = Math.Min(corpus.Count, (total - easyCount) / 3);
            generatedCount = total - easyCount - corpusCount;
        }

        return easy.Take(easyCount).Select(index => Generated(kind.EasyFamily, index) with { IsEasy = true })
            .Concat(corpus.Take(corpusCount))
            .Concat(generated.Take(generatedCount));

        string OperationAt(int index) => kind.Operations[index % kind.Operations.Count];

        PlannedCase Generated(string family, int index) =>
            new(new(OperationAt(index), family, options.Seed, index), () => kind.Generate(OperationAt(index), family, options.Seed, index, precision));
    }
}
