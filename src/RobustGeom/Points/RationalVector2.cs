using RobustGeom.Numbers;

namespace RobustGeom.Points;

/// <summary>Exact vector arithmetic in the plane, for constructions that divide.</summary>
internal readonly record struct RationalVector2(Rational X, Rational Y)
{
    public Rational SquaredLength => Dot(this);

    public static RationalVector2 Of(in ExactPoint2 point) => new(point.X, point.Y);

    public static RationalVector2 operator +(RationalVector2 a, RationalVector2 b) => new(a.X + b.X, a.Y + b.Y);

    public static RationalVector2 operator -(RationalVector2 a, RationalVector2 b) => new(a.X - b.X, a.Y - b.Y);

    public static RationalVector2 operator *(RationalVector2 a, Rational factor) => new(a.X * factor, a.Y * factor);

    public Rational Dot(RationalVector2 other) => (X * other.X) + (Y * other.Y);

    public Rational Cross(RationalVector2 other) => (X * other.Y) - (Y * other.X);

    public ExactPoint2 ToPoint() => ExactPoint2.FromRationals(X, Y);
}
