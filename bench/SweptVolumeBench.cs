using System.Text.Json;

namespace RobustGeom.Bench;

/// <summary>A model of 1,000 triangles through 100 turning poses, by both methods, beside the same path with no turn. No peer sweeps solids.</summary>
internal static class SweptVolumeBench
{
    private const int Poses = 100;
    private const double MostGrowth = 8;

    /// <summary>Prints a table, and tells whether the methods agreed, and a quarter of the error took at most eight times as long.</summary>
    public static bool Run(string models, string scratch)
    {
        Console.WriteLine("| Path | Method | Error at most | Triangles | Volume | Seconds | CPU seconds | MB |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        Row("Sliding", "helmet", "exact", null, pose => new { translate = Place(pose) });
        Measured usual = Row("Tumbling", "helmet", "exact", 0.002, Tumbling), fine = Row("Tumbling", "helmet", "exact", 0.0005, Tumbling);
        Measured perturbed = Row("Tumbling", "helmet", "perturbed", 0.002, Tumbling);
        Row("Spinning on its axis", "rotor", "exact", 0.008, pose => new { rotate = new { axis = (int[])[1, 0, 0], degrees = 360.0 * pose / (Poses - 1) } });

        Targets targets = new();
        targets.Require(fine.CpuSeconds <= MostGrowth * usual.CpuSeconds, $"a quarter of the error takes at most {MostGrowth} times as long");
        targets.Require(Math.Abs((perturbed.Number("volume") / usual.Number("volume")) - 1) < 1e-3, "the two methods give the same volume");
        return targets.Report();

        Measured Row(string name, string model, string method, double? error, Func<int, object> poseAt)
        {
            string path = Path.Combine(scratch, "path.json");
            File.WriteAllText(path, JsonSerializer.Serialize(Enumerable.Range(0, Poses).Select(poseAt)));
            string[] options = error is null ? [] : ["--error", FormattableString.Invariant($"{error}")];
            var run = Measured.Tool(["sweep", Path.Combine(models, model + ".off"), "--path", path, "--method", method, .. options]);
            Console.WriteLine($"| {name} | `{method}` | {(error is null ? 0 : run.Number("errorBound")):G2} | {run.Number("triangles"):N0} "
                + $"| {run.Number("volume"):F4} | {run.Seconds:F1} | {run.CpuSeconds:F1} | {run.Megabytes:F0} |");
            return run;
        }
    }

    private static double[] Place(int pose) => [pose / 10.0, 2 * Math.Sin(pose / 15.0), 0];

    private static object Tumbling(int pose) =>
        new { translate = Place(pose), rotate = new { axis = (double[])[Math.Cos(pose / 40.0), Math.Sin(pose / 40.0), 1], degrees = 3.6 * pose } };
}
