using System.Diagnostics.CodeAnalysis;
using RobustGeom.Numbers;

namespace RobustGeom.Points;

/// <summary>Exact vector arithmetic inside a <see cref="Scratch"/> scope.</summary>
internal readonly struct DyadicVector(in Dyadic x, in Dyadic y, in Dyadic z)
{
    public readonly Dyadic X = x, Y = y, Z = z;

    public bool IsZero => X.Sign == 0 && Y.Sign == 0 && Z.Sign == 0;

    [UnscopedRef]
    public ref readonly Dyadic this[int axis] => ref axis == 0 ? ref X : ref axis == 1 ? ref Y : ref Z;

    public static DyadicVector Of(in Point3 p) => new(p.X, p.Y, p.Z);

    public static DyadicVector operator +(in DyadicVector a, in DyadicVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static DyadicVector operator -(in DyadicVector a, in DyadicVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static DyadicVector operator -(in DyadicVector a) => new(-a.X, -a.Y, -a.Z);

    public static DyadicVector operator *(in DyadicVector a, in Dyadic factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public Dyadic Dot(in DyadicVector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public DyadicVector Cross(in DyadicVector other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>The same direction in doubles, scaled by a power of two so that the largest component is between 1 and 2.</summary>
    public Vec3 Direction()
    {
        var (x, y, z) = (X.Estimate(), Y.Estimate(), Z.Estimate());
        int scale = Math.Max(ScaleOf(x), Math.Max(ScaleOf(y), ScaleOf(z)));
        return new(Math.ScaleB(x.Leading, x.Scale - scale), Math.ScaleB(y.Leading, y.Scale - scale), Math.ScaleB(z.Leading, z.Scale - scale));

        static int ScaleOf((double Leading, int Scale) value) => value.Leading == 0 ? int.MinValue / 2 : value.Scale;
    }

    /// <summary>1 when a point is left of the line between two others, as seen from the tip of a normal.</summary>
    public static int Turn(in DyadicVector from, in DyadicVector to, in DyadicVector point, in DyadicVector normal) =>
        (to - from).Cross(point - from).Dot(normal).Sign;
}
