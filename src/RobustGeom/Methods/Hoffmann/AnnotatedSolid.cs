using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>An operand, with the points of the other's surface that have been put on its vertices and edges. Points are numbered for both together.</summary>
internal sealed class AnnotatedSolid(StarEdgeSolid solid, StarEdgeSolid other, int firstPoint, double precision)
{
    private readonly Dictionary<(int From, int To), List<int>> inEdges = [];

    public StarEdgeSolid Solid => solid;

    public PlaneTests Tests { get; } = new(solid, other, precision);

    /// <summary>The point that each vertex is.</summary>
    public int[] PointOf { get; } = [.. Enumerable.Range(firstPoint, solid.Vertices.Length)];

    /// <summary>For each point on both surfaces, this solid's faces that hold it.</summary>
    public Dictionary<int, int[]> FacesAt { get; } = [];

    public bool IsPlaced(int vertex) => FacesAt.ContainsKey(PointOf[vertex]);

    public void PutOnVertex(int point, int vertex) => (PointOf[vertex], FacesAt[point]) = (point, solid.FacesAt(vertex));

    public void PutOnEdge(int point, int edge)
    {
        var key = (solid.Edges[edge].From, solid.Edges[edge].To);
        if (!inEdges.TryGetValue(key, out var points)) inEdges[key] = points = [];
        points.Add(point);
        FacesAt[point] = solid.FacesOn(edge);
    }

    public void PutOnFace(int point, int face) => FacesAt[point] = [face];

    /// <summary>The points of an edge, with its ends.</summary>
    public IEnumerable<int> PointsOn(Edge edge) => [PointOf[edge.From], .. inEdges.GetValueOrDefault((edge.From, edge.To)) ?? [], PointOf[edge.To]];

    public void SortEdges(List<Vec3> positions)
    {
        foreach (var ((from, to), points) in inEdges)
        {
            points.Sort((p, q) => p == q ? 0 : Math.Sign((positions[p] - positions[q]).Dot(solid[to] - solid[from])));
        }
    }

    /// <summary>A face on points, with every point that lies on its edges.</summary>
    public Face Refined(int face) => solid.Faces[face] with { Cycles = Array.ConvertAll(solid.Faces[face].Cycles, Refined) };

    private int[] Refined(int[] cycle)
    {
        List<int> refined = new(cycle.Length);
        foreach (var (from, to) in Face.EdgesOf(cycle))
        {
            refined.Add(PointOf[from]);
            if (inEdges.TryGetValue((Math.Min(from, to), Math.Max(from, to)), out var points)) refined.AddRange(from < to ? points : Enumerable.Reverse(points));
        }

        return [.. refined];
    }
}
