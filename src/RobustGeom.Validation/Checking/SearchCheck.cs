using System.Numerics;
using RobustGeom.Searching;

namespace RobustGeom.Validation.Checking;

/// <summary>Checks the answers of matrix searches by reading every entry, and the invariants of search trees.</summary>
public static class SearchCheck
{
    /// <summary>Whether each column is the leftmost with its row's maximum: <c>bad-answer</c> or <c>not-optimal</c>.</summary>
    public static IReadOnlyList<Finding> RowMaxima<T>(LazyMatrix<T> matrix, IReadOnlyList<int> columns, IComparer<T>? order = null)
    {
        Faults faults = new Faults().If(columns.Count != matrix.Rows, "bad-answer", "There is not one column for each row.");
        return faults.Each(faults.IsEmpty ? matrix.Rows : 0, row => columns[row] != Leftmost(row), "not-optimal", "A column is not the leftmost with its row's maximum.").Findings;

        int Leftmost(int row) => Enumerable.Range(0, matrix.Columns).MaxBy(column => matrix.Entry(row, column), order);
    }

    /// <summary>Whether a value is the least feasible entry: <c>bad-answer</c> or <c>not-optimal</c>.</summary>
    public static IReadOnlyList<Finding> LeastFeasible<T>(IEnumerable<LazyMatrix<T>> matrices, Func<T, bool> isFeasible, T least, IComparer<T>? order = null)
    {
        order ??= Comparer<T>.Default;
        var entries = matrices.SelectMany(matrix => Enumerable.Range(0, matrix.Rows).SelectMany(row => Enumerable.Range(0, matrix.Columns).Select(column => matrix.Entry(row, column))));
        return new Faults().If(!isFeasible(least) || entries.All(entry => order.Compare(entry, least) != 0), "bad-answer", "The value is not a feasible entry.")
            .If(entries.Any(entry => order.Compare(entry, least) < 0 && isFeasible(entry)), "not-optimal", "A smaller entry is feasible.").Findings;
    }

    /// <summary>Whether the tree holds each point once, and each node just the points under it, in order, in every layer: <c>bad-tree</c>.</summary>
    public static IReadOnlyList<Finding> Run<T>(RangeTree<T> tree)
        where T : IComparable<T> => Verdict(IsSound(tree.Root));

    /// <summary>The same, and whether each node has just the intervals that span it but not its parent.</summary>
    public static IReadOnlyList<Finding> Run<T>(SegmentTree<T> tree)
        where T : IComparable<T> => Verdict(IsSound(tree.Root));

    /// <summary>Whether the tree holds each point once, and each node separates its two halves: <c>bad-tree</c>.</summary>
    public static IReadOnlyList<Finding> Run<T>(KdTree<T> tree)
        where T : struct, IComparable<T>
    {
        return Verdict(tree.Order.Order().SequenceEqual(Enumerable.Range(0, tree.Points.Length)) && IsSplit(tree.Order, depth: 0));

        bool IsSplit(int[] run, int depth)
        {
            if (run.Length == 0) return true;
            int middle = run.Length / 2, axis = depth % tree.Points[0].Length;
            return run.Select((point, i) => Math.Sign(tree.Points[point][axis].CompareTo(tree.Points[run[middle]][axis])) * (i - middle)).All(agreement => agreement >= 0)
                && IsSplit(run[..middle], depth + 1) && IsSplit(run[(middle + 1)..], depth + 1);
        }
    }

    private static IReadOnlyList<Finding> Verdict(bool isSound) => new Faults().If(!isSound, "bad-tree", "A node does not hold what its place in the tree calls for.").Findings;

    private static bool IsSound<T>(Layer<T> root)
        where T : IComparable<T> =>
        Holds(root, Enumerable.Range(0, root.Lows.Length).Where(item => root.Highs[item].Select((high, axis) => high.CompareTo(root.Lows[item][axis])).All(order => order > 0)));

    private static bool Holds<T>(Layer<T>? layer, IEnumerable<int> items)
        where T : IComparable<T>
    {
        if (layer is null) return !items.Any();
        if (!layer.Items.Order().SequenceEqual(items.Order())) return false;
        if (!layer.IsSearched) return true;
        T[] ends = layer.Ends;
        int leaves = (int)BitOperations.RoundUpToPowerOf2((uint)layer.Items.Length);
        return layer.Items.Zip(layer.Items.Skip(1)).All(pair => Low(pair.First).CompareTo(Low(pair.Second)) <= 0)
            && ends.Zip(ends.Skip(1)).All(pair => pair.First.CompareTo(pair.Second) < 0)
            && (ends.Length == 0 || layer.Items.All(item => Array.BinarySearch(ends, Low(item)) >= 0 && Array.BinarySearch(ends, High(item)) >= 0))
            && layer.ByStart.Index().Skip(1).All(node => Holds(node.Item, layer.Items.Take(Under(node.Index, leaves))))
            && (ends.Length == 0 || HoldsSpans(node: 1, layer.Items));

        T Low(int item) => layer.Lows[item][layer.Axis];

        T High(int item) => layer.Highs[item][layer.Axis];

        // Goes down from the root with the intervals that meet the node and have spanned none above it.
        bool HoldsSpans(int node, int[] left)
        {
            if (node >= layer.BySpan.Length) return true;
            Range slots = Under(node, layer.BySpan.Length / 2);
            var (first, end) = (slots.Start.Value, slots.End.Value);
            var spans = left.Where(item => first < ends.Length && High(item).CompareTo(ends[first]) > 0 && (end >= ends.Length || Low(item).CompareTo(ends[end]) < 0))
                .ToLookup(item => end < ends.Length && Low(item).CompareTo(ends[first]) <= 0 && High(item).CompareTo(ends[end]) >= 0);
            return Holds(layer.BySpan[node], spans[true]) && HoldsSpans(2 * node, [.. spans[false]]) && HoldsSpans((2 * node) + 1, [.. spans[false]]);
        }
    }

    private static Range Under(int node, int leaves)
    {
        int width = 1;
        while (node * width < leaves) width *= 2;
        return ((node * width) - leaves)..(((node + 1) * width) - leaves);
    }
}
