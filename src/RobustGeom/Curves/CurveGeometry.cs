using System.Diagnostics.CodeAnalysis;
using RobustGeom.Numbers;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>
/// Exact curves for the sweep and for plane maps. Arcs of different instances may be mixed.
/// Unbounded arcs end on a frame at infinity, far higher than wide: vertical lines and asymptotes reach its bottom and top, all others its sides.
/// Two such ends are equal only if their arcs overlap.
/// </summary>
/// <param name="usesFilter">False decides everything about Bézier curves by algebra.</param>
internal sealed class CurveGeometry(bool usesFilter = true) : IMapGeometry<CurvePoint, CurveArc>
{
    /// <summary>The four sides of the frame. Swept with the curves, they close the unbounded faces; face 0 is then outside the frame.</summary>
    public static IReadOnlyList<CurveArc> Frame => throw new NotImplementedException();

    /// <summary>Decisions about Bézier curves that subdivision settled.</summary>
    public long FilteredDecisions => usesFilter ? 0 : 0;

    /// <summary>Decisions about Bézier curves that needed algebra.</summary>
    public long ExactDecisions => throw new NotImplementedException();

    /// <summary>Compares x alone. An asymptote's end counts as at the asymptote.</summary>
    public static int CompareX(CurvePoint a, CurvePoint b) => throw new NotImplementedException();

    /// <summary>Compares y alone, of finite points.</summary>
    public static int CompareY(CurvePoint a, CurvePoint b) => throw new NotImplementedException();

    /// <summary>A short rational strictly between the x of two points, the first being the less. They may be infinite.</summary>
    public static Rational XBetween(CurvePoint left, CurvePoint right) => throw new NotImplementedException();

    /// <summary>The sign of a's y less b's, at an x in the range of both. Neither is vertical.</summary>
    public static int CompareAt(CurveArc a, CurveArc b, Rational x) => throw new NotImplementedException();

    /// <summary>The same at the x of a finite point.</summary>
    public static int CompareAt(CurveArc a, CurveArc b, CurvePoint point) => throw new NotImplementedException();

    /// <summary>The order just to the right of a point's x, which both arcs reach or start at. They need not pass through it. Zero when they overlap.</summary>
    public static int CompareRightOf(CurveArc a, CurveArc b, CurvePoint point) => throw new NotImplementedException();

    /// <summary>The order just to the left of a point's x.</summary>
    public static int CompareLeftOf(CurveArc a, CurveArc b, CurvePoint point) => throw new NotImplementedException();

    /// <summary>A rational point at x, strictly between two arcs that are in this order there. Null, or the frame, is no bound.</summary>
    public static ExactPoint2 PointBetween(CurveArc? lower, CurveArc? upper, Rational x) => throw new NotImplementedException();

    /// <summary>Whether the point is on the arc, ends included. Any point may be asked.</summary>
    public static bool Holds(CurveArc arc, CurvePoint point) => throw new NotImplementedException();

    /// <summary>All that two arcs share: finite points in xy order, ends included; or else one overlap, as a piece of the first.</summary>
    public static (List<CurvePoint> Points, CurveArc? Overlap) Intersect(CurveArc a, CurveArc b) => throw new NotImplementedException();

    /// <summary>The curve's arcs, in order along it. It is cut where x turns back, and at a polyline's corners.</summary>
    public List<CurveArc> Cut(Curve curve) => throw new NotImplementedException();

    public CurvePoint Start(CurveArc curve) => curve.Start;

    public CurvePoint End(CurveArc curve) => curve.End;

    public int Compare(CurvePoint a, CurvePoint b) => throw new NotImplementedException();

    /// <summary>As the sweep asks, and also for any point in the closed range of x of an arc that is not vertical.</summary>
    public int Side(CurveArc curve, CurvePoint point) => throw new NotImplementedException();

    public int CompareAfter(CurveArc a, CurveArc b, CurvePoint point) => throw new NotImplementedException();

    public bool TryMeet(CurveArc lower, CurveArc upper, CurvePoint after, [MaybeNullWhen(false)] out CurvePoint meeting) => throw new NotImplementedException();

    public CurveArc Dot(CurvePoint point) => throw new NotImplementedException();

    public CurveArc Between(CurveArc curve, CurvePoint start, CurvePoint end) => throw new NotImplementedException();

    /// <summary>Pieces of Bézier curves and graphs continue each other only if they were cut from one arc.</summary>
    public bool Continues(CurveArc first, CurveArc second) => throw new NotImplementedException();
}
