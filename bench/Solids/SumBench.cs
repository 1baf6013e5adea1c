using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Bench.Solids;

/// <summary>Minkowski sums by the default method beside CGAL, each in a fresh process, on shapes like those of Barki, Denis and Dupont.</summary>
internal static class SumBench
{
    private const double OverHull = 20, OverNef = 3;

    public static bool Run(Models models, bool isQuick)
    {
        Targets targets = new();
        Dice dice = new("sums", 1);
        Console.WriteLine("| Sum | Faces | CGAL's method | Ours, ms | CGAL, ms | Ratio |\n| --- | ---: | --- | ---: | ---: | ---: |");
        Compare("Ball + ball", Ball(dice, 1000, 1), Ball(dice, 1000, 0.7), "hull", 7);
        Compare("Star + ball", Star(dice, 24, 1), Ball(dice, 320, 0.3), "nef", 3);
        Compare("Star + star", Star(dice, 40, 1), Star(dice, 40, 0.3), "nef", 1);
        if (!isQuick) Compare("Star + ball", Star(dice, 200, 1), Ball(dice, 80, 0.1), "nef", 1);
        return targets.Report();

        void Compare(string name, Mesh first, Mesh second, string peer, int runs)
        {
            string a = models.Save("a", first), b = models.Save("b", second), faces = $"{first.FaceCount:N0} + {second.FaceCount:N0}";
            Measured[] both = Measured.Medians(isQuick ? 1 : runs, () => Measured.Tool("minkowski", a, b), () => Peers.Cgal("minkowski", peer, a, b));
            double ratio = both[1].Seconds / both[0].Seconds, target = peer == "hull" ? OverHull : OverNef;
            Console.WriteLine($"| {name} | {faces} | {peer} | {1000 * both[0].Seconds:N0} | {1000 * both[1].Seconds:N0} | {ratio:F0}× |");
            targets.Require(Math.Abs((both[1].Number("volume") / both[0].Number("volume")) - 1) < 1e-9, $"{name}, {faces}: the same volume from both");
            targets.Require(ratio >= target, $"{name}, {faces}: {target} times as fast as CGAL");
        }
    }

    /// <summary>The hull of random points of a sphere.</summary>
    private static Mesh Ball(Dice dice, int faces, double radius) => ConvexHull.InSpace(Enumerable.Range(0, int.MaxValue)
        .Select(_ => dice.RealPoint(-1, 1)).Where(point => point.Length <= 1).Take((faces / 2) + 2)
        .Select(point => (ExactPoint)(point * (radius / point.Length)).ToPoint()));

    /// <summary>A ball with each vertex pushed in by up to two fifths.</summary>
    private static Mesh Star(Dice dice, int faces, double radius) => Ball(dice, faces, radius).Transformed(point => ((Vec3)point.Nearest * dice.Real(0.6, 1)).ToPoint());
}
