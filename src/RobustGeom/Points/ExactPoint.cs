using System.Numerics;
using System.Runtime.CompilerServices;
using RobustGeom.Numbers;

namespace RobustGeom.Points;

/// <summary>
/// A point of space with rational coordinates. One that doubles can hold costs no more than its doubles.
/// It can also carry NaN or infinity, so that a validator can hold a broken mesh; such a point has no exact coordinates.
/// </summary>
public readonly struct ExactPoint : IEquatable<ExactPoint>
{
    // Correct rounding is canonical and monotone: equal points hash alike, and boxes of these doubles need no padding.
    internal readonly Point3 Rounded;

    // Packed by Homogeneous. Null when the doubles are the point.
    private readonly ulong[]? exact;

    /// <summary>The point with exactly these coordinates. Negative zero becomes zero.</summary>
    public ExactPoint(double x, double y, double z) => Rounded = new(x + 0.0, y + 0.0, z + 0.0);

    private ExactPoint(Point3 rounded, ulong[]? exact) => (Rounded, this.exact) = (rounded, exact);

    /// <summary>The nearest double to each coordinate.</summary>
    public Point3 Nearest => Rounded;

    /// <summary>Whether <see cref="Nearest"/> is the point itself.</summary>
    public bool IsDouble => exact is null;

    /// <summary>False when a coordinate is NaN or infinite.</summary>
    public bool IsFinite
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => exact is not null || (double.IsFinite(Rounded.X) && double.IsFinite(Rounded.Y) && double.IsFinite(Rounded.Z));
    }

    /// <summary>The exact x coordinate of a finite point.</summary>
    public Rational X => Coordinate(0);

    /// <summary>The exact y coordinate of a finite point.</summary>
    public Rational Y => Coordinate(1);

    /// <summary>The exact z coordinate of a finite point.</summary>
    public Rational Z => Coordinate(2);

    internal DyadicVector Numerators => exact is null ? DyadicVector.Of(Rounded) : new(Numerator(0), Numerator(1), Numerator(2));

    /// <summary>The positive common denominator of <see cref="Numerators"/>.</summary>
    internal Dyadic Weight => exact is null ? Dyadic.One : Homogeneous.Number(exact, Homogeneous.WeightIndex);

    private bool IsReduced => exact is null || Homogeneous.IsReduced(exact);

    /// <summary>The same point.</summary>
    public static implicit operator ExactPoint(Point3 point) => new(point.X, point.Y, point.Z);

    /// <summary>Compares exactly.</summary>
    public static bool operator ==(in ExactPoint left, in ExactPoint right) => left.Equals(right);

    /// <summary>Compares exactly.</summary>
    public static bool operator !=(in ExactPoint left, in ExactPoint right) => !left.Equals(right);

    /// <summary>The point with exactly these coordinates.</summary>
    public static ExactPoint FromRationals(Rational x, Rational y, Rational z)
    {
        BigInteger weight = Multiple(Multiple(x.Denominator, y.Denominator), z.Denominator);
        using var scope = Scratch.Open();
        return FromHomogeneous(new(Over(x), Over(y), Over(z)), Dyadic.From(weight), isReduced: true);

        static BigInteger Multiple(BigInteger a, BigInteger b) => a == b ? a : a * Integers.DivideExactly(b, Integers.Gcd(a, b));
        Dyadic Over(Rational value) => Dyadic.From(value.Numerator * Integers.DivideExactly(weight, value.Denominator));
    }

    /// <summary>Whether the exact coordinates are equal. NaN equals NaN here, as it does for <see cref="double.Equals(double)"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equals(ExactPoint other) =>
        Rounded.Equals(other.Rounded) && (ReferenceEquals(exact, other.exact) || (exact is not null && other.exact is not null && EqualsExactly(other)));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is ExactPoint other && Equals(other);

    /// <summary>A hash that is the same in every process.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override int GetHashCode()
    {
        return (int)(Mix(Mix(Mix(0, Rounded.X), Rounded.Y), Rounded.Z) >> 32);

        // Short numbers differ only in their top bits, which the fold brings down before the product spreads them.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ulong Mix(ulong hash, double value)
        {
            hash ^= double.IsNaN(value) ? 1 : BitConverter.DoubleToUInt64Bits(value);
            return (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        }
    }

    /// <summary><c>(x, y, z)</c>, as decimals that read back to the same doubles, or else as fractions.</summary>
    public override string ToString() => exact is null ? Rounded.ToString() : $"({X}, {Y}, {Z})";

    /// <summary>The point numerators / weight, for a weight of either sign. It outlives the scratch scope.</summary>
    internal static ExactPoint FromHomogeneous(in DyadicVector numerators, in Dyadic weight, bool isReduced = false)
    {
        if (weight.Sign == 0) throw new DivideByZeroException("The construction has no single point.");
        if (weight.Sign < 0) return FromHomogeneous(-numerators, -weight, isReduced);
        Point3 rounded = new(
            Quotient.Nearest(numerators.X, weight, out bool x),
            Quotient.Nearest(numerators.Y, weight, out bool y),
            Quotient.Nearest(numerators.Z, weight, out bool z));
        return new(rounded, x && y && z ? null : Homogeneous.Pack(numerators, weight, (x ? 1 : 0) | (y ? 2 : 0) | (z ? 4 : 0), isReduced));
    }

    /// <summary>The exact sum of two finite points, as vectors.</summary>
    internal static ExactPoint Sum(in ExactPoint a, in ExactPoint b)
    {
        using var scope = Scratch.Open();
        Point3 p = a.Rounded, q = b.Rounded, sum = new(p.X + q.X, p.Y + q.Y, p.Z + q.Z);
        if (!a.IsDouble || !b.IsDouble) return FromHomogeneous((a.Numerators * b.Weight) + (b.Numerators * a.Weight), a.Weight * b.Weight);

        // Doubles add with correct rounding. Taking the larger term back is exact, so a sum that returns both terms has lost nothing.
        int exactAxes = 0;
        for (int axis = 0; axis < 3; axis++) exactAxes |= sum[axis] - p[axis] == q[axis] && sum[axis] - q[axis] == p[axis] ? 1 << axis : 0;
        return new(sum, exactAxes == 7 ? null : Homogeneous.Pack(a.Numerators + b.Numerators, Dyadic.One, exactAxes, isReduced: true));
    }

    /// <summary>Orders two finite points by their coordinate on one axis.</summary>
    internal static int Compare(in ExactPoint a, in ExactPoint b, int axis)
    {
        double left = a.Rounded[axis], right = b.Rounded[axis];
        if (left != right) return left < right ? -1 : 1;
        if (a.IsDoubleOn(axis) && b.IsDoubleOn(axis)) return 0;
        using var scope = Scratch.Open();
        return Offset(b, a, axis).Sign;
    }

    /// <summary>Orders two finite points by x, then by y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int CompareXY(in ExactPoint a, in ExactPoint b) =>
        a.Rounded.X != b.Rounded.X ? (a.Rounded.X < b.Rounded.X ? -1 : 1) : CompareClosely(a, b);

    /// <summary>The vector between two points, times both their weights.</summary>
    internal static DyadicVector Offset(in ExactPoint from, in ExactPoint to) => new(Offset(from, to, 0), Offset(from, to, 1), Offset(from, to, 2));

    internal static Dyadic Offset(in ExactPoint from, in ExactPoint to, int axis)
    {
        Dyadic start = from.Numerator(axis), end = to.Numerator(axis);
        return (from.exact is null ? end : end * from.Weight) - (to.exact is null ? start : start * to.Weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Dyadic Numerator(int axis) => exact is null ? Rounded[axis] : Homogeneous.Number(exact, axis);

    internal bool IsDoubleOn(int axis) => exact is null || Homogeneous.IsExactOn(exact, axis);

    internal Rational Coordinate(int axis) =>
        IsDoubleOn(axis) ? Rational.FromDouble(Rounded[axis]) : Quotient.Exact(Numerator(axis), Weight);

    /// <summary>The nearest float to each coordinate.</summary>
    internal ExactPoint NearestFloats() => new(NearestFloat(0), NearestFloat(1), NearestFloat(2));

    /// <summary>A finite point times 2^<paramref name="power"/>, exactly, even where doubles would overflow or lose bits.</summary>
    internal ExactPoint ScaleB(int power)
    {
        Point3 scaled = new(Math.ScaleB(Rounded.X, power), Math.ScaleB(Rounded.Y, power), Math.ScaleB(Rounded.Z, power));
        bool isLossless = Rounded == new Point3(Math.ScaleB(scaled.X, -power), Math.ScaleB(scaled.Y, -power), Math.ScaleB(scaled.Z, -power));
        if (power == 0 || (exact is null && isLossless)) return new(scaled, exact);
        using var scope = Scratch.Open();
        return FromHomogeneous(Numerators, Weight.ScaleB(-power), IsReduced);
    }

    /// <summary>The same point in lowest terms. Constructing from unreduced points would multiply their length at every step of a chain.</summary>
    internal ExactPoint Reduced() => IsReduced ? this : FromRationals(X, Y, Z);

    private static int CompareClosely(in ExactPoint a, in ExactPoint b) => Compare(a, b, 0) is var order and not 0 ? order : Compare(a, b, 1);

    // Rounding twice errs only when the double lies halfway between two floats and the true value does not.
    private float NearestFloat(int axis)
    {
        double nearest = Rounded[axis];
        if (IsDoubleOn(axis)) return (float)nearest;
        float below = (float)Math.BitDecrement(nearest), above = (float)Math.BitIncrement(nearest);
        if (below == above || ((double)below + above) / 2 != nearest) return (float)nearest;
        return Coordinate(axis) < Rational.FromDouble(nearest) ? below : above;
    }

    private bool EqualsExactly(in ExactPoint other) => Compare(this, other, 0) == 0 && Compare(this, other, 1) == 0 && Compare(this, other, 2) == 0;
}
