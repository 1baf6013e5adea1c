using System.Numerics;
using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Meshes;

/// <summary>
/// The exact sum of det(a, b, c) over triangles whose corners are doubles. Each product of three mantissas goes to a counter
/// for its power of two, so no long number is needed until the end.
/// </summary>
internal static class DeterminantSum
{
    /// <summary>A triangle adds twelve terms of up to 106 bits, and a counter has 127.</summary>
    public const int MostTriangles = 1 << 16;

    private const int MantissaBits = 53;

    /// <summary>Triangles with a corner that is no double are passed over.</summary>
    public static Rational Of(ExactPoint[] points, ReadOnlySpan<int> corners)
    {
        var (least, most) = ExponentRange(points, corners);
        if (least > most) return 0;
        var counters = new Int128[(3 * (most - least)) + MantissaBits + 1];
        for (int at = 0; at < corners.Length; at += 3)
        {
            ref readonly ExactPoint a = ref points[corners[at]], b = ref points[corners[at + 1]], c = ref points[corners[at + 2]];
            if (a.IsDouble && b.IsDouble && c.IsDouble) AddDeterminant(counters, least, a.Rounded, b.Rounded, c.Rounded);
        }

        BigInteger sum = 0;
        for (int power = 0; power < counters.Length; power++)
        {
            if (counters[power] != 0) sum += (BigInteger)counters[power] << power;
        }

        return ((Rational)sum).ScaleB(3 * least);
    }

    private static (int Least, int Most) ExponentRange(ExactPoint[] points, ReadOnlySpan<int> corners)
    {
        int least = int.MaxValue, most = int.MinValue;
        foreach (int vertex in corners)
        {
            for (int axis = 0; axis < 3 && points[vertex].IsDouble; axis++)
            {
                var (mantissa, exponent) = Binary64.Split(points[vertex].Rounded[axis]);
                if (mantissa != 0) (least, most) = (Math.Min(least, exponent), Math.Max(most, exponent));
            }
        }

        return (least, most);
    }

    private static void AddDeterminant(Int128[] counters, int least, in Point3 a, in Point3 b, in Point3 c)
    {
        Term ax = new(a.X, least), ay = new(a.Y, least), az = new(a.Z, least);
        Term bx = new(b.X, least), by = new(b.Y, least), bz = new(b.Z, least);
        Term cx = new(c.X, least), cy = new(c.Y, least), cz = new(c.Z, least);
        Add(counters, ax, by, cz, 1);
        Add(counters, ay, bz, cx, 1);
        Add(counters, az, bx, cy, 1);
        Add(counters, ax, bz, cy, -1);
        Add(counters, ay, bx, cz, -1);
        Add(counters, az, by, cx, -1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Int128[] counters, Term p, Term q, Term r, int sign)
    {
        Int128 pair = Math.BigMul(sign * p.Mantissa, q.Mantissa);
        int power = p.Power + q.Power + r.Power;
        counters[power] += Math.BigMul((long)pair & ((1L << MantissaBits) - 1), r.Mantissa);
        counters[power + MantissaBits] += Math.BigMul((long)(pair >> MantissaBits), r.Mantissa);
    }

    /// <summary>A double as a signed mantissa, and how far its exponent is above the least.</summary>
    private readonly struct Term
    {
        public readonly long Mantissa;
        public readonly int Power;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Term(double value, int least)
        {
            var (mantissa, exponent) = Binary64.Split(value);
            (Mantissa, Power) = (value < 0 ? -(long)mantissa : (long)mantissa, mantissa == 0 ? 0 : exponent - least);
        }
    }
}
