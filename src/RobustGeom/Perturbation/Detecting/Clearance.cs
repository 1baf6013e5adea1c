using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>
/// Decides exactly whether two features are within a distance of each other. Doubles can only say no, by a direction along which
/// the two lie farther apart than that. Any direction is a proof, so only the last dot products need an error bound.
/// </summary>
internal sealed class Clearance
{
    // Scaled coordinates are below 2. A rounded one, a difference and a dot product then err by less than this in all, underflow included.
    private const double Slack = 128 * Binary64.UnitRoundoff;

    private readonly double scale, reach;

    /// <param name="distance">Zero or more.</param>
    /// <param name="size">No coordinate that will be tested is larger.</param>
    public Clearance(double distance, double size)
    {
        Distance = distance;
        scale = Math.ScaleB(1, -Math.Clamp(Math.ILogB(size), -1022, 1023));
        reach = (distance * scale * (1 + Slack)) + Slack;
    }

    public double Distance { get; }

    /// <summary>Whether a point is too near to a triangle, whose corners may coincide.</summary>
    public bool IsBroken(in ExactPoint point, in ExactPoint a, in ExactPoint b, in ExactPoint c)
    {
        Vec3 origin = Scaled(point);
        return !ClearsOrigin([Scaled(a) - origin, Scaled(b) - origin, Scaled(c) - origin]) && IsWithin([point], [a, b, c]);
    }

    /// <summary>Whether the segments ab and cd are too near.</summary>
    public bool IsBrokenBySegments(in ExactPoint a, in ExactPoint b, in ExactPoint c, in ExactPoint d)
    {
        Vec3 p = Scaled(a), q = Scaled(b), r = Scaled(c), s = Scaled(d);
        return !ClearsOrigin([r - p, s - p, s - q, r - q]) && IsWithin([a, b], [c, d]);
    }

    private Vec3 Scaled(in ExactPoint point) => (Vec3)point.Rounded * scale;

    private bool IsWithin(ReadOnlySpan<ExactPoint> first, ReadOnlySpan<ExactPoint> second)
    {
        using var scope = Scratch.Open();
        return SquaredDistance.Between(first, second).IsWithin(Distance);
    }

    /// <summary>Whether a flat convex polygon is surely out of reach of the origin. Its nearest point is inside it or on a side.</summary>
    private bool ClearsOrigin(ReadOnlySpan<Vec3> corners)
    {
        if (Separates((corners[1] - corners[0]).Cross(corners[2] - corners[1]), corners)) return true;
        Vec3 from = corners[^1];
        foreach (Vec3 to in corners)
        {
            Vec3 along = to - from, nearest = from.Dot(along) >= 0 ? from : to.Dot(along) <= 0 ? to : along.Cross(from.Cross(along));
            if (Separates(nearest, corners)) return true;
            from = to;
        }

        return false;
    }

    private bool Separates(in Vec3 direction, ReadOnlySpan<Vec3> corners)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (ref readonly Vec3 corner in corners)
        {
            double height = corner.Dot(direction);
            (low, high) = (double.MinNative(low, height), double.MaxNative(high, height));
        }

        double gap = double.MaxNative(low, -high);
        return gap > 1e-140 && gap > reach * direction.Length;
    }
}
