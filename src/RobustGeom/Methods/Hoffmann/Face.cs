using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// A connected area of a plane. Its cycles of vertices, the outer one first, have it on their left as seen from outside.
/// Two directed edges that follow each other in a cycle are an area-enclosing pair.
/// </summary>
internal sealed record Face(Plane Plane, int[][] Cycles)
{
    public Face Flipped => new(Plane.Flipped, Array.ConvertAll(Cycles, cycle => Enumerable.Reverse(cycle).ToArray()));

    public IEnumerable<int> Vertices => Cycles.SelectMany(cycle => cycle);

    public IEnumerable<(int From, int To)> DirectedEdges => Cycles.SelectMany(EdgesOf);

    public static IEnumerable<(int From, int To)> EdgesOf(int[] cycle) => cycle.Select((vertex, i) => (vertex, cycle[(i + 1) % cycle.Length]));

    /// <summary>How often cycles wind round a point in some view. Of two faces side by side, just one gets a point on their border.</summary>
    public static int Winding(ReadOnlySpan<int[]> cycles, Func<int, Point2> view, Point2 point)
    {
        int winding = 0;
        foreach (int[] cycle in cycles)
        {
            Point2 from = view(cycle[^1]);
            foreach (int vertex in cycle)
            {
                Point2 to = view(vertex);
                if (from.Y <= point.Y && point.Y < to.Y && Orientation.Of(from, to, point) == Sign.Positive) winding++;
                if (to.Y <= point.Y && point.Y < from.Y && Orientation.Of(from, to, point) == Sign.Negative) winding--;
                from = to;
            }
        }

        return winding;
    }

    /// <summary>Twice the signed area of a cycle in some view.</summary>
    public static double Area(int[] cycle, Func<int, Point2> view)
    {
        Point2 origin = view(cycle[0]);
        return EdgesOf(cycle).Sum(edge =>
        {
            Point2 a = view(edge.From), b = view(edge.To);
            return ((a.X - origin.X) * (b.Y - origin.Y)) - ((a.Y - origin.Y) * (b.X - origin.X));
        });
    }
}
