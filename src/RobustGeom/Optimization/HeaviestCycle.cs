using RobustGeom.Searching;

namespace RobustGeom.Optimization;

/// <summary>
/// The heaviest cycle of k chords round a convex polygon, where two chords that cross outweigh the two nested ones on the same corners. It follows
/// Boyce, Dobkin, Drysdale and Guibas, "Finding Extremal Polygons", with matrix searches. Corners are numbered on past n, round and round.
/// </summary>
/// <param name="n">The number of corners.</param>
/// <param name="k">The number of chords.</param>
/// <param name="earliest">The least corner from which a chord may lead to a given one. It never decreases.</param>
/// <param name="extend">The weight of a path, or of none, with one more chord.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class HeaviestCycle<T>(int n, int k, Func<int, int> earliest, Func<T?, int, int, T> extend, CancellationToken cancellation)
    where T : IComparable<T>
{
    /// <summary>Some heaviest cycle has a corner between each two of the heaviest one through corner 0.</summary>
    public int[] Find()
    {
        int[] steps = [.. Enumerable.Range(0, k + 1)];
        int[] rooted = Rooted(0, steps, Array.ConvertAll(steps, step => n - k + step)).Corners;
        var best = Rooted(0, rooted, rooted);
        Search(1, rooted[1], rooted, [.. rooted[1..], rooted[1] + n]);
        return [.. best.Corners[..k].Select(corner => corner % n).Order()];

        // In the same way, the heaviest cycle through a middle root bounds those through the roots on either side.
        void Search(int firstRoot, int lastRoot, int[] low, int[] high)
        {
            if (firstRoot > lastRoot) return;
            int root = (firstRoot + lastRoot) / 2;
            var middle = Rooted(root, low, high);
            if (middle.Weight.CompareTo(best.Weight) > 0) best = middle;
            Search(firstRoot, root - 1, low, middle.Corners);
            Search(root + 1, lastRoot, middle.Corners, high);
        }
    }

    /// <summary>The heaviest path from a root round to itself, with each corner between its bounds. Each chord is one matrix search.</summary>
    private (int[] Corners, T Weight) Rooted(int root, int[] low, int[] high)
    {
        Path[] paths = [new(root, null, default)];
        for (int step = 1; step <= k; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            Path[] before = paths;
            int start = before[0].End, first = step == k ? root + n : Math.Max(low[step], start + 1), last = step == k ? first : Math.Min(high[step], root + n - k + step);
            while (earliest(last) > before[^1].End) last--;
            int[] from = MatrixSearch.RowMaxima(
                last - first + 1, before.Length, row => (earliest(first + row) - start, first + row - 1 - start), (row, a, b) => Weight(row, a).CompareTo(Weight(row, b)) < 0);
            paths = [.. from.Select((column, row) => new Path(first + row, before[column], Weight(row, column)))];

            T Weight(int row, int column) => extend(before[column].Weight, start + column, first + row);
        }

        List<int> corners = [];
        for (Path? path = paths[0]; path is not null; path = path.Before) corners.Add(path.End);
        return ([.. Enumerable.Reverse(corners)], paths[0].Weight!);
    }

    private sealed record Path(int End, Path? Before, T? Weight);
}
