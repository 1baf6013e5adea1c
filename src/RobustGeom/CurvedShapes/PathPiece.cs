using RobustGeom.Curves;
using RobustGeom.Points;

namespace RobustGeom.CurvedShapes;

/// <summary>A segment, a Bézier curve or an elliptic arc, held as points whose images under an affine map give its own image.</summary>
/// <param name="Points">The control points. For an arc: its start, its centre, the point that a quarter turn from the start reaches, and its end.</param>
/// <param name="IsArc">Which of the two they are.</param>
internal sealed record PathPiece(ExactPoint2[] Points, bool IsArc = false)
{
    public ExactPoint2 From => Points[0];

    public ExactPoint2 To => Points[^1];

    public bool IsPoint => Array.TrueForAll(Points, point => point == From);

    public PathPiece Transformed(Func<ExactPoint2, ExactPoint2> map) => this with { Points = [.. Points.Select(map)] };

    public Curve ToCurve()
    {
        if (!IsArc) return Points.Length == 2 ? Curve.Segment(From, To) : Curve.Bezier(Points);
        RationalVector2 center = RationalVector2.Of(Points[1]), start = RationalVector2.Of(From) - center, quarter = RationalVector2.Of(Points[2]) - center;
        var ellipse = Ellipse.Spanned(center, start, quarter);
        bool isClockwise = start.Cross(quarter).Sign < 0;
        return ellipse.IsCircle
            ? Curve.CircularArc(Points[1], start.SquaredLength, From, To, isClockwise)
            : Curve.ConicArc(ellipse.Coefficients, From, To, isClockwise);
    }
}
