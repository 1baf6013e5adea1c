using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>
/// A rational, or a + b√r where a, b and r have only earlier roots in them. The roots need not be independent, so zero has many forms,
/// and only <see cref="Sign"/> tells it.
/// </summary>
internal sealed class Tower
{
    private const int FilterBits = 256;

    private readonly Rational value;
    private readonly Tower? plain, factor;
    private readonly Root? root;
    private int? sign;

    public Tower(Rational value) => this.value = value;

    private Tower(Tower plain, Tower factor, Root root) => (this.plain, this.factor, this.root) = (plain, factor, root);

    public int Sign => sign ??= root is null ? value.Sign : Enclose(FilterBits).Sign ?? SignBySquaring();

    private static Tower Zero { get; } = new(0);

    private bool IsPlainlyZero => root is null && value.Sign == 0;

    private Tower Norm => (plain! * plain!) - (factor! * factor! * root!.Radicand);

    public static Tower operator +(Tower a, Tower b)
    {
        if (Later(a.root, b.root) is not { } top) return new(a.value + b.value);
        var ((p, q), (r, s)) = (a.Over(top), b.Over(top));
        return Joined(p + r, q.IsPlainlyZero ? s : s.IsPlainlyZero ? q : q + s, top);
    }

    public static Tower operator -(Tower a) => a.root is null ? new(-a.value) : new(-a.plain!, -a.factor!, a.root);

    public static Tower operator -(Tower a, Tower b) => a + -b;

    public static Tower operator *(Tower a, Tower b)
    {
        if (a.IsPlainlyZero || b.IsPlainlyZero) return Zero;
        if (Later(a.root, b.root) is not { } top) return new(a.value * b.value);
        var ((p, q), (r, s)) = (a.Over(top), b.Over(top));
        return Joined((p * r) + (q * s * top.Radicand), ReferenceEquals(a, b) ? p * q * new Tower(2) : (p * s) + (q * r), top);
    }

    /// <summary>The root of an enclosure of a number that is not negative.</summary>
    public static Enclosure RootOf(Enclosure square, int bits)
    {
        int shift = (2 * bits) + (square.Exponent & 1);
        return new(SquareRoots.Floor(BigInteger.Max(square.Low, 0) << shift), SquareRoots.Floor(square.High << shift) + 1, (square.Exponent - shift) / 2);
    }

    /// <summary>Of a number that is not zero. If its conjugate is zero, its two terms are equal.</summary>
    public Tower Inverse()
    {
        if (root is null) return new(1 / value);
        Tower norm = Norm;
        return norm.Sign == 0 ? (plain! + plain!).Inverse() : new Tower(plain!, -factor!, root) * norm.Inverse();
    }

    public Tower Sqrt() =>
        Sign < 0 ? throw new ArithmeticException("A negative number has no real root.")
        : Sign == 0 ? Zero
        : root is null && SquareRoots.Exact(value) is { } whole ? new(whole)
        : new(Zero, new(1), new(this));

    private static Tower Joined(Tower plain, Tower factor, Root root) => factor.IsPlainlyZero ? plain : new(plain, factor, root);

    private static Root? Later(Root? a, Root? b) => a is null ? b : b is null || Root.Compare(a, b) >= 0 ? a : b;

    private (Tower Plain, Tower Factor) Over(Root top) => root is not null && Root.Compare(root, top) == 0 ? (plain!, factor!) : (this, Zero);

    private int SignBySquaring() => plain!.Sign * factor!.Sign >= 0 ? Math.Sign(plain.Sign + factor.Sign) : plain.Sign * Norm.Sign;

    private Enclosure Enclose(int bits) =>
        root is null ? Enclosure.Of(value, bits) : (plain!.Enclose(bits) + (factor!.Enclose(bits) * root.Place)).Over(BigInteger.One, bits);

    /// <summary>Roots of rationals come first, by value, so that equal ones are one. The others follow as they were made.</summary>
    private sealed class Root(Tower radicand)
    {
        private static long made;
        private readonly long rank = radicand.root is null ? 0 : Interlocked.Increment(ref made);

        public Tower Radicand { get; } = radicand;

        public Enclosure Place { get; } = RootOf(radicand.Enclose(FilterBits), FilterBits / 2);

        public static int Compare(Root a, Root b) => a == b ? 0 : a.rank + b.rank == 0 ? a.Radicand.value.CompareTo(b.Radicand.value) : a.rank.CompareTo(b.rank);
    }
}
