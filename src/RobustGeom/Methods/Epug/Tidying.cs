using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// Rids a closed surface of triangles with no area, and of pairs that lie back to back on the same corners.
/// It stays closed, and every winding number stays as it was.
/// </summary>
internal static class Tidying
{
    /// <summary>The tidy surface, on just the points that it uses, with equal points made one.</summary>
    public static Mesh Of(ExactPoint[] points, int[] corners, CancellationToken cancellation)
    {
        Mesh mesh = Gathered(points, corners);
        int[] kept = WithoutOpposites(WithoutFlats(mesh, cancellation), mesh.Points.Length);
        return kept == mesh.Corners ? mesh : Gathered(mesh.Points, kept);
    }

    private static Mesh Gathered(ExactPoint[] points, int[] corners)
    {
        var distinct = new PointSet(Math.Min(points.Length, corners.Length));
        int[] renamed = new int[corners.Length];

        // A table of all the points saves hashing each six times, but would be too dear for one of many small regions.
        int[]? known = points.Length <= 2 * corners.Length ? new int[points.Length] : null;
        for (int h = 0; h < corners.Length; h++)
        {
            int vertex = corners[h];
            if (known is not null && known[vertex] == 0) known[vertex] = distinct.Add(points[vertex]) + 1;
            renamed[h] = known is null ? distinct.Add(points[vertex]) : known[vertex] - 1;
        }

        return new(distinct.ToArray(), renamed);
    }

    private static int[] WithoutFlats(Mesh mesh, CancellationToken cancellation)
    {
        byte[] facings = Facings.Of(mesh.Points, mesh.Corners, cancellation);
        if (Array.IndexOf(facings, (byte)0) < 0) return mesh.Corners;
        var seams = new Seams(mesh, facings);
        List<int> corners = new(mesh.Corners.Length);
        for (int triangle = 0; triangle < facings.Length; triangle++)
        {
            if (facings[triangle] != 0) seams.Split(Corners.Of(mesh.Corners, triangle), corners);
        }

        return [.. corners];
    }

    private static int[] WithoutOpposites(int[] corners, int vertexCount)
    {
        int[] lowest = new int[corners.Length / 3];
        for (int t = 0; t < lowest.Length; t++) lowest[t] = Math.Min(corners[3 * t], Math.Min(corners[(3 * t) + 1], corners[(3 * t) + 2]));
        var fans = new Buckets(lowest, vertexCount);
        bool[]? cancelled = null;
        List<int> seconds = [];
        int[] previous = new int[lowest.Length], latest = new int[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            // The triangles of a fan are chained by their second corners, so each finds its opposite without a search of the fan.
            foreach (int t in fans[vertex])
            {
                var (_, q, r) = Corners.Of(corners, t).From(vertex);
                int link = latest[r];
                while (link != 0 && (cancelled?[link - 1] == true || Corners.Of(corners, link - 1).From(vertex).R != q)) link = previous[link - 1];
                if (link != 0)
                {
                    cancelled ??= new bool[lowest.Length];
                    cancelled[t] = cancelled[link - 1] = true;
                    continue;
                }

                (previous[t], latest[q]) = (latest[q], t + 1);
                seconds.Add(q);
            }

            foreach (int q in seconds) latest[q] = 0;
            seconds.Clear();
        }

        return cancelled is null ? corners : [.. corners.Where((_, h) => !cancelled[h / 3])];
    }
}
