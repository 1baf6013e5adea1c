using System.Collections.Immutable;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Hulls;

/// <summary>
/// Exact convex hulls in the plane and in space. Points may repeat, and lie on one line or plane. Only extreme points are returned:
/// none inside an edge or a face. A point that is not finite throws <see cref="InvalidInputException"/>.
/// </summary>
public static class ConvexHull
{
    /// <summary>The corners, counter-clockwise from the least in xy order, which is not repeated. Collinear points give two.</summary>
    public static ImmutableArray<ExactPoint2> InPlane(IEnumerable<ExactPoint2> points, CancellationToken cancellation = default)
    {
        ExactPoint2[] given = FinitePoints.Of(points);
        return given.Length == 0 ? [] : [.. Corners(given, cancellation).Select(corner => given[corner])];
    }

    /// <summary>The same corners, by a named algorithm.</summary>
    public static ImmutableArray<ExactPoint2> InPlane(IEnumerable<ExactPoint2> points, PlanarHullMethod method, CancellationToken cancellation = default)
    {
        ExactPoint2[] given = FinitePoints.Of(points);
        return [.. new PlanarHull<ExactHullGeometry>(new(given), cancellation).By(method).Select(corner => given[corner])];
    }

    /// <summary>
    /// The same corners in two chains: the lower from the least in xy order up to the greatest, and the upper from the greatest back.
    /// Each leaves out the corner at which the other starts. A lone point is in the lower.
    /// </summary>
    public static (ImmutableArray<ExactPoint2> Lower, ImmutableArray<ExactPoint2> Upper) Chains(IEnumerable<ExactPoint2> points, CancellationToken cancellation = default)
    {
        ImmutableArray<ExactPoint2> corners = InPlane(points, cancellation);
        int greatest = corners.Length < 2 ? corners.Length : corners.Zip(corners.Skip(1)).Count(edge => ExactPoint.CompareXY(edge.First.Lifted, edge.Second.Lifted) < 0);
        return (corners[..greatest], corners[greatest..]);
    }

    /// <summary>
    /// A closed surface of triangles that face outwards, with its vertices in the order of the input. Points that span no volume give a mesh
    /// with no faces, whose vertices are the corners of their polygon in order, or the ends of their segment, or their one point.
    /// </summary>
    public static Mesh InSpace(IEnumerable<ExactPoint> points, CancellationToken cancellation = default)
    {
        ExactPoint[] given = FinitePoints.Of(points);
        int[] simplex = Quickhull.FirstSimplex(given);
        if (simplex.Length < 4) return new(Flat(given, simplex, cancellation), [], null);
        Quickhull hull = new(given, simplex, cancellation);
        ExactPoint[] extreme = hull.ExtremePoints();
        Mesh mesh = hull.ToMesh();

        // A vertex may have come to lie inside a later face or edge. Among extreme points alone, none can.
        return mesh.Points.Length == extreme.Length ? mesh : new Quickhull(extreme, Quickhull.FirstSimplex(extreme), cancellation).ToMesh();
    }

    private static List<int> Corners(ExactPoint2[] points, CancellationToken cancellation) =>
        new PlanarHull<ExactHullGeometry>(new(points), cancellation).OfSorted(OctagonSieve.Sorted(points));

    private static ExactPoint[] Flat(ExactPoint[] points, int[] simplex, CancellationToken cancellation)
    {
        if (simplex.Length < 2) return points[..simplex.Length];
        ExactPoint a = points[simplex[0]], b = points[simplex[1]];
        int axis = simplex.Length == 3 ? Orientation.ViewAxis(a, b, points[simplex[2]], out _) : ExactPoint.CompareXY(a, b) != 0 ? 2 : 0;
        ExactPoint2[] seen = Array.ConvertAll(points, point => point.IsDouble
            ? point.Rounded.SeenAlong(axis)
            : ExactPoint2.FromRationals(point.Coordinate((axis + 1) % 3), point.Coordinate((axis + 2) % 3)));
        return [.. Corners(seen, cancellation).Select(corner => points[corner])];
    }
}
