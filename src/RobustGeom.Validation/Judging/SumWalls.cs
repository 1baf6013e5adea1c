using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;

namespace RobustGeom.Validation.Judging;

/// <summary>
/// All that could bound a Minkowski sum if its operands were moved a little: each one's boundary at each vertex of the other and, in space,
/// each edge swept along each edge. Where two of these just meet inside the sum, rounding may rightly leave a slit.
/// </summary>
internal static class SumWalls
{
    public static PlanarShape[] Of(PlanarShape a, PlanarShape b)
    {
        return [.. Copies(a, b), .. Copies(b, a)];

        static IEnumerable<PlanarShape> Copies(PlanarShape shape, PlanarShape places) =>
            places.Vertices.Distinct().Select(place => shape.Transformed(point => new(point.Lifted.Plus(place.Lifted))));
    }

    public static Mesh[] Of(Mesh a, Mesh b)
    {
        var swept =
            from p in Edges(a)
            from q in Edges(b)
            select new Mesh([p.From.Plus(q.From), p.To.Plus(q.From), p.To.Plus(q.To), p.From.Plus(q.To)], [0, 1, 2, 0, 2, 3]);

        // Parallel edges sweep no more than the copies hold.
        return [.. Copies(a, b), .. Copies(b, a), .. swept.Where(sheet => !Orientation.AreCollinear(sheet.Points[0], sheet.Points[1], sheet.Points[2]))];

        static IEnumerable<Mesh> Copies(Mesh solid, Mesh places) =>
            places.Corners.Distinct().Select(place => solid.Transformed(point => point.Plus(places.Points[place])));
    }

    private static IEnumerable<(ExactPoint From, ExactPoint To)> Edges(Mesh triangles) => triangles.Corners
        .Select((from, at) => (From: from, To: triangles.Corners[Corners.Next(at)]))
        .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
        .Select(edge => (triangles.Points[edge.From], triangles.Points[edge.To]));
}
