using RobustGeom.Bench.Solids;

namespace RobustGeom.Bench.Papers;

/// <summary>The experiments of the papers behind the methods, each printed with our figure beside theirs.</summary>
internal static class PaperBench
{
    private static readonly (string Name, Action<Models, Targets> Run)[] Papers =
    [
        ("epug", EpugBench.Run),
        ("devillers-guigue", (_, targets) => TriangleTestBench.Run(targets)),
        ("plane-bsp", PlaneBspPaper.Run),
        ("hybrid", HybridPaper.Run),
        ("xu-keyser", XuKeyserBench.Run),
        ("hoffmann", HoffmannBench.Run),
        ("raab", RaabBench.Run),
    ];

    public static IEnumerable<string> Names => Papers.Select(paper => paper.Name);

    /// <summary>Runs the chosen ones, or all if none is.</summary>
    public static bool Run(Models models, string[] chosen)
    {
        Targets targets = new();
        foreach (var (name, run) in Papers.Where(paper => chosen.Length == 0 || chosen.Contains(paper.Name)))
        {
            Console.WriteLine($"\n## {name}\n");
            run(models, targets);
        }

        return targets.Report();
    }
}
