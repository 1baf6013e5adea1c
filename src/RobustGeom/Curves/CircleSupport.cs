using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>A circle with a rational centre and squared radius. It meets lines and circles in intervals first, and then in one-root numbers.</summary>
internal sealed class CircleSupport : ConicSupport
{
    private readonly CurvePoint center;
    private readonly Interval square, radius;

    public CircleSupport(ExactPoint2 center, Rational radiusSquared) : base(null)
    {
        (Center, RadiusSquared, this.center, square) = (center, radiusSquared, center, Interval.Of(radiusSquared));
        radius = square.Sqrt();
    }

    public ExactPoint2 Center { get; }

    public Rational RadiusSquared { get; }

    /// <summary>Orders two lines or circles that leave a point with one-root coordinates, by their tangents and then by how they bend.</summary>
    public static int CompareAfter(CurveArc a, CurveArc b, OneRootPoint point)
    {
        var (u, v) = (Direction(a), Direction(b));
        int turn = ((u.X * v.Y) - (u.Y * v.X)).Sign;
        return turn != 0 ? -turn : u.Y.Sign != v.Y.Sign ? u.Y.Sign : Math.Sign(Bend(a).CompareTo(Bend(b)));

        (OneRoot X, OneRoot Y) Direction(CurveArc arc) =>
            (point.Scaled(arc.Support!.Equation.ByY, 1) * arc.Piece, point.Scaled(arc.Support.Equation.ByX, 1) * -arc.Piece);

        static Rational Bend(CurveArc arc) => arc.Support is CircleSupport circle ? -arc.Piece / circle.RadiusSquared : default;
    }

    /// <summary>The lower half and then the upper, counter-clockwise.</summary>
    public List<CurveArc> Halves()
    {
        CurvePoint left = Extreme(-1), right = Extreme(1);
        return [new(this, -1, left, right), new(this, 1, left, right, isForward: false)];

        CurvePoint Extreme(int side) =>
            new(side < 0 ? center.X - radius : center.X + radius, center.Y, () => OneRootPoint.Of(Center.X, Center.Y, side, 0, RadiusSquared)) { First = this };
    }

    /// <summary>The two crossings with a line, or none. Null if intervals cannot tell.</summary>
    public CurvePoint[]? TryCross(LineSupport line)
    {
        Interval x = line.From.X - center.X, y = line.From.Y - center.Y, dx = line.Dx, dy = line.Dy;
        Interval length = (dx * dx) + (dy * dy), across = (x * dy) - (y * dx), radicand = (square * length) - (across * across);
        if (radicand.Sign is not 1) return radicand.Sign < 0 ? [] : null;
        Interval middle = -((x * dx) + (y * dy)) / length, half = radicand.Sqrt() / length;
        return [Point(middle - half, -1), Point(middle + half, 1)];

        CurvePoint Point(Interval t, int root) => new(line.From.X + (t * dx), line.From.Y + (t * dy)) { First = line, Second = this, Root = root };
    }

    /// <summary>The two crossings with a circle, in the direction of <see cref="RadicalLine"/>, or none. Null if intervals cannot tell.</summary>
    public CurvePoint[]? TryCross(CircleSupport other)
    {
        Interval dx = other.center.X - center.X, dy = other.center.Y - center.Y, length = (dx * dx) + (dy * dy);
        Interval along = length + square - other.square, radicand = (new Interval(4, 4) * square * length) - (along * along);
        if (radicand.Sign is not 1) return radicand.Sign < 0 ? [] : null;
        Interval toChord = along / (length + length), half = radicand.Sqrt() / (length + length);
        Interval x = center.X + (toChord * dx), y = center.Y + (toChord * dy), aside = half * dy, down = half * dx;
        return [new(x - aside, y + down) { First = this, Second = other, Root = -1 }, new(x + aside, y - down) { First = this, Second = other, Root = 1 }];
    }

    /// <summary>The difference of the two equations: the line that holds any common points, with the other centre further to its left.</summary>
    public LineSupport.Coefficients RadicalLine(CircleSupport other)
    {
        BigInteger[] p = Coefficients, q = other.Coefficients;
        return new((p[3] * q[0]) - (q[3] * p[0]), (p[4] * q[0]) - (q[4] * p[0]), (p[5] * q[0]) - (q[5] * p[0]));
    }

    public override Interval Heights(int piece, CurvePoint start, CurvePoint end)
    {
        Interval ends = Interval.Hull(start.Y, end.Y);
        return Interval.Hull(start.X, end.X).Meets(center.X) ? Interval.Hull(ends, piece > 0 ? center.Y + radius : center.Y - radius) : ends;
    }

    public override (Interval X, Interval Y) Tangent(int piece, CurvePoint point) =>
        piece > 0 ? (point.Y - center.Y, center.X - point.X) : (center.Y - point.Y, point.X - center.X);

    public override int Half(CurvePoint point) => CurvePoint.Compare(point, center, 1);

    protected override int SignOfEquation(CurvePoint point)
    {
        Interval x = point.X - center.X, y = point.Y - center.Y;
        return ((x * x) + (y * y) - square).Sign ?? point.Exact.SignOf(Equation);
    }

    protected override BigInteger[] MakeCoefficients()
    {
        var point = (OneRootPoint)center.Exact;
        BigInteger x = point.X.A, y = point.Y.A, w = point.W, below = RadiusSquared.Denominator, scale = w * w * below;
        return [scale, scale, 0, -2 * x * w * below, -2 * y * w * below, (((x * x) + (y * y)) * below) - (RadiusSquared.Numerator * w * w)];
    }
}
