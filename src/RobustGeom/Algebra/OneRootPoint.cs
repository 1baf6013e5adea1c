using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>The point (X, Y) / W, with one radicand and W positive: any rational point, and wherever a line meets a line or a conic.</summary>
internal sealed class OneRootPoint(OneRoot x, OneRoot y, BigInteger w) : AlgebraicPoint
{
    public OneRoot X => x;

    public OneRoot Y => y;

    public BigInteger W => w;

    public OneRoot this[int axis] => axis == 0 ? x : y;

    public static OneRootPoint Of(Rational x, Rational y)
    {
        BigInteger shared = Integers.Gcd(x.Denominator, y.Denominator), forY = Integers.DivideExactly(x.Denominator, shared);
        return new(x.Numerator * Integers.DivideExactly(y.Denominator, shared), y.Numerator * forY, y.Denominator * forY);
    }

    /// <summary>The point (x, y) + √radicand × (dx, dy).</summary>
    public static OneRootPoint Of(Rational x, Rational y, Rational dx, Rational dy, Rational radicand)
    {
        if (SquareRoots.Exact(radicand) is { } root) return Of(x + (root * dx), y + (root * dy));
        BigInteger[] whole = Polynomial.Cleared([x, y, dx / radicand.Denominator, dy / radicand.Denominator], out BigInteger w);
        BigInteger c = radicand.Numerator * radicand.Denominator;
        return new(new(whole[0], whole[2], c), new(whole[1], whole[3], c), w);
    }

    public override Enclosure Enclose(int axis, int bits) => this[axis].Enclose(bits).Over(w, bits);

    public override RealAlgebraic Coordinate(int axis)
    {
        if (KnownRational(axis) is { } value) return value;
        var (a, b, c) = this[axis];
        return SquareRoots.Exact(c) is { } root ? (a + (b * root)) / w : new Polynomial((a * a) - (b * b * c), -2 * a * w, w * w).Roots()[b.Sign > 0 ? 1 : 0];
    }

    public override int SignOf(Bivariate polynomial) => Scaled(polynomial).Sign;

    /// <summary>The polynomial's value, times W to its total degree, or to a higher power if that is asked for.</summary>
    public OneRoot Scaled(Bivariate polynomial, int degree = 0)
    {
        IReadOnlyList<Polynomial> rows = polynomial.Rows;
        for (int j = 0; j < rows.Count; j++) degree = Math.Max(degree, j + rows[j].Degree);
        OneRoot sum = default;
        for (int j = rows.Count - 1; j >= 0; j--)
        {
            OneRoot row = default;
            for (int i = rows[j].Degree; i >= 0; i--) row = (row * x) + (rows[j][i] * BigInteger.Pow(w, degree - i - j));
            sum = (sum * y) + row;
        }

        return sum;
    }

    protected override Rational? KnownRational(int axis) => this[axis].B.IsZero ? new Rational(this[axis].A, w) : null;
}
