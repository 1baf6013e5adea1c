using RobustGeom.Algebra;
using RobustGeom.Points;

namespace RobustGeom.Machining;

/// <summary>A point or vector of space with constructible coordinates.</summary>
internal sealed class RealVector3(Constructible x, Constructible y, Constructible z)
{
    public Constructible X => x;

    public Constructible Y => y;

    public Constructible Z => z;

    public bool IsZero => x.Sign == 0 && y.Sign == 0 && z.Sign == 0;

    public static RealVector3 Of(ExactPoint point) => new(point.X, point.Y, point.Z);

    public static RealVector3 operator +(RealVector3 a, RealVector3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static RealVector3 operator -(RealVector3 a, RealVector3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static RealVector3 operator *(RealVector3 a, Constructible factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public Constructible Dot(RealVector3 other) => (x * other.X) + (y * other.Y) + (z * other.Z);

    public RealVector3 Cross(RealVector3 other) => new((y * other.Z) - (z * other.Y), (z * other.X) - (x * other.Z), (x * other.Y) - (y * other.X));
}
