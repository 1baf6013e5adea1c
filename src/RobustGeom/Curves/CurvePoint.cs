using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>A point with real algebraic coordinates, or the end of an unbounded curve. Equal points need not be one object: use CurveGeometry.Compare.</summary>
public sealed class CurvePoint
{
    /// <summary>False for the end of an unbounded curve.</summary>
    public bool IsFinite => throw new NotImplementedException();

    /// <summary>The nearest double to each coordinate, infinite where the point is. (Exact work: to draw many points use the middle of X and Y.)</summary>
    public Point2 Nearest => throw new NotImplementedException();

    /// <summary>Doubles round x, at no cost.</summary>
    internal Interval X => throw new NotImplementedException();

    /// <summary>Doubles round y, at no cost.</summary>
    internal Interval Y => throw new NotImplementedException();

    /// <summary>-1 on the frame's left side, 1 on its right side, else 0.</summary>
    internal int InfiniteX => throw new NotImplementedException();

    /// <summary>-1 on the frame's bottom (a vertical line or asymptote), 1 on its top, else 0.</summary>
    internal int InfiniteY => throw new NotImplementedException();

    /// <summary>The same point.</summary>
    public static implicit operator CurvePoint(ExactPoint2 point) => throw new NotImplementedException();

    /// <summary>The point origin + √radicand × direction.</summary>
    public static CurvePoint WithRoot(ExactPoint2 origin, ExactPoint2 direction, Rational radicand) => throw new NotImplementedException();

    /// <summary>The point itself, if both coordinates are rational.</summary>
    public bool TryGetRational(out ExactPoint2 point) => throw new NotImplementedException();

    /// <summary>The corners of a box that holds a finite point, and is no wider or higher than a positive width.</summary>
    public (ExactPoint2 Low, ExactPoint2 High) Enclose(Rational width) => throw new NotImplementedException();
}
