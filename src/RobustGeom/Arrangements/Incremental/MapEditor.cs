using RobustGeom.PlaneMaps;
using RobustGeom.Sweep;

namespace RobustGeom.Arrangements.Incremental;

/// <summary>The local changes to a subdivision, each of which keeps its faces and holes right. A plane map, whose numbers are fixed, is made at the end.</summary>
internal sealed partial class MapEditor<TPoint, TCurve>(IMapGeometry<TPoint, TCurve> geometry)
{
    private readonly HashSet<Vertex> vertices = [];

    public Face Outside { get; } = new();

    public Vertex AddVertex(TPoint point, Face face)
    {
        Vertex vertex = new(point);
        vertices.Add(vertex);
        face.Take(new Cycle().Claim(vertex, 0));
        return vertex;
    }

    /// <summary>For an isolated vertex.</summary>
    public void RemoveVertex(Vertex vertex)
    {
        vertices.Remove(vertex);
        vertex.Alone!.Face.Inner.Remove(vertex.Alone);
    }

    /// <summary>Puts a vertex inside an edge, which keeps the part before it.</summary>
    public Vertex Split(Edge edge, TPoint point)
    {
        Vertex middle = new(point), end = edge.End;
        Edge rest = new(geometry.Between(edge.Curve, point, end.Point), middle, end, [.. edge.Supports]);
        (rest.Forward.Cycle, rest.Back.Cycle) = (edge.Forward.Cycle, edge.Back.Cycle);
        end.Star[end.Star.IndexOf(edge.Back)] = rest.Back;
        middle.Star.AddRange(rest.Forward, edge.Back);
        EndAt(edge, middle, edge.Curve);
        vertices.Add(middle);
        return middle;
    }

    /// <summary>Undoes a split. The curve holds both of the vertex's edges.</summary>
    public void Merge(Vertex middle, TCurve curve)
    {
        Edge rest = middle.Star[0].Edge, edge = middle.Star[1].Edge;
        rest.End.Star[rest.End.Star.IndexOf(rest.Back)] = edge.Back;
        EndAt(edge, rest.End, curve);
        vertices.Remove(middle);
    }

    /// <summary>Joins two vertices along a curve that meets nothing between them.</summary>
    /// <param name="curve">It runs through both.</param>
    /// <param name="start">The lesser vertex.</param>
    /// <param name="place">Where the curve belongs in its star.</param>
    /// <param name="end">The greater vertex.</param>
    public Edge Connect(TCurve curve, Vertex start, int place, Vertex end)
    {
        Edge edge = new(geometry.Between(curve, start.Point, end.Point), start, end, []);
        int arrival = end.Star.Count;
        while (arrival > 0 && !end.Star[arrival - 1].IsForward && IsBelow(end.Star[arrival - 1].Edge, edge)) arrival--;
        Cycle from = start.CycleAt(place), to = end.CycleAt(arrival);
        Face face = from.Face;
        start.Star.Insert(place, edge.Forward);
        end.Star.Insert(arrival, edge.Back);
        if (from != to)
        {
            var (kept, dropped) = to == face.Outer ? (to, from) : (from, to);
            face.Inner.Remove(dropped);
            kept.Claim(start, place + 1);
            return edge;
        }

        // The cycle falls in two. The one above the edge bounds a new face, unless it is a hole; then the one below does.
        Cycle closed = new Cycle().Claim(start, place + 1);
        from.Claim(end, arrival + 1);
        if (from != face.Outer && IsHole(closed))
        {
            closed.Claim(end, arrival + 1);
            from.Claim(start, place + 1);
        }

        closed.Face = new() { Outer = closed };
        Edge[] border = [.. closed.Halfedges().Select(h => h.Edge)];
        foreach (Cycle hole in face.Inner)
        {
            if (hole != from && Surrounds(border, hole.Anchor.Point)) closed.Face.Take(hole);
        }

        face.Inner.RemoveAll(hole => hole.Face != face);
        return edge;
    }

    /// <summary>Removes an edge and leaves its ends.</summary>
    public void Disconnect(Edge edge)
    {
        var (start, end, above, below) = (edge.Start, edge.End, edge.Forward.Cycle, edge.Back.Cycle);
        int place = start.Star.IndexOf(edge.Forward), arrival = end.Star.IndexOf(edge.Back);
        start.Star.RemoveAt(place);
        end.Star.RemoveAt(arrival);
        if (above != below)
        {
            // Two faces become one. If one lay in a hole of the other, the outer one stays.
            var (kept, dropped) = above == above.Face.Outer ? (below, above) : (above, below);
            dropped.Face.Inner.ForEach(kept.Face.Take);
            kept.Claim(start, place);
            return;
        }

        // The cycle falls in two, and at least one part is a hole.
        Cycle hole = new Cycle().Claim(start, place);
        above.Claim(end, arrival);
        if (above == above.Face.Outer && !IsHole(hole))
        {
            hole.Claim(end, arrival);
            above.Claim(start, place);
        }

        above.Face.Take(hole);
    }

    /// <summary>Orders two edges that span a common point and do not cross.</summary>
    public bool IsBelow(Edge a, Edge b) => geometry.CompareAtLaterStart(a.Curve, b.Curve, out _) < 0;

    /// <summary>Numbers the cells as a sweep would.</summary>
    /// <param name="arcs">The arcs that are in the map.</param>
    /// <param name="indexOf">The place among them of the arc with each number.</param>
    public Arrangement<TPoint, TCurve> ToArrangement(IReadOnlyList<TCurve> arcs, Func<int, int> indexOf)
    {
        Vertex[] sorted = [.. vertices.OrderBy(vertex => vertex.Point, Comparer<TPoint>.Create(geometry.Compare))];
        Edge[] edges = [.. sorted.SelectMany(vertex => vertex.Star).Where(h => h.IsForward).Select(h => h.Edge)];
        var edgeNumbers = edges.Index().ToDictionary(edge => edge.Item, edge => edge.Index);
        int[][] stars = Array.ConvertAll(sorted, vertex => vertex.Star.Select(Number).ToArray());
        int[] origins = new int[2 * edges.Length];
        foreach (var (vertex, star) in stars.Index())
        {
            foreach (int h in star) origins[h] = vertex;
        }

        PlaneMap<TPoint, TCurve> map = new(
            Array.ConvertAll(sorted, vertex => vertex.Point),
            Array.ConvertAll(edges, edge => edge.Curve),
            origins,
            stars,
            vertex => sorted[vertex].CycleAt(0).Face.Outer is { } outer ? Number(outer.First!) : -1);
        return new(
            map,
            arcs,
            Array.ConvertAll(edges, edge => Indices(edge.Supports)),
            Array.ConvertAll(sorted, vertex => Indices(vertex.Ends.Union(vertex.Star.SelectMany(h => h.Edge.Supports)))));

        int Number(Halfedge h) => (2 * edgeNumbers[h.Edge]) + (h.IsForward ? 0 : 1);

        int[] Indices(IEnumerable<int> numbers) => [.. numbers.Select(indexOf).Order()];
    }

    private void EndAt(Edge edge, Vertex end, TCurve curve)
    {
        (edge.Curve, edge.Back.Origin) = (geometry.Between(curve, edge.Start.Point, end.Point), end);
        edge.Forward.Cycle.StartAt(edge.Forward);
        edge.Back.Cycle.StartAt(edge.Back);
    }

    /// <summary>As in a plane map, a hole is the cycle that passes behind its least vertex.</summary>
    private bool IsHole(Cycle cycle)
    {
        Vertex least = cycle.Anchor;
        foreach (Halfedge h in cycle.Halfedges())
        {
            if (h.IsForward && h.Origin != least && geometry.Compare(h.Origin.Point, least.Point) < 0) least = h.Origin;
        }

        return least.CycleAt(0) == cycle;
    }

    private bool Surrounds(Edge[] border, TPoint point) => border.Count(edge => geometry.Spans(edge.Curve, point) && geometry.Side(edge.Curve, point) > 0) % 2 == 1;
}
