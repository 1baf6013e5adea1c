using RobustGeom.Bench.Solids;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hoffmann;
using RobustGeom.Points;

namespace RobustGeom.Bench.Papers;

/// <summary>Hoffmann, Hopcroft and Karasick's test: a solid intersected with its copy, turned by a small angle about each axis.</summary>
internal static class HoffmannBench
{
    private const int AnglesPerDecade = 200;

    private static readonly double[] Angles = [.. Enumerable.Range(-8 * AnglesPerDecade, (8 * AnglesPerDecade) + 1).Select(step => Math.Pow(10, (double)step / AnglesPerDecade))];

    private static readonly Mesh Cube = new(
        Enumerable.Range(0, 8).Select(i => new ExactPoint((i & 1) - 0.5, ((i >> 1) & 1) - 0.5, (i >> 2) - 0.5)),
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]);

    public static void Run(Models _, Targets targets)
    {
        Console.WriteLine("A unit cube, at angles from 1e-8° to 1°. Below α the result is the cube; above β it has the true 16 vertices and 12 faces.\n");
        Console.WriteLine("| ε | α | β | Critical range | Paper |\n| ---: | ---: | ---: | ---: | --- |");
        foreach (var (precision, paper) in new[] { (1e-6, "1e-10°; Laidlaw, Trumbore and Hughes 0.4°"), (HoffmannBoolean.NominalPrecision, "") })
        {
            double alpha = EndOf(Angles, angle => Counts(Cube, angle, precision) == (8, 6)), beta = EndOf([.. Angles.Reverse()], angle => Counts(Cube, angle, precision) == (16, 12));
            Console.WriteLine($"| {precision:0e0} | {alpha:0.000000e0}° | {beta:0.000000e0}° | {beta - alpha:0.0e0}° | {paper} |");
            targets.Require(beta - alpha < 1e-5, "hoffmann's critical range is under 1e-5°");
        }

        Mesh corner = new([new(1, 1, 1), new(-0.75, 1, 1), new(1, -1, 1), new(1, 1, -1.25)], [[0, 1, 2], [0, 3, 1], [0, 2, 3], [1, 3, 2]]);
        Mesh heptahedron = SolidBoolean.Compute(BooleanOperation.Difference, [Cube, corner]);
        double merged = EndOf(Angles, angle => Counts(heptahedron, angle, 1e-4) == Counts(heptahedron, 0, 1e-4));
        Console.WriteLine($"\nWith ε = 1e-4, a cube less a corner is its own result below {merged:0.0e0}°. Paper, for its own heptahedron: 1e-4°.");
    }

    private static (int Vertices, int Faces) Counts(Mesh solid, double degrees, double precision)
    {
        try
        {
            var (result, _) = HoffmannBoolean.Fold(BooleanOperation.Intersection, [solid, Models.Turned(solid, degrees, degrees, degrees)], precision);
            return (result.Vertices.Length, result.Faces.Length);
        }
        catch (InvalidOperandException)
        {
            return default;
        }
    }

    /// <summary>Where a property first fails along the angles, narrowed by bisection. NaN if it fails at once or never.</summary>
    private static double EndOf(double[] angles, Predicate<double> holds)
    {
        int first = Array.FindIndex(angles, angle => !holds(angle));
        if (first < 1) return double.NaN;
        var (good, bad) = (angles[first - 1], angles[first]);
        for (int step = 0; step < 40; step++)
        {
            double middle = (good + bad) / 2;
            (good, bad) = holds(middle) ? (middle, bad) : (good, middle);
        }

        return good;
    }
}
