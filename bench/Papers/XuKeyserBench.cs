using RobustGeom.Bench.Solids;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.XuKeyser;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Bench.Papers;

/// <summary>Xu and Keyser's Figures 5 and 6.</summary>
internal static class XuKeyserBench
{
    private const int Queries = 1_037_000;

    public static void Run(Models models, Targets targets)
    {
        Mesh small = models.Read("elephant"), large = models.Read("refined_elephant");
        CompareHashes(large, targets);

        Console.WriteLine($"\nUnion with a turned model of {small.FaceCount} triangles. Paper: linear time.\n\n| Triangles | CPU seconds | Microseconds a triangle |\n| ---: | ---: | ---: |");
        Mesh tool = Models.Turned(small, 17, 30, 41);
        XuKeyserBoolean.Compute(BooleanOperation.Union, [small, tool]);
        foreach (Mesh model in (Mesh[])[small, Models.Quartered(small), large])
        {
            Mesh union = Mesh.Empty;
            double seconds = CpuSeconds(() => union = XuKeyserBoolean.Compute(BooleanOperation.Union, [model, tool]));
            Console.WriteLine($"| {model.FaceCount} | {seconds:F2} | {1e6 * seconds / (model.FaceCount + tool.FaceCount):F1} |");
            Mesh truth = SolidBoolean.Compute(BooleanOperation.Union, [model, tool]).Transformed(point => point.Nearest);
            targets.Require(Math.Abs((union.SignedVolume() / truth.SignedVolume()).ToDouble() - 1) < 1e-12, "xu-keyser gives the volume of exact");
        }
    }

    private static void CompareHashes(Mesh model, Targets targets)
    {
        Box[] boxes = [.. model.Corners.Chunk(3).Select(t => Box.Around(model.Points[t[0]].Nearest, model.Points[t[1]].Nearest, model.Points[t[2]].Nearest))];
        var (min, max) = boxes.Aggregate(Box.Nothing, (all, box) => all.Including(box.Min).Including(box.Max));
        Random random = new(1);
        Point3[] queries = [.. Enumerable.Range(0, Queries).Select(_ => new Point3(Between(min.X, max.X), Between(min.Y, max.Y), Between(min.Z, max.Z)))];
        Console.WriteLine($"{boxes.Length} triangles, {Queries} point queries. Paper: the shifted hash is as fast on 1/3 to 1/2 of the slots.\n");
        Console.WriteLine("| Hash | Slots | Entries stored | Entries read by a query | CPU seconds |\n| --- | ---: | ---: | ---: | ---: |");
        HashSet<long> answers = [];
        foreach (var (isShifted, slots) in new[] { (true, 10007), (false, 10007), (false, 20011), (false, 30011) })
        {
            SpatialHash hash = new(boxes, slots, isShifted);
            List<int> found = [];
            long read = 0, checksum = 0;
            double seconds = CpuSeconds(() =>
            {
                foreach (Point3 query in queries)
                {
                    read += hash.Search(new(query, query), int.MinValue, found);
                    foreach (int item in found) checksum += item + 1;
                }
            });
            answers.Add(checksum);
            Console.WriteLine($"| {(isShifted ? "shifted" : "plain")} | {slots} | {hash.EntryCount} | {(double)read / Queries:F1} | {seconds:F2} |");
        }

        targets.Require(answers.Count == 1, "every hash finds the same boxes");

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
    }

    private static double CpuSeconds(Action work)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }
}
