using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>A quotient of polynomials.</summary>
internal sealed record RationalFunction(Polynomial Above, Polynomial Below)
{
    public static RationalFunction Identity { get; } = new(Polynomial.Variable, Polynomial.One);

    public static RationalFunction Constant(Rational value) => new(new Polynomial(value.Numerator), new Polynomial(value.Denominator));

    public Rational At(Rational x) => Above.At(x) / Below.At(x);

    /// <summary>Vanishes where the function has this value.</summary>
    public Polynomial Less(Rational value) => (Above * value.Denominator) - (Below * value.Numerator);

    /// <summary>The value at a number that is no pole. It narrows without limit as the bits grow.</summary>
    public Enclosure Enclose(RealAlgebraic x, int bits)
    {
        for (; ; bits *= 2)
        {
            Enclosure place = x.Enclose(bits), divisor = Below.Over(place);
            if (divisor.Sign is 1 or -1) return Above.Over(place).Over(divisor, bits);
        }
    }
}
