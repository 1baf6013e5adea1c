using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>Real roots by Collins and Akritas's "Polynomial Real Root Isolation Using Descartes' Rule of Signs".</summary>
internal static class RootIsolation
{
    /// <summary>The distinct real roots of a polynomial that is not zero, in increasing order.</summary>
    public static List<RealAlgebraic> Roots(this Polynomial polynomial) => polynomial.RootsNear(Interval.Whole);

    /// <summary>The roots in a closed range with finite ends.</summary>
    public static List<RealAlgebraic> RootsIn(this Polynomial polynomial, Interval range)
    {
        Rational low = Rational.FromDouble(range.Low), high = Rational.FromDouble(range.High);
        return polynomial.RootsNear(range).FindAll(root => root.CompareTo(low) >= 0 && root.CompareTo(high) <= 0);
    }

    /// <summary>All the roots in a window, and perhaps others.</summary>
    public static List<RealAlgebraic> RootsNear(this Polynomial polynomial, Interval window)
    {
        Polynomial simple = polynomial.SquareFree();
        if (simple.Degree < 2) return simple.Degree < 1 ? [] : [new Rational(-simple[0], simple[1])];
        List<Enclosure> found = [];
        Isolate(Polynomial.Tabulate(simple.Degree, power => power % 2 == 0 ? simple[power] : -simple[power]), -window, found);
        found = [.. found.Select(place => -place).Reverse()];
        if (simple[0].IsZero) found.Add(default);
        Isolate(simple, window, found);

        // A root that halving hit is the end of its neighbours' intervals, where their polynomial must not vanish.
        foreach (Enclosure hit in found.Where(place => place.Low == place.High)) simple /= RealAlgebraic.PolynomialOf(hit.Least);
        return found.ConvertAll(place => place.Low == place.High ? place.Least : new RealAlgebraic(simple, place));
    }

    /// <summary>Adds the positive roots, each as a point or an open interval one unit wide.</summary>
    private static void Isolate(Polynomial p, Interval window, List<Enclosure> found)
    {
        if (window.High <= 0) return;
        int degree = p.Degree, top = BoundExponent(p);
        if (double.IsFinite(window.High)) top = Math.Min(top, Math.ILogB(window.High) + 1);

        // Each entry's terms have its interval's roots between 0 and 1. One without terms is a root.
        Stack<(BigInteger[]? Terms, Enclosure Place)> pending = [];
        pending.Push(([.. Enumerable.Range(0, degree + 1).Select(power => p[power] << (top >= 0 ? top * power : -top * (degree - power)))], new(0, 1, top)));
        while (pending.TryPop(out var entry))
        {
            var (terms, place) = entry;
            int changes = terms is null ? 1 : place.ToInterval().Meets(window) ? SignChanges(Shifted([.. Enumerable.Reverse(terms)])) : 0;
            if (changes == 1 && (terms is null || !MayEndOnSkippedRoot(terms))) found.Add(place);
            else if (changes > 0) Halve(terms!, place);
        }

        // The top of the first interval is not looked at, and a window may put a root there.
        static bool MayEndOnSkippedRoot(BigInteger[] terms) => terms.Aggregate(BigInteger.Add).IsZero;

        void Halve(BigInteger[] terms, Enclosure place)
        {
            BigInteger[] left = [.. terms.Select((term, power) => term << (degree - power))], right = Shifted([.. left]);
            BigInteger middle = place.Low + place.High;
            pending.Push((right, new(middle, middle + 1, place.Exponent - 1)));
            if (right[0].IsZero) pending.Push((null, new(middle, middle, place.Exponent - 1)));
            pending.Push((left, new(middle - 1, middle, place.Exponent - 1)));
        }
    }

    /// <summary>Two to this power exceeds every root, by Fujiwara's bound.</summary>
    private static int BoundExponent(Polynomial p) => 2 + Enumerable.Range(0, p.Degree).Where(power => !p[power].IsZero)
        .Max(power => (int)Math.Ceiling((p[power].GetBitLength() - p.Leading.GetBitLength() + 1.0) / (p.Degree - power)));

    /// <summary>Turns p(x) into p(x + 1), in place.</summary>
    private static BigInteger[] Shifted(BigInteger[] terms)
    {
        for (int done = 0; done < terms.Length - 1; done++)
        {
            for (int i = terms.Length - 2; i >= done; i--) terms[i] += terms[i + 1];
        }

        return terms;
    }

    private static int SignChanges(BigInteger[] terms)
    {
        int changes = 0, last = 0;
        foreach (BigInteger term in terms)
        {
            if (term.Sign * last < 0) changes++;
            if (!term.IsZero) last = term.Sign;
        }

        return changes;
    }
}
