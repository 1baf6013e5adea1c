using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Support;

namespace RobustGeom.Rounding;

/// <summary>The closed fans of triangles round a vertex of a closed surface. At a manifold vertex there is just one.</summary>
internal static class Fans
{
    /// <summary>Takes one fan out of a vertex's triangles, which must all start at that vertex. The fan passes no neighbour twice.</summary>
    public static List<Corners> TakeOne(List<Corners> star)
    {
        List<Corners> path = [star[0]];
        while (true)
        {
            int end = path[^1].R, start = path.FindIndex(triangle => triangle.Q == end);
            if (start >= 0)
            {
                path.RemoveRange(0, start);
                foreach (Corners triangle in path) star.Remove(triangle);
                return path;
            }

            path.Add(star.First(triangle => triangle.Q == end));
        }
    }

    /// <summary>The fans beyond the first. Empties the list.</summary>
    public static int Extra(List<Corners> star)
    {
        int count = 0;
        for (; star.Count > 0; count++) TakeOne(star);
        return Math.Max(count - 1, 0);
    }

    public static bool IsManifold(Mesh closed)
    {
        var cornersAt = new Buckets(closed.Corners, closed.Points.Length);
        List<Corners> star = [];
        for (int vertex = 0; vertex < cornersAt.Count; vertex++)
        {
            foreach (int corner in cornersAt[vertex]) star.Add(Corners.Of(closed.Corners, corner / 3).From(vertex));
            if (Extra(star) > 0) return false;
        }

        return true;
    }
}
