using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Testing;

/// <summary>Closed contours of segments and Bézier curves, as an <see cref="InProcessEngine"/> takes and gives them.</summary>
public sealed class BezierPath
{
    /// <summary>Copies the contours.</summary>
    /// <param name="contours">A piece has one to three points: its control points but the last, which is the next piece's first.</param>
    /// <param name="fill">Non-zero or even-odd.</param>
    /// <exception cref="InvalidInputException">A piece has too few points or too many, or the rule is another.</exception>
    public BezierPath(IEnumerable<IEnumerable<IEnumerable<ExactPoint2>>> contours, FillRule fill = FillRule.NonZero)
    {
        Contours = [.. contours.Select(contour => (IReadOnlyList<IReadOnlyList<ExactPoint2>>)[.. contour.Select(piece => (IReadOnlyList<ExactPoint2>)[.. piece])])];
        Fill = fill is FillRule.NonZero or FillRule.EvenOdd ? fill : throw new InvalidInputException("a path is filled non-zero or even-odd");
        if (Contours.Any(contour => contour.Any(piece => piece.Count is < 1 or > 3))) throw new InvalidInputException("a piece of a path has one to three points");
    }

    /// <summary>The pieces of each contour.</summary>
    public IReadOnlyList<IReadOnlyList<IReadOnlyList<ExactPoint2>>> Contours { get; }

    /// <summary>Which points the contours stand for.</summary>
    public FillRule Fill { get; }

    internal static BezierPath Of(CurvedPath path) => new(path.Contours.Select(contour => contour.Select(piece => piece.Points[..^1])), path.Fill);

    internal CurvedPath ToPath() => new([.. Contours.Select(contour => CurvedPath.Joined([.. contour.Select(piece => piece.ToArray())]))], Fill);
}
