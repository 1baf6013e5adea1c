using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>
/// A number made from rationals by arithmetic and square roots, kept as its expression. A sign is taken from an interval of doubles, then
/// from a longer enclosure, and only then from the exact <see cref="Tower"/>. It remembers what it learns, so it belongs to one thread.
/// </summary>
internal sealed class Constructible
{
    private const int FilterBits = 192, ApproximationBits = 64;

    private readonly Operation operation;
    private readonly Constructible? left, right;
    private readonly Rational value;
    private Tower? exact;
    private Enclosure? place;
    private int placeBits;

    private Constructible(Rational value, Interval bounds) => (this.value, Bounds) = (value, bounds);

    private Constructible(Operation operation, Constructible left, Constructible right, Interval bounds) =>
        (this.operation, this.left, this.right, Bounds) = (operation, left, right, bounds);

    private enum Operation { None, Sum, Difference, Product, Quotient, Root }

    public static IComparer<Constructible> Order { get; } = Comparer<Constructible>.Create(Compare);

    public Interval Bounds { get; }

    public int Sign => Bounds.Sign ?? (exact is null ? Enclose(FilterBits)?.Sign : null) ?? Exact.Sign;

    public Constructible Squared => this * this;

    private Tower Exact => exact ??= operation switch
    {
        Operation.None => new(value),
        Operation.Sum => left!.Exact + right!.Exact,
        Operation.Difference => left!.Exact - right!.Exact,
        Operation.Product => left!.Exact * right!.Exact,
        Operation.Quotient => left!.Exact * right!.Exact.Inverse(),
        _ => left!.Exact.Sqrt(),
    };

    private bool IsPlainlyZero => Bounds.Sign == 0;

    public static implicit operator Constructible(Rational value) => new(value, Interval.Of(value));

    public static implicit operator Constructible(int value) => new(value, new(value, value));

    public static Constructible operator +(Constructible a, Constructible b) =>
        a.IsPlainlyZero ? b : b.IsPlainlyZero ? a : new(Operation.Sum, a, b, a.Bounds + b.Bounds);

    public static Constructible operator -(Constructible a, Constructible b) =>
        b.IsPlainlyZero ? a : ReferenceEquals(a, b) ? 0 : new Constructible(Operation.Difference, a, b, a.Bounds - b.Bounds);

    public static Constructible operator -(Constructible a) => 0 - a;

    public static Constructible operator *(Constructible a, Constructible b) =>
        a.IsPlainlyZero ? a : b.IsPlainlyZero ? b : new(Operation.Product, a, b, a.Bounds * b.Bounds);

    public static Constructible operator /(Constructible a, Constructible b) =>
        b.Sign == 0 ? throw new DivideByZeroException() : a.IsPlainlyZero ? a : new(Operation.Quotient, a, b, a.Bounds / b.Bounds);

    public static bool operator <(Constructible a, Constructible b) => Compare(a, b) < 0;

    public static bool operator >(Constructible a, Constructible b) => Compare(a, b) > 0;

    public static bool operator <=(Constructible a, Constructible b) => Compare(a, b) <= 0;

    public static bool operator >=(Constructible a, Constructible b) => Compare(a, b) >= 0;

    public static int Compare(Constructible a, Constructible b) => a.Bounds.High < b.Bounds.Low ? -1 : a.Bounds.Low > b.Bounds.High ? 1 : (a - b).Sign;

    public static Constructible Min(Constructible a, Constructible b) => a <= b ? a : b;

    public static Constructible Max(Constructible a, Constructible b) => a >= b ? a : b;

    public Constructible Sqrt() => Sign switch
    {
        < 0 => throw new ArithmeticException("A negative number has no real root."),
        0 => 0,
        _ => new Constructible(Operation.Root, this, this, Bounds.Sqrt()),
    };

    /// <summary>A rational that is off by less than 2^-64 of the number.</summary>
    public Rational Approximate()
    {
        if (operation == Operation.None) return value;
        if (Sign == 0) return 0;
        for (int bits = FilterBits; ; bits *= 2)
        {
            if (Enclose(bits) is { } near && (near.High - near.Low) << (ApproximationBits + 1) < BigInteger.Abs(near.Low)) return near.Least;
        }
    }

    public double ToDouble() => Approximate().ToDouble();

    /// <summary>Null while a divisor cannot be told from zero.</summary>
    private Enclosure? Enclose(int bits)
    {
        if (placeBits >= bits) return place;
        placeBits = bits;
        if (operation == Operation.None) return place = Enclosure.Of(value, bits);
        if (left!.Enclose(bits) is not { } a || right!.Enclose(bits) is not { } b) return place = null;
        if (operation == Operation.Quotient) return place = b.Sign is null ? null : a.Over(b, bits);
        Enclosure whole = operation switch { Operation.Sum => a + b, Operation.Difference => a - b, Operation.Product => a * b, _ => Tower.RootOf(a, bits / 2) };
        return place = whole.Over(BigInteger.One, bits);
    }
}
