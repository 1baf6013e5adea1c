using System.Diagnostics;
using RobustGeom.Bench.Solids;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hybrid;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Shrinking;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Bench.Papers;

/// <summary>Pavić, Campen and Kobbelt, "Hybrid Booleans": the error against the depth, and the sprocket. Their models are not public, so these stand in.</summary>
internal static class HybridPaper
{
    private const int Sides = 54;

    public static void Run(Models models, Targets targets)
    {
        Console.WriteLine("| Union | Resolution | Critical cells | Distance, % of the diagonal | In voxels | Theirs |\n| --- | --- | --- | --- | --- | --- |");
        ErrorAgainstDepth(models, targets, "elephant", "knot");
        ErrorAgainstDepth(models, targets, "fandisk", "couplingdown");
        Sprocket(targets);
    }

    private static void ErrorAgainstDepth(Models models, Targets targets, string first, string second)
    {
        Mesh[] operands = [models.Read(first), Models.Turned(models.Read(second), 17, 29, 41)];
        Mesh truth = SolidBoolean.Compute(Union, operands).Transformed(point => point.Nearest);
        Box box = truth.Points.Aggregate(Box.Nothing, (so, point) => so.Including(point.Nearest));
        foreach (int depth in (int[])[5, 7, 9])
        {
            HybridResult result = HybridBoolean.Evaluate(Formula.Of(Union, [Formula.Of(0), Formula.Of(1)]), operands, depth);
            double voxel = HybridBoolean.VoxelSize(operands, depth);
            double distance = Math.Max(Farthest(result.Mesh, truth, voxel), Farthest(truth, result.Mesh, voxel)), percent = 100 * distance / ((Vec3)box.Max - box.Min).Length;
            Console.WriteLine($"| {first}, {second} | {1 << depth} | {result.CriticalCells:N0} | {percent:F3} | {distance / voxel:F2} | {(depth == 9 ? "under 1%" : "")} |");
            targets.Require(depth < 9 || percent < 1, $"hybrid is within 1% of the diagonal at 512 on {first} and {second}");
        }
    }

    /// <summary>A disc and a hub, less a bore, 36 gaps between teeth, 8 windows and 5 bolt holes.</summary>
    private static void Sprocket(Targets targets)
    {
        Mesh[] body = [Cylinder(0, 0, 1, 0.04), Cylinder(0, 0, 0.35, 0.15)];
        Mesh[] holes = [Cylinder(0, 0, 0.12, 0.3), .. Ring(36, 0.98, 0.06), .. Ring(8, 0.63, 0.15), .. Ring(5, 0.24, 0.035)];
        Mesh[] operands = [.. body, .. holes];
        Formula formula = Formula.Of(Difference, [Formula.Of(Union, [Formula.Of(0), Formula.Of(1)]), .. Enumerable.Range(2, holes.Length).Select(Formula.Of)]);
        double truth = SolidBoolean.Compute(Difference, [SolidBoolean.Compute(Union, body), .. holes]).Transformed(point => point.Nearest).SignedVolume().ToDouble();
        Console.WriteLine($"\nA sprocket of {operands.Length} operands and {operands.Sum(mesh => mesh.FaceCount):N0} triangles; theirs has 52 and 11,000.\n");
        Console.WriteLine("| Resolution | Critical cells | Theirs | Triangles | Theirs | Seconds | Theirs (2010) | Relative error of the volume |\n| --- | --- | --- | --- | --- | --- | --- | --- |");
        foreach (var (depth, critical, triangles, seconds) in ((int, int, int, int)[])[(10, 28_000, 186_000, 5), (11, 56_000, 353_000, 9)])
        {
            long start = Stopwatch.GetTimestamp();
            HybridResult result = HybridBoolean.Evaluate(formula, operands, depth);
            double ours = Stopwatch.GetElapsedTime(start).TotalSeconds, error = Math.Abs((result.Mesh.SignedVolume().ToDouble() / truth) - 1);
            Console.WriteLine($"| {1 << depth} | {result.CriticalCells:N0} | {critical:N0} | {result.Mesh.FaceCount:N0} | {triangles:N0} | {ours:F1} | {seconds} | {error:0.0e0} |");
            targets.Require(error < 1e-4, $"the sprocket has its volume at depth {depth}");
            if (depth == 10) targets.Require(SolidCheck.Run(result.Mesh) is { Closed: true, Manifold: true, Genus: 14 }, "the sprocket is a closed manifold with 14 holes");
        }

        static IEnumerable<Mesh> Ring(int count, double distance, double radius) => Enumerable.Range(0, count)
            .Select(at => Cylinder(distance * double.CosPi(2.0 * at / count), distance * double.SinPi(2.0 * at / count), radius, 0.3));
    }

    private static Mesh Cylinder(double x, double y, double radius, double halfHeight) => new(
        Enumerable.Range(0, 2 * Sides).Select(at => new ExactPoint(
            x + (radius * double.CosPi(2.0 * (at % Sides) / Sides)), y + (radius * double.SinPi(2.0 * (at % Sides) / Sides)), at < Sides ? -halfHeight : halfHeight)),
        [
            .. Enumerable.Range(0, Sides).SelectMany(at => (int[][])[[at, (at + 1) % Sides, at + Sides], [(at + 1) % Sides, ((at + 1) % Sides) + Sides, at + Sides]]),
            .. Enumerable.Range(1, Sides - 2).SelectMany(at => (int[][])[[0, at + 1, at], [Sides, Sides + at, Sides + at + 1]]),
        ]);

    /// <summary>How far the vertices and centroids of one surface get from another.</summary>
    private static double Farthest(Mesh from, Mesh to, double voxel)
    {
        BoxTree tree = BoxTree.OfTriangles(to.Points, to.Corners);
        List<int> near = [];
        var centroids = from.Corners.Chunk(3).Select(t => ((Vec3)from.Points[t[0]].Nearest + from.Points[t[1]].Nearest + from.Points[t[2]].Nearest) / 3);
        double farthest = voxel / 1000;
        foreach (Vec3 point in from.Points.Select(point => (Vec3)point.Nearest).Concat(centroids))
        {
            double nearest = double.PositiveInfinity;
            for (double reach = voxel / 1000; nearest > Math.Max(reach / 4, farthest); reach *= 4)
            {
                tree.Search(new Box(point.ToPoint(), point.ToPoint()).Grown(reach), near);
                foreach (int triangle in near) nearest = Math.Min(nearest, Distance(point, to, triangle));
            }

            farthest = Math.Max(farthest, nearest);
        }

        return farthest;
    }

    private static double Distance(Vec3 point, Mesh mesh, int triangle)
    {
        Vec3 a = Corner(0), b = Corner(1), c = Corner(2), normal = (b - a).Cross(c - a);
        (Vec3 From, Vec3 To)[] edges = [(a, b), (b, c), (c, a)];
        return edges.All(edge => (edge.To - edge.From).Cross(point - edge.From).Dot(normal) > 0)
            ? Math.Abs(normal.Dot(point - a)) / normal.Length
            : edges.Min(edge => Facet.Distance(edge, point));

        Vec3 Corner(int corner) => mesh.Points[mesh.Face(triangle)[corner]].Nearest;
    }
}
