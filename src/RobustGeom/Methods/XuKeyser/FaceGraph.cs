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

    public FaceGraph(ExactPoint[] points, List<int> outline, IReadOnlyList<(int From, int To)> segments)
    {
        (this.points, this.outline) = (points, outline);
        axis = Orientation.ViewAxis(points[outline[0]], points[outline[1]], points[outline[^1]], out turn);
        foreach (var (from, to) in EdgesOf(outline).Concat(segments))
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
                else Fill(face, face, [], triangles);
            }
        }
        else
        {
            // Cycles alone do not describe faces with holes, lone points or loose ends.
            Fill(outline, neighbours.Keys, neighbours.SelectMany(pair => pair.Value.Where(to => to > pair.Key).Select(to => (pair.Key, to))), triangles);
        }
    }

    private static IEnumerable<(int From, int To)> EdgesOf(IReadOnlyList<int> cycle) => cycle.Select((vertex, i) => (vertex, cycle[(i + 1) % cycle.Count]));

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

        HashSet<(int, int)> walked = [.. EdgesOf(outline).Select(edge => (edge.To, edge.From))];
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

    /// <summary>The constrained Delaunay triangles inside a border.</summary>
    private void Fill(IReadOnlyList<int> border, IEnumerable<int> all, IEnumerable<(int From, int To)> inner, List<int> triangles)
    {
        int apex = border.Skip(2).First(vertex => Orientation.Along(axis, points[border[0]], points[border[1]], points[vertex]) != Sign.Zero);
        int[] vertices = [.. all.Prepend(apex).Prepend(border[1]).Prepend(border[0]).Distinct()];
        ProjectedPlane plane = new();
        plane.Reset(axis);
        Dictionary<int, int> localOf = vertices.ToDictionary(vertex => vertex, vertex => plane.Add(points[vertex]));
        ConstrainedTriangulation<int> triangulation = new(plane);
        triangulation.Reset(vertices.Length);
        foreach (var (from, to) in EdgesOf(border)) triangulation.Constrain(localOf[from], localOf[to], step: 1);
        foreach (var (from, to) in inner) triangulation.Constrain(localOf[from], localOf[to]);

        var (map, levels) = (triangulation.Map, triangulation.Levels());
        foreach (int h in Enumerable.Range(0, map.HalfedgeCount).Where(h => levels[h] != 0 && triangulation.LeadsTriangle(h)))
        {
            int a = vertices[map.Origin(h)], b = vertices[map.Target(h)], c = vertices[map.Apex(h)];
            triangles.AddRange(turn == Sign.Positive ? [a, b, c] : [a, c, b]);
        }
    }
}
