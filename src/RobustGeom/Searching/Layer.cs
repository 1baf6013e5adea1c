using System.Numerics;

namespace RobustGeom.Searching;

/// <summary>
/// One axis of a range tree or a segment tree. Each node leads to a layer of its own items for the next axis. Trees are arrays, with the
/// root at 1 and the children of n at 2n and 2n + 1. An item is an interval on the axes for which it has a high, and a point on the others.
/// </summary>
internal sealed class Layer<T>
    where T : IComparable<T>
{
    private const int FewItems = 8;

    public Layer(T[][] lows, T[][] highs, IEnumerable<int> items, int axis, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        (Lows, Highs, Axis, Items) = (lows, highs, axis, [.. items]);
        if (Items.Length <= FewItems || axis == lows[0].Length) return;
        (IsSearched, Items) = (true, [.. Items.OrderBy(item => lows[item][axis])]);
        if (axis + 1 < lows[0].Length)
        {
            // Runs too short to need a layer are read from the items themselves.
            ByStart = new Layer<T>?[BitOperations.RoundUpToPowerOf2((uint)Items.Length) / FewItems];
            for (int node = 1; node < ByStart.Length; node++) ByStart[node] = Below(Items[RunOf(node)]);
        }

        if (axis >= highs[0].Length) return;
        Ends = [.. new SortedSet<T>(Items.SelectMany(item => new[] { lows[item][axis], highs[item][axis] }))];
        var spanning = new List<int>?[2 * BitOperations.RoundUpToPowerOf2((uint)Ends.Length)];
        foreach (int item in Items)
        {
            foreach (int node in Cover(SlotOf(lows[item][axis]), SlotOf(highs[item][axis]), spanning.Length / 2)) (spanning[node] ??= []).Add(item);
        }

        BySpan = Array.ConvertAll(spanning, list => list is null ? null : Below(list));

        Layer<T> Below(IEnumerable<int> some) => new(lows, highs, some, axis + 1, cancellation);
    }

    public T[][] Lows { get; }

    public T[][] Highs { get; }

    public int Axis { get; }

    /// <summary>False for a plain list: of few items, or past the last axis.</summary>
    public bool IsSearched { get; }

    /// <summary>In the order of their lows, if searched.</summary>
    public int[] Items { get; }

    /// <summary>The range tree: a node has a run of the items.</summary>
    public Layer<T>?[] ByStart { get; } = [];

    /// <summary>The distinct ends of the intervals. Slot i runs from end i to the next.</summary>
    public T[] Ends { get; } = [];

    /// <summary>The segment tree: a node has the intervals that span all its slots but not all its parent's.</summary>
    public Layer<T>?[] BySpan { get; } = [];

    /// <summary>The items that meet a window, or that enclose it on the axes where they are intervals, in increasing order.</summary>
    public int[] Find(IReadOnlyList<T> low, IReadOnlyList<T> high, bool mustEnclose)
    {
        Keys.RequireWindow(Lows, low.Count, high.Count);
        if (low.Zip(high).Any(side => side.First.CompareTo(side.Second) >= 0)) return [];
        List<int> found = [];
        Gather(low, high, mustEnclose, found);
        return [.. found.Where(item => Enumerable.Range(0, low.Count).All(axis => Fits(Lows[item][axis], Highs[item], axis))).Order()];

        bool Fits(T start, T[] ends, int axis) => axis >= ends.Length ? low[axis].CompareTo(start) <= 0 && start.CompareTo(high[axis]) < 0
            : mustEnclose ? start.CompareTo(low[axis]) <= 0 && high[axis].CompareTo(ends[axis]) <= 0
            : start.CompareTo(high[axis]) < 0 && low[axis].CompareTo(ends[axis]) < 0;
    }

    /// <summary>The fewest nodes whose leaves are just those from one up to another.</summary>
    private static IEnumerable<int> Cover(int from, int to, int leaves)
    {
        for ((from, to) = (from + leaves, to + leaves); from < to; (from, to) = (from / 2, to / 2))
        {
            if (from % 2 == 1) yield return from++;
            if (to % 2 == 1) yield return --to;
        }
    }

    private int SlotOf(T key) => Keys.CountLeading(Ends, end => end.CompareTo(key) <= 0) - 1;

    private Range RunOf(int node)
    {
        int depth = BitOperations.Log2((uint)node), width = (ByStart.Length * FewItems) >> depth, first = (node - (1 << depth)) * width;
        return Math.Min(first, Items.Length)..Math.Min(first + width, Items.Length);
    }

    /// <summary>An interval meets the window if it holds the window's low, or else starts inside the window. So no item is reached twice.</summary>
    private void Gather(IReadOnlyList<T> low, IReadOnlyList<T> high, bool mustEnclose, List<int> found)
    {
        if (!IsSearched)
        {
            found.AddRange(Items);
            return;
        }

        bool hasIntervals = BySpan.Length > 0;
        if (hasIntervals && SlotOf(low[Axis]) is >= 0 and int slot)
        {
            for (int node = slot + (BySpan.Length / 2); node > 0; node /= 2) BySpan[node]?.Gather(low, high, mustEnclose, found);
        }

        if (hasIntervals && mustEnclose) return;
        int from = Keys.CountLeading(Items, item => Lows[item][Axis].CompareTo(low[Axis]) < (hasIntervals ? 1 : 0));
        int to = Keys.CountLeading(Items, item => Lows[item][Axis].CompareTo(high[Axis]) < 0);
        if (ByStart.Length == 0) found.AddRange(Items.AsSpan(from..to));
        foreach (int node in ByStart.Length == 0 ? [] : Cover(from, to, ByStart.Length * FewItems))
        {
            if (node < ByStart.Length) ByStart[node]!.Gather(low, high, mustEnclose, found);
            else found.AddRange(Items.AsSpan(RunOf(node)));
        }
    }
}
