using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Judging;

/// <summary>
/// What a Minkowski sum is held against. Its walls are all that could bound it if the operands moved a little: each one's boundary at each
/// vertex of the other and, in space, each edge swept along each edge. Where two of these just meet inside the sum, rounding may leave a slit.
/// </summary>
internal static class SumStandards
{
    private const int MostAnchors = 24;

    public static Standard<PlanarShape> For(PlanarShape a, PlanarShape b, Func<PlanarShape> solve, double tolerance, CancellationToken cancellation)
    {
        return new(solve, truth => [truth], (witness, result) => PlanarWitnessChecker.Holds(witness, SumOracle.InPlane(a, b, tolerance, Anchors(witness)), result))
        {
            AllWalls = () => [.. Copies(a, b), .. Copies(b, a)],
        };

        IEnumerable<ExactPoint> Anchors(Witness witness) => PointsOf(witness).SelectMany(place => InnerPoints.Of(
            PlanarBoolean.Compute(BooleanOperation.Intersection, [a, b.Transformed(point => new(place.Plus(point.Lifted.Negated())))], cancellation: cancellation),
            cancellation).Take(MostAnchors));

        static IEnumerable<PlanarShape> Copies(PlanarShape shape, PlanarShape places) =>
            places.Vertices.Distinct().Select(place => shape.Transformed(point => new(point.Lifted.Plus(place.Lifted))));
    }

    public static Standard<Mesh> For(Mesh a, Mesh b, Func<Mesh> solve, double tolerance, CancellationToken cancellation)
    {
        return new(solve, truth => [truth], (witness, result) => WitnessChecker.Holds(witness, SumOracle.InSpace(a, b, tolerance, Anchors(witness)), result, tolerance))
        {
            AllWalls = () => [.. Copies(a, b), .. Copies(b, a), .. Swept(a, b)],
        };

        IEnumerable<ExactPoint> Anchors(Witness witness) => PointsOf(witness).SelectMany(place => InnerPoints.Of(
            SolidBoolean.Compute(BooleanOperation.Intersection, [a, b.Transformed(point => place.Plus(point.Negated())).Flipped()], null, cancellation),
            tolerance / 2));

        static IEnumerable<Mesh> Copies(Mesh solid, Mesh places) =>
            places.Corners.Distinct().Select(place => solid.Transformed(point => point.Plus(places.Points[place])));
    }

    private static IEnumerable<ExactPoint> PointsOf(Witness witness) => new[] { witness.Point, witness.Other }.OfType<ExactPoint>();

    // Parallel edges sweep no more than the copies hold.
    private static IEnumerable<Mesh> Swept(Mesh a, Mesh b) =>
        from p in Edges(a)
        from q in Edges(b)
        let corners = new[] { p.From.Plus(q.From), p.To.Plus(q.From), p.To.Plus(q.To), p.From.Plus(q.To) }
        where !Orientation.AreCollinear(corners[0], corners[1], corners[2])
        select new Mesh(corners, [0, 1, 2, 0, 2, 3]);

    private static IEnumerable<(ExactPoint From, ExactPoint To)> Edges(Mesh triangles) => triangles.Corners
        .Select((from, at) => (From: from, To: triangles.Corners[Corners.Next(at)]))
        .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
        .Select(edge => (triangles.Points[edge.From], triangles.Points[edge.To]));
}
