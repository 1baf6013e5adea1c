using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>An exact curve of the plane. Factories throw <see cref="InvalidInputException"/>, with the reason, for what is no curve.</summary>
public sealed class Curve
{
    // The filter keeps control polygons on the stack.
    private const int MostControlPoints = 1000;

    // Each use cuts the curve afresh, so that a curve keeps nothing of what it has met.
    private readonly Func<BezierFilter, List<CurveArc>> cut;

    private Curve(Func<BezierFilter, List<CurveArc>> cut) => this.cut = cut;

    /// <summary>A single point.</summary>
    public static Curve Point(CurvePoint point) =>
        point.IsFinite ? new(_ => [CurveArc.Dot(point)]) : throw new InvalidInputException("a point of a curve is not finite");

    /// <summary>A segment, or a point if the ends are equal.</summary>
    public static Curve Segment(ExactPoint2 from, ExactPoint2 to)
    {
        (from, to) = (CurvePoint.Finite(from), CurvePoint.Finite(to));
        return new(_ => [CurveArc.Segment(from, to)]);
    }

    /// <summary>The segments between consecutive points.</summary>
    public static Curve Polyline(IEnumerable<ExactPoint2> points)
    {
        ExactPoint2[] corners = Listed(points, "a polyline");
        return new(_ =>
        {
            CurvePoint[] ends = [.. corners.Where((corner, i) => i == 0 || corner != corners[i - 1]).Select(corner => (CurvePoint)corner)];
            return ends.Length == 1 ? [CurveArc.Dot(ends[0])] : [.. ends.Zip(ends.Skip(1), CurveArc.Segment)];
        });
    }

    /// <summary>The ray from one point through another.</summary>
    public static Curve Ray(ExactPoint2 from, ExactPoint2 through) => Straight(from, through, (line, isForward) =>
        isForward ? new(line, 1, line.From, line.Far(1)) : new(line, 1, line.Far(-1), line.To, isForward));

    /// <summary>The line through two points.</summary>
    public static Curve Line(ExactPoint2 first, ExactPoint2 second) => Straight(first, second, (line, isForward) => new(line, 1, line.Far(-1), line.Far(1), isForward));

    /// <summary>A whole circle, counter-clockwise, or a point if the radius is zero.</summary>
    public static Curve Circle(ExactPoint2 center, Rational radiusSquared)
    {
        center = CurvePoint.Finite(center);
        if (radiusSquared.Sign < 0) throw new InvalidInputException("the squared radius of a circle is negative");
        return radiusSquared.Sign == 0 ? Point(center) : new(_ => new CircleSupport(center, radiusSquared).Halves());
    }

    /// <summary>The arc between two different points of a circle.</summary>
    public static Curve CircularArc(ExactPoint2 center, Rational radiusSquared, CurvePoint from, CurvePoint to, bool isClockwise = false)
    {
        Curve circle = Circle(center, radiusSquared);
        return Checked(filter => Conics.Between([circle.Cut(filter)], from, to, isClockwise));
    }

    /// <summary>The circular arc through three points.</summary>
    public static Curve CircularArc(ExactPoint2 from, ExactPoint2 through, ExactPoint2 to)
    {
        RationalVector2 origin = RationalVector2.Of(CurvePoint.Finite(from));
        RationalVector2 u = RationalVector2.Of(CurvePoint.Finite(through)) - origin, v = RationalVector2.Of(CurvePoint.Finite(to)) - origin;
        Rational turn = u.Cross(v);
        if (turn.Sign == 0) throw new InvalidInputException("the three points of a circular arc are on one line");
        RationalVector2 across = ((v * u.SquaredLength) - (u * v.SquaredLength)) * (1 / (2 * turn)), spoke = new(across.Y, -across.X);
        return CircularArc((origin + spoke).ToPoint(), spoke.SquaredLength, from, to, turn.Sign < 0);
    }

    /// <summary>All real points of ax² + by² + cxy + dx + ey + f = 0: an ellipse, a parabola, a hyperbola, one or two lines, a point, or nothing.</summary>
    public static Curve Conic(IReadOnlyList<Rational> coefficients)
    {
        Rational[] terms = Six(coefficients);
        return new(_ => [.. Conics.Paths(terms).SelectMany(path => path)]);
    }

    /// <summary>The arc between two different points on one branch or line of a conic. Only an ellipse has two, and heeds the direction.</summary>
    public static Curve ConicArc(IReadOnlyList<Rational> coefficients, CurvePoint from, CurvePoint to, bool isClockwise = false)
    {
        Rational[] terms = Six(coefficients);
        return Checked(_ => Conics.Between(Conics.Paths(terms), from, to, isClockwise));
    }

    /// <summary>The graph of a quotient of polynomials, constant terms first, over a range of x that is open-ended where a bound is null.</summary>
    public static Curve Graph(IReadOnlyList<Rational> numerator, IReadOnlyList<Rational> denominator, Rational? from = null, Rational? to = null)
    {
        BigInteger[] terms = Polynomial.Cleared([.. numerator, .. denominator], out _);
        Polynomial above = new(terms[..numerator.Count]), below = new(terms[numerator.Count..]);
        if (below.IsZero) throw new InvalidInputException("the denominator of a graph is zero");
        if (from >= to) throw new InvalidInputException("the range of a graph must start before it ends");
        return new(_ => GraphSupport.Arcs(above, below, from, to));
    }

    /// <summary>The Bézier curve with these control points, from one to a thousand.</summary>
    public static Curve Bezier(IEnumerable<ExactPoint2> controlPoints)
    {
        ExactPoint2[] points = Listed(controlPoints, "a Bézier curve");
        if (points.Length > MostControlPoints) throw new InvalidInputException($"a Bézier curve has more than {MostControlPoints} control points");
        return new(filter => BezierSupport.Arcs(points, filter));
    }

    internal List<CurveArc> Cut(BezierFilter filter) => cut(filter);

    /// <summary>For a curve whose faults show only when it is cut.</summary>
    private static Curve Checked(Func<BezierFilter, List<CurveArc>> cut)
    {
        cut(new(false));
        return new(cut);
    }

    private static Curve Straight(ExactPoint2 first, ExactPoint2 second, Func<LineSupport, bool, CurveArc> extend)
    {
        if (CurvePoint.Finite(first) == CurvePoint.Finite(second)) throw new InvalidInputException("a line or ray needs two different points");
        return new(_ =>
        {
            CurveArc segment = CurveArc.Segment(first, second);
            return [extend((LineSupport)segment.Support!, segment.IsForward)];
        });
    }

    private static ExactPoint2[] Listed(IEnumerable<ExactPoint2> points, string kind) =>
        points.Select(CurvePoint.Finite).ToArray() is { Length: > 0 } listed ? listed : throw new InvalidInputException($"{kind} needs a point");

    private static Rational[] Six(IReadOnlyList<Rational> coefficients) =>
        coefficients.Count != 6 ? throw new InvalidInputException("a conic needs six coefficients")
        : coefficients.All(term => term.Sign == 0) ? throw new InvalidInputException("a conic whose coefficients are all zero is the whole plane")
        : [.. coefficients];
}
