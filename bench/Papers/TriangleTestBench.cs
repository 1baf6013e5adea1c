using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Bench.Papers;

/// <summary>Table 2 of Devillers and Guigue: how often triangle tests in doubles are wrong. The truth is our exact test on the same doubles.</summary>
internal static class TriangleTestBench
{
    private const int Pairs = 400_000;

    // The paper does not give its own.
    private const double Epsilon = 1e-6;

    private static readonly Func<FloatTriangle, FloatTriangle, double, bool?>[] Tests =
    [
        FloatTriangleTests.DevillersGuigue,
        (a, b, epsilon) => FloatTriangleTests.Moller(a, b, epsilon, divides: true),
        (a, b, epsilon) => FloatTriangleTests.Moller(a, b, epsilon, divides: false),
    ];

    public static void Run(Targets targets)
    {
        Console.WriteLine($"Percent of wrong answers in {Pairs:N0} pairs of each kind, with the paper's in brackets.\n");
        Console.WriteLine("| Input | Truth | Pairs | Devillers and Guigue | Möller | Möller, no division |\n| --- | --- | ---: | ---: | ---: | ---: |");
        double[] random = Rows("Random", Random, 0, [0, 0, 0], [0, 0, 0]);
        double[] grazing = Rows("Grazing edges", Grazing, 0, [7.03, 17.86, 20.64], [19.65, 50.55, 50.07]);
        double[] touching = Rows("Vertex in the plane", Touching, 0, [7.56, 14.35, 14.35], [1.08, 1.82, 1.82]);
        Rows("The same, with an epsilon", Touching, Epsilon, [0, 0, 0], [3.97, 3.96, 3.96]);
        targets.Require(random.Max() == 0, "no triangle test is wrong on random pairs");
        targets.Require(grazing[0] < grazing[1..].Min() && touching[0] < touching[1..].Min(), "Devillers and Guigue's test is wrong less often than Möller's");
    }

    /// <summary>Prints a row for the pairs that meet and one for those that do not. Returns each test's wrong answers in all.</summary>
    private static double[] Rows(string input, Func<Dice, (FloatTriangle, FloatTriangle)> generate, double epsilon, params double[][] published)
    {
        Dice dice = new("triangle pairs", 1);
        int[] pairs = new int[2];
        double[][] wrong = [new double[Tests.Length], new double[Tests.Length]];
        for (int pair = 0; pair < Pairs; pair++)
        {
            var (a, b) = generate(dice);
            (a, b) = dice.OneIn(2) ? (Shuffled(a, dice), Shuffled(b, dice)) : (Shuffled(b, dice), Shuffled(a, dice));
            bool meet = TriangleIntersection.Intersects([a.P.ToPoint(), a.Q.ToPoint(), a.R.ToPoint()], [b.P.ToPoint(), b.Q.ToPoint(), b.R.ToPoint()]);
            int row = meet ? 0 : 1;
            pairs[row]++;
            for (int test = 0; test < Tests.Length; test++) wrong[row][test] += Tests[test](a, b, epsilon) == meet ? 0 : 1;
        }

        for (int row = 0; row < 2; row++)
        {
            var cells = wrong[row].Zip(published[row], (count, theirs) => $"{100 * count / pairs[row]:F2} ({theirs:F2})");
            Console.WriteLine($"| {input} | {(row == 0 ? "meet" : "miss")} | {pairs[row]:N0} | {string.Join(" | ", cells)} |");
        }

        return [.. wrong[0].Zip(wrong[1], (first, second) => first + second)];
    }

    private static (FloatTriangle, FloatTriangle) Random(Dice dice) => (AnyTriangle(dice), AnyTriangle(dice));

    /// <summary>Two edges that cross before one end is rounded, with the third corners on opposite sides of their plane.</summary>
    private static (FloatTriangle, FloatTriangle) Grazing(Dice dice)
    {
        while (true)
        {
            FloatTriangle plane = AnyTriangle(dice);
            var (p, q, r) = plane;
            Vec3 s = dice.RealPoint(0, 1), above = dice.RealPoint(0, 1), below = dice.RealPoint(0, 1);
            if (Parts(p, q, r, s) && Parts(r, s, p, q) && plane.Normal.Dot(above - p) * plane.Normal.Dot(below - p) < 0) return (new(p, q, above), new(r, Onto(plane, s), below));
        }

        static bool Parts(Vec3 from, Vec3 to, Vec3 a, Vec3 b) => (to - from).Cross(a - from).Z * (to - from).Cross(b - from).Z < 0;
    }

    /// <summary>
    /// A corner in the other triangle's plane before it is rounded, with its neighbours both on one side. The paper does not say where
    /// in the plane. A random x and y fall in the triangle 11 times in 144, so 3.97% of the misses are near ones: its very figure.
    /// </summary>
    private static (FloatTriangle, FloatTriangle) Touching(Dice dice)
    {
        FloatTriangle face = AnyTriangle(dice);
        while (true)
        {
            FloatTriangle other = AnyTriangle(dice);
            if (face.Normal.Dot(other.Q - face.P) * face.Normal.Dot(other.R - face.P) > 0) return (face, other with { P = Onto(face, other.P) });
        }
    }

    /// <summary>The point with its z moved to the double that is nearest to a plane.</summary>
    private static Vec3 Onto(FloatTriangle plane, Vec3 point) =>
        Constructions.LineAndPlane(new(point.X, point.Y, 0), new(point.X, point.Y, 1), plane.P.ToPoint(), plane.Q.ToPoint(), plane.R.ToPoint()).Nearest;

    private static FloatTriangle AnyTriangle(Dice dice) => new(dice.RealPoint(0, 1), dice.RealPoint(0, 1), dice.RealPoint(0, 1));

    private static FloatTriangle Shuffled(FloatTriangle triangle, Dice dice)
    {
        Vec3[] corners = dice.Shuffled([triangle.P, triangle.Q, triangle.R]);
        return new(corners[0], corners[1], corners[2]);
    }
}
