using RobustGeom.Algebra;
using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>
/// The curve that an arc was cut from, which it keeps through every later cut, so that numbers do not grow. Its equation has no rational factor,
/// so two supports have the same equation or finitely many common points. It falls into numbered pieces that are monotone in x.
/// </summary>
internal abstract class Support
{
    // Contacts that cost more to find than to keep.
    private Dictionary<Support, Contacts>? known;

    public abstract Bivariate Equation { get; }

    public Contacts? Recall(Support other)
    {
        if (known is not { } table) return null;
        lock (table) return table.GetValueOrDefault(other);
    }

    public Contacts Keep(Support other, Contacts contacts)
    {
        Dictionary<Support, Contacts> table = known ??= [];
        lock (table) return table[other] = contacts;
    }

    public virtual bool IsVertical(int piece) => false;

    /// <summary>1 when a finite point within the piece's range of x is above it, 0 on it, and -1 below.</summary>
    public abstract int Side(int piece, CurvePoint point);

    /// <summary>The piece's point at an x in its range.</summary>
    public abstract CurvePoint At(int piece, Rational x);

    /// <summary>Bounds on y between two points of the piece.</summary>
    public abstract Interval Heights(int piece, CurvePoint start, CurvePoint end);

    /// <summary>Bounds on the piece's tangent at one of its points, pointing to the right. It may be zero at a singular point.</summary>
    public virtual (Interval X, Interval Y) Tangent(int piece, CurvePoint point)
    {
        // For the supports whose piece is the sign of the equation's derivative by y.
        Interval byX = Equation.ByX.Over(point.X, point.Y), byY = Equation.ByY.Over(point.X, point.Y);
        return piece > 0 ? (byY, -byX) : (-byY, byX);
    }
}
