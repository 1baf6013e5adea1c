using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Searching;

namespace RobustGeom.Optimization;

/// <summary>All furthest neighbours in a convex polygon, by one matrix search.</summary>
public static class FurthestNeighbors
{
    /// <summary>For each vertex, the index of one that is as far from it as any.</summary>
    /// <param name="polygon">In either direction. Vertices may be straight or repeat at once, and the polygon may be flat.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A vertex is not finite, or the polygon is not convex.</exception>
    public static int[] Of(IEnumerable<ExactPoint2> polygon, CancellationToken cancellation = default)
    {
        ExactPoint2[] given = FinitePoints.Of(polygon);
        RationalVector2[] points = Array.ConvertAll(given, point => RationalVector2.Of(point));
        int n = points.Length;
        if (Ring.IsConvex(given))
        {
            return Array.ConvertAll(MatrixSearch.RowMaxima(n, (2 * n) - 1, row => (row + 1, row + n - 1), (row, a, b) => Distance(row, a) < Distance(row, b)), column => column % n);
        }

        int[] ends = [.. ConvexHull.InPlane(given, cancellation).Take(3).Select(corner => Array.IndexOf(given, corner))];
        return ends.Length < 3
            ? [.. Enumerable.Range(0, n).Select(vertex => ends.MaxBy(end => Distance(vertex, end)))]
            : throw new InvalidInputException("the points are not the vertices of a convex polygon, in order");

        Rational Distance(int from, int to)
        {
            cancellation.ThrowIfCancellationRequested();
            return (points[to % n] - points[from]).SquaredLength;
        }
    }
}
