using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// Tells on which side of the other solid's planes the vertices of one solid lie. A vertex within its error estimate of a plane is on it,
/// unless its neighbours refute that. Such decisions are made once and kept.
/// </summary>
internal sealed class PlaneTests(StarEdgeSolid solid, StarEdgeSolid other, double precision)
{
    /// <summary>Points are far from each other beyond this many times the nominal precision: the sum of the two worst estimates.</summary>
    public const double Reach = 8;

    /// <summary>The slope below which an edge grazes a plane.</summary>
    public const double Grazing = 1e-3;

    private readonly Dictionary<(int Vertex, int Face), int> decided = [];

    /// <summary>1 above the plane of a face of the other solid, -1 below it, 0 on it.</summary>
    public int Side(int vertex, int face)
    {
        Plane plane = other.Faces[face].Plane;
        if (!IsNear(vertex, plane)) return Math.Sign(plane.HeightOf(solid[vertex]));
        if (!decided.ContainsKey((vertex, face))) Decide(vertex, face);
        return decided[(vertex, face)];
    }

    public bool IsOnAll(int vertex, int[] faces) => Array.TrueForAll(faces, face => Side(vertex, face) == 0);

    /// <summary>Whether a point inside an edge may be taken to lie on the planes of some faces: the edge lies in each, or crosses it there.</summary>
    public bool IsOnAll(Edge edge, Vec3 point, int[] faces) => Array.TrueForAll(faces, face =>
    {
        Plane plane = other.Faces[face].Plane;
        int from = Side(edge.From, face), to = Side(edge.To, face);
        if (from == -to && (from == 0 || !Refutes(point, solid[edge.From], solid[edge.To], plane, 1))) return true;
        return Math.Abs(plane.HeightOf(point)) <= Vertex.Roundoff;
    });

    private bool IsNear(int vertex, Plane plane) => Math.Abs(plane.HeightOf(solid[vertex])) <= precision * solid.Vertices[vertex].Condition;

    /// <summary>The paper's recursion, as a spread from the distant vertices through all the near ones that hang together, so that order cannot matter.</summary>
    private void Decide(int first, int face)
    {
        Plane plane = other.Faces[face].Plane;
        List<int> near = [first];
        Stack<(int Vertex, int Off)> doubts = [];
        decided[(first, face)] = 0;
        for (int i = 0; i < near.Count; i++)
        {
            foreach (int neighbour in Neighbours(near[i]))
            {
                if (!IsNear(neighbour, plane)) doubts.Push((near[i], neighbour));
                else if (decided.TryAdd((neighbour, face), 0)) near.Add(neighbour);
            }
        }

        while (doubts.TryPop(out var doubt))
        {
            Vec3 point = solid[doubt.Vertex];
            if (decided[(doubt.Vertex, face)] != 0 || !Refutes(point, point, solid[doubt.Off], plane, solid.Vertices[doubt.Vertex].Condition)) continue;
            decided[(doubt.Vertex, face)] = Math.Sign(plane.HeightOf(point));
            foreach (int neighbour in Neighbours(doubt.Vertex).Where(neighbour => IsNear(neighbour, plane))) doubts.Push((neighbour, doubt.Vertex));
        }
    }

    /// <summary>
    /// Whether an edge meets a plane far from a point of the edge, or grazes it so that a move within the estimate would put the meeting far away.
    /// A height that is mere round-off refutes nothing.
    /// </summary>
    private bool Refutes(Vec3 point, Vec3 from, Vec3 to, Plane plane, double condition)
    {
        double height = Math.Abs(plane.HeightOf(point)), slope = Math.Abs(plane.Normal.Dot(to - from)) / (to - from).Length;
        return height > Vertex.Roundoff * condition && (slope < Grazing || height > Reach * precision * slope);
    }

    private IEnumerable<int> Neighbours(int vertex) => solid.EdgesAt(vertex).Select(edge => solid.Edges[edge].From + solid.Edges[edge].To - vertex);
}
