using System.Numerics;
using PeterO.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>The checker's own point: doubles within <see cref="Slack"/> of each coordinate, and the exact value on demand.</summary>
internal sealed class Site
{
    // 2^-49 is five times the error of Approximate, which leaves room for rounding a coordinate plus or minus its slack.
    private const double RelativeSlack = 1.0 / (1L << 49);

    // Null for a point of doubles.
    private readonly Fractions? fractions;
    private (Triple Numerators, EFloat Denominator)? exact;

    private Site(double x, double y, double z) => (X, Y, Z) = (x, y, z);

    private Site(Fractions value)
        : this(Approximate(value.X), Approximate(value.Y), Approximate(value.Z))
    {
        fractions = value;
        Slack = (RelativeSlack * Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)))) + (4 * double.Epsilon);
    }

    public double X { get; }

    public double Y { get; }

    public double Z { get; }

    /// <summary>Zero for a point of doubles, infinite for one beyond their range.</summary>
    public double Slack { get; }

    /// <summary>Equal for equal points from <see cref="Of"/>, as their fractions come in lowest terms.</summary>
    public (double, double, double, object?) Identity => (X, Y, Z, fractions);

    private (Triple Numerators, EFloat Denominator) Exact => exact ??= fractions?.OverOneDenominator()
        ?? (new(EFloat.FromDouble(X), EFloat.FromDouble(Y), EFloat.FromDouble(Z)), EFloat.One);

    public static Site Of(ExactPoint point)
    {
        if (point.IsDouble) return new(point.Nearest.X, point.Nearest.Y, point.Nearest.Z);
        var (x, y, z) = (point.X, point.Y, point.Z);
        return new(new Fractions(Copy(x.Numerator, x.Denominator), Copy(y.Numerator, y.Denominator), Copy(z.Numerator, z.Denominator)));

        static (EInteger, EInteger) Copy(BigInteger above, BigInteger below) =>
            (EInteger.FromBytes(above.ToByteArray(), littleEndian: true), EInteger.FromBytes(below.ToByteArray(), littleEndian: true));
    }

    /// <summary>The point at the vector from another point to this one.</summary>
    public Site Minus(Site other)
    {
        var (offsets, scale) = SeenFrom(other, this);
        return new(new Fractions(Over(offsets[0].X), Over(offsets[0].Y), Over(offsets[0].Z)));

        (EInteger, EInteger) Over(EFloat value) => (value.Exponent - scale.Exponent).ToInt32Checked() is var twos && twos >= 0
            ? (value.Mantissa << twos, scale.Mantissa)
            : (value.Mantissa, scale.Mantissa << -twos);
    }

    /// <summary>The vectors from <paramref name="origin"/> to the sites, all stretched by one positive scale that clears their denominators.</summary>
    public static (Triple[] Offsets, EFloat Scale) SeenFrom(Site origin, params Site[] sites)
    {
        EFloat[] denominators = [.. sites.Append(origin).Where(site => site.fractions is not null).Select(site => site.Exact.Denominator).Distinct()];
        Triple start = Stretched(origin);
        return (Array.ConvertAll(sites, site => Stretched(site) - start), denominators.Aggregate(EFloat.One, (product, next) => product * next));

        Triple Stretched(Site site)
        {
            var (vector, own) = site.Exact;
            foreach (EFloat denominator in denominators)
            {
                if (!denominator.Equals(own)) vector *= denominator;
            }

            return vector;
        }
    }

    // Two cuts to 62 bits and three roundings: a relative error just over 3 × 2^-53, and one underflow at most.
    private static double Approximate((EInteger Above, EInteger Below) fraction)
    {
        int above = Excess(fraction.Above), below = Excess(fraction.Below);
        double ratio = (double)(fraction.Above.Abs() >> above).ToInt64Checked() / (fraction.Below >> below).ToInt64Checked();
        return Math.ScaleB(fraction.Above.Sign * ratio, above - below);

        static int Excess(EInteger value) => (int)Math.Max(0, value.GetUnsignedBitLengthAsInt64() - 62);
    }

    private sealed record Fractions((EInteger Above, EInteger Below) X, (EInteger Above, EInteger Below) Y, (EInteger Above, EInteger Below) Z)
    {
        // The product of the distinct odd parts, and not their least multiple: EInteger.Gcd never returns on some long inputs.
        public (Triple, EFloat) OverOneDenominator()
        {
            EInteger[] odd = [.. new[] { X.Below, Y.Below, Z.Below }.Select(OddPart).Distinct()];
            return (new(Over(X), Over(Y), Over(Z)), EFloat.FromEInteger(odd.Aggregate((product, next) => product * next)));

            EFloat Over((EInteger Above, EInteger Below) value) =>
                EFloat.Create(odd.Except([OddPart(value.Below)]).Aggregate(value.Above, (product, next) => product * next), -Twos(value.Below));
        }

        private static int Twos(EInteger value) => (int)value.GetLowBitAsInt64();

        private static EInteger OddPart(EInteger value) => value >> Twos(value);
    }
}
