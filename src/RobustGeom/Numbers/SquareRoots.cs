using System.Numerics;

namespace RobustGeom.Numbers;

/// <summary>Square roots of rationals, rounded to a known side.</summary>
internal static class SquareRoots
{
    /// <summary>The root itself if it is rational, and otherwise a binary fraction just above or below it, off by less than 2^-bits of it.</summary>
    public static Rational Of(Rational square, int bits, bool roundsUp)
    {
        if (Exact(square) is { } root) return root;
        int shift = bits + 2 - (Log2(square) >> 1);
        return ((Rational)(Floor(Truncated(square, 2 * shift)) + (roundsUp ? 1 : 0))).ScaleB(-shift);
    }

    /// <summary>The root, if it is rational.</summary>
    public static Rational? Exact(Rational square) =>
        Floor(square.Denominator) is var below && below * below == square.Denominator && Floor(square.Numerator) is var above && above * above == square.Numerator
            ? new Rational(above, below)
            : null;

    /// <summary>Less than one away from the binary logarithm of the magnitude.</summary>
    public static int Log2(Rational value) => (int)(BigInteger.Abs(value.Numerator).GetBitLength() - value.Denominator.GetBitLength());

    /// <summary>The whole part of the value times 2^shift.</summary>
    public static BigInteger Truncated(Rational value, int shift) =>
        shift >= 0 ? (value.Numerator << shift) / value.Denominator : value.Numerator / (value.Denominator << -shift);

    /// <summary>The whole part of the root, by Newton's iteration from just above the root of the leading bits.</summary>
    public static BigInteger Floor(BigInteger square)
    {
        if (square.IsZero) return square;
        int dropped = (int)Math.Max(0, (square.GetBitLength() - 100) / 2);
        BigInteger root = new BigInteger(Math.Sqrt((double)(square >> (2 * dropped))) + 2) << dropped;
        for (BigInteger next; (next = (root + (square / root)) >> 1) < root;) root = next;
        return root;
    }
}
