using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>Sorts conics into their kinds, and cuts them into arcs.</summary>
internal static class Conics
{
    /// <summary>The conic's branches or lines, each as arcs in order along it. An ellipse runs counter-clockwise. The coefficients are not all zero.</summary>
    public static List<List<CurveArc>> Paths(IReadOnlyList<Rational> coefficients)
    {
        BigInteger[] k = Polynomial.Cleared(coefficients, out _);
        if (k[1].Sign < 0) k = Array.ConvertAll(k, BigInteger.Negate);
        var conic = new ConicSupport(k);
        if (k[1].IsZero) return LinearInY(conic);
        Polynomial discriminant = conic.Discriminant;
        if (discriminant.IsZero) return [[LineSupport.Of(k[2], 2 * k[1], k[4]).Whole()]];
        List<RealAlgebraic> roots = discriminant.Roots();
        if (discriminant.Degree != 1 && discriminant.Leading.Sign < 0) return roots.Count == 0 ? [] : [Ellipse(conic, roots)];
        if (conic.IsLinePair && SquareRoots.Exact(discriminant.Leading) is { } root)
        {
            // The square root of the discriminant is the polynomial slope x + rest.
            var (slope, rest) = roots.Count == 0 ? (Rational.Zero, root) : (root, discriminant[1] / (2 * root));
            return [[LineSupport.Of(k[2] + slope, 2 * k[1], k[4] + rest).Whole()], [LineSupport.Of(k[2] - slope, 2 * k[1], k[4] - rest).Whole()]];
        }

        List<CurvePoint> tips = roots.ConvertAll(conic.Junction);
        return (tips.Count, discriminant.Degree) switch
        {
            (0, _) => [[new(conic, -1, FarEnd.AtSide(-1), FarEnd.AtSide(1))], [new(conic, 1, FarEnd.AtSide(-1), FarEnd.AtSide(1))]],
            (1, 1) => [Bend(tips[0], discriminant.Leading.Sign)],
            (1, _) => [[Ray(tips[0], -1, -1, true), Ray(tips[0], 1, 1, true)], [Ray(tips[0], -1, 1, true), Ray(tips[0], 1, -1, true)]],
            _ => [Bend(tips[0], -1), Bend(tips[1], 1)],
        };

        List<CurveArc> Bend(CurvePoint tip, int side) => [Ray(tip, side, -1, side < 0), Ray(tip, side, 1, side > 0)];

        CurveArc Ray(CurvePoint tip, int side, int piece, bool isForward) =>
            side < 0 ? new(conic, piece, FarEnd.AtSide(-1), tip, isForward) : new(conic, piece, tip, FarEnd.AtSide(1), isForward);
    }

    /// <summary>The arcs from one point to another along one of the paths.</summary>
    public static List<CurveArc> Between(List<List<CurveArc>> paths, CurvePoint from, CurvePoint to, bool isClockwise)
    {
        if (!from.IsFinite || !to.IsFinite) throw new InvalidInputException("an end of the arc is not finite");
        if (CurvePoint.Compare(from, to) == 0) throw new InvalidInputException("the ends of the arc are one point");
        foreach (List<CurveArc> path in paths)
        {
            List<CurveArc> back = [.. Enumerable.Reverse(path).Select(arc => arc.Reversed())], round = isClockwise ? back : path;
            bool isClosed = path.TrueForAll(arc => arc.Start.IsFinite && arc.End.IsFinite);
            if ((isClosed ? Walk([.. round, .. round], from, to) : Walk(path, from, to) ?? Walk(back, from, to)) is { } arcs) return arcs;
        }

        CurvePoint? stray = Array.Find([from, to], end => !paths.Exists(path => path.Exists(arc => CurveGeometry.Holds(arc, end))));
        throw new InvalidInputException(stray is null ? "the ends of the arc are on different branches" : $"the end {stray} of the arc is not exactly on its curve");
    }

    private static List<CurveArc>? Walk(List<CurveArc> path, CurvePoint from, CurvePoint to)
    {
        List<CurveArc> arcs = [];
        CurvePoint at = from;
        foreach (CurveArc arc in path.SkipWhile(arc => !CurveGeometry.Holds(arc, from)))
        {
            bool arrives = CurveGeometry.Holds(arc, to) && CurvePoint.Compare(to, at) == (arc.IsForward ? 1 : -1);
            CurvePoint next = arrives ? to : arc.IsForward ? arc.End : arc.Start;
            if (!next.IsFinite) break;
            if (CurvePoint.Compare(at, next) != 0) arcs.Add(arc.Directed(at, next));
            if (arrives) return arcs;
            at = next;
        }

        return null;
    }

    private static List<CurveArc> Ellipse(ConicSupport conic, List<RealAlgebraic> extremes)
    {
        BigInteger[] k = conic.Coefficients;
        if (extremes.Count == 1) return [CurveArc.Dot(conic.Junction(extremes[0]))];
        if (k[0] == k[1] && k[2].IsZero)
        {
            var center = new RationalVector2(new(-k[3], 2 * k[0]), new(-k[4], 2 * k[0]));
            return new CircleSupport(center.ToPoint(), center.SquaredLength - new Rational(k[5], k[0])).Halves();
        }

        CurvePoint left = conic.Junction(extremes[0]), right = conic.Junction(extremes[1]);
        return [new(conic, -1, left, right), new(conic, 1, left, right, isForward: false)];
    }

    /// <summary>Without y² a conic is the graph of a function, and vertical lines where both of its polynomials in x vanish.</summary>
    private static List<List<CurveArc>> LinearInY(ConicSupport conic)
    {
        Polynomial above = -conic.Equation.Rows[0], below = conic.Equation.Rows[1];
        IEnumerable<CurveArc> graph = below.IsZero ? [] : GraphSupport.Arcs(above, below, null, null);
        return [.. CommonRoots.Gcd(above, below).Roots().Select(Vertical).Concat(graph).Select(arc => new List<CurveArc> { arc })];

        CurveArc Vertical(RealAlgebraic x)
        {
            if (x.TryRational() is { } value) return LineSupport.Of(1, 0, -value).Whole();
            var foot = new CurvePoint(ParametricPoint.Of(RationalFunction.Identity, RationalFunction.Constant(0), x));
            return new(conic, 0, FarEnd.Beyond(foot, -1, 0), FarEnd.Beyond(foot, 1, 0));
        }
    }
}
