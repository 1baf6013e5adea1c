using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Curves;

/// <summary>A random curve that can be drawn in any frame. Small grids make tangencies, overlaps and common points usual.</summary>
internal delegate Curve Sketch(Similarity map);

/// <summary>Multiplies by a complex number, after a reflection if asked, and then moves.</summary>
internal sealed record Similarity(RationalVector2 Factor, RationalVector2 Shift, bool Reflects = false)
{
    public static Similarity None { get; } = new(new(1, 0), default);

    public ExactPoint2 Of(RationalVector2 p) => ((Factor * p.X) + (Second * p.Y) + Shift).ToPoint();

    private RationalVector2 Second => new RationalVector2(-Factor.Y, Factor.X) * (Reflects ? -1 : 1);

    /// <summary>The image of a conic, through the inverse map.</summary>
    public Rational[] Of(Rational[] k)
    {
        Rational[] x = Inverse(Factor), y = Inverse(Second), one = [0, 0, 1];
        Rational[][] terms = [Sketches.Product(x, x), Sketches.Product(y, y), Sketches.Product(x, y), Sketches.Product(x, one), Sketches.Product(y, one), Sketches.Product(one, one)];
        return [.. Enumerable.Range(0, 6).Select(i => terms.Select((term, j) => term[i] * k[j]).Aggregate((a, b) => a + b))];

        Rational[] Inverse(RationalVector2 axis) => [axis.X / axis.SquaredLength, axis.Y / axis.SquaredLength, -axis.Dot(Shift) / axis.SquaredLength];
    }
}

internal static class Sketches
{
    public static RationalVector2[] GridPoints(this Dice dice, int count, int reach = 2) =>
        [.. Enumerable.Range(0, count).Select(_ => new RationalVector2(dice.Between(-reach, reach), dice.Between(-reach, reach)))];

    public static Curve Bezier(IEnumerable<RationalVector2> points) => Curve.Bezier(points.Select(point => point.ToPoint()));

    /// <summary>The conic that is the product of two linear forms.</summary>
    public static Rational[] Product(Rational[] p, Rational[] q) =>
        [p[0] * q[0], p[1] * q[1], (p[0] * q[1]) + (p[1] * q[0]), (p[0] * q[2]) + (p[2] * q[0]), (p[1] * q[2]) + (p[2] * q[1]), p[2] * q[2]];

    /// <summary>The control points between two parameters, which may be outside the curve's own range.</summary>
    public static RationalVector2[] Piece(RationalVector2[] points, Rational from, Rational to) => [.. Enumerable.Range(0, points.Length).Select(index =>
        Enumerable.Range(0, points.Length - 1).Aggregate(points, (level, step) => [.. level.Zip(level.Skip(1), (a, b) => a + ((b - a) * (step < index ? to : from)))])[0])];

    public static RationalVector2[] Raised(RationalVector2[] points) =>
        [points[0], .. Enumerable.Range(1, points.Length - 1).Select(i => points[i] + ((points[i - 1] - points[i]) * new Rational(i, points.Length))), points[^1]];

    public static Sketch[] Mixture(this Dice dice, int count) => [.. Enumerable.Range(0, count).Select(_ => dice.AnySketch())];

    public static Curve[] Drawn(this IEnumerable<Sketch> sketches, Similarity? map = null) => [.. sketches.Select(sketch => sketch(map ?? Similarity.None))];

    public static Curve AnyGraph(this Dice dice) => Curve.Graph(
        [.. Enumerable.Range(0, dice.Between(1, 4)).Select(_ => (Rational)dice.Between(-1, 1))],
        [.. Enumerable.Range(0, dice.Below(3)).Select(_ => (Rational)dice.Between(-2, 1)), 1],
        dice.OneIn(3) ? dice.Between(-2, 0) : null,
        dice.OneIn(3) ? dice.Between(1, 2) : null);

    private static Sketch AnySketch(this Dice dice)
    {
        RationalVector2[] p = dice.GridPoints(dice.Between(3, 5));
        Rational[] conic = [.. Enumerable.Range(0, 6).Select(_ => (Rational)(dice.OneIn(3) ? 0 : dice.Between(-2, 2)))];
        Rational square = dice.Pick(0, 1, 2, 4, 5);
        return dice.Below(9) switch
        {
            0 => map => Curve.Polyline(p.Take(3).Select(map.Of)),
            1 when p[0] != p[1] => map => p.Length == 3 ? Curve.Ray(map.Of(p[0]), map.Of(p[1])) : Curve.Line(map.Of(p[0]), map.Of(p[1])),
            2 => map => Curve.Circle(map.Of(p[0]), square * map.Factor.SquaredLength),
            3 when (p[1] - p[0]).Cross(p[2] - p[0]).Sign != 0 => map => Curve.CircularArc(map.Of(p[0]), map.Of(p[1]), map.Of(p[2])),
            4 or 5 or 6 when conic.Any(term => term.Sign != 0) => map => Curve.Conic(map.Of(conic)),
            _ => map => Curve.Bezier(p.Select(map.Of)),
        };
    }
}
