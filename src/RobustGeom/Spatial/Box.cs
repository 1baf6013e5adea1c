using System.Runtime.CompilerServices;
using RobustGeom.Points;

namespace RobustGeom.Spatial;

/// <summary>A closed axis-aligned box. Its sides may be infinite.</summary>
internal readonly record struct Box(Point3 Min, Point3 Max)
{
    /// <summary>Inside out, so that it meets no finite box and shrinks to the first point that it includes.</summary>
    public static Box Nothing => new(Everywhere(double.PositiveInfinity), Everywhere(double.NegativeInfinity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Around(in Point3 a, in Point3 b, in Point3 c) => new Box(a, a).Including(b).Including(c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Including(in Point3 p) => new(
        new(double.MinNative(Min.X, p.X), double.MinNative(Min.Y, p.Y), double.MinNative(Min.Z, p.Z)),
        new(double.MaxNative(Max.X, p.X), double.MaxNative(Max.Y, p.Y), double.MaxNative(Max.Z, p.Z)));

    public bool Holds(in Point3 p) => Min.X <= p.X & p.X <= Max.X & Min.Y <= p.Y & p.Y <= Max.Y & Min.Z <= p.Z & p.Z <= Max.Z;

    public bool Meets(in Box other) =>
        Min.X <= other.Max.X && other.Min.X <= Max.X && Min.Y <= other.Max.Y && other.Min.Y <= Max.Y && Min.Z <= other.Max.Z && other.Min.Z <= Max.Z;

    public Box Grown(double margin) =>
        new(new(Min.X - margin, Min.Y - margin, Min.Z - margin), new(Max.X + margin, Max.Y + margin, Max.Z + margin));

    /// <summary>The box drawn out to infinity along an axis, forwards for a positive direction and backwards otherwise.</summary>
    public Box Swept(int axis, int direction) => direction > 0
        ? this with { Max = Replace(Max, axis, double.PositiveInfinity) }
        : this with { Min = Replace(Min, axis, double.NegativeInfinity) };

    private static Point3 Everywhere(double value) => new(value, value, value);

    private static Point3 Replace(Point3 p, int axis, double value) => axis == 0 ? p with { X = value } : axis == 1 ? p with { Y = value } : p with { Z = value };

    /// <summary>The box of the points' nearest doubles.</summary>
    public static Box OfPoints(ExactPoint[] points)
    {
        Box box = Nothing;
        foreach (ExactPoint point in points) box = box.Including(point.Rounded);
        return box;
    }
}
