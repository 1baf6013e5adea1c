using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>The endless stream of cases that <c>fuzz</c> puts to an engine: the named chains, a few easy cases, then the operations in turn.</summary>
internal static class FuzzCases
{
    private const int EasyCases = 8, Rounds = 12;

    /// <summary>Numbered from 1, and empty when the engine has none of the operations. Passing over a case costs next to nothing.</summary>
    public static IEnumerable<PlannedCase> For(Declaration engine, FuzzSource source)
    {
        long number = 0;
        foreach (var planned in Unnumbered(engine, source)) yield return planned with { Number = ++number };
    }

    private static IEnumerable<PlannedCase> Unnumbered(Declaration engine, FuzzSource source)
    {
        string[] operations = source.OperationsFor(engine);
        if (operations.Length == 0) yield break;
        foreach (var named in source.Chains.Where(named => named.Operations.All(operations.Contains)))
        {
            if (named.In(engine.Precision) is not { } chain) continue;
            yield return new(new(named.Operations[0], named.Name), () => chain.FirstProblem) { Chain = () => chain };
        }

        Lane[] lanes = [.. operations.Select(operation => new Lane(operation, operations, engine.Precision, source))];
        for (int easy = 0; easy < EasyCases; easy++) yield return lanes[easy % lanes.Length].Easy(easy / lanes.Length);

        // Solids have the most ways to touch, so their operations take part in every round, and the others in some of each twelve.
        int[] shares = [.. operations.Select(operation => ProblemKind.Of(operation) switch { SolidBooleans => Rounds, PlanarBooleans => 8, _ => 1 })];
        long[] turns = new long[lanes.Length];
        for (long round = 0; ; round++)
        {
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                if ((round + lane) * shares[lane] % Rounds < shares[lane]) yield return lanes[lane].At(turns[lane]++);
            }
        }
    }
}
