using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>An exact curve of the plane. Factories throw <see cref="InvalidInputException"/>, with the reason, for what is no curve.</summary>
public sealed class Curve
{
    /// <summary>A single point.</summary>
    public static Curve Point(CurvePoint point) => throw new NotImplementedException();

    /// <summary>A segment, or a point if the ends are equal.</summary>
    public static Curve Segment(ExactPoint2 from, ExactPoint2 to) => throw new NotImplementedException();

    /// <summary>The segments between consecutive points.</summary>
    public static Curve Polyline(IEnumerable<ExactPoint2> points) => throw new NotImplementedException();

    /// <summary>The ray from one point through another.</summary>
    public static Curve Ray(ExactPoint2 from, ExactPoint2 through) => throw new NotImplementedException();

    /// <summary>The line through two points.</summary>
    public static Curve Line(ExactPoint2 first, ExactPoint2 second) => throw new NotImplementedException();

    /// <summary>A whole circle, counter-clockwise, or a point if the radius is zero.</summary>
    public static Curve Circle(ExactPoint2 center, Rational radiusSquared) => throw new NotImplementedException();

    /// <summary>The arc between two different points of a circle.</summary>
    public static Curve CircularArc(ExactPoint2 center, Rational radiusSquared, CurvePoint from, CurvePoint to, bool isClockwise = false) => throw new NotImplementedException();

    /// <summary>The circular arc through three points.</summary>
    public static Curve CircularArc(ExactPoint2 from, ExactPoint2 through, ExactPoint2 to) => throw new NotImplementedException();

    /// <summary>All real points of ax² + by² + cxy + dx + ey + f = 0: an ellipse, a parabola, a hyperbola, one or two lines, a point, or nothing.</summary>
    public static Curve Conic(IReadOnlyList<Rational> coefficients) => throw new NotImplementedException();

    /// <summary>The arc between two different points on one branch or line of a conic. Only an ellipse has two, and heeds the direction.</summary>
    public static Curve ConicArc(IReadOnlyList<Rational> coefficients, CurvePoint from, CurvePoint to, bool isClockwise = false) => throw new NotImplementedException();

    /// <summary>The graph of a quotient of polynomials, constant terms first, over a range of x that is open-ended where a bound is null.</summary>
    public static Curve Graph(IReadOnlyList<Rational> numerator, IReadOnlyList<Rational> denominator, Rational? from = null, Rational? to = null) => throw new NotImplementedException();

    /// <summary>The Bézier curve of any degree with these control points.</summary>
    public static Curve Bezier(IEnumerable<ExactPoint2> controlPoints) => throw new NotImplementedException();
}
