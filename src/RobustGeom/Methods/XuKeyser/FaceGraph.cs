using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.XuKeyser;

/// <summary>The plane graph that the other solid draws on one triangle. Its cycles are the new faces.</summary>
internal sealed class FaceGraph
{
    private readonly ExactPoint[] points;
    private readonly List<int> outline;
    private readonly int axis;
    private readonly Sign turn;
    private readonly Dictionary<int, List<int>> neighbours = [];

    // Three vertices that span the triangle.
    private readonly int[] frame;

    public FaceGraph(ExactPoint[] points, List<int> outline, IReadOnlyList<(int From, int To)> segments)
    {
        (this.points, this.outline) = (points, outline);
        frame = [outline[0], outline[1], outline[^1]];
        axis = Orientation.ViewAxis(points[frame[0]], points[frame[1]], points[frame[2]], out turn);
        foreach (var (from, to) in outline.Select((vertex, i) => (vertex, outline[(i + 1) % outline.Count])).Concat(segments))
        {
            Join(from, to);
            Join(to, from);
        }
    }

    /// <summary>Appends triangles that tile the triangle, face its way, and have every edge of the graph among theirs.</summary>
    public void Triangulate(List<int> triangles)
    {
        List<int[]> faces = Cycles();

        // By Euler's formula, the count tells whether the graph is in one piece.
        int edges = neighbours.Values.Sum(around => around.Count) / 2;
        if (faces.Count == edges - neighbours.Count + 1 && faces.TrueForAll(face => face.Distinct().Count() == face.Length))
        {
            foreach (int[] face in faces)
            {
                if (face.Length == 3) triangles.AddRange(face);
                else new EarClipper(points, face, axis, turn, triangles).Run();
            }
        }
        else
        {
            TriangulateWithHoles(triangles);
        }
    }

    private void Join(int from, int to)
    {
        if (!neighbours.TryGetValue(from, out var around)) neighbours[from] = around = [];
        if (from != to && !around.Contains(to)) around.Add(to);
    }

    /// <summary>The paper's Algorithm 1: every cycle but the one round the outside, each with its face on the left.</summary>
    private List<int[]> Cycles()
    {
        foreach (var (vertex, around) in neighbours)
        {
            if (around.Count > 2) SortAround(vertex, around);
        }

        HashSet<(int, int)> walked = [.. outline.Select((vertex, i) => (outline[(i + 1) % outline.Count], vertex))];
        List<int[]> cycles = [];
        List<int> cycle = [];
        foreach (var (start, around) in neighbours)
        {
            foreach (int second in around)
            {
                cycle.Clear();
                for (var (from, to) = (start, second); walked.Add((from, to));)
                {
                    cycle.Add(from);
                    List<int> onward = neighbours[to];
                    (from, to) = (to, onward[(onward.IndexOf(from) + onward.Count - 1) % onward.Count]);
                }

                if (cycle.Count > 0) cycles.Add([.. cycle]);
            }
        }

        return cycles;
    }

    private void SortAround(int centre, List<int> around)
    {
        around.Sort((a, b) => a == b ? 0 : Half(a) != Half(b) ? Half(a) - Half(b) : -(int)turn * (int)Orientation.Along(axis, points[centre], points[a], points[b]));

        int Half(int vertex) => Math.Sign(ExactPoint.Compare(points[vertex], points[centre], (axis + 1) % 3) is var order and not 0
            ? order
            : ExactPoint.Compare(points[vertex], points[centre], (axis + 2) % 3));
    }

    /// <summary>Faces with holes, lone points or loose ends, which cycles alone do not describe.</summary>
    private void TriangulateWithHoles(List<int> triangles)
    {
        int[] vertices = [.. frame.Union(neighbours.Keys)];
        ProjectedPlane plane = new();
        plane.Reset(axis);
        Dictionary<int, int> localOf = vertices.ToDictionary(vertex => vertex, vertex => plane.Add(points[vertex]));
        ConstrainedTriangulation<int> triangulation = new(plane);
        triangulation.Reset(vertices.Length);
        foreach (var (from, around) in neighbours)
        {
            foreach (int to in around.Where(to => to > from)) triangulation.Constrain(localOf[from], localOf[to]);
        }

        TriangleMap map = triangulation.Map;
        foreach (int h in Enumerable.Range(0, map.HalfedgeCount).Where(triangulation.LeadsTriangle))
        {
            int a = vertices[map.Origin(h)], b = vertices[map.Target(h)], c = vertices[map.Apex(h)];
            triangles.AddRange(turn == Sign.Positive ? [a, b, c] : [a, c, b]);
        }
    }
}
