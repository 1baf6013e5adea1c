using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Hulls;

/// <summary>The homogeneous coordinates of a point, its positive weight first, or the coefficients of a hyperplane.</summary>
internal sealed class IntegerVector
{
    // The entries over one power of two that none exceeds, each within three units of roundoff unless it underflows.
    private readonly double[] scaled;

    public IntegerVector(BigInteger[] entries)
    {
        (Entries, scaled) = (entries, new double[entries.Length]);
        int top = 0;
        foreach (BigInteger entry in entries) top = Math.Max(top, (int)entry.GetBitLength());
        for (int i = 0; i < entries.Length; i++)
        {
            int dropped = Math.Max((int)entries[i].GetBitLength() - 62, 0);
            scaled[i] = Math.ScaleB((long)(entries[i] >> dropped), dropped - top);
        }
    }

    public BigInteger[] Entries { get; }

    public static IntegerVector OfPoint(IReadOnlyList<Rational> point)
    {
        BigInteger weight = point.Aggregate(BigInteger.One, (common, x) => common * Integers.DivideExactly(x.Denominator, Integers.Gcd(common, x.Denominator)));
        return new([weight, .. point.Select(x => x.Numerator * Integers.DivideExactly(weight, x.Denominator))]);
    }

    public BigInteger Dot(IntegerVector other)
    {
        BigInteger sum = 0;
        for (int i = 0; i < Entries.Length; i++) sum += Entries[i] * other.Entries[i];
        return sum;
    }

    public int SignOfDot(IntegerVector other)
    {
        double sum = 0, size = 0;
        for (int i = 0; i < scaled.Length; i++)
        {
            double term = scaled[i] * other.scaled[i];
            (sum, size) = (sum + term, size + Math.Abs(term));
        }

        return Math.Abs(sum) > ((scaled.Length + 8) * 2 * Binary64.UnitRoundoff * size) + Binary64.UnderflowError ? Math.Sign(sum) : Dot(other).Sign;
    }
}
