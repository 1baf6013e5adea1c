using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Rounding;

/// <summary>
/// Distances in units of 2^unit. They are a few ulps long, which doubles cannot resolve beside a long edge,
/// so each is an exact ratio until its last step.
/// </summary>
internal static class Gaps
{
    public static double Between(in Point3 a, in Point3 b, int unit) =>
        new Vec3(Math.ScaleB(a.X - b.X, -unit), Math.ScaleB(a.Y - b.Y, -unit), Math.ScaleB(a.Z - b.Z, -unit)).Length;

    /// <summary>From a point to the segment ab, and how far along ab its foot is. Infinite unless the foot is between the ends.</summary>
    public static double ToEdge(in Point3 point, in Point3 a, in Point3 b, int unit, out double along)
    {
        using var scope = Scratch.Open();
        DyadicVector edge = From(a, b), offset = From(a, point);
        Dyadic length = edge.Dot(edge);
        if (!IsFraction(offset.Dot(edge), length, out along)) return double.PositiveInfinity;
        DyadicVector area = edge.Cross(offset);
        return Root(area.Dot(area), length, unit);
    }

    /// <summary>Between the segments ab and cd, and how far along ab they are closest. Infinite unless that is inside both.</summary>
    public static double BetweenEdges(in Point3 a, in Point3 b, in Point3 c, in Point3 d, int unit, out double along)
    {
        using var scope = Scratch.Open();
        DyadicVector first = From(a, b), second = From(c, d), offset = From(a, c), normal = first.Cross(second);
        Dyadic size = normal.Dot(normal), height = offset.Dot(normal);
        return IsFraction(offset.Cross(second).Dot(normal), size, out along) && IsFraction(offset.Cross(first).Dot(normal), size, out _)
            ? Root(height * height, size, unit)
            : double.PositiveInfinity;
    }

    private static DyadicVector From(in Point3 from, in Point3 to) => DyadicVector.Of(to) - DyadicVector.Of(from);

    private static bool IsFraction(in Dyadic part, in Dyadic whole, out double fraction)
    {
        bool isInside = part.Sign > 0 && (whole - part).Sign > 0;
        fraction = isInside ? Quotient.Estimate(part, whole) : 0;
        return isInside;
    }

    private static double Root(in Dyadic above, in Dyadic below, int unit) => above.Sign == 0 ? 0 : Math.Sqrt(Quotient.Estimate(above, below.ScaleB(2 * unit)));
}
