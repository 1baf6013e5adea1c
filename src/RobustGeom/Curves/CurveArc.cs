using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>A piece of a curve that is monotone in x, or vertical, or a single point, or a piece of the frame at infinity.</summary>
internal sealed class CurveArc
{
    /// <summary>Between two points, in xy order, of a support's piece. A point and the frame have no support.</summary>
    public CurveArc(Support? support, int piece, CurvePoint start, CurvePoint end, bool isForward = true)
    {
        (Support, Piece, Start, End, IsForward) = (support, piece, start, end, isForward);
        IsVertical = support?.IsVertical(piece) ?? (piece == 0 && start != end);
        Interval heights = support?.Heights(piece, start, end) ?? Interval.Hull(start.Y, end.Y);
        Heights = heights.Low <= heights.High ? heights : Interval.Whole;
        if (support is null) return;
        if (start.Far is { Arc: null }) start.Far.Arc = this;
        if (end.Far is { Arc: null }) end.Far.Arc = this;
    }

    public Support? Support { get; }

    public int Piece { get; }

    /// <summary>The least point, by x and then y.</summary>
    public CurvePoint Start { get; }

    public CurvePoint End { get; }

    /// <summary>Whether the curve that it was cut from runs from Start to End.</summary>
    public bool IsForward { get; }

    public bool IsVertical { get; }

    /// <summary>Doubles round all its values of y. Those of x are Start.X.Low and End.X.High.</summary>
    public Interval Heights { get; }

    public bool IsPoint => Start == End;

    public bool IsFrame => Support is null && !IsPoint;

    /// <summary>Whether it lies on a line, rational or not.</summary>
    public bool IsStraight => Support is LineSupport or (not CircleSupport and ConicSupport { IsLinePair: true });

    /// <summary>The circle that it lies on, and which half, if it is circular.</summary>
    public (ExactPoint2 Center, Rational RadiusSquared, bool IsUpper)? Circle => Support is CircleSupport circle ? (circle.Center, circle.RadiusSquared, Piece > 0) : null;

    /// <summary>The coefficients a to f of its conic, and which half, if it is on a circle, irrational lines, or a curved conic that has a term in y².</summary>
    public (Rational[] Coefficients, bool IsUpper)? Conic => Support is ConicSupport conic ? (Array.ConvertAll(conic.Coefficients, term => (Rational)term), Piece > 0) : null;

    /// <summary>The control points of the whole Bézier curve that it was cut from, unless that is straight.</summary>
    public IReadOnlyList<ExactPoint2>? ControlPoints => (Support as BezierSupport)?.ControlPoints;

    public static CurveArc Dot(CurvePoint point) => new(null, 0, point, point);

    /// <summary>From one rational point to another, or the same.</summary>
    public static CurveArc Segment(CurvePoint from, CurvePoint to) => CurvePoint.Compare(from, to) switch
    {
        < 0 => new(new LineSupport(from, to), 1, from, to),
        > 0 => new(new LineSupport(to, from), 1, to, from, isForward: false),
        _ => Dot(from),
    };

    /// <summary>The piece of the same support that runs from one finite point to another.</summary>
    public CurveArc Directed(CurvePoint from, CurvePoint to) => CurvePoint.Compare(from, to) < 0 ? new(Support, Piece, from, to) : new(Support, Piece, to, from, isForward: false);

    public CurveArc Reversed() => new(Support, Piece, Start, End, !IsForward);

    /// <summary>The piece between two points in xy order, which may be one.</summary>
    public CurveArc Between(CurvePoint start, CurvePoint end) => start == Start && end == End ? this : start == end ? Dot(start) : new(Support, Piece, start, end, IsForward);

    /// <summary>The parameters of Start and End on that Bézier curve, each within a positive error.</summary>
    public (Rational Start, Rational End) BezierParameters(Rational error)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(error.Sign, nameof(error));
        var curve = (BezierSupport)Support!;
        return (curve.ParameterOf(Piece, Start, error), curve.ParameterOf(Piece, End, error));
    }

    /// <summary>The point of an arc that is not vertical, at an x in its range.</summary>
    public CurvePoint At(Rational x) => IsPoint ? Start : Support!.At(Piece, x);

    /// <summary>A polyline from Start to End of a bounded arc. Each is everywhere within a positive error of the other.</summary>
    public List<ExactPoint2> Flatten(Rational error) => Flattening.Of(this, error);
}
