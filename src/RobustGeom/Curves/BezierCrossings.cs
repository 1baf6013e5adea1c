using System.Runtime.Intrinsics;
using RobustGeom.Numbers;
using Vector = System.Runtime.Intrinsics.Vector128<double>;

namespace RobustGeom.Curves;

/// <summary>
/// The subdivision of Hanniel and Wein's "An Exact, Complete and Efficient Computation of Arrangements of Bézier Curves", in doubles with error bounds.
/// Pieces with disjoint hulls do not meet; with separate cones of tangents they meet at most once; and if each passes through the other's skewed box,
/// at least once. It proves all crossings or gives up.
/// </summary>
internal sealed class BezierCrossings
{
    private readonly BezierShape a, b;
    private int budget;

    private BezierCrossings(BezierShape a, BezierShape b) => (this.a, this.b, budget) = (a, b, 100 * a.Points.Count * b.Points.Count);

    /// <summary>Narrow ranges of the two parameters, each pair round exactly one crossing.</summary>
    public List<(Interval S, Interval T)> Crossings { get; } = [];

    /// <summary>The ends, 0 or 1, that are one point. They are not among the crossings.</summary>
    public List<(int S, int T)> SharedEnds { get; } = [];

    /// <summary>For two curves, or for one with itself. Null at a tangency, an overlap, a cusp, an end on the other curve, or anything too near to those.</summary>
    public static BezierCrossings? TryFind(BezierShape a, BezierShape b)
    {
        var search = new BezierCrossings(a, b);
        for (int ends = 0; ends < 4; ends++)
        {
            if ((a != b || ends == 1) && a.End(ends / 2) == b.End(ends % 2)) search.SharedEnds.Add((ends / 2, ends % 2));
        }

        return a.IsTame && b.IsTame && (a == b ? search.Loops(new(0, 1)) : search.Cross(new(0, 1), new(0, 1))) ? search : null;
    }

    private static double Cross(Vector u, Vector v) => (u[0] * v[1]) - (u[1] * v[0]);

    private static double Length(Vector v) => Vector128.Sum(Vector128.Abs(v));

    private static Vector Normal(Vector v) => BezierShape.Unit(Vector128.Create(-v[1], v[0]));

    private static (Interval, Interval) Halves(Interval range) =>
        (new(range.Low, BezierShape.Split(range.Low, range.High)), new(BezierShape.Split(range.Low, range.High), range.High));

    private static bool Straddles(ControlPolygon curve, ReadOnlySpan<Vector> piece, Vector normal, Interval strip)
    {
        Interval first = curve.Along(piece[..1], normal), last = curve.Along(piece[^1..], normal);
        return (first.High < strip.Low && last.Low > strip.High) || (last.High < strip.Low && first.Low > strip.High);
    }

    private bool CanSplit(Interval range) => range.High - range.Low > BezierShape.Shortest && budget-- > 0;

    /// <summary>A piece that keeps moving one way cannot cross itself.</summary>
    private bool Loops(Interval range)
    {
        if (a.Progress(range.Low, range.High, a.Heading(range.Low, range.High)) != 0) return true;
        var (first, second) = Halves(range);
        return CanSplit(range) && Loops(first) && Loops(second) && Cross(first, second);
    }

    private bool Cross(Interval s, Interval t)
    {
        if (AreApart(s, t)) return true;
        int joint = Joint(s, t);
        if (joint != 0 && PartAtJoint(s, t, joint)) return true;
        if (HaveSeparateCones(s, t) && (joint != 0 || TryIsolate(s, t))) return true;
        var ((s0, s1), (t0, t1)) = (Halves(s), Halves(t));
        return CanSplit(s) && Cross(s0, t0) && Cross(s0, t1) && Cross(s1, t0) && Cross(s1, t1);
    }

    /// <summary>For pieces known to share an end: 1 if one runs into the other, -1 if both start or both stop there. Otherwise 0.</summary>
    private int Joint(Interval s, Interval t)
    {
        if (a == b && s.High == t.Low) return 1;
        foreach (var (first, second) in SharedEnds)
        {
            if ((first == 0 ? s.Low : s.High) == first && (second == 0 ? t.Low : t.High) == second) return first == second ? -1 : 1;
        }

        return 0;
    }

    /// <summary>Whether the path along one piece, through the joint and along the other keeps moving one way.</summary>
    private bool PartAtJoint(Interval s, Interval t, int joint)
    {
        Vector direction = BezierShape.Unit(a.Heading(s.Low, s.High) + (b.Heading(t.Low, t.High) * joint));
        return a.Progress(s.Low, s.High, direction) * b.Progress(t.Low, t.High, direction) == joint;
    }

    /// <summary>Whether a side of a box, upright or skewed, parts the control points.</summary>
    private bool AreApart(Interval s, Interval t)
    {
        Span<Vector> p = stackalloc Vector[a.Points.Count], q = stackalloc Vector[b.Points.Count];
        a.Points.Cut(s.Low, s.High, p);
        b.Points.Cut(t.Low, t.High, q);
        foreach (Vector direction in (ReadOnlySpan<Vector>)[Vector128.Create(1.0, 0.0), Vector128.Create(0.0, 1.0), Normal(p[^1] - p[0]), Normal(q[^1] - q[0])])
        {
            if (!a.Points.Along(p, direction).Meets(b.Points.Along(q, direction))) return true;
        }

        return false;
    }

    /// <summary>The cones are two-sided: the paper's one-sided test would let two crossings pass for one.</summary>
    private bool HaveSeparateCones(Interval s, Interval t)
    {
        Span<Vector> p = stackalloc Vector[a.Hodograph.Count], q = stackalloc Vector[b.Hodograph.Count];
        a.Hodograph.Cut(s.Low, s.High, p);
        b.Hodograph.Cut(t.Low, t.High, q);
        double sign = Cross(p[0], q[0]) > 0 ? 1 : -1, first = a.Hodograph.Error, second = b.Hodograph.Error;
        foreach (Vector u in p)
        {
            foreach (Vector v in q)
            {
                if (!(sign * Cross(u, v) > (2 * ((Length(u) * second) + (Length(v) * first) + (first * second))) + Binary64.UnderflowError)) return false;
            }
        }

        return true;
    }

    /// <summary>Newton's method only suggests where the crossing is. The skewed boxes of two tiny pieces round that place prove it.</summary>
    private bool TryIsolate(Interval s, Interval t)
    {
        double atS = (s.Low + s.High) / 2, atT = (t.Low + t.High) / 2, error = a.Points.Error + b.Points.Error;
        for (int step = 0; step < 10 && atS is > 0 and < 1 && atT is > 0 and < 1; step++)
        {
            Vector gap = b.Points.At(atT) - a.Points.At(atS), u = a.Hodograph.At(atS) * a.Hodograph.Count, v = b.Hodograph.At(atT) * b.Hodograph.Count;
            double turn = Cross(u, v);
            (atS, atT) = (atS + (Cross(gap, v) / turn), atT + (Cross(gap, u) / turn));
            if (Length(gap) > error) continue;
            double reachS = (3 * error * Length(v) / Math.Abs(turn)) + 1e-15, reachT = (3 * error * Length(u) / Math.Abs(turn)) + 1e-15;
            Interval nearS = new(atS - reachS, atS + reachS), nearT = new(atT - reachT, atT + reachT);
            if (!(s.Low < nearS.Low && nearS.High < s.High && t.Low < nearT.Low && nearT.High < t.High && PassThroughEachOther(nearS, nearT, u, v))) return false;
            Crossings.Add((nearS, nearT));
            return true;
        }

        return false;
    }

    private bool PassThroughEachOther(Interval s, Interval t, Vector alongA, Vector alongB)
    {
        Span<Vector> p = stackalloc Vector[a.Points.Count], q = stackalloc Vector[b.Points.Count];
        a.Points.Cut(s.Low, s.High, p);
        b.Points.Cut(t.Low, t.High, q);
        Vector acrossA = Normal(alongA), acrossB = Normal(alongB);
        return Straddles(a.Points, p, acrossB, b.Points.Along(q, acrossB)) && Straddles(b.Points, q, acrossA, a.Points.Along(p, acrossA));
    }
}
