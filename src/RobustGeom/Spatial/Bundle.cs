using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Spatial;

/// <summary>
/// A box turned to fit some long items. CAD meshes are full of fans and long slanted strips, whose upright boxes all meet;
/// without this every two of them would be tried.
/// </summary>
internal sealed class Bundle
{
    // The axes are orthonormal within a few roundings, and each measure takes a few more. This is hundreds of times their sum.
    private const double RelativeSlack = 1e-12;

    private readonly Vec3 along, across, normal, centre, halfSides;
    private readonly double slack;

    private readonly int hub;

    /// <summary>Turned like the model triangle abc, in which b may equal c, and grown by the margin. Two bundles with one hub, other than -1, count as apart.</summary>
    public Bundle(Point3 a, Point3 b, Point3 c, ReadOnlySpan<Point3> points, int hub = -1, double margin = 0)
    {
        (this.hub, (along, across, normal)) = (hub, AxesOf(a, b, c));
        Box box = new(Turned(a), Turned(a));
        double largest = 0;
        foreach (Point3 point in points)
        {
            box = box.Including(Turned(point));
            largest = Binary64.Largest(largest, Binary64.Largest(point.X, point.Y, point.Z));
        }

        Vec3 middle = ((Vec3)box.Min + box.Max) / 2;
        halfSides = ((Vec3)box.Max - box.Min) / 2;
        centre = (along * middle.X) + (across * middle.Y) + (normal * middle.Z);

        // Near overflow the box means nothing, and an infinite slack leaves no gap.
        slack = largest < 1e300 ? margin + (RelativeSlack * largest) + Binary64.UnderflowError : double.PositiveInfinity;
    }

    /// <summary>True only if no item of this bundle needs trying against one of the other, which may be this one again.</summary>
    public bool IsApartFrom(Bundle other) => (hub >= 0 && hub == other.hub)
        || IsGap(other, normal) || IsGap(other, other.normal) || IsGap(other, across) || IsGap(other, other.across)
        || IsGap(other, along.Cross(other.along)) || IsGap(other, along) || IsGap(other, other.along);

    /// <summary>The longest edge, the way across it and the normal, which for a segment is z; the coordinate axes where doubles cannot find those.</summary>
    private static (Vec3, Vec3, Vec3) AxesOf(Vec3 a, Vec3 b, Vec3 c)
    {
        Vec3 longest = b - a;
        if ((c - b).LargestMagnitude > longest.LargestMagnitude) longest = c - b;
        if ((a - c).LargestMagnitude > longest.LargestMagnitude) longest = a - c;
        double size = longest.LargestMagnitude;
        Vec3 normal = b == c ? new(0, 0, 1) : ((b - a) / size).Cross((c - a) / size), along = Unit(longest), across = Unit(normal.Cross(along));
        return Math.Abs(along.Dot(across)) < 1e-15 ? (along, across, along.Cross(across)) : (new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));

        static Vec3 Unit(Vec3 v) => (v /= v.LargestMagnitude) / v.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point3 Turned(in Point3 p) => new(along.Dot(p), across.Dot(p), normal.Dot(p));

    /// <summary>For a direction no longer than 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsGap(Bundle other, Vec3 direction) =>
        Math.Abs(direction.Dot(centre - other.centre)) > Reach(direction) + other.Reach(direction);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Reach(Vec3 direction) => slack
        + (Math.Abs(direction.Dot(along)) * halfSides.X) + (Math.Abs(direction.Dot(across)) * halfSides.Y) + (Math.Abs(direction.Dot(normal)) * halfSides.Z);
}
