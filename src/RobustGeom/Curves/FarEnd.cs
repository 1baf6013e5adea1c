using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>
/// Where an unbounded arc reaches the frame, as in the thesis's fictitious rectangle. The frame is far higher than wide,
/// so vertical lines and asymptotes reach its bottom or top, and all other arcs its sides.
/// </summary>
/// <param name="X">-1 on the left side, 1 on the right side.</param>
/// <param name="Y">-1 on the bottom, 1 on the top.</param>
/// <param name="Offset">-1 just left of an asymptote, 1 just right of it.</param>
internal sealed record FarEnd(int X, int Y, int Offset)
{
    /// <summary>The arc that ends here, which is made after its ends. A corner has none.</summary>
    public CurveArc? Arc { get; set; }

    /// <summary>The four sides. Their pieces are 0 for the upright ones, -1 for the bottom and 1 for the top.</summary>
    public static CurveArc[] Frame { get; } = Sides(Corner(-1, -1), Corner(-1, 1), Corner(1, -1), Corner(1, 1));

    public static CurvePoint AtSide(int side) => new(Infinite(side), Interval.Whole) { Far = new(side, 0, 0) };

    /// <summary>The end straight below or above a point, or just to one side of that.</summary>
    public static CurvePoint Beyond(CurvePoint foot, int direction, int offset) => new(foot.X, Infinite(direction), () => foot.Exact) { Far = new(0, direction, offset) };

    /// <summary>Orders two points by x, then y, when one at least is on the frame.</summary>
    public static int Compare(CurvePoint a, CurvePoint b)
    {
        int order = CurveGeometry.CompareX(a, b);
        if (order == 0) order = Math.Sign((a.Far?.Offset ?? 0) - (b.Far?.Offset ?? 0));
        if (order == 0) order = Math.Sign(a.InfiniteY - b.InfiniteY);
        if (order != 0 || a.Far is not { Arc: { } first } end || b.Far is not { Arc: { } second } || first.IsVertical) return order;
        order = end.X < 0 || end.Offset > 0 ? CurveGeometry.CompareRightOf(first, second, a) : CurveGeometry.CompareLeftOf(first, second, a);

        // Of two arcs that rise to an asymptote from the left, the higher reaches the top first.
        return end.X != 0 ? order : order * end.Y * end.Offset;
    }

    /// <summary>The side of an arc on the sweep line that a point of the frame is on.</summary>
    public static int Side(CurveArc arc, CurvePoint point)
    {
        if (point.InfiniteY == 0) return Compare(point, point.InfiniteX < 0 ? arc.Start : arc.End);
        return Compare(point, arc.Start) == 0 || Compare(point, arc.End) == 0 ? 0 : point.InfiniteY;
    }

    private static Interval Infinite(int sign) => new(sign * double.PositiveInfinity, sign * double.PositiveInfinity);

    private static CurvePoint Corner(int x, int y) => new(Infinite(x), Infinite(y)) { Far = new(x, y, 0) };

    private static CurveArc[] Sides(CurvePoint lowLeft, CurvePoint highLeft, CurvePoint lowRight, CurvePoint highRight) =>
        [new(null, -1, lowLeft, lowRight), new(null, 0, lowLeft, highLeft), new(null, 1, highLeft, highRight), new(null, 0, lowRight, highRight)];
}
