using RobustGeom.Arrangements;
using RobustGeom.Sweep;

namespace RobustGeom.Validation.Checking.Maps;

/// <summary>Checks that a sound plane map is the arrangement of its arcs, by following each of them through it.</summary>
internal sealed class MapHistory<TPoint, TCurve>(Arrangement<TPoint, TCurve> arrangement, ISweepGeometry<TPoint, TCurve> geometry, MapDefects defects)
{
    private readonly List<int>[] onVertices = [.. arrangement.Map.Points.Select(_ => new List<int>())], onEdges = [.. arrangement.Map.Curves.Select(_ => new List<int>())];
    private readonly HashSet<int> ends = [];

    public void Check()
    {
        if (arrangement.VertexSupports.Count != onVertices.Length || arrangement.EdgeSupports.Count != onEdges.Length) defects.AtFace(MapDefect.BadReference, 0);
        if (!defects.IsEmpty) return;
        for (int arc = 0; arc < arrangement.Arcs.Count; arc++) Follow(arc);
        if (!defects.IsEmpty) return;
        foreach (var (edge, arcs) in onEdges.Index())
        {
            if (arcs.Count == 0) defects.AtHalfedge(MapDefect.StrayCell, 2 * edge);
            else if (!arcs.SequenceEqual(arrangement.EdgeSupports[edge])) defects.AtHalfedge(MapDefect.BadHistory, 2 * edge);
        }

        foreach (var (vertex, arcs) in onVertices.Index())
        {
            if (!ends.Contains(vertex) && arrangement.Map.Star(vertex).Count() <= 2) defects.AtVertex(MapDefect.StrayCell, vertex);
            else if (!arcs.SequenceEqual(arrangement.VertexSupports[vertex].Order())) defects.AtVertex(MapDefect.BadHistory, vertex);
        }
    }

    private void Follow(int index)
    {
        var (map, arc, order) = (arrangement.Map, arrangement.Arcs[index], Comparer<TPoint>.Create(geometry.Compare));
        int vertex = Array.BinarySearch(map.Points, geometry.Start(arc), order), end = Array.BinarySearch(map.Points, geometry.End(arc), order);
        ends.UnionWith([vertex, end]);
        while (vertex >= 0 && vertex < end)
        {
            onVertices[vertex].Add(index);
            TPoint point = map.Points[vertex];
            int along = map.Star(vertex).FirstOrDefault(h => h % 2 == 0 && geometry.CompareAfter(arc, map.Curves[h / 2], point) == 0, -1);
            if (along < 0) break;
            onEdges[along / 2].Add(index);
            vertex = map.Target(along);
        }

        if (vertex >= 0 && vertex == end) onVertices[end].Add(index);
        else if (vertex >= 0) defects.AtVertex(MapDefect.MissingCurve, vertex);
        else defects.AtFace(MapDefect.MissingCurve, 0);
    }
}
