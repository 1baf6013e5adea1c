using System.Diagnostics;
using RobustGeom.Bench.Solids;
using RobustGeom.Meshes;
using RobustGeom.Methods.Epug;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Bench.Papers;

/// <summary>The method epug beside CGAL's corefinement, and the paper's two hard kinds of input: a mesh with itself, and meshes of tetrahedra.</summary>
internal static class EpugBench
{
    private const int Runs = 5, CubesAlongASide = 7;

    public static void Run(Models models, Targets targets)
    {
        Mesh model = models.Read("refined_elephant"), small = models.Read("elephant");
        Console.WriteLine("| Union | Triangles | epug, ms | CGAL's corefinement, ms | Ratio |\n| --- | ---: | ---: | ---: | ---: |");
        double ratio = Union(models, targets, "General position", model, Models.Turned(model, 20, 30, 40), Runs);
        targets.Require(ratio >= 1, $"epug no slower than CGAL's corefinement on 2 × {model.FaceCount:N0} triangles");
        Union(models, targets, "With itself", small, small, 1);
        Console.WriteLine("\nThe paper, on 16 cores: 10.9 s for 2 × 4,008,000 triangles in general position, and 20.0 s for 69,000 with themselves.\n");
        Tetrahedra(targets);
    }

    private static double Union(Models models, Targets targets, string work, Mesh first, Mesh second, int runs)
    {
        string a = models.Save("a", first), b = models.Save("b", second);
        (Measured Ours, Measured Cgal)[] rounds =
            [.. Enumerable.Range(0, runs).Select(_ => (Measured.Tool("boolean", "union", a, b, "--method", "epug"), Peers.Cgal("corefine", a, b)))];
        double ours = rounds.Select(round => round.Ours.Seconds).Order().ElementAt(runs / 2), cgal = rounds.Select(round => round.Cgal.Seconds).Order().ElementAt(runs / 2);
        Console.WriteLine($"| {work} | 2 × {first.FaceCount:N0} | {1000 * ours:N0} | {1000 * cgal:N0} | {cgal / ours:F1}× |");
        targets.Require(Math.Abs((rounds[0].Cgal.Number("volume") / rounds[0].Ours.Number("volume")) - 1) < 1e-9, $"{work}: the same volume from epug and CGAL");
        return cgal / ours;
    }

    /// <summary>Every tetrahedron is a material. Its regions must add up to it exactly.</summary>
    private static void Tetrahedra(Targets targets)
    {
        Mesh[] first = Block(), second = [.. first.Select(tetrahedron => Models.Turned(tetrahedron, 2, 3, 4))];
        long start = Stopwatch.GetTimestamp();
        var overlay = new MaterialOverlay(first, second);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        OverlayRegion[] regions = overlay.Measure();
        double measuring = Stopwatch.GetElapsedTime(start).TotalSeconds - seconds;
        long triangles = regions.Sum(region => (long)region.Surface.FaceCount) / 2;
        Console.WriteLine($"2 × {first.Length:N0} tetrahedra make {regions.Length:N0} regions and about {triangles:N0} triangles in {seconds:F1} s, "
            + $"or {triangles / seconds:N0} a second; their exact volumes take {measuring:F1} s more.");
        Console.WriteLine("The paper, on 16 cores: 23,181,000 triangles in 333 s, or 70,000 a second.");
        targets.Require(AddUp(first, regions.ToLookup(region => region.First)) && AddUp(second, regions.ToLookup(region => region.Second)), "each tetrahedron's regions add up to it");

        static bool AddUp(Mesh[] mesh, ILookup<int?, OverlayRegion> parts) =>
            mesh.Index().All(material => parts[material.Index].Aggregate(Rational.Zero, (sum, part) => sum + part.Volume) == material.Item.SignedVolume());
    }

    /// <summary>A block of cubes, each cut into the six tetrahedra round its diagonal.</summary>
    private static Mesh[] Block()
    {
        int[] belt = [1, 3, 2, 6, 4, 5];
        return
        [
            .. from cube in Enumerable.Range(0, CubesAlongASide * CubesAlongASide * CubesAlongASide)
               from step in Enumerable.Range(0, belt.Length)
               select Mesh.FromTriangles(new[] { 0, belt[step], belt[(step + 1) % 6], 7 }.Select(corner => Corner(cube, corner)), [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]),
        ];

        static ExactPoint Corner(int cube, int corner) => new(
            (cube % CubesAlongASide) + (corner & 1), (cube / CubesAlongASide % CubesAlongASide) + ((corner >> 1) & 1), (cube / CubesAlongASide / CubesAlongASide) + (corner >> 2));
    }
}
