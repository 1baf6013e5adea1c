using RobustGeom.PlaneMaps;
using RobustGeom.Sweep;

namespace RobustGeom.Validation.Checking.Maps;

/// <summary>Checks that sound links describe the curves as they lie in the plane. It tests every edge against all that it spans, and uses no sweep.</summary>
internal sealed class MapEmbedding<TPoint, TCurve>(PlaneMap<TPoint, TCurve> map, ISweepGeometry<TPoint, TCurve> geometry, MapDefects defects, CancellationToken cancellation)
{
    // The edge next below each vertex, or -1.
    private readonly int[] below = [.. map.Points.Select(_ => -1)];

    public void Check()
    {
        // Each stage relies on those before it.
        foreach (Action stage in new[] { CheckPlaces, CheckStars, CheckCrossings, CheckHoles })
        {
            if (defects.IsEmpty) stage();
        }
    }

    private void CheckPlaces()
    {
        foreach (int vertex in Enumerable.Range(0, map.Points.Length).Skip(1).Where(vertex => geometry.Compare(map.Points[vertex - 1], map.Points[vertex]) >= 0))
        {
            defects.AtVertex(MapDefect.VertexOrder, vertex);
        }

        foreach (var (edge, curve) in map.Curves.Index())
        {
            if (map.Origins[2 * edge] < map.Target(2 * edge) && IsAt(geometry.Start(curve), 2 * edge) && IsAt(geometry.End(curve), (2 * edge) + 1)) continue;
            defects.AtHalfedge(MapDefect.MisplacedEdge, 2 * edge);
        }

        bool IsAt(TPoint point, int halfedge) => geometry.Compare(point, map.Points[map.Origins[halfedge]]) == 0;
    }

    /// <summary>Forward halfedges go from the bottom up, and then backward ones from the top down.</summary>
    private void CheckStars()
    {
        for (int vertex = 0; vertex < map.Points.Length; vertex++)
        {
            int[] star = [.. map.Star(vertex)];
            if (!star.Zip(star.Skip(1), IsBefore).All(holds => holds)) defects.AtVertex(MapDefect.EdgeOrder, vertex);
        }

        bool IsBefore(int g, int h) => g % 2 != h % 2 ? g % 2 == 0 : g % 2 == 0 ? IsBelow(g / 2, h / 2) : IsBelow(h / 2, g / 2);
    }

    private void CheckCrossings()
    {
        foreach (var (edge, curve) in map.Curves.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            int start = map.Origins[2 * edge];
            bool isClear = true;
            for (int vertex = start; isClear && vertex < map.Target(2 * edge); vertex++)
            {
                int side = vertex == start ? 0 : geometry.Side(curve, map.Points[vertex]);
                isClear = (vertex == start || side != 0) && !map.Star(vertex).Any(h => h % 2 == 0 && h != 2 * edge && Meet(edge, h / 2));
                if (side > 0 && (below[vertex] < 0 || IsBelow(below[vertex], edge))) below[vertex] = edge;
            }

            if (!isClear) defects.AtHalfedge(MapDefect.Crossing, 2 * edge);
        }
    }

    /// <summary>The cycle that passes behind its least vertex is a hole, and belongs to the face above the edge below that vertex.</summary>
    private void CheckHoles()
    {
        foreach (var (index, face) in map.Faces.Index())
        {
            bool isRight = face.IsolatedVertices.All(vertex => Around(vertex) == index) && face.Cycles.All(first =>
            {
                int least = map.Cycle(first).Min(h => map.Origins[h]);
                return map.Cycle(first).Contains(map.Star(least).Last()) ? first != face.Outer && Around(least) == index : first == face.Outer;
            });
            if (!isRight) defects.AtFace(MapDefect.MisplacedHole, index);
        }

        int Around(int vertex) => below[vertex] < 0 ? 0 : map.FaceAbove(below[vertex]);
    }

    private bool IsBelow(int a, int b) => geometry.CompareAtLaterStart(map.Curves[a], map.Curves[b], out _) < 0;

    /// <summary>Whether two edges overlap, or meet before either ends.</summary>
    private bool Meet(int a, int b)
    {
        int order = geometry.CompareAtLaterStart(map.Curves[a], map.Curves[b], out TPoint start);
        return order == 0 || (geometry.TryMeet(map.Curves[a], map.Curves[b], order, start, out TPoint meeting)
            && geometry.Compare(meeting, map.Points[Math.Min(map.Target(2 * a), map.Target(2 * b))]) < 0);
    }
}
