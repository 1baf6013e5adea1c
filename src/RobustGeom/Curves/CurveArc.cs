using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>A piece of a curve that is monotone in x, or vertical, or a single point, or a piece of the frame at infinity.</summary>
internal sealed class CurveArc
{
    /// <summary>The least point, by x and then y.</summary>
    public CurvePoint Start => throw new NotImplementedException();

    public CurvePoint End => throw new NotImplementedException();

    /// <summary>Whether the curve that it was cut from runs from Start to End.</summary>
    public bool IsForward => throw new NotImplementedException();

    public bool IsVertical => throw new NotImplementedException();

    public bool IsPoint => throw new NotImplementedException();

    public bool IsFrame => throw new NotImplementedException();

    /// <summary>Whether it lies on a line, rational or not.</summary>
    public bool IsStraight => throw new NotImplementedException();

    /// <summary>Doubles round all its values of y. Those of x are Start.X.Low and End.X.High.</summary>
    public Interval Heights => throw new NotImplementedException();

    /// <summary>The circle that it lies on, and which half, if it is circular.</summary>
    public (ExactPoint2 Center, Rational RadiusSquared, bool IsUpper)? Circle => throw new NotImplementedException();

    /// <summary>The coefficients a to f of its conic, and which half, if it is a circle's or was cut from a conic that has a term in y².</summary>
    public (Rational[] Coefficients, bool IsUpper)? Conic => throw new NotImplementedException();

    /// <summary>The control points of the whole Bézier curve that it was cut from, unless that is straight.</summary>
    public IReadOnlyList<ExactPoint2>? ControlPoints => throw new NotImplementedException();

    /// <summary>The parameters of Start and End on that Bézier curve, each within a positive error.</summary>
    public (Rational Start, Rational End) BezierParameters(Rational error) => throw new NotImplementedException();

    /// <summary>The point of an arc that is not vertical, at an x in its range.</summary>
    public CurvePoint At(Rational x) => throw new NotImplementedException();

    /// <summary>A polyline from Start to End of a bounded arc. Each is everywhere within a positive error of the other.</summary>
    public List<ExactPoint2> Flatten(Rational error) => throw new NotImplementedException();
}
