using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.XuKeyser;

/// <summary>Finds the pairs of triangles, one of each solid, whose boxes meet.</summary>
internal static class BroadPhase
{
    /// <summary>Sorted pairs. The first solid has the given number of triangles, and the second the rest.</summary>
    public static List<(int First, int Second)> Pairs(ExactPoint[] points, int[] corners, int firstCount, CancellationToken cancellation)
    {
        var boxes = new Box[corners.Length / 3];
        for (int triangle = 0; triangle < boxes.Length; triangle++)
        {
            var (p, q, r) = Corners.Of(corners, triangle);
            boxes[triangle] = Box.Around(points[p].Rounded, points[q].Rounded, points[r].Rounded);
        }

        // Of each pair the smaller triangle asks for the larger, so a query never covers more than eight cubes of a level.
        Box[] first = boxes[..firstCount], second = boxes[firstCount..];
        List<(int First, int Second)> pairs = [
            .. Ask(first, second, 0, cancellation).Select(pair => (pair.Asking, firstCount + pair.Found)),
            .. Ask(second, first, 1, cancellation).Select(pair => (pair.Found, firstCount + pair.Asking))];
        pairs.Sort();
        return pairs;
    }

    private static IEnumerable<(int Asking, int Found)> Ask(Box[] queries, Box[] stored, int levelsUp, CancellationToken cancellation)
    {
        SpatialHash hash = new(stored, slotCount: stored.Length | 1);
        return Work.Gather(queries.Length, 4096, (start, end) =>
        {
            List<(int, int)> pairs = [];
            List<int> found = [];
            for (int query = start; query < end; query++)
            {
                cancellation.ThrowIfCancellationRequested();
                hash.Search(queries[query], SpatialHash.LevelOf(queries[query]) + levelsUp, found);
                foreach (int item in found) pairs.Add((query, item));
            }

            return pairs;
        }, cancellation).SelectMany(batch => batch);
    }
}
