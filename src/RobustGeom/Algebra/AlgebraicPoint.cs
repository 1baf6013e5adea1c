using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>A point whose two coordinates lie in one real number field, so that any polynomial has an exact sign there. Axis 0 is x.</summary>
internal abstract class AlgebraicPoint
{
    public static int Compare(AlgebraicPoint a, AlgebraicPoint b, int axis)
    {
        if (a == b) return 0;
        if (a is OneRootPoint p && b is OneRootPoint q) return OneRoot.Compare(p[axis] * q.W, q[axis] * p.W);
        for (int bits = 64; bits <= 256; bits *= 4)
        {
            if ((a.Enclose(axis, bits) - b.Enclose(axis, bits)).Sign is int sign) return sign;
        }

        return b.KnownRational(axis) is { } second ? a.CompareTo(axis, second)
            : a.KnownRational(axis) is { } first ? -b.CompareTo(axis, first)
            : a.Coordinate(axis).CompareTo(b.Coordinate(axis));
    }

    /// <summary>An enclosure that narrows without limit as the bits grow.</summary>
    public abstract Enclosure Enclose(int axis, int bits);

    /// <summary>The coordinate as a number on its own, which may cost a resultant.</summary>
    public abstract RealAlgebraic Coordinate(int axis);

    public abstract int SignOf(Bivariate polynomial);

    protected abstract Rational? KnownRational(int axis);

    private int CompareTo(int axis, Rational value) => SignOf(axis == 0
        ? new(RealAlgebraic.PolynomialOf(value))
        : new(new Polynomial(-value.Numerator), new Polynomial(value.Denominator)));
}
