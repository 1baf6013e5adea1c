using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RobustGeom.Support;

namespace RobustGeom.Spatial;

/// <summary>Boxes in the order of their centres along a Morton curve.</summary>
internal sealed class MortonOrder
{
    private const int BitsPerAxis = 10, CodeBits = 3 * BitsPerAxis, CoarseBits = 12;
    private const int ManyItems = 4096, Samples = 512;

    private readonly Func<int, FloatBox> boxOf;

    // A code above an item's number.
    private readonly ulong[] keys;

    /// <summary>The spare array has a place for each item, and is overwritten.</summary>
    public MortonOrder(int[] spare, Func<int, FloatBox> boxOf, CancellationToken cancellation)
    {
        (this.boxOf, keys) = (boxOf, new ulong[spare.Length]);
        if (keys.Length > ManyItems && SampledGrid() is { Side: > 0 } grid)
        {
            SortInParallel(grid, spare, cancellation);
            return;
        }

        for (int item = 0; item < keys.Length; item++) keys[item] = (ulong)item;
    }

    public int ItemAt(int position) => (int)keys[position];

    /// <summary>Where the curve crosses the coarsest cell wall in a range. It may reorder the range.</summary>
    public int Split(int start, int end)
    {
        // Items in one cell get a finer grid of their own, so detail at any scale is told apart.
        if ((keys[start] ^ keys[end - 1]) >> 32 == 0 && !Refine(keys.AsSpan(start, end - start))) return (start + end) / 2;
        ulong wall = 1UL << BitOperations.Log2(keys[start] ^ keys[end - 1]);
        int low = start, high = end - 1;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            if ((keys[middle] & wall) == 0) low = middle;
            else high = middle;
        }

        return high;
    }

    /// <summary>A stable sort by the lowest bits of the code, in an even number of passes. Keys alike in those come in increasing order.</summary>
    private static void Sort(Span<ulong> range, int bits, ref ulong[] room)
    {
        if (range.Length <= 32)
        {
            for (int i = 1; i < range.Length; i++)
            {
                ulong key = range[i];
                int at = i;
                for (; at > 0 && range[at - 1] > key; at--) range[at] = range[at - 1];
                range[at] = key;
            }

            return;
        }

        if (room.Length < range.Length) room = new ulong[range.Length];
        Span<ulong> from = range, to = room.AsSpan(0, range.Length);
        int width = bits <= 18 ? 9 : 8, mask = (1 << width) - 1;
        Span<int> starts = stackalloc int[mask + 2];
        for (int shift = 32; shift < 32 + bits; shift += width)
        {
            starts.Clear();
            foreach (ulong key in from) starts[((int)(key >> shift) & mask) + 1]++;
            for (int digit = 0, sum = 0; digit < starts.Length; digit++) starts[digit] = sum += starts[digit];
            foreach (ulong key in from) to[starts[(int)(key >> shift) & mask]++] = key;
            Span<ulong> sorted = to;
            to = from;
            from = sorted;
        }
    }

    /// <summary>Twice the centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> Centre(int item)
    {
        FloatBox box = boxOf(item);
        return box.Min + box.Max;
    }

    /// <summary>A little wider than a sample of the centres. Those beyond it go to the outermost cells.</summary>
    private Grid SampledGrid()
    {
        var sample = new Vector128<float>[Samples];
        for (int i = 0; i < Samples; i++) sample[i] = Centre((int)((long)i * keys.Length / Samples));
        var tight = Grid.Around(sample);
        return new(tight.X - (tight.Side / 16), tight.Y - (tight.Side / 16), tight.Z - (tight.Side / 16), tight.Side * 1.125f);
    }

    /// <summary>Deals the items into coarse cells, which are then sorted each by itself, in the cache.</summary>
    private void SortInParallel(Grid grid, int[] codes, CancellationToken cancellation)
    {
        const int FineBits = CodeBits - CoarseBits;
        Work.InBatches(codes.Length, 4096, (start, end) =>
        {
            for (int item = start; item < end; item++) codes[item] = grid.CodeOf(Centre(item));
        }, cancellation);

        int[] starts = new int[(1 << CoarseBits) + 2];
        foreach (int code in codes) starts[(code >> FineBits) + 2]++;
        for (int cell = 2; cell < starts.Length; cell++) starts[cell] += starts[cell - 1];
        for (int item = 0; item < codes.Length; item++) keys[starts[(codes[item] >> FineBits) + 1]++] = ((ulong)codes[item] << 32) | (uint)item;
        Work.InBatches(1 << CoarseBits, 128, (start, end) =>
        {
            ulong[] room = [];
            for (int cell = start; cell < end; cell++) Sort(keys.AsSpan(starts[cell], starts[cell + 1] - starts[cell]), FineBits, ref room);
        }, cancellation);
    }

    /// <summary>Sorts the keys by fresh codes. False when the boxes all have one centre.</summary>
    private bool Refine(Span<ulong> range)
    {
        var centres = new Vector128<float>[range.Length];
        for (int i = 0; i < range.Length; i++) centres[i] = Centre((int)range[i]);
        var grid = Grid.Around(centres);
        if (grid.Side == 0) return false;
        for (int i = 0; i < range.Length; i++) range[i] = ((ulong)grid.CodeOf(centres[i]) << 32) | (uint)range[i];
        ulong[] room = [];
        Sort(range, CodeBits, ref room);
        return true;
    }

    // Plain floats, since a vector field would keep the methods that pass this from being compiled ahead of time.
    private readonly record struct Grid(float X, float Y, float Z, float Side)
    {
        public static Grid Around(Vector128<float>[] centres)
        {
            Vector128<float> low = centres[0], high = low;
            foreach (Vector128<float> centre in centres) (low, high) = (Vector128.MinNative(low, centre), Vector128.MaxNative(high, centre));
            Vector128<float> extent = high - low;
            return new(low[0], low[1], low[2], Math.Max(extent[0], Math.Max(extent[1], extent[2])));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CodeOf(Vector128<float> centre)
        {
            Vector128<float> place = Vector128.MinNative(Vector128.MaxNative((centre - Vector128.Create(X, Y, Z, 0)) / Side, Vector128<float>.Zero), Vector128<float>.One);
            Vector128<int> bits = Vector128.ConvertToInt32(place * ((1 << BitsPerAxis) - 0.5f));

            // Puts two zero bits between each two of the ten.
            bits = (bits | (bits << 16)) & Vector128.Create(0x030000FF);
            bits = (bits | (bits << 8)) & Vector128.Create(0x0300F00F);
            bits = (bits | (bits << 4)) & Vector128.Create(0x030C30C3);
            bits = (bits | (bits << 2)) & Vector128.Create(0x09249249);
            return bits[0] | (bits[1] << 1) | (bits[2] << 2);
        }
    }
}
