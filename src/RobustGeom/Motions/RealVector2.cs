using RobustGeom.Algebra;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Motions;

/// <summary>A point or vector of the plane with constructible coordinates.</summary>
internal sealed class RealVector2(Constructible x, Constructible y)
{
    public Constructible X => x;

    public Constructible Y => y;

    public Constructible SquaredLength => Dot(this);

    /// <summary>Turned a quarter counter-clockwise.</summary>
    public RealVector2 Left => new(-y, x);

    public Point2 Nearest => new(x.ToDouble(), y.ToDouble());

    public static RealVector2 Of(ExactPoint2 point) => new(point.X, point.Y);

    public static RealVector2 operator +(RealVector2 a, RealVector2 b) => new(a.X + b.X, a.Y + b.Y);

    public static RealVector2 operator -(RealVector2 a, RealVector2 b) => new(a.X - b.X, a.Y - b.Y);

    public static RealVector2 operator *(RealVector2 a, Constructible factor) => new(a.X * factor, a.Y * factor);

    /// <summary>By x, and then y.</summary>
    public static int Compare(RealVector2 a, RealVector2 b) => Constructible.Compare(a.X, b.X) is var order and not 0 ? order : Constructible.Compare(a.Y, b.Y);

    /// <summary>A box that holds everything within a margin of the points.</summary>
    public static Box Around(Constructible margin, params RealVector2[] points) => points.Aggregate(Box.Nothing, (box, point) => box
        .Including(new(Below(point.X - margin), Below(point.Y - margin), 0))
        .Including(new(-Below(-(point.X + margin)), -Below(-(point.Y + margin)), 0)));

    /// <summary>A finite double that is no greater than the number, or than any double.</summary>
    public static double Below(Constructible value) =>
        Math.Clamp(double.IsFinite(value.Bounds.Low) ? value.Bounds.Low : Math.BitDecrement(value.ToDouble()), double.MinValue, double.MaxValue);

    public Constructible Dot(RealVector2 other) => (x * other.X) + (y * other.Y);

    public Constructible Cross(RealVector2 other) => (x * other.Y) - (y * other.X);

    /// <summary>Looks at both coordinates' intervals before any exact work.</summary>
    public bool IsAt(RealVector2 other) => x.Bounds.Meets(other.X.Bounds) && y.Bounds.Meets(other.Y.Bounds) && Compare(this, other) == 0;
}
