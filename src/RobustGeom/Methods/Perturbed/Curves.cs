using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;

namespace RobustGeom.Methods.Perturbed;

/// <summary>Where two facets cross: its points in order, along the first normal crossed with the second.</summary>
internal sealed record Curve(int First, int Second, List<int> Points);

/// <summary>The crossings of triangles that are free of degeneracies, in plain doubles. There is no case but the general one.</summary>
internal sealed class Curves
{
    private readonly int[] corners;
    private readonly Dictionary<(int Low, int High, int Facet), int> piercings = [];
    private readonly Dictionary<(int Low, int High), List<int>> onEdges = [];
    private readonly Dictionary<(int First, int Second), Curve> byFacets = [];
    private readonly List<Curve>?[] onFacets;

    public Curves(Mesh triangles, CancellationToken cancellation)
    {
        (corners, Points, onFacets) = (triangles.Corners, [.. triangles.Points.Select(point => (Vec3)point.Rounded)], new List<Curve>?[triangles.FaceCount]);
        Frames = [.. Enumerable.Range(0, triangles.FaceCount).Select(CornersOf).Select(facet => new FacetFrame(Points[facet.P], Points[facet.Q], Points[facet.R]))];
        NearBoxes near = NearBoxes.OfTriangles(triangles.Points, corners, 0, cancellation);
        for (int facet = 0; facet < Frames.Length; facet++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int other in near[facet])
            {
                if (other < facet) Cross(facet, other);
            }
        }

        foreach (Curve curve in All)
        {
            cancellation.ThrowIfCancellationRequested();
            AddTriplePoints(curve);
        }

        // Until now each curve has had its end in second place.
        foreach (List<int> points in All.Select(curve => curve.Points))
        {
            points.Add(points[1]);
            points.RemoveAt(1);
            SortBetweenEnds(points);
        }

        foreach (var ((low, high), points) in onEdges)
        {
            points.Insert(0, low);
            points.Add(high);
            SortBetweenEnds(points);
        }
    }

    /// <summary>The vertices, then the points where an edge pierces a facet or three facets meet.</summary>
    public List<Vec3> Points { get; }

    public FacetFrame[] Frames { get; }

    public List<Curve> All { get; } = [];

    public Corners CornersOf(int facet) => Corners.Of(corners, facet);

    /// <summary>Null for a facet that nothing crosses.</summary>
    public List<Curve>? On(int facet) => onFacets[facet];

    /// <summary>The points along an edge, with its ends.</summary>
    public List<int> Along(int from, int to) =>
        !onEdges.TryGetValue((Math.Min(from, to), Math.Max(from, to)), out var points) ? [from, to] : from < to ? points : [.. Enumerable.Reverse(points)];

    private void SortBetweenEnds(List<int> points)
    {
        if (points.Count < 4) return;
        Vec3 start = Points[points[0]], direction = Points[points[^1]] - start;
        points.Sort(1, points.Count - 2, Comparer<int>.Create((a, b) => ((Points[a] - start).Dot(direction), a).CompareTo(((Points[b] - start).Dot(direction), b))));
    }

    /// <summary>The curve starts where an edge of the first rises through the second, or an edge of the second falls through the first.</summary>
    private void Cross(int first, int second)
    {
        Corners a = CornersOf(first), b = CornersOf(second);
        if ((a.Has(b.P) ? 1 : 0) + (a.Has(b.Q) ? 1 : 0) + (a.Has(b.R) ? 1 : 0) > 1) return;
        int start = -1, end = -1, common = a.Has(b.P) ? b.P : a.Has(b.Q) ? b.Q : a.Has(b.R) ? b.R : -1;
        for (int side = 0; side < 3; side++, a = a.Rotated, b = b.Rotated)
        {
            if (Pierce(a, second, common, out bool rises) is >= 0 and var own) Set(ref rises ? ref start : ref end, own);
            if (Pierce(b, first, common, out rises) is >= 0 and var other) Set(ref rises ? ref end : ref start, other);
        }

        if (start < 0 && end < 0) return;
        if (common >= 0) Set(ref start < 0 ? ref start : ref end, common);
        if (start < 0 || end < 0) throw new RoundOffException("a crossing of two facets has one end");
        Curve curve = byFacets[(first, second)] = new(first, second, [start, end]);
        All.Add(curve);
        (onFacets[first] ??= []).Add(curve);
        (onFacets[second] ??= []).Add(curve);

        static void Set(ref int end, int point) => end = end < 0 ? point : throw new RoundOffException("a crossing of two facets has too many ends");
    }

    /// <summary>The point where the edge from P to Q pierces a facet, or -1. Every facet on the edge gets the same answer.</summary>
    private int Pierce(Corners edge, int facet, int common, out bool rises)
    {
        int low = Math.Min(edge.P, edge.Q), high = Math.Max(edge.P, edge.Q);
        rises = false;
        if (low == common || high == common || !Frames[facet].IsPierced(Points[low], Points[high], out Vec3 point, out rises)) return -1;
        rises ^= edge.P == high;
        if (piercings.TryAdd((low, high, facet), Points.Count))
        {
            if (!onEdges.TryGetValue((low, high), out var points)) onEdges[(low, high)] = points = [];
            points.Add(Points.Count);
            Points.Add(point);
        }

        return piercings[(low, high, facet)];
    }

    /// <summary>Each triple point is made once, where the curve of the two earlier facets pierces the last.</summary>
    private void AddTriplePoints(Curve curve)
    {
        int start = curve.Points[0], end = curve.Points[1];
        foreach (Curve other in onFacets[curve.First]!)
        {
            int last = other.First;
            if (last == curve.First || !byFacets.TryGetValue((last, curve.Second), out Curve? third)) continue;
            if (CornersOf(last).Has(start) || CornersOf(last).Has(end) || !Frames[last].IsPierced(Points[start], Points[end], out Vec3 point, out _)) continue;
            foreach (Curve through in (ReadOnlySpan<Curve>)[curve, other, third]) through.Points.Add(Points.Count);
            Points.Add(point);
        }
    }
}
