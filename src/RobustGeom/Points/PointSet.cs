using System.Numerics;
using System.Runtime.CompilerServices;

namespace RobustGeom.Points;

/// <summary>Numbers distinct points in the order in which they first come.</summary>
internal sealed class PointSet
{
    private ExactPoint[] points;

    // Open addressing: a slot holds an index plus one, or zero when free. Its spare high bits hold more of the hash,
    // so that a probe seldom has to fetch the point.
    private int[] slots;

    public PointSet(int capacity)
    {
        points = new ExactPoint[Math.Max(capacity, 8)];
        slots = SlotsFor(points.Length);
    }

    public int Count { get; private set; }

    /// <summary>The points, followed by unused room. Adding a point may replace the array.</summary>
    public ExactPoint[] Items => points;

    public ref readonly ExactPoint this[int index] => ref points[index];

    public int Add(in ExactPoint point)
    {
        if (Count == points.Length) Reserve(Count);
        int mask = slots.Length - 1, hash = point.GetHashCode(), at = hash & mask;
        for (; slots[at] != 0; at = (at + 1) & mask)
        {
            if (((slots[at] ^ hash) & ~mask) == 0 && points[(slots[at] & mask) - 1].Equals(point)) return (slots[at] & mask) - 1;
        }

        points[Count] = point;
        slots[at] = (hash & ~mask) | ++Count;
        return Count - 1;
    }

    /// <summary>Reads the slot where a point will go. Doing so for a few points in a row lets their cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(in ExactPoint point) => Volatile.Read(ref slots[point.GetHashCode() & (slots.Length - 1)]);

    public ExactPoint[] ToArray() => points[..Count];

    /// <summary>Makes room for this many more points.</summary>
    public void Reserve(int more)
    {
        if (Count + more <= points.Length) return;
        Array.Resize(ref points, Count + more);
        if (points.Length + (points.Length / 2) <= slots.Length) return;
        slots = SlotsFor(points.Length);
        int mask = slots.Length - 1;
        for (int index = 0; index < Count; index++)
        {
            int hash = points[index].GetHashCode(), at = hash & mask;
            while (slots[at] != 0) at = (at + 1) & mask;
            slots[at] = (hash & ~mask) | (index + 1);
        }
    }

    private static int[] SlotsFor(int capacity) => new int[BitOperations.RoundUpToPowerOf2((uint)(capacity + (capacity / 2)))];
}
