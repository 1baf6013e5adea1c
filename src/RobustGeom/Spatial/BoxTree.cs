using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Spatial;

/// <summary>Receives the pairs that a <see cref="BoxTree"/> finds, and keeps what it likes of them.</summary>
internal interface IPairVisitor<TFound>
{
    void Visit(int first, int second, List<TFound> found);

    /// <summary>Of the items at start + i for each bit i, those worth pairing with the one at a position. Both count in <see cref="BoxTree.Order"/>.</summary>
    uint Sift(int position, int start, uint hits);

    /// <summary>Lets the visitor pass over all pairs between two tangled nodes, which may be the same one, given their items.</summary>
    bool CanSkip(int firstNode, ReadOnlySpan<int> firstItems, int secondNode, ReadOnlySpan<int> secondItems);
}

/// <summary>A static tree of boxes, split where a Morton curve crosses a cell wall. It never misses a box that meets the query, and may add some that only come close.</summary>
internal sealed class BoxTree
{
    public const int Lanes = 8, LeafSize = 2 * Lanes;

    private const int ItemsPerTask = 2048;

    private readonly FloatFrame frame;
    private readonly BoxNode[] nodes;
    private readonly int[] items;

    // In tree order and a column to a side, so that one vector holds the same side of eight boxes.
    private readonly float[] minX, minY, minZ, maxX, maxY, maxZ;

    public BoxTree(int count, Func<int, Box> boxOf, CancellationToken cancellation = default)
        : this(count, new FloatFrame(count, boxOf), frame => item => frame.Map(boxOf(item)), cancellation)
    {
    }

    private BoxTree(int count, FloatFrame frame, Func<FloatFrame, Func<int, FloatBox>> mapping, CancellationToken cancellation)
    {
        (this.frame, items) = (frame, new int[count]);
        Func<int, FloatBox> boxOf = mapping(frame);
        var order = new MortonOrder(items, boxOf, cancellation);
        List<int> outline = new((count / 2) + 3);
        if (count > 0) Divide(order, 0, count, outline);
        nodes = new BoxNode[outline.Count / 3];
        (minX, minY, minZ, maxX, maxY, maxZ) = (Column(), Column(), Column(), Column(), Column(), Column());
        Work.InBatches(nodes.Length, 1024, (start, end) =>
        {
            for (int node = start; node < end; node++)
            {
                if (outline[(3 * node) + 2] == 0) nodes[node] = Leaf(outline[3 * node], outline[(3 * node) + 1], order, boxOf);
            }
        }, cancellation);

        for (int node = nodes.Length - 1; node >= 0; node--)
        {
            int second = outline[(3 * node) + 2];
            if (second == 0) continue;
            ref readonly BoxNode a = ref nodes[node + 1], b = ref nodes[second];
            nodes[node] = new(a.Box.Including(b.Box), a.Start, b.End, second, a.Load + b.Load);
        }

        float[] Column() => new float[count + LeafSize];
    }

    /// <summary>More than any node's number.</summary>
    public int NodeLimit => nodes.Length;

    /// <summary>All the items, near ones together.</summary>
    public ReadOnlySpan<int> Order => items;

    /// <summary>The tree of a triangle list. Rounding is monotone, so the boxes of rational triangles that meet also meet.</summary>
    public static BoxTree OfTriangles(ExactPoint[] points, int[] corners, CancellationToken cancellation = default)
    {
        int count = corners.Length / 3;
        return new(count, new FloatFrame(count, BoxOf), Mapping, cancellation);

        Box BoxOf(int t) => Box.Around(points[corners[3 * t]].Rounded, points[corners[(3 * t) + 1]].Rounded, points[corners[(3 * t) + 2]].Rounded);

        Func<int, FloatBox> Mapping(FloatFrame frame)
        {
            var mapped = new Vector128<float>[points.Length];
            Work.InBatches(points.Length, 16384, (start, end) =>
            {
                for (int vertex = start; vertex < end; vertex++) mapped[vertex] = frame.Map(points[vertex].Rounded);
            }, cancellation);
            return t =>
            {
                Vector128<float> a = mapped[corners[3 * t]], b = mapped[corners[(3 * t) + 1]], c = mapped[corners[(3 * t) + 2]];
                return new(Vector128.MinNative(Vector128.MinNative(a, b), c), Vector128.MaxNative(Vector128.MaxNative(a, b), c));
            };
        }
    }

    /// <summary>Replaces the list's content with the items whose boxes meet the query, less those of tangled nodes that can be skipped.</summary>
    public void Search(in Box query, List<int> found, Func<int, ReadOnlySpan<int>, bool>? canSkip = null)
    {
        found.Clear();
        if (items.Length > 0) Search(0, frame.Map(query), found, canSkip);
    }

    /// <summary>Shows the visitor each two items whose boxes meet, once, on all cores. What it keeps comes in a fixed order.</summary>
    /// <remarks>Pairs of two items that are both below <paramref name="settled"/> are left out, and the others keep their order.</remarks>
    public List<TFound> FindPairs<TVisitor, TFound>(TVisitor visitor, CancellationToken cancellation, int settled = 0)
        where TVisitor : struct, IPairVisitor<TFound>
    {
        List<int> tasks = [];
        List<TFound> all = [];
        if (items.Length == 0) return all;
        uint[]? fresh = settled == 0 ? null : FreshLanes(settled);
        Descend(0, 0, ref visitor, fresh, all, tasks);
        var parts = Work.Gather(tasks.Count / 2, 4, (start, end) =>
        {
            List<TFound> found = [];
            for (int task = start; task < end; task++) Descend(tasks[2 * task], tasks[(2 * task) + 1], ref visitor, fresh, found, null);
            return found;
        }, cancellation);
        int count = 0;
        foreach (List<TFound> part in parts) count += part.Count;
        all.EnsureCapacity(count);
        foreach (List<TFound> part in parts) all.AddRange(part);
        return all;
    }

    /// <summary>Lists the start, the end and the second child of a node, and then of those below it.</summary>
    private static void Divide(MortonOrder order, int start, int end, List<int> outline)
    {
        outline.Add(start);
        outline.Add(end);
        outline.Add(0);
        if (end - start <= LeafSize) return;
        int secondChild = outline.Count - 1, middle = order.Split(start, end);
        Divide(order, start, middle, outline);
        outline[secondChild] = outline.Count / 3;
        Divide(order, middle, end, outline);
    }

    private BoxNode Leaf(int start, int end, MortonOrder order, Func<int, FloatBox> boxOf)
    {
        FloatBox whole = new(Vector128.Create(float.MaxValue), Vector128.Create(float.MinValue));
        float load = 0;
        for (int at = start; at < end; at++)
        {
            FloatBox box = boxOf(items[at] = order.ItemAt(at));
            (minX[at], minY[at], minZ[at], maxX[at], maxY[at], maxZ[at]) = (box.Min[0], box.Min[1], box.Min[2], box.Max[0], box.Max[1], box.Max[2]);
            (whole, load) = (whole.Including(box), load + box.Size);
        }

        return new(whole, start, end, 0, load);
    }

    private void Search(int index, in FloatBox query, List<int> found, Func<int, ReadOnlySpan<int>, bool>? canSkip)
    {
        for (; nodes[index].Box.Meets(query); index = nodes[index].Second)
        {
            ref readonly BoxNode node = ref nodes[index];
            if (canSkip is not null && node.IsTangled && canSkip(index, items.AsSpan(node.Start..node.End))) return;
            if (node.IsLeaf)
            {
                for (uint hits = Hits(node, query); hits != 0; hits &= hits - 1) found.Add(items[node.Start + BitOperations.TrailingZeroCount(hits)]);
                return;
            }

            Search(index + 1, query, found, canSkip);
        }
    }

    /// <summary>For a leaf, a bit for each item that is not settled. For another node, zero only if it has none.</summary>
    private uint[] FreshLanes(int settled)
    {
        uint[] fresh = new uint[nodes.Length];
        for (int index = nodes.Length - 1; index >= 0; index--)
        {
            ref readonly BoxNode node = ref nodes[index];
            if (!node.IsLeaf) fresh[index] = fresh[index + 1] | fresh[node.Second];
            for (int at = node.Start; node.IsLeaf && at < node.End; at++) fresh[index] |= (items[at] >= settled ? 1u : 0) << (at - node.Start);
        }

        return fresh;
    }

    /// <summary>Walks two nodes, or one against itself. Given a task list, it stops at small nodes and lists them instead.</summary>
    private void Descend<TVisitor, TFound>(int first, int second, ref TVisitor visitor, uint[]? fresh, List<TFound> found, List<int>? tasks)
        where TVisitor : struct, IPairVisitor<TFound>
    {
        ref readonly BoxNode a = ref nodes[first], b = ref nodes[second];
        if (!a.Box.Meets(b.Box) || (fresh is not null && (fresh[first] | fresh[second]) == 0)) return;
        int sizeA = a.End - a.Start, sizeB = b.End - b.Start;
        if ((a.IsTangled | b.IsTangled) && visitor.CanSkip(first, items.AsSpan(a.Start, sizeA), second, items.AsSpan(b.Start, sizeB))) return;
        if (tasks is not null && Math.Max(sizeA, sizeB) <= ItemsPerTask)
        {
            tasks.Add(first);
            tasks.Add(second);
        }
        else if (a.IsLeaf && b.IsLeaf)
        {
            PairLeaves(a, b, fresh?[first] ?? uint.MaxValue, fresh?[second] ?? uint.MaxValue, ref visitor, found);
        }
        else if (first == second)
        {
            Descend(first + 1, first + 1, ref visitor, fresh, found, tasks);
            Descend(first + 1, a.Second, ref visitor, fresh, found, tasks);
            Descend(a.Second, a.Second, ref visitor, fresh, found, tasks);
        }
        else
        {
            if (sizeA < sizeB) (first, second) = (second, first);
            Descend(first + 1, second, ref visitor, fresh, found, tasks);
            Descend(nodes[first].Second, second, ref visitor, fresh, found, tasks);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PairLeaves<TVisitor, TFound>(in BoxNode a, in BoxNode b, uint freshOfA, uint freshOfB, ref TVisitor visitor, List<TFound> found)
        where TVisitor : struct, IPairVisitor<TFound>
    {
        uint all = (1u << (b.End - b.Start)) - 1;
        for (uint near = Hits(a, b.Box); near != 0; near &= near - 1)
        {
            int lane = BitOperations.TrailingZeroCount(near), at = a.Start + lane;
            uint hits = Hits(b.Start, minX[at], minY[at], minZ[at], maxX[at], maxY[at], maxZ[at]) & (a.Start == b.Start ? all & (~1u << lane) : all);
            if ((freshOfA & (1u << lane)) == 0) hits &= freshOfB;
            for (hits = visitor.Sift(at, b.Start, hits); hits != 0; hits &= hits - 1) visitor.Visit(items[at], items[b.Start + BitOperations.TrailingZeroCount(hits)], found);
        }
    }

    /// <summary>A bit for each box of the leaf that meets the query.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Hits(in BoxNode leaf, in FloatBox query) =>
        Hits(leaf.Start, query.Min[0], query.Min[1], query.Min[2], query.Max[0], query.Max[1], query.Max[2]) & ((1u << (leaf.End - leaf.Start)) - 1);

    /// <summary>Tries a leaf's worth of boxes. The columns are that much longer than the items, so the loads need no check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Hits(int start, float lowX, float lowY, float lowZ, float highX, float highY, float highZ)
    {
        Vector256<float> first = Vector256<float>.AllBitsSet, second = first;
        Overlap(minX, maxX, start, lowX, highX, ref first, ref second);
        Overlap(minY, maxY, start, lowY, highY, ref first, ref second);
        Overlap(minZ, maxZ, start, lowZ, highZ, ref first, ref second);
        return first.ExtractMostSignificantBits() | (second.ExtractMostSignificantBits() << Lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Overlap(float[] mins, float[] maxes, int at, float low, float high, ref Vector256<float> first, ref Vector256<float> second)
    {
        ref float min = ref mins[at], max = ref maxes[at];
        Vector256<float> lows = Vector256.Create(low), highs = Vector256.Create(high);
        first &= Vector256.GreaterThanOrEqual(highs, Vector256.LoadUnsafe(ref min)) & Vector256.LessThanOrEqual(lows, Vector256.LoadUnsafe(ref max));
        second &= Vector256.GreaterThanOrEqual(highs, Vector256.LoadUnsafe(ref min, Lanes)) & Vector256.LessThanOrEqual(lows, Vector256.LoadUnsafe(ref max, Lanes));
    }
}
