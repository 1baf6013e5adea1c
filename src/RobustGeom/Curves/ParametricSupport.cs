using RobustGeom.Algebra;
using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>A curve (X(t), Y(t)). It meets any other at the roots of that one's equation along it.</summary>
internal abstract class ParametricSupport : Support
{
    public abstract RationalFunction X { get; }

    public abstract RationalFunction Y { get; }

    /// <summary>The parameters that belong to the curve.</summary>
    public abstract Interval Range { get; }

    /// <summary>
    /// The parameters in a range at which this curve is on another support. If it is on it everywhere, those at which the equation's derivative
    /// by y vanishes: two arcs of one curve that do not overlap can meet only there.
    /// </summary>
    public List<RealAlgebraic> ParametersOn(Support other, Interval range, out bool isSame)
    {
        Polynomial along = other == this ? Polynomial.Zero : other.Equation.Along(X, Y, out _, out _);
        if (isSame = along.IsZero) along = Equation.ByY.Along(X, Y, out _, out _);
        if (Y.Below.Degree > 0) along = along.SquareFree() / CommonRoots.Gcd(along.SquareFree(), Y.Below);
        return range == Interval.Whole ? along.Roots() : along.RootsIn(range);
    }

    /// <summary>The point at a parameter, which may be known to lie on a second support.</summary>
    public virtual CurvePoint PointAt(RealAlgebraic t, Support? other = null) => new(ParametricPoint.Of(X, Y, t)) { First = this, Second = other };
}
