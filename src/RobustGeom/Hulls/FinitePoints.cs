using RobustGeom.Points;

namespace RobustGeom.Hulls;

/// <summary>Refuses points that have no exact coordinates. An array is returned as it is, so it must only be read.</summary>
internal static class FinitePoints
{
    public static ExactPoint2[] Of(IEnumerable<ExactPoint2> points)
    {
        ExactPoint2[] all = points as ExactPoint2[] ?? [.. points];
        foreach (ref readonly ExactPoint2 point in all.AsSpan()) Require(point);
        return all;
    }

    public static ExactPoint[] Of(IEnumerable<ExactPoint> points)
    {
        ExactPoint[] all = points as ExactPoint[] ?? [.. points];
        foreach (ref readonly ExactPoint point in all.AsSpan())
        {
            if (!point.IsFinite) throw NotFinite(point);
        }

        return all;
    }

    public static void Require(in ExactPoint2 point)
    {
        if (!point.IsFinite) throw NotFinite(point);
    }

    private static InvalidInputException NotFinite(object point) => new($"the point {point} is not finite");
}
