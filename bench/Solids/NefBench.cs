using RobustGeom.Meshes;

namespace RobustGeom.Bench.Solids;

/// <summary>The plane-based method beside CGAL's Nef_3, as in its paper: a model's union with a turned copy, each in a fresh process.</summary>
internal static class NefBench
{
    private const double Target = 2.5;

    public static bool Run(Models models, bool isQuick)
    {
        Targets targets = new();
        Console.WriteLine("| Triangles | plane-bsp, s | Nef_3, s | plane-bsp, MB | Nef_3, MB |\n| ---: | ---: | ---: | ---: | ---: |");
        foreach (string name in isQuick ? ["elephant"] : (string[])["elephant", "refined_elephant"])
        {
            Mesh model = models.Read(name);
            string a = models.Save("a", model), b = models.Save("b", Models.Turned(model, 20, 30, 40));
            Measured ours = Measured.Tool("boolean", "union", a, b, "--method", "plane-bsp"), nef = Peers.Cgal("nef", a, b);
            Console.WriteLine($"| 2 × {model.FaceCount:N0} | {ours.Seconds:F2} | {nef.Seconds:F2} ({nef.Seconds / ours.Seconds:F1}×) | {ours.Megabytes:N0} | {nef.Megabytes:N0} |");
            targets.Require(Math.Abs((nef.Number("volume") / ours.Number("volume")) - 1) < 1e-9, $"{name}: the same volume from both");
            targets.Require(nef.Seconds >= Target * ours.Seconds, $"{name}: {Target} times as fast as Nef_3");
        }

        return targets.Report();
    }
}
