using RobustGeom.Booleans;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.CurvedShapes;

/// <summary>Closed contours, which may cross, touch and retrace themselves, and the rule that fills them. A curved shape is a union of these.</summary>
/// <param name="Contours">In each, a piece starts where the one before it ends, and the first where the last ends.</param>
/// <param name="Fill">Any rule but that of shells and holes.</param>
internal sealed record CurvedPath(PathPiece[][] Contours, FillRule Fill)
{
    public IEnumerable<PathPiece> Pieces => Contours.SelectMany(contour => contour);

    public IEnumerable<ExactPoint2> Points => Pieces.SelectMany(piece => piece.Points);

    /// <summary>The same point set as a planar shape's polygons.</summary>
    public static CurvedPath Of(PlanarShape shape, FillRule fill, CancellationToken cancellation) => new(
        [.. PlanarBoolean.Compute(BooleanOperation.Union, [shape], fill, keepContacts: false, cancellation).Rings
            .Select(ring => ring.Zip(ring.Skip(1), (from, to) => new PathPiece([from, to])).ToArray())],
        FillRule.NonZero);

    /// <summary>A contour of Bézier curves, each given without its last control point.</summary>
    public static PathPiece[] Joined(ExactPoint2[][] pieces) => [.. pieces.Select((points, at) => new PathPiece([.. points, pieces[(at + 1) % pieces.Length][0]]))];

    public bool Fills(int winding) => Fill switch { FillRule.EvenOdd => winding % 2 != 0, FillRule.Positive => winding > 0, _ => winding != 0 };

    public CurvedPath Transformed(Func<ExactPoint2, ExactPoint2> map) =>
        this with { Contours = [.. Contours.Select(contour => Array.ConvertAll(contour, piece => piece.Transformed(map)))] };

    /// <summary>The valid polygons that are filled when each piece gives way to a chain of points, its end left out.</summary>
    public PlanarShape Straightened(Func<PathPiece, IEnumerable<ExactPoint2>> chain, CancellationToken cancellation = default) => PlanarBoolean.Compute(
        BooleanOperation.Union, [new([new Polygon(Contours.Select(contour => contour.SelectMany(chain)))])], Fill, keepContacts: false, cancellation);
}
