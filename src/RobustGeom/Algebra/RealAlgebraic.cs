using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>
/// A real root of an integer polynomial. What is learnt about it is kept: a narrower interval, or a smaller polynomial.
/// Each such state is complete and replaces the last at once, so threads may share a number.
/// </summary>
internal sealed class RealAlgebraic
{
    private State state;

    /// <param name="polynomial">Primitive and square-free.</param>
    /// <param name="place">One unit wide, with one root inside and none at its ends.</param>
    public RealAlgebraic(Polynomial polynomial, Enclosure place) => state = new(polynomial, place);

    /// <summary>The value, if it is already known to be rational.</summary>
    public Rational? Known => state.Value;

    public static implicit operator RealAlgebraic(Rational value) => new(PolynomialOf(value), default);

    public static Polynomial PolynomialOf(Rational root) => new(-root.Numerator, root.Denominator);

    /// <summary>The value, if it is rational. Its denominator then divides the leading coefficient, which leaves one candidate.</summary>
    public Rational? TryRational()
    {
        if (Known is { } known) return known;
        Polynomial polynomial = state.Polynomial;
        Enclosure place = Enclose(8);
        place = Enclose((int)polynomial.Leading.GetBitLength() + Math.Max(0, (int)place.Low.GetBitLength() + place.Exponent) + 4);
        var candidate = new Rational((BigInteger.Max(place.Low, place.High) * polynomial.Leading) << place.Exponent, polynomial.Leading);
        if (candidate >= place.Least && polynomial.SignAt(candidate) == 0 && CompareTo(candidate) == 0) state = State.Of(candidate);
        return Known;
    }

    /// <summary>An enclosure good to about so many significant bits, by Abbott's "Quadratic Interval Refinement for Real Roots".</summary>
    public Enclosure Enclose(int bits)
    {
        State now = state;
        if (now.Value is { } value) return Enclosure.Of(value, bits);
        var (p, low, exponent) = (now.Polynomial, now.Place.Low, now.Place.Exponent);
        if (low.GetBitLength() >= bits) return Coarsened(now.Place, bits);
        BigInteger left = p.ScaledAt(low, exponent), right = p.ScaledAt(low + 1, exponent);
        for (int step = Math.Max(2, (int)low.GetBitLength() / 2); low.GetBitLength() < bits;)
        {
            // The secant picks one of 2^step parts. A step of one is plain halving, which cannot miss.
            step = Math.Min(step, bits - (int)low.GetBitLength());
            BigInteger part = step > 1 ? (left << step) / (left - right) : p.ScaledAt((2 * low) + 1, exponent - 1).Sign == left.Sign ? 1 : 0;
            BigInteger guess = (low << step) + part, atLow = p.ScaledAt(guess, exponent - step), atHigh = p.ScaledAt(guess + 1, exponent - step);
            if (atLow.IsZero || atHigh.IsZero)
            {
                state = State.Of(((Rational)(atLow.IsZero ? guess : guess + 1)).ScaleB(exponent - step));
                return Enclose(bits);
            }

            if (atLow.Sign == atHigh.Sign) step /= 2;
            else (low, exponent, left, right, step) = (guess, exponent - step, atLow, atHigh, 2 * step);
        }

        return (state = new(p, new(low, low + 1, exponent))).Place;
    }

    /// <summary>The sign of a polynomial at this number.</summary>
    public int SignOf(Polynomial polynomial)
    {
        for (int bits = 64; ; bits *= 2)
        {
            if (Known is { } value) return polynomial.SignAt(value);
            if (polynomial.Over(Enclose(bits)).Sign is int sign) return sign;
            if (bits == 64 && IsRootOf(polynomial)) return 0;
        }
    }

    public int CompareTo(Rational other)
    {
        State now = state;
        if (now.Value is { } value) return Math.Sign(value.CompareTo(other));
        Rational low = now.Place.Least;
        return other <= low ? 1 : other >= now.Place.Greatest ? -1 : now.Polynomial.SignAt(other) * now.Polynomial.SignAt(low);
    }

    public int CompareTo(RealAlgebraic other)
    {
        if (other == this) return 0;
        for (int bits = 64; ; bits *= 2)
        {
            State theirs = other.state;
            if (theirs.Value is { } value) return CompareTo(value);
            if (Known is { } known) return -other.CompareTo(known);
            if ((Enclose(bits) - other.Enclose(bits)).Sign is int sign) return sign;
            if (bits == 64 && IsRootOf(theirs.Polynomial) && CompareTo(theirs.Place.Least) > 0 && CompareTo(theirs.Place.Greatest) < 0) return 0;
        }
    }

    /// <summary>The value of a function that has no pole here: a root of the resultant that eliminates this number.</summary>
    public RealAlgebraic Map(RationalFunction function)
    {
        if (function == RationalFunction.Identity) return this;
        if (TryRational() is { } value) return function.At(value);

        // This also drops any conjugates at which the function has a pole.
        if (IsRootOf(function.Below)) throw new DivideByZeroException();
        Polynomial p = state.Polynomial;
        int degree = Math.Max(function.Above.Degree, function.Below.Degree);
        List<RealAlgebraic> images = Polynomial
            .Through(Enumerable.Range(0, p.Degree + 1).Select(z => CommonRoots.Resultant(p, function.Above - (function.Below * z), degree)))
            .RootsNear(function.Enclose(this, 64).ToInterval());
        for (int bits = 64; images.Count > 1; bits *= 2)
        {
            Enclosure image = function.Enclose(this, bits);
            images.RemoveAll(other => (other.Enclose(bits) - image).Sign is 1 or -1);
        }

        return images[0];
    }

    private static Enclosure Coarsened(Enclosure place, int bits)
    {
        int dropped = (int)place.Low.GetBitLength() - bits;
        return new(place.Low >> dropped, (place.Low >> dropped) + 1, place.Exponent + dropped);
    }

    /// <summary>Splits the defining polynomial into what it shares with another and the rest, and keeps the part that has this root.</summary>
    private bool IsRootOf(Polynomial other)
    {
        State now = state;
        if (now.Value is { } value) return other.SignAt(value) == 0;
        Polynomial common = CommonRoots.Gcd(now.Polynomial, other);
        if (common.Degree == 0) return false;
        Enclosure place = now.Place;
        bool isRoot = common.ScaledAt(place.Low, place.Exponent).Sign != common.ScaledAt(place.High, place.Exponent).Sign;
        state = new(isRoot ? common : now.Polynomial / common, place);
        return isRoot;
    }

    private sealed record State(Polynomial Polynomial, Enclosure Place)
    {
        public Rational? Value { get; } = Polynomial.Degree == 1 ? new Rational(-Polynomial[0], Polynomial[1]) : null;

        public static State Of(Rational value) => new(PolynomialOf(value), default);
    }
}
