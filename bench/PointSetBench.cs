using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using RobustGeom.Delaunay;
using RobustGeom.Hulls;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Bench;

/// <summary>The planar hull and the Delaunay triangulation of a million points beside NetTopologySuite's, in one process and on one core.</summary>
internal static class PointSetBench
{
    private const int Side = 1000, Count = Side * Side;

    private static readonly Dictionary<string, Func<Dice, int, Point2>> Clouds = new()
    {
        ["square"] = (dice, _) => new(dice.Real(0, 1), dice.Real(0, 1)),
        ["disc"] = (dice, _) => Polar(Math.Sqrt(dice.Real(0, 1)), dice.Real(0, Math.Tau)),
        ["circle"] = (dice, _) => Polar(1, dice.Real(0, Math.Tau)),
        ["grid"] = (_, i) => new(i / Side, i % Side),
    };

    /// <summary>Prints a table, and tells whether our answers were checked, agreed with the peer's and came sooner.</summary>
    public static bool Run()
    {
        Targets targets = new();
        Console.WriteLine("| Task | Points in a | Corners or triangles | RobustGeom ms | NetTopologySuite ms | Ratio |");
        Console.WriteLine("| --- | --- | ---: | ---: | ---: | ---: |");
        foreach (string cloud in Clouds.Keys)
        {
            var (points, coordinates) = Draw(cloud);
            var (ours, corners) = PlanarBench.Median(() => ConvexHull.InPlane(points));
            var (theirs, ring) = PlanarBench.Median(() => new NetTopologySuite.Algorithm.ConvexHull(coordinates, GeometryFactory.Floating).GetConvexHull());
            bool agree = Math.Abs((ring.Area / RingArea.Of(corners.AsSpan()).ToDouble()) - 1) < 1e-9;
            Row("hull", cloud, corners.Length, ours, theirs, agree && HullCheck.InPlane(points, corners).Count == 0);
        }

        Triangulate("square");
        return targets.Report();

        void Triangulate(string cloud)
        {
            var (points, coordinates) = Draw(cloud);
            var (ours, triangulation) = PlanarBench.Median(() => new DelaunayTriangulation(points));
            var (theirs, subdivision) = PlanarBench.Median(() =>
            {
                DelaunayTriangulationBuilder builder = new();
                builder.SetSites(coordinates);
                return builder.GetSubdivision();
            });

            // The peer's finite frame can hide a few slivers along the hull.
            var mesh = triangulation.ToMesh();
            bool agree = Math.Abs(subdivision.GetTriangleVertices(false).Count - mesh.FaceCount) < 100;
            Row("Delaunay", cloud, mesh.FaceCount, ours, theirs, agree && DelaunayCheck.InPlane(points, mesh).Count == 0);
        }

        void Row(string task, string cloud, int size, double ours, double theirs, bool isRight)
        {
            Console.WriteLine($"| {task} | {cloud} | {size:N0} | {ours:N0} | {theirs:N0} | {theirs / ours:F1}× |");
            targets.Require(isRight, $"{task}, {cloud}: a checked answer that agrees with the peer's");
            targets.Require(ours < theirs, $"{task}, {cloud}: faster than NetTopologySuite");
        }
    }

    private static Point2 Polar(double radius, double angle) => new(radius * Math.Cos(angle), radius * Math.Sin(angle));

    private static (ExactPoint2[] Ours, Coordinate[] Theirs) Draw(string cloud)
    {
        Dice dice = new(cloud, 1);
        Point2[] points = [.. Enumerable.Range(0, Count).Select(i => Clouds[cloud](dice, i))];
        return (Array.ConvertAll(points, point => (ExactPoint2)point), Array.ConvertAll(points, point => new Coordinate(point.X, point.Y)));
    }
}
