using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Triangulation;

namespace RobustGeom.Validation.Judging;

/// <summary>Points to offer the independent checker when one is wanted that lies well inside a valid shape, the likeliest first.</summary>
internal static class InnerPoints
{
    private const int MostFaces = 4, MostSteps = 40;

    /// <summary>
    /// Points strictly inside, each after its nearest doubles. The three of a triangle are not in line, so no one edge of another shape
    /// passes through them all.
    /// </summary>
    public static IEnumerable<ExactPoint> Of(PlanarShape shape, CancellationToken cancellation) =>
        from ring in PolygonTriangulation.Of(shape, cancellation).Rings.OrderByDescending(ring => RingArea.Of(ring.AsSpan()))
        let t = ring.Take(3).Select(corner => RationalVector.Of(corner.Lifted)).ToArray()
        from inner in new[] { RationalVector.Mean(t), RationalVector.Mean([.. t, t[0]]), RationalVector.Mean([.. t, t[1]]) }
        from point in new[] { inner.ToPoint().Nearest, inner.ToPoint() }
        select point;

    /// <summary>Points behind the largest triangles of a solid, ever nearer to them, down to a depth. Some may be outside.</summary>
    public static IEnumerable<ExactPoint> Of(Mesh triangles, double depth) =>
        from face in triangles.Corners.Select(corner => RationalVector.Of(triangles.Points[corner])).Chunk(3)
            .Select(t => (Corners: t, Normal: (t[1] - t[0]).Cross(t[2] - t[0]))).OrderByDescending(face => Reach(face.Normal)).Take(MostFaces)
        let size = Reach(face.Corners[1] - face.Corners[0]) + Reach(face.Corners[2] - face.Corners[0])
        from step in Enumerable.Range(1, MostSteps).Select(halvings => size.ScaleB(-2 * halvings)).TakeWhile(step => step.ToDouble() > depth)
        select (RationalVector.Mean(face.Corners) - (face.Normal * (step / Reach(face.Normal)))).ToPoint();

    private static Rational Reach(RationalVector vector) => Rational.Abs(vector.X) + Rational.Abs(vector.Y) + Rational.Abs(vector.Z);
}
