using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>
/// The conic ax² + by² + cxy + dx + ey + f = 0 with b positive, whose pieces are 1 for the upper root in y and -1 for the lower.
/// It may be a pair of irrational lines. Only if those are vertical is b zero, and the piece 0.
/// </summary>
internal class ConicSupport(BigInteger[]? given) : Support
{
    private BigInteger[]? coefficients = given;
    private Bivariate? equation;

    /// <summary>a to f.</summary>
    public BigInteger[] Coefficients => coefficients ??= MakeCoefficients();

    public override Bivariate Equation => equation ??= Coefficients is [var a, var b, var c, var d, var e, var f]
        ? new(new Polynomial(f, d, a), new Polynomial(e, c), new Polynomial(b))
        : throw new InvalidOperationException("A conic has six coefficients.");

    /// <summary>The discriminant in y: positive at an x that has two points.</summary>
    public Polynomial Discriminant => (Equation.Rows[1] * Equation.Rows[1]) - (Equation.Rows[0] * Equation.Rows[2] * 4);

    public bool IsLinePair => Discriminant is var d && ((d[1] * d[1]) - (4 * d[2] * d[0])).IsZero;

    public override bool IsVertical(int piece) => piece == 0;

    public override int Side(int piece, CurvePoint point)
    {
        int outside = point.IsOn(this) ? 0 : SignOfEquation(point);
        if (outside < 0) return -piece;
        int half = Half(point);
        return outside == 0 && half != -piece ? 0 : half;
    }

    public override CurvePoint At(int piece, Rational x) => new(Meet(LineSupport.Coefficients.Vertical(x))[piece > 0 ? ^1 : 0]) { First = this };

    public override Interval Heights(int piece, CurvePoint start, CurvePoint end)
    {
        if (piece == 0 || !start.IsFinite || !end.IsFinite) return Interval.Whole;
        Interval x = Interval.Hull(start.X, end.X), root = new Bivariate(Discriminant).Over(x, default).Sqrt();
        return ((piece > 0 ? root : -root) - Equation.ByY.Over(x, default)) / Interval.Of(2 * Coefficients[1]);
    }

    /// <summary>1 above the line through the middles of vertical chords, and -1 below it.</summary>
    public virtual int Half(CurvePoint point) => point.SignOf(Equation.ByY);

    /// <summary>The points on a line, in the line's direction.</summary>
    public OneRootPoint[] Meet(LineSupport.Coefficients line)
    {
        // The line is ((x, y) + t (dx, dy)) / w, which makes the equation p t² + q t + r.
        BigInteger dx = line.B, dy = -line.A, w = BigInteger.Abs(dx.IsZero ? line.A : line.B);
        BigInteger x = dx.IsZero ? -line.C * line.A.Sign : default, y = -line.C * line.B.Sign;
        BigInteger[] k = Coefficients;
        BigInteger p = (((k[0] * dx) + (k[2] * dy)) * dx) + (k[1] * dy * dy);
        BigInteger q = (((2 * k[0] * x) + (k[2] * y) + (k[3] * w)) * dx) + (((2 * k[1] * y) + (k[2] * x) + (k[4] * w)) * dy);
        BigInteger r = (((k[0] * x) + (k[3] * w)) * x) + (((k[1] * y) + (k[4] * w)) * y) + (k[5] * w * w);
        if (p.IsZero) return q.IsZero ? [] : [Point(-r * q.Sign, BigInteger.Abs(q))];
        BigInteger radicand = (q * q) - (4 * p * r), middle = -q * p.Sign, below = 2 * BigInteger.Abs(p);
        return radicand.Sign < 0 ? [] : radicand.IsZero ? [Point(middle, below)] : [Point(new(middle, -1, radicand), below), Point(new(middle, 1, radicand), below)];

        OneRootPoint Point(OneRoot t, BigInteger scale) => new((t * dx) + (x * scale), (t * dy) + (y * scale), w * scale);
    }

    /// <summary>The points on another conic, or null if it is the same one.</summary>
    public List<AlgebraicPoint>? Meet(ConicSupport other)
    {
        // With u = x + shear y, a combination of the two equations is linear in y: slope(u) y + rest(u). Few shears fail.
        for (int shear = 0; ; shear++)
        {
            var (mine, theirs) = (Sheared(shear), other.Sheared(shear));
            if (mine[2].IsZero) continue;
            Polynomial slope = (mine[1] * theirs[2]) - (theirs[1] * mine[2]), rest = (mine[0] * theirs[2]) - (theirs[0] * mine[2]);
            if (slope.IsZero && rest.Degree > 0) continue;
            if (slope.IsZero) return rest.IsZero ? null : [];
            Polynomial resultant = ((mine[2] * rest * rest) - (mine[1] * rest * slope) + (mine[0] * slope * slope)).SquareFree();
            List<AlgebraicPoint> points = [];
            if (slope.Degree == 1 && resultant.TryDivide(slope.Primitive()) is { } others)
            {
                // Both parts vanish on one line, which may hold two common points.
                points.AddRange(Meet(new LineSupport.Coefficients(slope[1], slope[1] * shear, slope[0])));
                resultant = others;
            }

            RationalFunction x = shear == 0 ? RationalFunction.Identity : new((Polynomial.Variable * slope) + (rest * shear), slope), y = new(-rest, slope);
            points.AddRange(resultant.Roots().Select(u => ParametricPoint.Of(x, y, u)));
            return points;
        }
    }

    /// <summary>The point where the two pieces meet, at a root of the discriminant.</summary>
    public CurvePoint Junction(RealAlgebraic x) =>
        new(ParametricPoint.Of(RationalFunction.Identity, new(-Equation.Rows[1], Equation.Rows[2] * 2), x)) { First = this };

    protected virtual BigInteger[] MakeCoefficients() => throw new InvalidOperationException("A conic is given its coefficients.");

    protected virtual int SignOfEquation(CurvePoint point) => point.SignOf(Equation);

    /// <summary>The polynomials in u of each power of y, where x = u - shear y.</summary>
    private Polynomial[] Sheared(int shear)
    {
        BigInteger[] k = Coefficients;
        return [Equation.Rows[0], new(k[4] - (k[3] * shear), k[2] - (2 * k[0] * shear)), new((((k[0] * shear) - k[2]) * shear) + k[1])];
    }
}
