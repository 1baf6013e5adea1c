using System.Text;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Campaigns;

/// <summary>The cases that a campaign's options choose, be they a suite's or a search's.</summary>
internal static class CasePlan
{
    /// <summary>This shard's cases for an engine, lazily.</summary>
    public static IEnumerable<PlannedCase> For(Declaration engine, CampaignOptions options) => options.Fuzz is not { } source
        ? Suite.For(engine, options)
        : FuzzCases.For(engine, source).TakeWhile(planned => !(planned.Number > options.Cases)).Where(options.Shard.Has);

    /// <summary>Their number, if they have an end.</summary>
    public static long? Count(Declaration engine, CampaignOptions options) =>
        options.Fuzz is null ? Suite.For(engine, options).Count() : options.Cases is int cases ? options.Shard.ShareOf(cases) : null;

    /// <summary>The engines that have a case to run. One that has none is refused, or with <paramref name="dropIdle"/>, only if all are like it.</summary>
    public static List<IEngine> RequireWork(IReadOnlyList<IEngine> engines, CampaignOptions options, bool dropIdle = false)
    {
        options = options with { Shard = Shard.Whole };
        List<IEngine> busy = [.. engines.Where(engine => For(engine.Declaration, options).Any())];
        if (busy.Count == engines.Count || (dropIdle && busy.Count > 0)) return busy;

        var idle = engines.Except(busy).First().Declaration;
        if (options.Given is not null && Suite.OperationsFor(idle, options).Any())
        {
            string[] reasons = [.. Suite.Skipped(idle, options).Select(pair => $"{pair.Value} skipped, as {pair.Key}")];
            string why = reasons.Length > 0 ? string.Join("; ", reasons) : "none has an operation that was asked for";
            throw new InvalidInputException($"No case of the suite can be put to {idle.Name}: {why}.");
        }

        string wanted = options.Operations.Count == 0 ? "RobustGeom knows" : "were asked for";
        throw new InvalidInputException($"The engine {idle.Name} has none of the operations that {wanted}. It declares: {string.Join(", ", idle.Operations)}.");
    }

    /// <summary>The report of the run before its first case.</summary>
    public static Report Blank(IReadOnlyList<IEngine> engines, CampaignOptions options, Baseline? baseline)
    {
        List<EngineReport> reports = [];
        foreach (var engine in engines.Select(engine => engine.Declaration))
        {
            // Names key the baseline and the finding ids, so two engines of one name must be told apart.
            string name = engine.Name;
            for (int twin = 2; reports.Exists(other => other.Engine.Name == name); twin++) name = $"{engine.Name}#{twin}";
            reports.Add(new(engine with { Name = name }));
            foreach (var (reason, count) in Suite.Skipped(engine, options)) reports[^1].Skipped[reason] = count;
        }

        RunSettings settings = new(options.Fuzz is null ? "certify" : "fuzz", options.Seed)
        {
            Suites = options.Given?.Names ?? [],
            Inputs = Inputs(engines, options),
            Cases = options.Cases,
            Time = options.Time?.TotalSeconds,
            Operations = options.Operations,
            Timeout = options.Timeout,
            Shrink = options.Shrink,
            CrossCheck = options.CrossCheck,
            Gap = options.Fuzz?.Gap,
            Shard = options.Shard,
        };
        return new(settings, baseline?.Summary, reports);
    }

    // The shapes as they were read, since their paths differ from machine to machine.
    private static string? Inputs(IReadOnlyList<IEngine> engines, CampaignOptions options)
    {
        if (options.Given is not null)
        {
            return CaseResult.Digest(engines.SelectMany(engine => Suite.For(engine.Declaration, options with { Shard = Shard.Whole }))
                .Select(planned => JsonText.CompactObject(planned.Make().WriteFields)));
        }

        return options.Fuzz is not { } source || source.Shapes.Count + source.Chains.Count == 0 ? null : CaseResult.Digest(
            source.Shapes.Concat(source.Chains.SelectMany(chain => chain.Shapes))
                .Select(shape => JsonText.CompactObject(writer => writer.WriteCompact(shape.Name, shape.Exact.Write)))
                .Concat(source.Chains.Select(chain => Encoding.UTF8.GetBytes(chain.Name))));
    }
}
