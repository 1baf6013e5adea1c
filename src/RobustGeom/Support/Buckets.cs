using System.Runtime.CompilerServices;

namespace RobustGeom.Support;

/// <summary>The positions of a list of small keys, grouped by key with a counting sort. Negative keys are left out.</summary>
internal sealed class Buckets
{
    private readonly int[] starts;
    private readonly int[] positions;

    public Buckets(ReadOnlySpan<int> keys, int keyCount)
    {
        starts = new int[keyCount + 2];
        foreach (int key in keys)
        {
            if (key >= 0) starts[key + 2]++;
        }

        for (int key = 2; key < starts.Length; key++) starts[key] += starts[key - 1];
        positions = GC.AllocateUninitializedArray<int>(starts[^1]);
        for (int position = 0; position < keys.Length; position++)
        {
            if (keys[position] >= 0) positions[starts[keys[position] + 1]++] = position;
        }
    }

    public int Count => starts.Length - 2;

    /// <summary>Every position, in the order of a stable sort by key.</summary>
    public ReadOnlySpan<int> All => positions;

    /// <summary>Where the key stands in the list, in increasing order.</summary>
    public ReadOnlySpan<int> this[int key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => positions.AsSpan(starts[key], starts[key + 1] - starts[key]);
    }
}
