using RobustGeom.Points;

namespace RobustGeom.Delaunay;

/// <summary>A triangulation with no triangle: its vertices in order along their line, each joined to the next.</summary>
internal sealed class CollinearSites(SitePlane plane, IEnumerable<int> sites)
{
    private readonly List<int> vertices = [.. sites.Order(Comparer<int>.Create((a, b) => ExactPoint.CompareXY(plane[a], plane[b])))];

    // The first vertex of each constrained edge.
    private readonly HashSet<int> tied = [];

    public IReadOnlyList<int> Vertices => vertices;

    public IEnumerable<(int From, int To)> Edges => vertices.Zip(vertices.Skip(1));

    public IEnumerable<(int From, int To)> ConstrainedEdges => Edges.Where(edge => tied.Contains(edge.From));

    public bool IsInLineWith(in ExactPoint point) => vertices.Count < 2 || plane.Turn(vertices[0], vertices[^1], point) == 0;

    public void Insert(int vertex)
    {
        int at = CountBefore(plane[vertex]);
        vertices.Insert(at, vertex);
        if (at > 0 && tied.Contains(vertices[at - 1])) tied.Add(vertex);
    }

    public void Remove(int vertex)
    {
        int at = CountBefore(plane[vertex]);
        vertices.RemoveAt(at);
        tied.Remove(vertex);
        if (at > 0) tied.Remove(vertices[at - 1]);
    }

    public void Constrain(int from, int to)
    {
        int first = CountBefore(plane[from]), second = CountBefore(plane[to]);
        tied.UnionWith(vertices[Math.Min(first, second)..Math.Max(first, second)]);
    }

    public IEnumerable<int> Neighbours(int vertex)
    {
        int at = CountBefore(plane[vertex]);
        if (at > 0) yield return vertices[at - 1];
        if (at + 1 < vertices.Count) yield return vertices[at + 1];
    }

    public Location Locate(in ExactPoint point)
    {
        int at = CountBefore(point);
        return at < vertices.Count && plane[vertices[at]] == point ? new(LocationKind.Vertex, [vertices[at]])
            : vertices.Count < 2 || !IsInLineWith(point) ? new(LocationKind.OutsideAffineHull, [])
            : at == 0 || at == vertices.Count ? new(LocationKind.OutsideHull, [vertices[Math.Max(at - 1, 0)]])
            : new(LocationKind.Edge, [vertices[at - 1], vertices[at]]);
    }

    /// <summary>Along a line, the distance falls and then rises.</summary>
    public int Nearest(ExactPoint point) => vertices[CountWhile(vertices.Count - 1, at => plane.IsNearer(vertices[at + 1], vertices[at], point))];

    private static int CountWhile(int count, Func<int, bool> holds)
    {
        int low = 0;
        for (int high = count; low < high;)
        {
            int middle = (low + high) / 2;
            if (holds(middle)) low = middle + 1;
            else high = middle;
        }

        return low;
    }

    private int CountBefore(ExactPoint point) => CountWhile(vertices.Count, at => ExactPoint.CompareXY(plane[vertices[at]], point) < 0);
}
