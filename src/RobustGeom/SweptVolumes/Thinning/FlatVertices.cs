using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.SweptVolumes.Thinning;

/// <summary>
/// Takes vertices out of the flat faces and straight edges of a clean solid, which stays clean and the same point set.
/// A vertex goes to a neighbour if all its other triangles then keep their planes and the way that they face.
/// </summary>
internal static class FlatVertices
{
    // 2^-46: more than the rounding of the points and of a determinant, as a share of the largest coordinate.
    private const double Noise = 1.0 / (1L << 46);

    public static Mesh Removed(Mesh solid, CancellationToken cancellation) =>
        Collapser.Thinned(solid, (vertex, star) => Destination(solid.Points, vertex, star), staysClean: true, cancellation);

    private static int? Destination(ExactPoint[] points, int vertex, List<Wedge> star)
    {
        foreach (var (_, neighbour, _) in star)
        {
            if (MayBeInAllPlanes(points, vertex, star, neighbour) && KeepsAllTriangles(points, vertex, star, neighbour)) return neighbour;
        }

        return null;
    }

    /// <summary>A test in doubles that spares most vertices the exact one, which is slow on the many triangles that do share a plane.</summary>
    private static bool MayBeInAllPlanes(ExactPoint[] points, int vertex, List<Wedge> star, int neighbour)
    {
        Vec3 origin = points[vertex].Rounded, way = (Vec3)points[neighbour].Rounded - origin;
        foreach (Wedge wedge in star)
        {
            Vec3 p = (Vec3)points[wedge.P].Rounded - origin, q = (Vec3)points[wedge.Q].Rounded - origin;
            double a = p.LargestMagnitude, b = q.LargestMagnitude, c = way.LargestMagnitude;
            if (Math.Abs(p.Cross(q).Dot(way)) > Noise * (origin.LargestMagnitude + a + b + c) * ((a * b) + (b * c) + (c * a))) return false;
        }

        return true;
    }

    private static bool KeepsAllTriangles(ExactPoint[] points, int vertex, List<Wedge> star, int neighbour)
    {
        foreach (var (_, p, q) in star)
        {
            if (p == neighbour || q == neighbour) continue;
            int axis = Orientation.ViewAxis(points[vertex], points[p], points[q], out var turn);
            if (Orientation.Along(axis, points[neighbour], points[p], points[q]) != turn) return false;
            if (Orientation.Of(points[vertex], points[p], points[q], points[neighbour]) != 0) return false;
        }

        return true;
    }
}
