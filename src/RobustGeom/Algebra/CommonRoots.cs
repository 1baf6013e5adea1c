using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>Greatest common divisors and resultants of polynomials.</summary>
internal static class CommonRoots
{
    private const long Prime = 2147483629;

    /// <summary>
    /// The primitive greatest common divisor, by Char, Geddes and Gonnet's "GCDHEU": the digits of the divisor of two values, in a base above
    /// twice the coefficients, are the answer if they divide both. In a large enough base they do.
    /// </summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero) return (a + b).Primitive();
        if (AreCoprimeModuloPrime(a, b)) return Polynomial.One;
        (a, b) = (a.Primitive(), b.Primitive());
        for (int bits = Math.Min(a.Bits, b.Bits) + 8; ; bits *= 2)
        {
            List<BigInteger> digits = [];
            for (BigInteger value = Integers.Gcd(a.ScaledAt(1, bits), b.ScaledAt(1, bits)); !value.IsZero;)
            {
                BigInteger rest = (value + (BigInteger.One << (bits - 1))) >> bits;
                digits.Add(value - (rest << bits));
                value = rest;
            }

            Polynomial candidate = new Polynomial([.. digits]).Primitive();
            if (a.TryDivide(candidate) is not null && b.TryDivide(candidate) is not null) return candidate;
        }
    }

    /// <summary>The resultant, with the second polynomial taken to be of a degree that may exceed its own.</summary>
    public static BigInteger Resultant(Polynomial a, Polynomial b, int degree) => b.IsZero ? default : BigInteger.Pow(a.Leading, degree - b.Degree) * Resultant(a, b);

    /// <summary>Collins's subresultant sequence.</summary>
    private static BigInteger Resultant(Polynomial a, Polynomial b)
    {
        if (a.Degree < b.Degree) return (a.Degree * b.Degree % 2 == 0 ? 1 : -1) * Resultant(b, a);
        BigInteger leading = 1, minor = 1;
        int sign = 1;
        while (b.Degree > 0)
        {
            int drop = a.Degree - b.Degree;
            if (a.Degree * b.Degree % 2 == 1) sign = -sign;
            (a, b) = (b, a.PseudoRemainder(b) / (leading * BigInteger.Pow(minor, drop)));
            leading = a.Leading;
            minor = Next(leading, drop);
        }

        return b.IsZero ? default : sign * Next(b.Leading, a.Degree);

        BigInteger Next(BigInteger top, int drop) => drop == 0 ? minor : BigInteger.Pow(top, drop) / BigInteger.Pow(minor, drop - 1);
    }

    /// <summary>True proves that there is no common root, in machine words. That is the usual case.</summary>
    private static bool AreCoprimeModuloPrime(Polynomial first, Polynomial second)
    {
        Span<long> a = Residues(first), b = Residues(second);
        if (a[^1] == 0 || b[^1] == 0) return false;
        while (b.Length > 1)
        {
            while (a.Length >= b.Length)
            {
                int shift = a.Length - b.Length;
                for (int i = 0; i < a.Length; i++) a[i] = ((a[i] * b[^1]) - (i < shift ? 0 : a[^1] * b[i - shift])) % Prime;
                a = a.TrimEnd(0L);
            }

            Span<long> rest = a;
            a = b;
            b = rest;
        }

        return b.Length == 1;

        static long[] Residues(Polynomial p) => [.. Enumerable.Range(0, p.Degree + 1).Select(power => (long)(p[power] % Prime))];
    }
}
