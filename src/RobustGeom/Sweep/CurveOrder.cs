namespace RobustGeom.Sweep;

/// <summary>Questions about monotone curves that follow from a sweep's geometry.</summary>
internal static class CurveOrder
{
    /// <summary>Whether a point comes strictly between the ends of a curve in xy order.</summary>
    public static bool Spans<TPoint, TCurve>(this ISweepGeometry<TPoint, TCurve> geometry, TCurve curve, TPoint point) =>
        geometry.Compare(geometry.Start(curve), point) < 0 && geometry.Compare(point, geometry.End(curve)) < 0;

    /// <summary>Orders two curves from the bottom up just after the later one starts, which is before the other ends. Zero when they overlap.</summary>
    public static int CompareAtLaterStart<TPoint, TCurve>(this ISweepGeometry<TPoint, TCurve> geometry, TCurve a, TCurve b, out TPoint start)
    {
        int later = geometry.Compare(geometry.Start(a), geometry.Start(b));
        start = geometry.Start(later > 0 ? a : b);
        int side = later == 0 ? 0 : later > 0 ? geometry.Side(b, start) : -geometry.Side(a, start);
        return side != 0 ? side : geometry.CompareAfter(a, b, start);
    }

    /// <summary>The first meeting beyond a point of two curves, of which the first is the lower just after it if the order is negative.</summary>
    public static bool TryMeet<TPoint, TCurve>(this ISweepGeometry<TPoint, TCurve> geometry, TCurve a, TCurve b, int order, TPoint after, out TPoint meeting)
    {
        meeting = default!;
        return order != 0 && (order < 0 ? geometry.TryMeet(a, b, after, out meeting!) : geometry.TryMeet(b, a, after, out meeting!));
    }
}
