using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>Assembles directed edges of one plane into faces.</summary>
internal static class FaceTracer
{
    /// <summary>The areas into which the edges cut one connected area, whose border is among them.</summary>
    public static List<Face> Trace(Plane plane, IReadOnlyList<(int From, int To)> edges, IReadOnlyList<Vec3> positions)
    {
        Func<int, Point2> view = vertex => plane.View(positions[vertex]);
        int[] next = Successors(edges, view, out int unpaired);
        if (unpaired >= 0) throw new InconsistencyException("the edges at a vertex do not pair up round the face", positions[unpaired]);

        List<int[]> cycles = [];
        bool[] walked = new bool[edges.Count];
        for (int first = 0; first < edges.Count; first++)
        {
            List<int> cycle = [];
            for (int edge = first; !walked[edge]; edge = next[edge])
            {
                walked[edge] = true;
                cycle.Add(edges[edge].From);
            }

            if (cycle.Count > 0) cycles.Add([.. cycle]);
        }

        return cycles.Count == 1 ? [new(plane, [cycles[0]])] : Nest(plane, cycles, view, positions);
    }

    /// <summary>
    /// The area-enclosing pairs: for each edge, the one that leaves its end next in clockwise order.
    /// Names a vertex where arriving and leaving edges do not alternate, or -1.
    /// </summary>
    public static int[] Successors(IReadOnlyList<(int From, int To)> edges, Func<int, Point2> view, out int unpaired)
    {
        ILookup<int, int> leaving = Enumerable.Range(0, edges.Count).ToLookup(edge => edges[edge].From);
        int[] next = new int[edges.Count];
        bool[] taken = new bool[edges.Count];
        unpaired = -1;
        for (int edge = 0; edge < edges.Count; edge++)
        {
            var (from, at) = edges[edge];
            int[] onward = [.. leaving[at]];
            if (onward.Length > 0) next[edge] = onward.Length == 1 ? onward[0] : onward.MinBy(other => Clockwise(at, from, edges[other].To));
            if (onward.Length == 0 || taken[next[edge]]) unpaired = at;
            taken[next[edge]] = true;
        }

        return next;

        double Clockwise(int centre, int from, int to)
        {
            if (from == to) return double.PositiveInfinity;
            Point2 o = view(centre), a = view(from), b = view(to);
            double ax = a.X - o.X, ay = a.Y - o.Y, bx = b.X - o.X, by = b.Y - o.Y, angle = Math.Atan2((bx * ay) - (by * ax), (ax * bx) + (ay * by));
            return angle < 0 ? angle + Math.Tau : angle;
        }
    }

    /// <summary>Each connected set of cycles but the outermost has one that is a hole, in the smallest cycle of another set round it.</summary>
    private static List<Face> Nest(Plane plane, List<int[]> cycles, Func<int, Point2> view, IReadOnlyList<Vec3> positions)
    {
        DisjointSets sets = new(cycles.Count);
        Dictionary<int, int> cycleAt = [];
        foreach (var (number, cycle) in cycles.Index())
        {
            foreach (int vertex in cycle.Where(vertex => !cycleAt.TryAdd(vertex, number))) sets.Union(cycleAt[vertex], number);
        }

        double[] areas = [.. cycles.Select(cycle => Face.Area(cycle, view))];
        int[] bySize = [.. Enumerable.Range(0, cycles.Count).OrderBy(cycle => areas[cycle])];
        int[] holes = [.. bySize.DistinctBy(sets.Find).Where(cycle => sets.Find(cycle) != sets.Find(bySize[^1]))], outers = [.. bySize.Except(holes)];
        ILookup<int, int> holesOf = holes.ToLookup(hole =>
        {
            int vertex = cycles[hole][0];
            int host = outers.FirstOrDefault(outer => sets.Find(outer) != sets.Find(hole) && Face.Winding([cycles[outer]], view, view(vertex)) > 0, -1);
            return host >= 0 ? host : throw new InconsistencyException("a cycle lies outside its face", positions[vertex]);
        });
        return [.. outers.Select(outer => new Face(plane, [cycles[outer], .. holesOf[outer].Select(hole => cycles[hole])]))];
    }
}
