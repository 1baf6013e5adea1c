using System.Diagnostics.CodeAnalysis;
using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>
/// Exact curves for the sweep and for plane maps. Arcs of different instances may be mixed.
/// Unbounded arcs end on a frame at infinity (see <see cref="FarEnd"/>), and two such ends are equal only if their arcs overlap.
/// </summary>
/// <param name="usesFilter">False decides everything about Bézier curves by algebra.</param>
internal sealed class CurveGeometry(bool usesFilter = true) : IMapGeometry<CurvePoint, CurveArc>
{
    private readonly BezierFilter filter = new(usesFilter);

    /// <summary>The four sides of the frame. Swept with the curves, they close the unbounded faces; face 0 is then outside the frame.</summary>
    public static IReadOnlyList<CurveArc> Frame => FarEnd.Frame;

    /// <summary>Decisions about Bézier curves that subdivision settled.</summary>
    public long FilteredDecisions => filter.Settled;

    /// <summary>Decisions about Bézier curves that needed algebra.</summary>
    public long ExactDecisions => filter.Left;

    /// <summary>Compares x alone. An asymptote's end counts as at the asymptote.</summary>
    public static int CompareX(CurvePoint a, CurvePoint b) =>
        a.InfiniteX != 0 || b.InfiniteX != 0 ? Math.Sign(a.InfiniteX - b.InfiniteX) : CurvePoint.Compare(a, b, 0);

    /// <summary>Compares y alone, of finite points.</summary>
    public static int CompareY(CurvePoint a, CurvePoint b) => CurvePoint.Compare(a, b, 1);

    /// <summary>A short rational strictly between the x of two points, the first being the less. They may be infinite.</summary>
    public static Rational XBetween(CurvePoint left, CurvePoint right) =>
        CompareX(left, right) < 0 ? Gaps.Between(left.InfiniteX == 0 ? left : null, right.InfiniteX == 0 ? right : null, 0) : throw new ArgumentException("The points are not in order of x.");

    /// <summary>The sign of a's y less b's, at an x in the range of both. Neither is vertical.</summary>
    public static int CompareAt(CurveArc a, CurveArc b, Rational x) =>
        a.IsFrame || b.IsFrame ? Math.Sign(Level(a) - Level(b))
        : a.Support is ParametricSupport && b.Support is not ParametricSupport ? -SideOf(a, b.At(x))
        : SideOf(b, a.At(x));

    /// <summary>The same at the x of a finite point.</summary>
    public static int CompareAt(CurveArc a, CurveArc b, CurvePoint point)
    {
        if (a.IsFrame || b.IsFrame) return Math.Sign(Level(a) - Level(b));
        var (points, overlap) = Intersect(a, b);
        if (overlap is not null || points.Exists(common => CompareX(common, point) == 0)) return 0;
        if (CompareX(point, a.End) < 0 && CompareX(point, b.End) < 0) return CompareRightOf(a, b, point);
        if (CompareX(a.Start, point) < 0 && CompareX(b.Start, point) < 0) return CompareLeftOf(a, b, point);

        // One of them ends here, so it has a point at this x.
        return CompareX(a.Start, point) == 0 ? SideOf(b, a.Start) : CompareX(a.End, point) == 0 ? SideOf(b, a.End) : -SideOf(a, b.Start);
    }

    /// <summary>The order just to the right of a point's x, which both arcs reach or start at. They need not pass through it. Zero when they overlap.</summary>
    public static int CompareRightOf(CurveArc a, CurveArc b, CurvePoint point) => CompareBeside(a, b, point, 1);

    /// <summary>The order just to the left of a point's x.</summary>
    public static int CompareLeftOf(CurveArc a, CurveArc b, CurvePoint point) => CompareBeside(a, b, point, -1);

    /// <summary>A rational point at x, strictly between two arcs that are in this order there. Null, or the frame, is no bound.</summary>
    public static ExactPoint2 PointBetween(CurveArc? lower, CurveArc? upper, Rational x)
    {
        CurvePoint? below = lower is { IsFrame: false } ? lower.At(x) : null, above = upper is { IsFrame: false } ? upper.At(x) : null;
        if (below is not null && above is not null && CompareY(below, above) >= 0) throw new ArgumentException("The arcs are not in order.");
        return ExactPoint2.FromRationals(x, Gaps.Between(below, above, 1));
    }

    /// <summary>Whether the point is on the arc, ends included. Any point may be asked.</summary>
    public static bool Holds(CurveArc arc, CurvePoint point) => Order(arc.Start, point) <= 0 && Order(point, arc.End) <= 0 && SideOf(arc, point) == 0;

    /// <summary>All that two arcs share: finite points in xy order, ends included; or else one overlap, as a piece of the first.</summary>
    public static (List<CurvePoint> Points, CurveArc? Overlap) Intersect(CurveArc a, CurveArc b)
    {
        CurvePoint start = Order(a.Start, b.Start) < 0 ? b.Start : a.Start, end = Order(b.End, a.End) < 0 ? b.End : a.End;
        int order = Order(start, end);
        if (order > 0 || !a.Heights.Meets(b.Heights)) return ([], null);
        if (order == 0) return (start.IsFinite && Holds(a, start) && Holds(b, start) ? [start] : [], null);
        if (a.Support is null || b.Support is null) return ([], a.Support == b.Support && a.Piece == b.Piece ? a.Between(start, end) : null);
        Contacts contacts = Contacts.Of(a.Support, b.Support);
        if (contacts.IsSame && (a.IsVertical || (CompareX(start, end) < 0 && CompareRightOf(a, b, start) == 0))) return ([], a.Between(start, end));
        List<CurvePoint> points = [.. (contacts.IsSame ? [start, end, .. contacts.Points] : contacts.Points).Where(point => point.IsFinite && Holds(a, point) && Holds(b, point))];
        points.Sort(Order);
        return ([.. points.Where((point, i) => i == 0 || Order(points[i - 1], point) != 0)], null);
    }

    /// <summary>The curve's arcs, in order along it. It is cut where x turns back, and at a polyline's corners.</summary>
    public List<CurveArc> Cut(Curve curve) => curve.Cut(filter);

    public CurvePoint Start(CurveArc curve) => curve.Start;

    public CurvePoint End(CurveArc curve) => curve.End;

    public int Compare(CurvePoint a, CurvePoint b) => Order(a, b);

    /// <summary>As the sweep asks, and also for any point in the closed range of x of an arc that is not vertical.</summary>
    public int Side(CurveArc curve, CurvePoint point) => SideOf(curve, point);

    public int CompareAfter(CurveArc a, CurveArc b, CurvePoint point)
    {
        int rank = Math.Sign(Rank(a) - Rank(b));
        if (rank != 0 || a.IsVertical || a.Support is null || b.Support is null || !point.IsFinite || (a.Support == b.Support && a.Piece == b.Piece)) return rank;
        if (a.Support is LineSupport first && b.Support is LineSupport second) return LineSupport.Turn(second, first);
        if (a.Support == b.Support && a.Support is CircleSupport) return Math.Sign(a.Piece - b.Piece);
        var (u, v) = (a.Support.Tangent(a.Piece, point), b.Support.Tangent(b.Piece, point));
        int? order = u.Y.Sign * v.Y.Sign < 0 ? u.Y.Sign : ((v.X * u.Y) - (v.Y * u.X)).Sign;
        bool isSettled = order is 1 or -1;
        if (a.Support is BezierSupport || b.Support is BezierSupport) filter.Count(isSettled);
        return isSettled ? order!.Value
            : a.Support is LineSupport or CircleSupport && b.Support is LineSupport or CircleSupport && point.Exact is OneRootPoint exact ? CircleSupport.CompareAfter(a, b, exact)
            : CompareRightOf(a, b, point);

        static int Rank(CurveArc arc) => arc.IsVertical ? 2 : Level(arc);
    }

    public bool TryMeet(CurveArc lower, CurveArc upper, CurvePoint after, [MaybeNullWhen(false)] out CurvePoint meeting)
    {
        meeting = null;
        if (lower.Heights.High < upper.Heights.Low || lower.Support is null || upper.Support is null) return false;
        if (lower.Support is LineSupport first && upper.Support is LineSupport second && lower.End.IsFinite && upper.End.IsFinite)
        {
            // Segments cross if they have changed places when the first of them ends.
            if (Order(lower.End, upper.End) < 0 ? SideOf(upper, lower.End) > 0 : SideOf(lower, upper.End) < 0) meeting = LineSupport.Crossing(first, second);
            return meeting is not null;
        }

        foreach (CurvePoint point in Contacts.Of(lower.Support, upper.Support).Points)
        {
            if (point.Y.Meets(lower.Heights) && point.Y.Meets(upper.Heights) && Order(after, point) < 0 && Order(point, meeting ?? lower.End) < 0
                && Order(point, upper.End) < 0 && SideOf(lower, point) == 0 && SideOf(upper, point) == 0)
            {
                meeting = point;
            }
        }

        return meeting is not null;
    }

    public CurveArc Dot(CurvePoint point) => CurveArc.Dot(point);

    public CurveArc Between(CurveArc curve, CurvePoint start, CurvePoint end) => curve.Between(start, end);

    /// <summary>Pieces of Bézier curves and graphs continue each other only if they were cut from one arc.</summary>
    public bool Continues(CurveArc first, CurveArc second) => (first.Support, second.Support) switch
    {
        (null, null) => first.IsFrame && second.IsFrame && first.Piece == second.Piece,
        (LineSupport a, LineSupport b) => LineSupport.Turn(a, b) == 0,
        (ConicSupport a, ConicSupport b) => first.Piece == second.Piece && Contacts.Of(a, b).IsSame && (first.IsVertical || a.Half(first.End) != 0),
        var (a, b) => a == b && first.Piece == second.Piece && first.End.IsFinite,
    };

    /// <summary>-1 for the bottom of the frame, 1 for its top, and 0 for all else.</summary>
    private static int Level(CurveArc arc) => arc.Support is null ? arc.Piece : 0;

    private static int Order(CurvePoint a, CurvePoint b) =>
        a.X.High < b.X.Low ? -1 : b.X.High < a.X.Low ? 1 : a == b ? 0 : a.IsFinite && b.IsFinite ? CurvePoint.Compare(a, b) : FarEnd.Compare(a, b);

    private static int SideOf(CurveArc arc, CurvePoint point)
    {
        if (arc.IsVertical || point == arc.Start || point == arc.End) return 0;
        if (point.Y.Low > arc.Heights.High) return 1;
        if (point.Y.High < arc.Heights.Low) return -1;
        if (arc.Support is { } support) return point.IsFinite ? support.Side(arc.Piece, point) : FarEnd.Side(arc, point);
        return arc.IsPoint ? CompareY(point, arc.Start) : Math.Sign(point.InfiniteY - arc.Piece);
    }

    /// <summary>Compares at a rational x before the next place where the supports meet, which settles contact of any order.</summary>
    private static int CompareBeside(CurveArc a, CurveArc b, CurvePoint point, int side)
    {
        if (a.Support is null || b.Support is null) return Math.Sign(Level(a) - Level(b));
        if (a.Support == b.Support && a.Piece == b.Piece) return 0;
        if (point.InfiniteX != 0 && a.Support is LineSupport first && b.Support is LineSupport second && LineSupport.Turn(first, second) is not 0 and int turn) return side * turn;
        CurvePoint limit = side > 0 ? a.End : a.Start;
        foreach (CurvePoint other in Contacts.Of(a.Support, b.Support).Points.Prepend(side > 0 ? b.End : b.Start))
        {
            if (CompareX(other, point) == side && CompareX(limit, other) == side) limit = other;
        }

        return CompareAt(a, b, side > 0 ? XBetween(point, limit) : XBetween(limit, point));
    }
}
