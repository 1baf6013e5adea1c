namespace RobustGeom.Validation.Checking.Surfaces;

/// <summary>Groups the uses of each undirected edge. Edges come in the order of their lower ends, and then of their higher ones.</summary>
internal sealed class EdgeTable
{
    private readonly int[] uses, starts;

    /// <summary>Use i joins <c>ends[i]</c> and <c>otherEnds[i]</c>, both below <paramref name="bound"/>.</summary>
    public EdgeTable(int[] ends, int[] otherEnds, int bound)
        : this(Sorted(new Listed(ends, otherEnds), ends.Length, bound))
    {
    }

    // The first use of each edge comes complemented, which saves an array as long as the uses.
    private EdgeTable((int[] Marked, int Count) sorted)
    {
        (uses, starts) = (sorted.Marked, new int[sorted.Count + 1]);
        for (int at = 0, edge = 0; at < uses.Length; at++)
        {
            if (uses[at] < 0) (uses[at], starts[edge++]) = (~uses[at], at);
        }

        starts[^1] = uses.Length;
    }

    private interface IUses
    {
        int Low(int use);

        int High(int use);
    }

    public int Count => starts.Length - 1;

    /// <summary>The uses of one edge, in rising order.</summary>
    public ReadOnlySpan<int> this[int edge] => uses.AsSpan(starts[edge]..starts[edge + 1]);

    /// <summary>The table whose uses are the corners of the cycles.</summary>
    public static EdgeTable Of(FaceCycles cycles) => new(Sorted(new Corners(cycles), cycles.CornerCount, cycles.VertexCount));

    // A counting sort by the lower end, and then a sort of the few uses at each vertex.
    private static (int[] Marked, int Count) Sorted<T>(T all, int count, int bound)
        where T : struct, IUses
    {
        int[] next = new int[bound + 1], sorted = GC.AllocateUninitializedArray<int>(count);
        for (int use = 0; use < count; use++) next[all.Low(use) + 1]++;
        long[] keys = new long[next.Max()];
        for (int vertex = 1; vertex < bound; vertex++) next[vertex] += next[vertex - 1];
        for (int use = 0; use < count; use++) sorted[next[all.Low(use)]++] = use;

        int edges = 0;
        for (int vertex = 0, start = 0; vertex < bound; start = next[vertex++])
        {
            Span<int> here = sorted.AsSpan(start..next[vertex]);
            for (int i = 0; i < here.Length; i++) keys[i] = ((long)all.High(here[i]) << 32) | (uint)here[i];
            keys.AsSpan(0, here.Length).Sort();
            for (int i = 0; i < here.Length; i++)
            {
                bool isFirst = i == 0 || keys[i] >> 32 != keys[i - 1] >> 32;
                here[i] = isFirst ? ~(int)keys[i] : (int)keys[i];
                edges += isFirst ? 1 : 0;
            }
        }

        return (sorted, edges);
    }

    private readonly struct Listed(int[] ends, int[] otherEnds) : IUses
    {
        public int Low(int use) => Math.Min(ends[use], otherEnds[use]);

        public int High(int use) => Math.Max(ends[use], otherEnds[use]);
    }

    private readonly struct Corners(FaceCycles cycles) : IUses
    {
        public int Low(int use) => Math.Min(cycles.From(use), cycles.To(use));

        public int High(int use) => Math.Max(cycles.From(use), cycles.To(use));
    }
}
