using System.Numerics;

namespace RobustGeom.Validation.Checking.Surfaces;

/// <summary>Finds the faces that repeat an earlier one, from any corner and in either direction.</summary>
internal static class DuplicateFaces
{
    public static Tally Find(FaceCycles cycles, EdgeTable edges)
    {
        Tally duplicates = new();
        bool[] suspects = Suspects(cycles, edges);

        // Open addressing: a slot holds a cycle plus one, or zero when free.
        int[] slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * suspects.AsSpan().Count(true)) + 1)];
        int mask = slots.Length - 1;
        for (int cycle = 0; cycle < cycles.Count; cycle++)
        {
            if (!suspects[cycle]) continue;
            int at = Hash(cycles[cycle]) & mask;
            while (slots[at] != 0 && !AreSame(cycles[slots[at] - 1], cycles[cycle])) at = (at + 1) & mask;
            if (slots[at] == 0) slots[at] = cycle + 1;
            else duplicates.Add((cycles, First: slots[at] - 1, cycle), static at => at.cycles.AtFaces(at.First, at.cycle));
        }

        return duplicates;
    }

    // Twins share every edge, so it is enough to look across each face's first. On a sound surface that leaves none for the table.
    private static bool[] Suspects(FaceCycles cycles, EdgeTable edges)
    {
        bool[] suspects = new bool[cycles.Count];
        for (int edge = 0; edge < edges.Count; edge++)
        {
            ReadOnlySpan<int> uses = edges[edge];
            foreach (int corner in uses)
            {
                int cycle = cycles.CycleOf(corner);
                if (corner != cycles.FirstCorner(cycle)) continue;
                suspects[cycle] = uses.Length > 2 || (uses is [int one, int other] && AreSame(cycles[cycles.CycleOf(one)], cycles[cycles.CycleOf(other)]));
            }
        }

        return suspects;
    }

    // A sum over undirected edges depends on neither the first corner nor the direction.
    private static int Hash(ReadOnlySpan<int> outline)
    {
        ulong sum = 0;
        int before = outline[^1];
        foreach (int vertex in outline)
        {
            ulong edge = (((ulong)(uint)Math.Min(before, vertex) << 32) | (uint)Math.Max(before, vertex)) * 0x9E3779B97F4A7C15;
            sum += (edge ^ (edge >> 32)) * 0x9E3779B97F4A7C15;
            before = vertex;
        }

        return (int)(sum >> 32);
    }

    private static bool AreSame(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        for (int start = 0; a.Length == b.Length && start < b.Length; start++)
        {
            if (b[start] == a[0] && (Follows(a, b, start, 1) || Follows(a, b, start, b.Length - 1))) return true;
        }

        return false;
    }

    private static bool Follows(ReadOnlySpan<int> a, ReadOnlySpan<int> b, int at, int step)
    {
        foreach (int vertex in a)
        {
            if (b[at] != vertex) return false;
            at += at + step < b.Length ? step : step - b.Length;
        }

        return true;
    }
}
