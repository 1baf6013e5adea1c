using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Bench.Papers;

/// <summary>Table 2 of Devillers and Guigue: how often triangle tests in doubles are wrong. The truth is our exact test on the same doubles.</summary>
internal static class TriangleTestBench
{
    private const int Pairs = 100_000;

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
        double[] touching = Rows("Vertex on a face", Touching, 0, [7.56, 14.35, 14.35], [1.08, 1.82, 1.82]);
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
            var (p, q, r) = AnyTriangle(dice);
            double along = dice.Real(0, 1), beyond = dice.Real(1, 2);
            Vec3 s = Rounded(r, (p, Rational.FromDouble(beyond) * (1 - Rational.FromDouble(along))), (q, Rational.FromDouble(beyond) * Rational.FromDouble(along)));
            Vec3 normal = new FloatTriangle(p, q, r).Normal, above = dice.RealPoint(0, 1), below = dice.RealPoint(0, 1);
            if (normal.Dot(above - p) * normal.Dot(below - p) < 0) return (new(p, q, above), new(r, s, below));
        }
    }

    /// <summary>A corner that lies inside the other triangle before it is rounded, with its neighbours both on one side.</summary>
    private static (FloatTriangle, FloatTriangle) Touching(Dice dice)
    {
        while (true)
        {
            FloatTriangle face = AnyTriangle(dice);
            double u = dice.Real(0, 1), v = dice.Real(0, 1);
            Vec3 second = dice.RealPoint(0, 1), third = dice.RealPoint(0, 1);
            if (u + v >= 1 || face.Normal.Dot(second - face.P) * face.Normal.Dot(third - face.P) <= 0) continue;
            return (face, new(Rounded(face.P, (face.Q, Rational.FromDouble(u)), (face.R, Rational.FromDouble(v))), second, third));
        }
    }

    /// <summary>The nearest doubles to a point that lies exactly some part of the way from the origin towards each of two others.</summary>
    private static Vec3 Rounded(Vec3 origin, (Vec3 Point, Rational Part) first, (Vec3 Point, Rational Part) second)
    {
        return new(On(0), On(1), On(2));

        double On(int axis)
        {
            var start = Rational.FromDouble(origin[axis]);
            return (start + (first.Part * (Rational.FromDouble(first.Point[axis]) - start)) + (second.Part * (Rational.FromDouble(second.Point[axis]) - start))).ToDouble();
        }
    }

    private static FloatTriangle AnyTriangle(Dice dice) => new(dice.RealPoint(0, 1), dice.RealPoint(0, 1), dice.RealPoint(0, 1));

    private static FloatTriangle Shuffled(FloatTriangle triangle, Dice dice)
    {
        Vec3[] corners = dice.Shuffled([triangle.P, triangle.Q, triangle.R]);
        return new(corners[0], corners[1], corners[2]);
    }
}
