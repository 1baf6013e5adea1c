using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>The closed interval from Low × 2^Exponent to High × 2^Exponent: an <see cref="Interval"/> of any precision.</summary>
internal readonly record struct Enclosure(BigInteger Low, BigInteger High, int Exponent)
{
    /// <summary>Null when the enclosure cannot tell.</summary>
    public int? Sign => Low.Sign == High.Sign ? Low.Sign : null;

    public Rational Least => ((Rational)Low).ScaleB(Exponent);

    public Rational Greatest => ((Rational)High).ScaleB(Exponent);

    private int Length => (int)Math.Max(Low.GetBitLength(), High.GetBitLength());

    public static implicit operator Enclosure(BigInteger value) => new(value, value, 0);

    public static Enclosure Of(Rational value, int bits) => ((Enclosure)value.Numerator).Over(value.Denominator, bits);

    public static Enclosure Hull(Enclosure a, Enclosure b)
    {
        (a, b) = Aligned(a, b);
        return new(BigInteger.Min(a.Low, b.Low), BigInteger.Max(a.High, b.High), a.Exponent);
    }

    public static Enclosure operator +(Enclosure a, Enclosure b)
    {
        (a, b) = Aligned(a, b);
        return new(a.Low + b.Low, a.High + b.High, a.Exponent);
    }

    public static Enclosure operator -(Enclosure a) => new(-a.High, -a.Low, a.Exponent);

    public static Enclosure operator -(Enclosure a, Enclosure b) => a + -b;

    public static Enclosure operator *(Enclosure a, Enclosure b)
    {
        if (b.High.Sign < 0) (a, b) = (-a, -b);
        int exponent = a.Exponent + b.Exponent;
        return b.Low.Sign >= 0
            ? new(a.Low * (a.Low.Sign < 0 ? b.High : b.Low), a.High * (a.High.Sign < 0 ? b.Low : b.High), exponent)
            : new(BigInteger.Min(a.Low * b.High, a.High * b.Low), BigInteger.Max(a.Low * b.Low, a.High * b.High), exponent);
    }

    /// <summary>The quotient, rounded outwards to about so many bits, by a divisor that does not hold zero.</summary>
    public Enclosure Over(Enclosure divisor, int bits)
    {
        if (divisor.High.Sign < 0) return (-this).Over(-divisor, bits);
        int shift = bits + divisor.Length - Length;
        return new(Floor(Low, divisor), -Floor(-High, divisor), Exponent - divisor.Exponent - shift);

        BigInteger Floor(BigInteger value, Enclosure by)
        {
            var (quotient, rest) = BigInteger.DivRem(value << shift, value.Sign < 0 ? by.Low : by.High);
            return rest.Sign < 0 ? quotient - 1 : quotient;
        }
    }

    public Interval ToInterval() => new(Down(Low), -Down(-High));

    private static (Enclosure, Enclosure) Aligned(Enclosure a, Enclosure b) => a.Exponent > b.Exponent ? (a.At(b.Exponent), b) : (a, b.At(a.Exponent));

    private Enclosure At(int exponent) => new(Low << (Exponent - exponent), High << (Exponent - exponent), exponent);

    private double Down(BigInteger value)
    {
        if (value.IsZero) return 0;
        int dropped = (int)Math.Max(0, value.GetBitLength() - 53);
        double scaled = Math.ScaleB((long)(value >> dropped), Exponent + dropped);

        // Scaling rounds only outside the normal range.
        return double.IsNormal(scaled) && Math.Abs(scaled) > Binary64.UnderflowError ? scaled : Math.BitDecrement(scaled);
    }
}
