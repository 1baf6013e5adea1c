using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>
/// The viewer's coordinates. The figure is moved and scaled exactly, to be about one unit wide with its focus at the origin,
/// and only then rounded. So its size and place cost no precision, and the nearer a point is to the focus, the better it is placed.
/// </summary>
internal sealed class Frame
{
    // Whatever lies farther out is pulled in along its ray, so that the viewer's products cannot overflow.
    private const int FarthestExponent = 100;

    // A focus this many doublings away from the figure would leave the figure too few digits.
    private const int StrayFocusExponent = 20;

    private readonly RationalVector origin;

    public Frame(IEnumerable<ExactPoint> figure, ExactPoint? focus)
    {
        RationalVector[] points = [.. figure.Where(point => point.IsFinite).DefaultIfEmpty(focus ?? default).Select(RationalVector.Of)];
        RationalVector low = new(points.Min(p => p.X), points.Min(p => p.Y), points.Min(p => p.Z));
        RationalVector high = new(points.Max(p => p.X), points.Max(p => p.Y), points.Max(p => p.Z));
        var middle = RationalVector.Mean(low, high);
        Unit = ExponentOf(high - low) ?? 0;
        origin = focus is { } point && !(ExponentOf(RationalVector.Of(point) - middle) > Unit + StrayFocusExponent) ? RationalVector.Of(point) : middle;
        Centre = Rounded(Local(middle));
        double radius = Math.Sqrt(points.Select(corner => (Vec3)Rounded(Local(corner) - Local(middle))).Max(v => (v.X * v.X) + (v.Y * v.Y) + (v.Z * v.Z)));
        Radius = radius > 0 ? radius : 1;
    }

    /// <summary>One of the viewer's units is 2 to this power.</summary>
    public int Unit { get; }

    public Point3 Centre { get; }

    /// <summary>With the centre, a ball round the figure.</summary>
    public double Radius { get; }

    public static Point3 Rounded(RationalVector local)
    {
        int excess = Math.Max(0, (ExponentOf(local) ?? 0) - FarthestExponent);
        return new(local.X.ScaleB(-excess).ToDouble(), local.Y.ScaleB(-excess).ToDouble(), local.Z.ScaleB(-excess).ToDouble());
    }

    public RationalVector Local(ExactPoint point) => Local(RationalVector.Of(point));

    public Point3 Place(ExactPoint point) => Rounded(Local(point));

    /// <summary>The logarithm to base 2 of the largest coordinate, give or take 1. Null at the origin.</summary>
    private static int? ExponentOf(RationalVector vector) => ((Rational[])[vector.X, vector.Y, vector.Z]).Where(value => value.Sign != 0)
        .Max(value => (int?)(Rational.Abs(value).Numerator.GetBitLength() - value.Denominator.GetBitLength()));

    private RationalVector Local(RationalVector point)
    {
        var (x, y, z) = point - origin;
        return new(x.ScaleB(-Unit), y.ScaleB(-Unit), z.ScaleB(-Unit));
    }
}
