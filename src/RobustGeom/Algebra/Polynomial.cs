using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>A polynomial in one variable with integer coefficients. It never changes.</summary>
internal sealed class Polynomial
{
    private readonly BigInteger[] terms;

    /// <summary>Takes over the coefficients, the constant one first.</summary>
    public Polynomial(params BigInteger[] coefficients)
    {
        int length = coefficients.Length;
        while (length > 0 && coefficients[length - 1].IsZero) length--;
        terms = length == coefficients.Length ? coefficients : coefficients[..length];
    }

    public static Polynomial Zero { get; } = new();

    public static Polynomial One { get; } = new(1);

    public static Polynomial Variable { get; } = new(0, 1);

    /// <summary>-1 for zero.</summary>
    public int Degree => terms.Length - 1;

    public bool IsZero => terms.Length == 0;

    public BigInteger Leading => terms[^1];

    public ReadOnlySpan<BigInteger> Terms => terms;

    /// <summary>The length of the longest coefficient.</summary>
    public int Bits => IsZero ? 0 : (int)terms.Max(term => term.GetBitLength());

    /// <summary>The greatest common divisor of the coefficients.</summary>
    public BigInteger Content => terms.Aggregate(BigInteger.Zero, Integers.Gcd);

    public BigInteger this[int power] => power < terms.Length ? terms[power] : default;

    /// <summary>The numbers times their least common denominator.</summary>
    public static BigInteger[] Cleared(IReadOnlyList<Rational> values, out BigInteger denominator)
    {
        BigInteger common = denominator = values.Aggregate(
            BigInteger.One, (multiple, value) => multiple * Integers.DivideExactly(value.Denominator, Integers.Gcd(multiple, value.Denominator)));
        return [.. values.Select(value => value.Numerator * Integers.DivideExactly(common, value.Denominator))];
    }

    /// <summary>The polynomial with these values at 0, 1, 2 and so on, which must have integer coefficients. By Newton's divided differences.</summary>
    public static Polynomial Through(IEnumerable<BigInteger> values)
    {
        BigInteger[] differences = [.. values];
        for (int order = 1; order < differences.Length; order++)
        {
            for (int i = differences.Length - 1; i >= order; i--) differences[i] = (differences[i] - differences[i - 1]) / order;
        }

        for (int node = differences.Length - 2; node > 0; node--)
        {
            for (int i = node; i < differences.Length - 1; i++) differences[i] -= node * differences[i + 1];
        }

        return new(differences);
    }

    public static Polynomial operator +(Polynomial a, Polynomial b) => Tabulate(Math.Max(a.Degree, b.Degree), power => a[power] + b[power]);

    public static Polynomial operator -(Polynomial a, Polynomial b) => Tabulate(Math.Max(a.Degree, b.Degree), power => a[power] - b[power]);

    public static Polynomial operator -(Polynomial a) => Zero - a;

    public static Polynomial operator *(Polynomial a, BigInteger factor) => factor.IsOne ? a : Tabulate(a.Degree, power => a[power] * factor);

    /// <summary>Divides by a factor of the content.</summary>
    public static Polynomial operator /(Polynomial a, BigInteger divisor) =>
        divisor.IsOne ? a : Tabulate(a.Degree, power => Integers.DivideExactly(a[power], divisor));

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero) return Zero;
        var product = new BigInteger[a.Degree + b.Degree + 1];
        for (int i = 0; i <= a.Degree; i++)
        {
            for (int j = 0; j <= b.Degree; j++) product[i + j] += a.terms[i] * b.terms[j];
        }

        return new(product);
    }

    /// <summary>Divides by a primitive factor.</summary>
    public static Polynomial operator /(Polynomial a, Polynomial factor) => a.TryDivide(factor) ?? throw new ArgumentException("The division leaves a remainder.");

    public static Polynomial Tabulate(int degree, Func<int, BigInteger> coefficient)
    {
        var coefficients = new BigInteger[degree + 1];
        for (int power = 0; power <= degree; power++) coefficients[power] = coefficient(power);
        return new(coefficients);
    }

    /// <summary>The quotient, if it is a polynomial with integer coefficients.</summary>
    public Polynomial? TryDivide(Polynomial divisor)
    {
        if (Degree < divisor.Degree) return IsZero ? this : null;
        BigInteger[] rest = [.. terms], quotient = new BigInteger[Degree - divisor.Degree + 1];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            (quotient[i], rest[i + divisor.Degree]) = BigInteger.DivRem(rest[i + divisor.Degree], divisor.Leading);
            if (!rest[i + divisor.Degree].IsZero) return null;
            for (int j = 0; j < divisor.Degree; j++) rest[i + j] -= quotient[i] * divisor.terms[j];
        }

        return Array.TrueForAll(rest, term => term.IsZero) ? new(quotient) : null;
    }

    /// <summary>The remainder, after multiplying by the divisor's leading coefficient once for each term of the quotient.</summary>
    public Polynomial PseudoRemainder(Polynomial divisor)
    {
        BigInteger[] rest = [.. terms];
        for (int top = Degree; top >= divisor.Degree; top--)
        {
            int shift = top - divisor.Degree;
            for (int i = 0; i < top; i++) rest[i] = (rest[i] * divisor.Leading) - (i < shift ? default : rest[top] * divisor.terms[i - shift]);
            rest[top] = default;
        }

        return new(rest);
    }

    public Polynomial Derivative() => IsZero ? this : Tabulate(Degree - 1, power => terms[power + 1] * (power + 1));

    /// <summary>The multiple with coprime coefficients and a positive leading one.</summary>
    public Polynomial Primitive() => IsZero ? this : this / (Content * Leading.Sign);

    /// <summary>The primitive polynomial that has each root once.</summary>
    public Polynomial SquareFree() => Degree < 2 ? Primitive() : Primitive() / CommonRoots.Gcd(this, Derivative());

    public Rational At(Rational x) => IsZero ? default : new(Scaled(x), BigInteger.Pow(x.Denominator, Degree));

    public int SignAt(Rational x) => Scaled(x).Sign;

    /// <summary>The value at mantissa × 2^exponent, times a power of two that depends on the exponent alone.</summary>
    public BigInteger ScaledAt(BigInteger mantissa, int exponent)
    {
        if (exponent > 0) (mantissa, exponent) = (mantissa << exponent, 0);
        BigInteger sum = default;
        for (int power = Degree; power >= 0; power--) sum = (sum * mantissa) + (terms[power] << (-exponent * (Degree - power)));
        return sum;
    }

    public Enclosure Over(Enclosure x)
    {
        Enclosure sum = this[Math.Max(Degree, 0)];
        for (int power = Degree - 1; power >= 0; power--) sum = (sum * x) + terms[power];
        return sum;
    }

    private BigInteger Scaled(Rational x)
    {
        BigInteger sum = default, scale = BigInteger.One;
        for (int power = Degree; power >= 0; power--, scale *= x.Denominator) sum = (sum * x.Numerator) + (terms[power] * scale);
        return sum;
    }
}
