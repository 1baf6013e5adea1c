using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RobustGeom.Numbers;

/// <summary>
/// An integer of any length times a power of two: closed under +, - and ×, and holding every finite double.
/// Results longer than one limb live in <see cref="Scratch"/> until <see cref="Pack"/> gives them a home.
/// </summary>
internal readonly struct Dyadic
{
    private readonly ulong[]? limbs;

    // The magnitude itself when there is no array, otherwise the index of its first limb.
    private readonly ulong word;

    // The number of limbs, negated for a negative value.
    private readonly int size;
    private readonly int exponent;

    private Dyadic(ulong[]? limbs, ulong word, int size, int exponent) =>
        (this.limbs, this.word, this.size, this.exponent) = (limbs, word, size, exponent);

    public static Dyadic One => new(null, 1, 1, 0);

    public int Sign => Math.Sign(size);

    /// <summary>The words that <see cref="Pack"/> needs.</summary>
    public int PackedLength => Math.Abs(size) + 1;

    public int Exponent => exponent;

    [UnscopedRef]
    private ReadOnlySpan<ulong> Magnitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => limbs is null ? new ReadOnlySpan<ulong>(in word) : new ReadOnlySpan<ulong>(limbs, (int)word, size < 0 ? -size : size);
    }

    public static implicit operator Dyadic(double value)
    {
        var (mantissa, exponent) = Binary64.Split(value);
        return new(null, mantissa, value > 0 ? 1 : value < 0 ? -1 : 0, exponent);
    }

    public static Dyadic From(BigInteger value)
    {
        if (value.IsZero) return default;
        int zeros = (int)BigInteger.TrailingZeroCount(value);
        BigInteger odd = BigInteger.Abs(value) >> zeros;
        Span<ulong> span = Scratch.Take((odd.GetByteCount(isUnsigned: true) + 7) / 8, out var array, out int start);
        span.Clear();
        odd.TryWriteBytes(MemoryMarshal.AsBytes(span), out _, isUnsigned: true);
        return Trimmed(span, array, start, value.Sign < 0, zeros);
    }

    /// <summary>The number that <see cref="Pack"/> wrote. It needs no scratch scope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dyadic Unpack(ulong[] words, int start)
    {
        int size = (int)words[start], exponent = (int)(words[start] >> 32);
        return size == 0 ? default : size is 1 or -1 ? new(null, words[start + 1], size, exponent) : new(words, (ulong)(start + 1), size, exponent);
    }

    public static Dyadic operator -(in Dyadic value) => new(value.limbs, value.word, -value.size, value.exponent);

    public static Dyadic operator +(in Dyadic a, in Dyadic b) => Sum(a, b, subtract: false);

    public static Dyadic operator -(in Dyadic a, in Dyadic b) => Sum(a, b, subtract: true);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Dyadic operator *(in Dyadic a, in Dyadic b)
    {
        if (a.size == 0 || b.size == 0) return default;
        bool negative = (a.size ^ b.size) < 0;
        if (a.limbs is null && b.limbs is null && Math.BigMul(a.word, b.word, out ulong low) == 0)
        {
            return new(null, low, negative ? -1 : 1, a.exponent + b.exponent);
        }

        ReadOnlySpan<ulong> x = a.Magnitude, y = b.Magnitude;
        Span<ulong> product = Scratch.Take(x.Length + y.Length, out var array, out int start);
        Limbs.Multiply(x.Length <= y.Length ? x : y, x.Length <= y.Length ? y : x, product);
        return Trimmed(product, array, start, negative, a.exponent + b.exponent);
    }

    /// <summary>This number times 2^<paramref name="power"/>.</summary>
    public Dyadic ScaleB(int power) => new(limbs, word, size, exponent + power);

    /// <summary>Writes the size and exponent, then the limbs, to lasting storage.</summary>
    public void Pack(ulong[] words, int start)
    {
        words[start] = (uint)size | ((ulong)(uint)exponent << 32);
        if (size != 0) Magnitude.CopyTo(words.AsSpan(start + 1));
    }

    /// <summary>The value times 2^-<paramref name="unit"/>, where the unit is at most <see cref="Exponent"/>.</summary>
    public BigInteger ToInteger(int unit)
    {
        if (size == 0) return BigInteger.Zero;
        BigInteger magnitude = new BigInteger(MemoryMarshal.AsBytes(Magnitude), isUnsigned: true) << (exponent - unit);
        return size < 0 ? -magnitude : magnitude;
    }

    public Rational ToRational() => ((Rational)ToInteger(exponent)).ScaleB(exponent);

    /// <summary>The value as leading × 2^scale, within 2^-52 of itself, with |leading| in [1, 2] unless the value is zero.</summary>
    public (double Leading, int Scale) Estimate()
    {
        if (size == 0) return (0, 0);
        ReadOnlySpan<ulong> magnitude = Magnitude;
        int zeros = BitOperations.LeadingZeroCount(magnitude[^1]);
        ulong top = (magnitude[^1] << zeros) | (magnitude.Length > 1 ? magnitude[^2] >> 1 >> (63 - zeros) : 0);
        return (Sign * (double)(long)(top >> 1) / (1L << 62), exponent + (64 * magnitude.Length) - zeros - 1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Dyadic Sum(in Dyadic a, in Dyadic b, bool subtract)
    {
        if (b.size == 0) return a;
        if (a.size == 0) return subtract ? -b : b;

        // The operand with the larger exponent is shifted down to the other's unit.
        bool swap = a.exponent < b.exponent;
        ref readonly Dyadic coarse = ref swap ? ref b : ref a;
        ref readonly Dyadic fine = ref swap ? ref a : ref b;
        bool negative = (coarse.size < 0) ^ (swap & subtract), opposed = ((a.size ^ b.size) < 0) ^ subtract;
        int shift = coarse.exponent - fine.exponent;
        if (a.limbs is null && b.limbs is null && BitOperations.LeadingZeroCount(coarse.word) > shift && (long)fine.word > 0)
        {
            ulong shifted = coarse.word << shift;
            bool flipped = opposed && fine.word > shifted;
            ulong small = !opposed ? shifted + fine.word : flipped ? fine.word - shifted : shifted - fine.word;
            return small == 0 ? default : new(null, small, negative ^ flipped ? -1 : 1, fine.exponent);
        }

        ReadOnlySpan<ulong> x = coarse.Magnitude, y = fine.Magnitude;
        Span<ulong> total = Scratch.Take(Math.Max(x.Length + (shift >> 6), y.Length) + 1, out var array, out int start);
        Limbs.ShiftLeft(x, shift, total);
        if (opposed) negative ^= Limbs.Subtract(total, y);
        else Limbs.Add(total, y);
        return Trimmed(total, array, start, negative, fine.exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dyadic Trimmed(ReadOnlySpan<ulong> value, ulong[] array, int start, bool negative, int exponent)
    {
        int low = 0, high = value.Length;
        while (high > 0 && value[high - 1] == 0) high--;
        if (high == 0) return default;
        while (value[low] == 0) low++;
        int size = negative ? low - high : high - low;
        return high - low == 1
            ? new(null, value[low], size, exponent + (64 * low))
            : new(array, (ulong)(start + low), size, exponent + (64 * low));
    }
}
