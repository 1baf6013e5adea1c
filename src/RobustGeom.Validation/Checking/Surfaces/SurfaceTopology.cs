using RobustGeom.Support;

namespace RobustGeom.Validation.Checking.Surfaces;

/// <summary>How faces hang together along edges and at vertices. It needs no geometry and assumes nothing of the surface.</summary>
internal sealed class SurfaceTopology(FaceCycles cycles, EdgeTable edges)
{
    public FaceCycles Cycles => cycles;

    public EdgeTable Edges => edges;

    /// <summary>Whether the edge is used as often in one direction as in the other.</summary>
    public bool IsBalanced(int edge)
    {
        ReadOnlySpan<int> uses = edges[edge];
        int start = cycles.From(uses[0]), forward = 0;
        foreach (int corner in uses) forward += cycles.From(corner) == start ? 1 : 0;
        return 2 * forward == uses.Length;
    }

    /// <summary>Whether some edge has more than two faces.</summary>
    public bool IsCrowded()
    {
        for (int edge = 0; edge < edges.Count; edge++)
        {
            if (edges[edge].Length > 2) return true;
        }

        return false;
    }

    public Place AtEdge(int edge) => cycles.AtEdge(edges[edge]);

    /// <summary>Words the finding for edges whose faces disagree, saying whether flipping faces can repair it.</summary>
    public string DescribeDisagreement()
    {
        // Side 2c is cycle c as it stands, and side 2c + 1 is its reverse. Sides that agree along an edge are joined.
        DisjointSets sides = new(2 * cycles.Count);
        bool crowded = false;
        for (int edge = 0; edge < edges.Count; edge++)
        {
            ReadOnlySpan<int> uses = edges[edge];
            crowded |= uses.Length > 2 && uses.Length % 2 == 0 && !IsBalanced(edge);
            if (uses.Length != 2) continue;
            int first = 2 * cycles.CycleOf(uses[0]), second = (2 * cycles.CycleOf(uses[1])) + (IsBalanced(edge) ? 0 : 1);
            sides.Union(first, second);
            sides.Union(first ^ 1, second ^ 1);
        }

        const string Defect = "Faces run the same way along an edge that they share";
        int[] kept = new int[2 * cycles.Count];
        for (int cycle = 0; cycle < cycles.Count; cycle++)
        {
            if (sides.Find(2 * cycle) == sides.Find((2 * cycle) + 1)) return $"{Defect}. The surface is non-orientable: no flips can make them agree.";
            kept[sides.Find(2 * cycle)]++;
        }

        int flips = 0;
        for (int side = 0; side < kept.Length; side += 2) flips += Math.Min(kept[side], kept[side + 1]);
        return crowded
            ? $"{Defect} with more than two faces on it."
            : FormattableString.Invariant($"{Defect}. This is repairable: flipping {flips} {(flips == 1 ? "face" : "faces")} makes them agree.");
    }

    /// <summary>
    /// Finds the vertices whose faces form several fans, or with <paramref name="allowOpenFans"/> only those where one of the fans is closed.
    /// An edge of three faces or more joins them all, so that its ends are not blamed for it as well.
    /// </summary>
    public Tally PinchedVertices(bool allowOpenFans)
    {
        DisjointSets fans = new(cycles.CornerCount);
        for (int edge = 0; edge < edges.Count; edge++)
        {
            ReadOnlySpan<int> uses = edges[edge];
            int tail = uses[0], head = cycles.Next(tail);
            foreach (int corner in uses[1..])
            {
                bool sameWay = cycles.From(corner) == cycles.From(tail);
                fans.Union(corner, sameWay ? tail : head);
                fans.Union(cycles.Next(corner), sameWay ? head : tail);
            }
        }

        bool[] excused = new bool[allowOpenFans ? cycles.CornerCount : 0];
        for (int edge = 0; allowOpenFans && edge < edges.Count; edge++)
        {
            if (edges[edge] is [int corner]) excused[fans.Find(corner)] = excused[fans.Find(cycles.Next(corner))] = true;
        }

        Tally pinched = new();
        int[] firstFan = new int[cycles.VertexCount];
        bool[] reported = new bool[cycles.VertexCount];
        Array.Fill(firstFan, -1);
        for (int corner = 0; corner < cycles.CornerCount; corner++)
        {
            int vertex = cycles.From(corner);
            if (fans.Find(corner) != corner || reported[vertex]) continue;
            if (firstFan[vertex] < 0) firstFan[vertex] = corner;
            else reported[vertex] = !allowOpenFans || !excused[corner] || !excused[firstFan[vertex]];
            if (reported[vertex]) pinched.Add((cycles, First: firstFan[vertex], corner), static at => at.cycles.AtVertex(at.First, at.corner));
        }

        return pinched;
    }

    /// <summary>The connected parts, where one shared vertex connects. The border loops mean something only on a manifold.</summary>
    public List<Component> Components()
    {
        DisjointSets parts = new(cycles.VertexCount), loops = new(cycles.VertexCount);
        bool[] used = new bool[cycles.VertexCount], onBorder = new bool[cycles.VertexCount];
        for (int edge = 0; edge < edges.Count; edge++)
        {
            int from = cycles.From(edges[edge][0]), to = cycles.To(edges[edge][0]);
            parts.Union(from, to);
            used[from] = used[to] = true;
            if (edges[edge].Length > 1) continue;
            loops.Union(from, to);
            onBorder[from] = onBorder[to] = true;
        }

        int[] sums = new int[cycles.VertexCount];
        for (int vertex = 0; vertex < sums.Length; vertex++)
        {
            if (used[vertex]) sums[parts.Find(vertex)] += onBorder[vertex] && loops.Find(vertex) == vertex ? 2 : 1;
        }

        for (int edge = 0; edge < edges.Count; edge++) sums[parts.Find(cycles.From(edges[edge][0]))]--;
        for (int cycle = 0; cycle < cycles.Count; cycle++) sums[parts.Find(cycles[cycle][0])]++;

        List<Component> components = [];
        for (int cycle = 0; cycle < cycles.Count; cycle++)
        {
            int part = parts.Find(cycles[cycle][0]);
            if (used[part]) components.Add(new(cycle, sums[part]));
            used[part] = false;
        }

        return components;
    }

    /// <summary>One connected part of a surface.</summary>
    /// <param name="FirstCycle">Its first face.</param>
    /// <param name="Characteristic">V - E + F + b for b border loops, which is 2 - 2g on an orientable manifold of genus g.</param>
    public readonly record struct Component(int FirstCycle, int Characteristic);
}
