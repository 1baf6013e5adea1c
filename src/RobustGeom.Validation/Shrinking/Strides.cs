namespace RobustGeom.Validation.Shrinking;

/// <summary>Which items of a list to try dropping, after Zeller and Hildebrandt, "Simplifying and Isolating Failure-Inducing Input".</summary>
internal static class Strides
{
    /// <summary>With the most promising items first: all but the first 0, 1, 2, 4..., then each half, each quarter, and so on to each item.</summary>
    public static IEnumerable<HashSet<T>> Of<T>(IReadOnlyList<T> items)
    {
        for (int kept = 0; kept < items.Count; kept = Math.Max(1, 2 * kept)) yield return [.. items.Skip(kept)];
        for (int stride = items.Count; stride > 1;)
        {
            stride = (stride + 1) / 2;
            foreach (T[] chunk in items.Reverse().Chunk(stride)) yield return [.. chunk];
        }
    }

    /// <summary>The first of each sequence, then the second of each, and so on.</summary>
    public static IEnumerable<T> InTurn<T>(IEnumerable<IEnumerable<T>> sequences)
    {
        Queue<IEnumerator<T>> waiting = new(sequences.Select(sequence => sequence.GetEnumerator()));
        while (waiting.TryDequeue(out var next))
        {
            if (!next.MoveNext()) continue;
            yield return next.Current;
            waiting.Enqueue(next);
        }
    }
}
