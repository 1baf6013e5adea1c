using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Bench;

/// <summary>How the time and memory of <c>check</c> grow from one million triangles to ten million.</summary>
internal static class ScaleBench
{
    private const double MostGrowth = 12, Radius = 3, Thickness = 1;

    public static IReadOnlyList<string> Formats { get; } = ["stl", "ply", "off", "obj", "stl-ascii", "ply-ascii"];

    /// <summary>Prints a table, and tells whether every answer was right and every growth within the target.</summary>
    public static bool Run(IEnumerable<string> formats, int runs, string scratch)
    {
        Console.WriteLine("| Format | 1 million: s | CPU s | MB | 10 million: s | CPU s | MB | Growth: time | CPU | Memory | Answers |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
        bool isMet = true;
        foreach (string format in formats)
        {
            string few = Write(1000, 500), many = Write(3125, 1600);

            // In turn, so that a busy spell on the machine slows both.
            var pairs = Enumerable.Range(0, runs).Select(_ => (Few: Measured.Tool("check", few), Many: Measured.Tool("check", many))).ToList();
            bool isRight = pairs.TrueForAll(pair => IsTorus(pair.Few, 1_000_000) && IsTorus(pair.Many, 10_000_000));
            Cost small = Cost.MedianOf([.. pairs.Select(pair => pair.Few)]), large = Cost.MedianOf([.. pairs.Select(pair => pair.Many)]);
            Console.WriteLine($"| `{format}` | {small} | {large} | {large.Wall / small.Wall:F1}× | {large.Cpu / small.Cpu:F1}× "
                + $"| {large.Megabytes / small.Megabytes:F1}× | {(isRight ? "right" : "WRONG")} |");
            isMet &= isRight && large.Wall <= MostGrowth * small.Wall && large.Megabytes <= MostGrowth * small.Megabytes;
            File.Delete(few);
            File.Delete(many);

            string Write(int around, int across)
            {
                string path = Path.Combine(scratch, $"torus-{around}.{format.Split('-')[0]}");
                MeshFile.Write(path, Torus(around, across), ascii: format.Contains('-'));
                return path;
            }
        }

        return isMet;
    }

    // The faceted volume falls short of 2 π² R r² by about 33 parts in a million at the coarser size.
    private static bool IsTorus(Measured run, int triangles) =>
        run.Answer.GetProperty("triangles").GetInt32() == triangles && run.Answer.GetProperty("vertices").GetInt32() == triangles / 2
        && run.Answer.GetProperty("genus").GetInt32() == 1
        && Math.Abs((run.Answer.GetProperty("volume").GetDouble() / (2 * Math.PI * Math.PI * Radius * Thickness * Thickness)) - 1) < 1e-4;

    private static Mesh Torus(int around, int across)
    {
        var points = new ExactPoint[around * across];
        int[] corners = new int[6 * points.Length];
        for (int vertex = 0; vertex < points.Length; vertex++)
        {
            var (i, j) = Math.DivRem(vertex, across);
            var (ring, tube) = (Math.SinCos(Math.Tau * i / around), Math.SinCos(Math.Tau * j / across));
            double reach = Radius + (Thickness * tube.Cos);
            points[vertex] = new(reach * ring.Cos, reach * ring.Sin, Thickness * tube.Sin);
            ReadOnlySpan<int> pair = [vertex, At(i + 1, j), At(i + 1, j + 1), vertex, At(i + 1, j + 1), At(i, j + 1)];
            pair.CopyTo(corners.AsSpan(6 * vertex));
        }

        return new(points, corners);

        int At(int i, int j) => (i % around * across) + (j % across);
    }

    private sealed record Cost(double Wall, double Cpu, double Megabytes)
    {
        public static Cost MedianOf(Measured[] runs)
        {
            return new(Median(run => run.WallSeconds), Median(run => run.CpuSeconds), Median(run => run.Megabytes));

            double Median(Func<Measured, double> of) => runs.Select(of).Order().ElementAt(runs.Length / 2);
        }

        public override string ToString() => $"{Wall:F2} | {Cpu:F2} | {Megabytes:F0}";
    }
}
