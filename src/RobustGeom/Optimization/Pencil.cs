using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Optimization;

/// <summary>
/// The smallest ellipse through the corners of a convex quadrilateral, after Gärtner and Schönherr, "Exact Primitives for Smallest Enclosing
/// Ellipses". It is Start + t Slope for a root t of a cubic. That root is never computed, only compared with rationals.
/// </summary>
internal sealed class Pencil
{
    // The discriminant and the determinant as polynomials in t, from the constant term up.
    private readonly Rational[] discriminant, determinant;

    /// <summary>From one pair of opposite sides at t = 0 to the other at t = 1. The ellipses lie between.</summary>
    public Pencil(RationalVector2[] p)
    {
        Quadratic end = Quadratic.OfLines(p[1], p[2], p[3], p[0]);
        Start = Quadratic.OfLines(p[0], p[1], p[2], p[3]);
        Slope = end + (Start * -1);
        discriminant = [Start.Discriminant, end.Discriminant - Start.Discriminant - Slope.Discriminant, Slope.Discriminant];

        // A pair of lines has no determinant, so 0 and 1 are roots.
        Rational even = At(-1).Determinant / 2;
        determinant = [0, -even - Slope.Determinant, even, Slope.Determinant];
    }

    public Quadratic Start { get; }

    public Quadratic Slope { get; }

    /// <summary>Where the discriminant is greatest, which is an ellipse.</summary>
    private Rational Peak => -discriminant[1] / (2 * discriminant[2]);

    /// <summary>Positive outside the smallest ellipse, and zero on it.</summary>
    public int Excess(RationalVector2 point)
    {
        Rational start = Start.At(point), slope = Slope.At(point);
        return slope.Sign == 0 ? start.Sign : -slope.Sign * CompareWithBest(-start / slope);
    }

    /// <summary>The conic of the pencil through a fifth point.</summary>
    public Quadratic Through(RationalVector2 point)
    {
        Quadratic conic = (Start * Slope.At(point)) + (Slope * -Start.At(point));
        return conic * conic.A.Sign;
    }

    /// <summary>Halves an interval round the best t until it is so many bits narrower than its distance from the conics that are no ellipses.</summary>
    public Quadratic Nearly(int bits)
    {
        if (CompareWithBest(Peak) == 0) return At(Peak);
        for (Rational t = new(1, 2), reach = t; ; reach = reach.ScaleB(-1))
        {
            int order = CompareWithBest(t);
            if (order == 0 || (IsEllipse(t - reach.ScaleB(bits)) && IsEllipse(t + reach.ScaleB(bits)))) return At(t);
            t -= reach.ScaleB(-1) * order;
        }
    }

    private static Rational Value(Rational[] polynomial, Rational t) => Enumerable.Reverse(polynomial).Aggregate((sum, next) => (sum * t) + next);

    private static Rational Derivative(Rational[] polynomial, Rational t) => Value([.. polynomial.Select((term, power) => term * power).Skip(1)], t);

    private Quadratic At(Rational t) => Start + (Slope * t);

    private bool IsEllipse(Rational t) => Value(discriminant, t).Sign > 0;

    /// <summary>Among the ellipses the area falls and then rises, so the sign of its derivative tells.</summary>
    private int CompareWithBest(Rational t)
    {
        if (!IsEllipse(t)) return Math.Sign(t.CompareTo(Peak));
        Rational size = Value(determinant, t);
        return size.Sign * ((2 * Derivative(determinant, t) * Value(discriminant, t)) - (3 * size * Derivative(discriminant, t))).Sign;
    }
}
