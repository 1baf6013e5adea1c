namespace RobustGeom.Searching;

/// <summary>A static segment tree of half-open boxes [low, high) in any dimension. An empty box or window matches nothing.</summary>
public sealed class SegmentTree<T>
    where T : IComparable<T>
{
    /// <summary>
    /// Copies the boxes. If their highs have fewer coordinates than their lows, they are points on the remaining axes, which are searched as in a
    /// <see cref="RangeTree{T}"/> by both queries.
    /// </summary>
    /// <exception cref="ArgumentException">The lows differ in dimension, or the highs do, or the highs have more coordinates or none.</exception>
    public SegmentTree(IEnumerable<(IReadOnlyList<T> Low, IReadOnlyList<T> High)> boxes, CancellationToken cancellation = default)
    {
        var given = boxes.ToList();
        T[][] lows = Keys.Table(given.Select(box => box.Low)), highs = Keys.Table(given.Select(box => box.High));
        if (given.Count > 0 && highs[0].Length > lows[0].Length) throw new ArgumentException("A box has more highs than lows.", nameof(boxes));
        var notEmpty = Enumerable.Range(0, given.Count).Where(box => lows[box].Zip(highs[box]).All(side => side.First.CompareTo(side.Second) < 0));
        Root = new(lows, highs, notEmpty, axis: 0, cancellation);
    }

    internal Layer<T> Root { get; }

    /// <summary>The indices, in increasing order, of the boxes that share a point with the window [low, high).</summary>
    public int[] Meeting(IReadOnlyList<T> low, IReadOnlyList<T> high) => Root.Find(low, high, mustEnclose: false);

    /// <summary>The same for the boxes that hold the whole window. The time grows with the number that hold its low corner.</summary>
    public int[] Enclosing(IReadOnlyList<T> low, IReadOnlyList<T> high) => Root.Find(low, high, mustEnclose: true);
}
