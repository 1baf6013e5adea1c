using RobustGeom.Sweep;

namespace RobustGeom.PlaneMaps;

/// <summary>The part of a face between two edges and the walls through two vertices. Each is -1 where there is no such bound.</summary>
internal readonly record struct Trapezoid(int Face, int Bottom, int Top, int Left, int Right);

/// <summary>
/// A plane map cut into trapezoids by a wall from each vertex to the edges next below and above it. Walls lean as the xy order does, so no two
/// share a line and a trapezoid has at most two neighbours on each side. Those between vertices of equal x have no width.
/// </summary>
internal sealed class VerticalDecomposition
{
    // The trapezoid now open above each edge, one place up, so that place 0 is for what is below all edges.
    private readonly int[] open;

    private VerticalDecomposition(int vertices, int edges) => (Below, Above, open) = (new int[vertices], new int[vertices], new int[edges + 1]);

    /// <summary>The edge on which each vertex's wall stands, or -1.</summary>
    public int[] Below { get; }

    /// <summary>The edge at which each vertex's wall ends, or -1.</summary>
    public int[] Above { get; }

    /// <summary>By left vertex, and then from the bottom up.</summary>
    public List<Trapezoid> Trapezoids { get; } = [new(0, -1, -1, -1, -1)];

    /// <summary>The trapezoids on the two sides of each wall: of its part below the vertex, then of its part above, so at 2v and 2v + 1.</summary>
    public List<(int Left, int Right)> Walls { get; } = [];

    /// <summary>One pass over the vertices, in O(n log n).</summary>
    public static VerticalDecomposition Of<TPoint, TCurve>(
        PlaneMap<TPoint, TCurve> map, ISweepGeometry<TPoint, TCurve> geometry, CancellationToken cancellation = default)
    {
        VerticalDecomposition result = new(map.Points.Length, map.Curves.Length);
        SweepStatus status = new();
        List<int> arriving = [];
        int vertex = 0, end = 0;

        // No edge passes through a vertex, so next to one that arrives there, nothing is left to test.
        int known = -1;
        Func<int, int> side = edge => map.Target(2 * edge) == vertex ? 0 : known >= 0 ? 1 : geometry.Side(map.Curves[edge], map.Points[vertex]);
        for (; vertex < map.Points.Length; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            int first = end, last = map.Outgoing[vertex] < 0 ? 0 : map.Next[map.Outgoing[vertex] ^ 1];
            while (end < map.Curves.Length && map.Origins[2 * end] == vertex) end++;
            known = last % 2 == 1 ? last / 2 : -1;
            arriving.Clear();
            (result.Below[vertex], result.Above[vertex]) = status.Cut(side, arriving, known);
            status.Fill(first, end);
            result.Pass(vertex, arriving, first, end, map.FaceOf);
        }

        return result;
    }

    private void Pass(int vertex, List<int> arriving, int first, int end, int[] faceOf)
    {
        int below = Below[vertex], lowerLeft = Close(below), upperLeft = lowerLeft, lowerRight = Trapezoids.Count;
        foreach (int edge in arriving) upperLeft = Close(edge);
        for (int top = first; top <= end; top++)
        {
            int bottom = top == first ? below : top - 1;
            open[bottom + 1] = Trapezoids.Count;
            Trapezoids.Add(new(bottom < 0 ? 0 : faceOf[2 * bottom], bottom, top == end ? Above[vertex] : top, vertex, -1));
        }

        Walls.AddRange((lowerLeft, lowerRight), (upperLeft, Trapezoids.Count - 1));

        int Close(int bottom)
        {
            int trapezoid = open[bottom + 1];
            Trapezoids[trapezoid] = Trapezoids[trapezoid] with { Right = vertex };
            return trapezoid;
        }
    }
}
