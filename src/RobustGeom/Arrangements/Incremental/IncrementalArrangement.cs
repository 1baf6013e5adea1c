using RobustGeom.PlaneMaps;
using RobustGeom.Sweep;

namespace RobustGeom.Arrangements.Incremental;

/// <summary>
/// An arrangement that takes and gives up one arc at a time, as in Wein's "The Integration of Exact Arrangements with Effective Motion Planning".
/// A new arc is followed through its zone, the faces that it crosses, and is tested against their boundaries alone. There is no sweep.
/// </summary>
internal sealed class IncrementalArrangement<TPoint, TCurve>(IMapGeometry<TPoint, TCurve> geometry)
{
    private readonly MapEditor<TPoint, TCurve> editor = new(geometry);
    private readonly Dictionary<int, (TCurve Arc, MapEditor<TPoint, TCurve>.Vertex Start)> arcs = [];
    private int inserted;

    /// <returns>The number by which to remove the arc.</returns>
    public int Insert(TCurve arc)
    {
        int number = inserted++;
        var vertex = VertexAt(geometry.Start(arc));
        arcs.Add(number, (arc, vertex));
        vertex.Ends.Add(number);
        if (geometry.Compare(vertex.Point, geometry.End(arc)) == 0) return number;
        do
        {
            var edge = Advance(arc, vertex);
            edge.Supports.Add(number);
            vertex = edge.End;
        }
        while (geometry.Compare(vertex.Point, geometry.End(arc)) < 0);

        vertex.Ends.Add(number);
        return number;
    }

    /// <summary>Leaves the arrangement that the other arcs make: edges and vertices that only this one needed go too.</summary>
    public void Remove(int number)
    {
        var vertex = arcs[number].Start;
        arcs.Remove(number);
        while (vertex.Star.Find(h => h.IsForward && h.Edge.Supports.Contains(number))?.Edge is { } edge)
        {
            var end = edge.End;
            edge.Supports.Remove(number);
            if (edge.Supports.Count == 0) editor.Disconnect(edge);
            Leave(vertex, number);
            vertex = end;
        }

        Leave(vertex, number);
    }

    /// <param name="numbers">Those of all the arcs that are in it, in the order that they are to have.</param>
    public Arrangement<TPoint, TCurve> ToArrangement(IReadOnlyList<int> numbers)
    {
        var indices = numbers.Index().ToDictionary(arc => arc.Item, arc => arc.Index);
        return editor.ToArrangement([.. numbers.Select(number => arcs[number].Arc)], number => indices[number]);
    }

    private void Leave(MapEditor<TPoint, TCurve>.Vertex vertex, int number)
    {
        vertex.Ends.Remove(number);
        if (vertex.Ends.Count > 0) return;
        if (vertex.Star.Count == 0) editor.RemoveVertex(vertex);
        else if (vertex.Star is [var on, _]) editor.Merge(vertex, arcs[on.Edge.Supports[0]].Arc);
    }

    /// <summary>Finds or makes the vertex at a point, by walking up a vertical line to it from face to face.</summary>
    private MapEditor<TPoint, TCurve>.Vertex VertexAt(TPoint point)
    {
        for (var face = editor.Outside; ;)
        {
            MapEditor<TPoint, TCurve>.Edge? below = null;
            foreach (var cycle in face.Cycles)
            {
                if (cycle.First is null && geometry.Compare(cycle.Anchor.Point, point) == 0) return cycle.Anchor;
                foreach (var h in cycle.Halfedges())
                {
                    int order = geometry.Compare(h.Origin.Point, point);
                    if (order == 0) return h.Origin;
                    if (order < 0 != h.IsForward || Math.Sign(geometry.Compare(point, h.Twin.Origin.Point)) != Math.Sign(order)) continue;
                    int side = geometry.Side(h.Edge.Curve, point);
                    if (side == 0) return editor.Split(h.Edge, point);
                    if (side > 0 && (below is null || (below != h.Edge && editor.IsBelow(below, h.Edge)))) below = h.Edge;
                }
            }

            if (below is null || below.Forward.Cycle.Face == face) return editor.AddVertex(point, face);
            face = below.Forward.Cycle.Face;
        }
    }

    /// <summary>Finds or makes the edge along which an arc leaves a vertex.</summary>
    private MapEditor<TPoint, TCurve>.Edge Advance(TCurve arc, MapEditor<TPoint, TCurve>.Vertex from)
    {
        int place = 0;
        for (int end = from.Star.Count; place < end;)
        {
            int middle = (place + end) / 2;
            var h = from.Star[middle];
            int order = h.IsForward ? geometry.CompareAfter(arc, h.Edge.Curve, from.Point) : -1;
            if (order == 0)
            {
                if (geometry.Compare(geometry.End(arc), h.Edge.End.Point) < 0) editor.Split(h.Edge, geometry.End(arc));
                return h.Edge;
            }

            if (order > 0) place = middle + 1;
            else end = middle;
        }

        return editor.Connect(arc, from, place, Exit(geometry.Between(arc, from.Point, geometry.End(arc)), from.CycleAt(place).Face));
    }

    /// <summary>Finds or makes the vertex at which an arc that starts into a face first meets its boundary, or else ends.</summary>
    private MapEditor<TPoint, TCurve>.Vertex Exit(TCurve arc, MapEditor<TPoint, TCurve>.Face face)
    {
        TPoint start = geometry.Start(arc), exit = geometry.End(arc);
        MapEditor<TPoint, TCurve>.Vertex? atVertex = null;
        MapEditor<TPoint, TCurve>.Edge? onEdge = null;
        foreach (var cycle in face.Cycles)
        {
            if (cycle.First is null) TryVertex(cycle.Anchor);
            foreach (var h in cycle.Halfedges())
            {
                TryVertex(h.Origin);
                if (h.IsForward || h.Twin.Cycle != cycle) TryEdge(h.Edge);
            }
        }

        return atVertex ?? (onEdge is null ? editor.AddVertex(exit, face) : editor.Split(onEdge, exit));

        void TryVertex(MapEditor<TPoint, TCurve>.Vertex vertex)
        {
            if (vertex == atVertex || geometry.Compare(start, vertex.Point) >= 0) return;
            int order = geometry.Compare(vertex.Point, exit);
            if (order == 0 || (order < 0 && geometry.Side(arc, vertex.Point) == 0)) (exit, atVertex, onEdge) = (vertex.Point, vertex, null);
        }

        // A meeting at an end of the edge is left to the vertex there. One at the end of the arc may go unreported, and needs its own test.
        void TryEdge(MapEditor<TPoint, TCurve>.Edge edge)
        {
            if (geometry.Compare(edge.End.Point, start) <= 0 || geometry.Compare(edge.Start.Point, exit) >= 0) return;
            int order = geometry.CompareAtLaterStart(arc, edge.Curve, out TPoint after);
            if (geometry.TryMeet(arc, edge.Curve, order, after, out TPoint meeting) && geometry.Compare(meeting, exit) < 0)
            {
                (exit, atVertex, onEdge) = geometry.Compare(meeting, edge.End.Point) < 0 ? (meeting, null, edge) : (edge.End.Point, edge.End, default(MapEditor<TPoint, TCurve>.Edge));
            }
            else if (atVertex is null && onEdge is null && geometry.Compare(exit, edge.End.Point) < 0 && geometry.Side(edge.Curve, exit) == 0)
            {
                onEdge = edge;
            }
        }
    }
}
