using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Triangulation;

namespace RobustGeom.Delaunay;

/// <summary>
/// An exact Delaunay triangulation in the plane, which may have constrained edges. Points may repeat, and be collinear or cocircular.
/// Vertices are numbered from 0 in the order in which their points first came, and keep their numbers when others are removed.
/// A point that is not finite throws <see cref="InvalidInputException"/>. Threads may share one that is not being changed.
/// </summary>
public sealed partial class DelaunayTriangulation
{
    private const int Ghost = TriangleMap.Ghost;

    private readonly SitePlane plane;
    private readonly ConstrainedTriangulation<int> triangulation;

    // Null once there is a triangle.
    private CollinearSites? line;
    private bool mayHaveConstraints;

    /// <summary>Starts with no vertex.</summary>
    public DelaunayTriangulation()
        : this([])
    {
    }

    /// <summary>Triangulates many points, faster than inserting them one by one would.</summary>
    public DelaunayTriangulation(IEnumerable<ExactPoint2> points, CancellationToken cancellation = default)
    {
        ExactPoint2[] given = FinitePoints.Of(points);
        plane = new(given.Length);
        triangulation = new(plane);
        foreach (ExactPoint2 point in given) plane.Add(point.Lifted, out _);
        if (!TryTriangulate(cancellation)) line = new(plane, plane.Present);
    }

    /// <summary>Triangulates the points and the ends of the constraints, in that order, and then adds each as <see cref="Constrain"/> does.</summary>
    public DelaunayTriangulation(IEnumerable<ExactPoint2> points, IReadOnlyCollection<(ExactPoint2 From, ExactPoint2 To)> constraints, CancellationToken cancellation = default)
        : this(points.Concat(constraints.SelectMany(segment => new[] { segment.From, segment.To })), cancellation)
    {
        foreach (var (from, to) in constraints)
        {
            cancellation.ThrowIfCancellationRequested();
            Constrain(Insert(from), Insert(to));
        }
    }

    /// <summary>-1 with no vertex, 0 with one, 1 if all are collinear, and otherwise 2.</summary>
    public int Dimension => line is null ? 2 : Math.Min(VertexCount, 2) - 1;

    /// <summary>The number of vertices, crossings of constraints included.</summary>
    public int VertexCount => plane.PresentCount;

    /// <summary>The vertices, in rising order.</summary>
    public IEnumerable<int> Vertices => plane.Present;

    /// <summary>Each triangle, counter-clockwise from its lowest vertex.</summary>
    public IEnumerable<(int A, int B, int C)> Triangles => Halfedges.Where(triangulation.LeadsTriangle).Select(TriangleLeftOf);

    /// <summary>Each edge, once.</summary>
    public IEnumerable<(int From, int To)> Edges => line?.Edges ?? EdgesWhere(_ => true);

    /// <summary>Each edge that lies on a constraint, once.</summary>
    public IEnumerable<(int From, int To)> ConstrainedEdges => line?.ConstrainedEdges ?? EdgesWhere(h => Map.Mark(h) != 0);

    /// <summary>The vertices on the hull, corners or not: counter-clockwise, or along their line if there is no triangle.</summary>
    public IEnumerable<int> Boundary => line?.Vertices.Select(vertex => vertex) ?? Map.Star(Ghost).Select(Map.Target).Reverse();

    private TriangleMap Map => triangulation.Map;

    private IEnumerable<int> Halfedges => Enumerable.Range(0, line is null ? Map.HalfedgeCount : 0);

    /// <summary>The point of a vertex.</summary>
    public ExactPoint2 this[int vertex] => new(plane[Existing(vertex)]);

    /// <summary>Adds a point, unless it is there already, and returns its vertex. A constrained edge through it is split in two.</summary>
    public int Insert(ExactPoint2 point)
    {
        FinitePoints.Require(point);
        if (!plane.Add(point.Lifted, out int vertex)) return vertex;
        if (line is null)
        {
            triangulation.Insert(vertex, StartFor(point.Lifted, vertex));
        }
        else if (line.IsInLineWith(point.Lifted))
        {
            line.Insert(vertex);
        }
        else
        {
            TryTriangulate(CancellationToken.None);
            foreach (var (from, to) in line.ConstrainedEdges) triangulation.Constrain(from, to);
            line = null;
        }

        return vertex;
    }

    /// <summary>Takes out a vertex, and with it any constrained edges that end there.</summary>
    public void Remove(int vertex)
    {
        plane.Remove(Existing(vertex));
        if (line is not null)
        {
            line.Remove(vertex);
        }
        else if (Map.Star(vertex).Count() <= VertexCount || FirstTriangle([.. Vertices]) is not null)
        {
            triangulation.Remove(vertex);
        }
        else
        {
            CollinearSites rest = new(plane, Vertices);
            foreach (var (from, to) in ConstrainedEdges.Where(edge => edge.From != vertex && edge.To != vertex)) rest.Constrain(from, to);
            line = rest;
        }
    }

    /// <summary>
    /// Makes the segment between two vertices a chain of edges that stay. It may pass through vertices and overlap other constraints.
    /// Where it crosses one, the exact crossing becomes a vertex. A circumcircle may then hold vertices that a constraint hides from its triangle.
    /// </summary>
    public void Constrain(int from, int to)
    {
        if (Existing(from) == Existing(to)) return;
        mayHaveConstraints = true;
        if (line is null) triangulation.Constrain(from, to);
        else line.Constrain(from, to);
    }

    /// <summary>The vertices that share an edge with this one, counter-clockwise.</summary>
    public IEnumerable<int> Neighbours(int vertex) =>
        line?.Neighbours(Existing(vertex)) ?? Map.Star(Existing(vertex)).Select(Map.Target).Where(other => other != Ghost);

    /// <summary>The triangles at z = 0, on the points of <see cref="Vertices"/> in that order.</summary>
    public Mesh ToMesh()
    {
        var points = new ExactPoint[VertexCount];
        int[] numbers = new int[plane.Numbers];
        foreach (var (number, vertex) in Vertices.Index()) (points[number], numbers[vertex]) = (plane[vertex], number);
        List<int> corners = new(6 * VertexCount);
        foreach (var (a, b, c) in Triangles) corners.AddRange(numbers[a], numbers[b], numbers[c]);
        return new(points, [.. corners], null);
    }

    private int Existing(int vertex) => plane.Has(vertex) ? vertex : throw new ArgumentOutOfRangeException(nameof(vertex), vertex, "There is no such vertex.");

    private IEnumerable<(int From, int To)> EdgesWhere(Func<int, bool> isWanted) =>
        Halfedges.Where(h => Map.Origin(h) != Ghost && Map.Origin(h) < Map.Target(h) && isWanted(h)).Select(h => (Map.Origin(h), Map.Target(h)));

    private (int A, int B, int C) TriangleLeftOf(int h)
    {
        int a = Map.Origin(h), b = Map.Target(h), c = Map.Apex(h);
        return a < b && a < c ? (a, b, c) : b < c ? (b, c, a) : (c, a, b);
    }

    /// <summary>The first two vertices, and the first that is off their line.</summary>
    private (int A, int B, int C)? FirstTriangle(ReadOnlySpan<int> vertices)
    {
        for (int i = 2; i < vertices.Length; i++)
        {
            if (plane.Turn(vertices[0], vertices[1], vertices[i]) != 0) return (vertices[0], vertices[1], vertices[i]);
        }

        return null;
    }

    private bool TryTriangulate(CancellationToken cancellation)
    {
        ReadOnlySpan<int> order = InsertionOrder.Of(plane);
        if (FirstTriangle(order) is not var (a, b, c)) return false;
        triangulation.Reset(a, b, c);
        foreach (int vertex in order[2..])
        {
            cancellation.ThrowIfCancellationRequested();
            if (vertex != c) triangulation.Insert(vertex, triangulation.Latest);
        }

        return true;
    }
}
