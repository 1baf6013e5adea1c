using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>Thins a mesh for a picture, by merging the vertices in each cell of a grid. Faces that touch chosen points stay as they are.</summary>
internal static class CoarseSurface
{
    private const int FinestGrid = 128;

    /// <summary>A mesh of about <paramref name="most"/> triangles or fewer, unless more than that touch the points.</summary>
    public static Mesh Of(Mesh mesh, HashSet<ExactPoint> sharp, int most)
    {
        ExactPoint[] points = mesh.Points;
        bool[] isSharp = Array.ConvertAll(points, sharp.Contains);
        List<(int A, int B, int C)> triangles = [];
        HashSet<ExactPoint> kept = [];
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            ReadOnlySpan<int> corners = mesh.Face(face);
            for (int at = 2; at < corners.Length; at++)
            {
                var (a, b, c) = (corners[0], corners[at - 1], corners[at]);
                if (!HasPlace(a) || !HasPlace(b) || !HasPlace(c)) continue;
                triangles.Add((a, b, c));
                if ((isSharp[a] || isSharp[b] || isSharp[c]) && kept.Count < most / 4) kept.UnionWith([points[a], points[b], points[c]]);
            }
        }

        for (int grid = FinestGrid; ; grid = grid * 3 / 4)
        {
            int[] standIn = StandIns(points, kept, grid);
            HashSet<(int, int, int)> seen = [];
            triangles = [.. triangles.Select(one => (A: standIn[one.A], B: standIn[one.B], C: standIn[one.C]))
                .Where(one => one.A != one.B && one.B != one.C && one.C != one.A && seen.Add(one))];
            if (triangles.Count <= most || grid == 1) break;
        }

        Dictionary<int, int> renumbered = [];
        int[] used = [.. triangles.SelectMany(one => (int[])[one.A, one.B, one.C])];
        int[] distinct = [.. used.Where(vertex => renumbered.TryAdd(vertex, renumbered.Count))];
        return new(Array.ConvertAll(distinct, vertex => points[vertex]), Array.ConvertAll(used, vertex => renumbered[vertex]));

        bool HasPlace(int vertex) => mesh.HasVertex(vertex) && points[vertex].IsFinite;
    }

    /// <summary>For each vertex, the first one of its cell, or itself if it is to be kept.</summary>
    private static int[] StandIns(ExactPoint[] points, HashSet<ExactPoint> kept, int grid)
    {
        // Coordinates are halved, so that their differences cannot overflow.
        double[] low = [.. Enumerable.Range(0, 3).Select(axis => Along(axis).Min())];
        double size = Enumerable.Range(0, 3).Max(axis => Along(axis).Max() - low[axis]);
        Dictionary<(int, int, int), int> firstIn = [];
        return [.. points.Select((point, vertex) =>
        {
            if (!point.IsFinite || kept.Contains(point)) return vertex;
            var cell = (Step(point, 0), Step(point, 1), Step(point, 2));
            return firstIn.TryAdd(cell, vertex) ? vertex : firstIn[cell];
        })];

        IEnumerable<double> Along(int axis) => points.Select(point => point.Nearest[axis] / 2).Where(double.IsFinite).DefaultIfEmpty();

        int Step(ExactPoint point, int axis) => (int)(((point.Nearest[axis] / 2) - low[axis]) / size * grid);
    }
}
