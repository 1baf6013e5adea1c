using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Triangulate;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Engines.BuiltIn.Libraries;

/// <summary>NetTopologySuite's convex hull, Delaunay triangulation and buffer. It has no Minkowski sum.</summary>
internal static class NtsConstructions
{
    public static Handler[] Handlers { get; } =
    [
        Handler.Of<PlanarHullProblem>([PlanarHullProblem.Name], problem => problem.AnsweredBy(NtsShapes.ToShape(Sites(problem).ConvexHull()))),
        Handler.Of<DelaunayProblem>([DelaunayProblem.Name], problem =>
        {
            DelaunayTriangulationBuilder builder = new();
            builder.SetSites(Sites(problem));
            return problem.AnsweredBy(NtsShapes.ToShape(builder.GetTriangles(GeometryFactory.Floating)));
        }),
        Handler.Of<OffsetProblem>([OffsetProblem.Name], problem => problem.AnsweredBy(NtsShapes.ToShape(
            NtsShapes.ToGeometry(problem.Shapes[0], GeometryFactory.Floating).Buffer(problem.Radius, Fineness(problem.Error / Math.Abs(problem.Radius)))))),
    ];

    private static MultiPoint Sites(PlanarConstruction problem) =>
        GeometryFactory.Floating.CreateMultiPointFromCoords([.. problem.Cloud!.Select(point => new Coordinate(point.Nearest.X, point.Nearest.Y))]);

    /// <summary>
    /// Half the error goes to the arcs, and an eighth to simplifying the input. It rounds the number of an arc's chords to the nearest,
    /// so one may span 1.5 steps, and a chord over the angle θ strays by less than θ²/8 of the radius.
    /// </summary>
    private static BufferParameters Fineness(double share) =>
        new((int)Math.Ceiling(1.5 * (Math.PI / 2) / Math.Sqrt(4 * share))) { SimplifyFactor = Math.Min(BufferParameters.DefaultSimplifyFactor, share / 8) };
}
