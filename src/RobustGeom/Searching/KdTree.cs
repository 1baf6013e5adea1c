namespace RobustGeom.Searching;

/// <summary>A static k-d tree, after Bentley, "Multidimensional Binary Search Trees Used for Associative Searching". It takes linear space.</summary>
public sealed class KdTree<T>
    where T : struct, IComparable<T>
{
    /// <summary>Copies the points. They may repeat, since they are split by rank.</summary>
    /// <exception cref="ArgumentException">They do not all have the same dimension, of one or more.</exception>
    public KdTree(IEnumerable<IReadOnlyList<T>> points, CancellationToken cancellation = default)
    {
        Points = Keys.Table(points);
        Order = [.. Enumerable.Range(0, Points.Length)];
        Split(Order, axis: 0, cancellation);
    }

    internal T[][] Points { get; }

    /// <summary>A subtree is a run of this, with its root in the middle. The axes take turns with depth.</summary>
    internal int[] Order { get; }

    /// <summary>The indices, in increasing order, of the points with low ≤ x &lt; high on every axis. A null bound is no bound.</summary>
    public int[] Within(IReadOnlyList<T?> low, IReadOnlyList<T?> high)
    {
        Keys.RequireWindow(Points, low.Count, high.Count);
        List<int> found = [];
        Visit(Order, axis: 0);
        return [.. found.Order()];

        bool IsFromLow(int point, int axis) => low[axis] is not { } bound || bound.CompareTo(Points[point][axis]) <= 0;

        bool IsUnderHigh(int point, int axis) => high[axis] is not { } bound || Points[point][axis].CompareTo(bound) < 0;

        void Visit(ReadOnlySpan<int> run, int axis)
        {
            if (run.IsEmpty) return;
            int middle = run.Length / 2, root = run[middle], next = (axis + 1) % low.Count;
            if (Enumerable.Range(0, low.Count).All(each => IsFromLow(root, each) && IsUnderHigh(root, each))) found.Add(root);
            if (IsFromLow(root, axis)) Visit(run[..middle], next);
            if (IsUnderHigh(root, axis)) Visit(run[(middle + 1)..], next);
        }
    }

    private void Split(Span<int> run, int axis, CancellationToken cancellation)
    {
        if (run.Length < 2) return;
        cancellation.ThrowIfCancellationRequested();
        run.Sort((a, b) => Points[a][axis].CompareTo(Points[b][axis]));
        Split(run[..(run.Length / 2)], (axis + 1) % Points[0].Length, cancellation);
        Split(run[((run.Length / 2) + 1)..], (axis + 1) % Points[0].Length, cancellation);
    }
}
