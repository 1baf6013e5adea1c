using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using RobustGeom.Booleans;
using RobustGeom.Polygons;
using RobustGeom.Validation.Testing;
using Polygon = NetTopologySuite.Geometries.Polygon;

namespace Sample;

/// <summary>The code under test. Here it is NetTopologySuite; in your project it is yours.</summary>
internal static class Overlay
{
    // SAMPLE_OVERLAY=legacy brings back the older overlay, and with it the fault that the exported test guards against.
    private static readonly GeometryFactory Factory = new NtsGeometryServices(
        Environment.GetEnvironmentVariable("SAMPLE_OVERLAY") == "legacy" ? GeometryOverlay.Legacy : GeometryOverlay.NG).CreateGeometryFactory();

    public static PlanarShape Compute(BooleanOperation operation, PlanarShape a, PlanarShape b)
    {
        Geometry left = ToGeometry(a.ToArrays()), right = ToGeometry(b.ToArrays());
        Geometry result = operation switch
        {
            BooleanOperation.Union => left.Union(right),
            BooleanOperation.Intersection => left.Intersection(right),
            BooleanOperation.Difference => left.Difference(right),
            _ => left.SymmetricDifference(right),
        };
        return PlainArrays.ToShape(
            from Polygon polygon in PolygonExtracter.GetPolygons(result)
            where !polygon.IsEmpty
            select polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates.SelectMany(p => new[] { p.X, p.Y })));
    }

    private static Geometry ToGeometry(double[][][] polygons) =>
        Factory.BuildGeometry(polygons.Select(rings => Factory.CreatePolygon(ToRing(rings[0]), [.. rings.Skip(1).Select(ToRing)])));

    private static LinearRing ToRing(double[] xy) => Factory.CreateLinearRing([.. xy.Concat(xy[..2]).Chunk(2).Select(p => new Coordinate(p[0], p[1]))]);
}
