using System.Runtime.InteropServices;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.XuKeyser;

/// <summary>
/// Where two solids meet, found from orientation signs of their own vertices alone. A common point is named by the least feature
/// of each solid that holds it, so every pair of triangles that finds it gives it the same name, however degenerate the contact.
/// </summary>
internal sealed class Topology
{
    private readonly ExactPoint[] points;
    private readonly int[] corners, paired;
    private readonly Dictionary<(Feature, Feature), int> numbers = [];
    private readonly List<(Feature First, Feature Second)> newVertices = [];
    private readonly Dictionary<Feature, List<(Feature Other, int Vertex)>> onEdges = [];
    private readonly Dictionary<int, List<(int From, int To)>> segments = [];

    public Topology(Mesh first, Mesh second, CancellationToken cancellation)
    {
        points = [.. first.Points, .. second.Points];
        corners = [.. first.Corners, .. second.Corners.Select(vertex => vertex + first.Points.Length)];
        paired = [.. Enumerable.Range(0, points.Length)];
        foreach (var (p, q) in BroadPhase.Pairs(points, corners, first.FaceCount, cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            Intersect(p, q);
        }

        foreach (var (edge, stops) in onEdges)
        {
            cancellation.ThrowIfCancellationRequested();
            EdgeOrder order = new(points, edge.A, edge.B);
            stops.Sort((x, y) => order.Compare(x.Other, y.Other));
        }
    }

    /// <summary>The segments that lie on both surfaces.</summary>
    public HashSet<Feature> Curve { get; } = [];

    /// <summary>The place of each vertex: the first solid's, the second's, then the new ones.</summary>
    public ExactPoint[] Evaluate() => [.. points, .. newVertices.Select(name => name.First.IsEdge ? Crossing(name.First, name.Second) : Crossing(name.Second, name.First))];

    /// <summary>The vertices round a triangle, in order. The first solid's triangles come first.</summary>
    public List<int> Outline(int triangle)
    {
        List<int> outline = new(3);
        for (int corner = 3 * triangle; corner < (3 * triangle) + 3; corner++)
        {
            int from = corners[corner], to = corners[Corners.Next(corner)];
            outline.Add(paired[from]);
            if (!onEdges.TryGetValue(Feature.Between(from, to), out var stops)) continue;
            for (int i = 0; i < stops.Count; i++) outline.Add(stops[from < to ? i : stops.Count - 1 - i].Vertex);
        }

        return outline;
    }

    /// <summary>What the other surface has in common with a triangle. A lone point is a segment with equal ends.</summary>
    public IReadOnlyList<(int From, int To)> SegmentsOn(int triangle) => segments.TryGetValue(triangle, out var found) ? found : Array.Empty<(int, int)>();

    private static void Append<TKey, TItem>(Dictionary<TKey, List<TItem>> lists, TKey key, TItem item)
        where TKey : notnull => (CollectionsMarshal.GetValueRefOrAddDefault(lists, key, out _) ??= []).Add(item);

    private void Intersect(int first, int second)
    {
        // A coplanar overlap ends where one of the surfaces bends, and the triangle beyond the bend names that border.
        Corners p = Corners.Of(corners, first), q = Corners.Of(corners, second);
        var contact = new TrianglePair(points).Classify(p, q, out NamedPoint start, out NamedPoint end);
        if (contact is TriangleContact.None or TriangleContact.Coplanar) return;
        int from = Number(start, p, q), to = contact == TriangleContact.Point ? from : Number(end, p, q);
        Append(segments, first, (from, to));
        Append(segments, second, (from, to));
        if (from != to) Curve.Add(Feature.Between(from, to));
    }

    private int Number(NamedPoint point, Corners p, Corners q)
    {
        Feature own = Feature.Between(point.From, point.To), other = LeastHolding(point, point.IsOfFirst ? q : p);
        var (first, second) = point.IsOfFirst ? (own, other) : (other, own);
        if (numbers.TryGetValue((first, second), out int vertex)) return vertex;

        vertex = numbers[(first, second)] = first.IsVertex ? first.A : second.IsVertex ? second.A : points.Length + newVertices.Count;
        if (vertex >= points.Length) newVertices.Add((first, second));
        if (second.IsVertex) paired[second.A] = vertex;
        if (first.IsEdge) Append(onEdges, first, (second, vertex));
        if (second.IsEdge) Append(onEdges, second, (first, vertex));
        return vertex;
    }

    private Feature LeastHolding(NamedPoint point, Corners triangle)
    {
        var (p, q, r) = triangle;
        int axis = point.IsVertex ? Orientation.ViewAxis(points[p], points[q], points[r], out _) : -1;
        return Feature.Least(triangle, IsOn(p, q), IsOn(q, r), IsOn(r, p));

        bool IsOn(int a, int b) => Sign.Zero == (point.IsVertex
            ? Orientation.Along(axis, points[a], points[b], points[point.From])
            : Orientation.Of(points[a], points[b], points[point.From], points[point.To]));
    }

    private ExactPoint Crossing(Feature edge, Feature other)
    {
        ExactPoint from = points[edge.A], to = points[edge.B], a = points[other.A], b = points[other.B];
        return other.IsEdge
            ? Constructions.LineAndLine(Orientation.ViewAxis(from, to, a, out _), from, to, a, b)
            : Constructions.LineAndPlane(from, to, a, b, points[other.C]);
    }
}
