using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Curves;

/// <summary>A rational line, directed towards greater x, or upwards. Its one piece is 1.</summary>
internal sealed class LineSupport : Support
{
    private readonly bool isVertical, isHorizontal;
    private Coefficients? exact;
    private Bivariate? equation;

    /// <summary>Through two rational points, in xy order.</summary>
    public LineSupport(CurvePoint from, CurvePoint to)
    {
        (From, To) = (from, to);
        (isVertical, isHorizontal) = (CurvePoint.Compare(from, to, 0) == 0, CurvePoint.Compare(from, to, 1) == 0);
        (Dx, Dy) = (isVertical ? default : to.X - from.X, isHorizontal ? default : to.Y - from.Y);
    }

    public CurvePoint From { get; }

    public CurvePoint To { get; }

    public Interval Dx { get; }

    public Interval Dy { get; }

    public Coefficients Exact => exact ??= Coefficients.Through((OneRootPoint)From.Exact, (OneRootPoint)To.Exact);

    public override Bivariate Equation => equation ??= new(new Polynomial(Exact.C, Exact.A), new Polynomial(Exact.B));

    /// <summary>The line ax + by + c = 0.</summary>
    public static LineSupport Of(Rational a, Rational b, Rational c) => b.Sign == 0
        ? new(CurvePoint.Of(-c / a, 0), CurvePoint.Of(-c / a, 1))
        : new(CurvePoint.Of(0, -c / b), CurvePoint.Of(1, -(a + c) / b));

    /// <summary>Positive when the second line is the steeper.</summary>
    public static int Turn(LineSupport a, LineSupport b) => ((a.Dx * b.Dy) - (a.Dy * b.Dx)).Sign ?? ((a.Exact.A * b.Exact.B) - (a.Exact.B * b.Exact.A)).Sign;

    /// <summary>Where two lines that are not parallel meet.</summary>
    public static CurvePoint Crossing(LineSupport a, LineSupport b)
    {
        Interval along = (((b.From.X - a.From.X) * b.Dy) - ((b.From.Y - a.From.Y) * b.Dx)) / ((a.Dx * b.Dy) - (a.Dy * b.Dx));
        return new(b.isVertical ? b.From.X : a.From.X + (along * a.Dx), b.isHorizontal ? b.From.Y : a.From.Y + (along * a.Dy)) { First = a, Second = b, Root = Turn(a, b) };
    }

    /// <summary>The whole line.</summary>
    public CurveArc Whole() => new(this, 1, Far(-1), Far(1));

    public CurvePoint Far(int direction) => isVertical ? FarEnd.Beyond(From, direction, 0) : FarEnd.AtSide(direction);

    /// <summary>Bounds on a point's distance to the left of the line, times a positive constant.</summary>
    public Interval Height(CurvePoint point) => (Dx * (point.Y - From.Y)) - (Dy * (point.X - From.X));

    /// <summary>A rational point with the coordinate that the whole line has on an axis, if it has one.</summary>
    public CurvePoint? Anchor(int axis) => (axis == 0 ? isVertical : isHorizontal) ? From : null;

    public override bool IsVertical(int piece) => isVertical;

    public override int Side(int piece, CurvePoint point)
    {
        if (point.IsOn(this)) return 0;
        if (Height(point).Sign is int sign) return sign;
        if (point.IsDouble && From.IsDouble && To.IsDouble) return (int)Orientation.Of(Plain(From), Plain(To), Plain(point));
        return point.Exact is OneRootPoint p ? ((p.X * Exact.A) + (p.Y * Exact.B) + (p.W * Exact.C)).Sign : point.Exact.SignOf(Equation);

        static Point2 Plain(CurvePoint point) => new(point.X.Low, point.Y.Low);
    }

    public override CurvePoint At(int piece, Rational x) => new(Exact.Crossing(Coefficients.Vertical(x))) { First = this };

    public override Interval Heights(int piece, CurvePoint start, CurvePoint end) => isHorizontal ? From.Y : Interval.Hull(start.Y, end.Y);

    public override (Interval X, Interval Y) Tangent(int piece, CurvePoint point) => (Dx, Dy);

    /// <summary>The line Ax + By + C = 0, directed along (B, -A), so that the positive side is on its left.</summary>
    internal sealed record Coefficients(BigInteger A, BigInteger B, BigInteger C)
    {
        public static Coefficients Through(OneRootPoint p, OneRootPoint q) =>
            new((p.Y.A * q.W) - (q.Y.A * p.W), (q.X.A * p.W) - (p.X.A * q.W), (p.X.A * q.Y.A) - (q.X.A * p.Y.A));

        public static Coefficients Vertical(Rational x) => new(-x.Denominator, 0, x.Numerator);

        /// <summary>The common point with a line that is not parallel.</summary>
        public OneRootPoint Crossing(Coefficients other)
        {
            BigInteger x = (B * other.C) - (C * other.B), y = (C * other.A) - (A * other.C), w = (A * other.B) - (B * other.A);
            return w.Sign > 0 ? new(x, y, w) : new(-x, -y, -w);
        }
    }
}
