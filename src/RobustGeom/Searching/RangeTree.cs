namespace RobustGeom.Searching;

/// <summary>A static range tree in any dimension d. It takes O(n log^(d-1) n) space, and a query O(log^d n) time beyond its answer.</summary>
public sealed class RangeTree<T>
    where T : IComparable<T>
{
    /// <summary>Copies the points, which may repeat.</summary>
    /// <exception cref="ArgumentException">They do not all have the same dimension, of one or more.</exception>
    public RangeTree(IEnumerable<IReadOnlyList<T>> points, CancellationToken cancellation = default)
    {
        T[][] table = Keys.Table(points);
        Root = new(table, Array.ConvertAll(table, _ => Array.Empty<T>()), Enumerable.Range(0, table.Length), axis: 0, cancellation);
    }

    internal Layer<T> Root { get; }

    /// <summary>The indices, in increasing order, of the points with low ≤ x &lt; high on every axis.</summary>
    public int[] Within(IReadOnlyList<T> low, IReadOnlyList<T> high) => Root.Find(low, high, mustEnclose: false);
}
