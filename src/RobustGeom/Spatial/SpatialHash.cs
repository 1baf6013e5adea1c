using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Spatial;

/// <summary>
/// The translated hierarchical spatial hash of Xu and Keyser. Level i has cubes of side 2^i, shifted by 2^(i - 1) - 1, so that no two levels share a wall.
/// A box can then cross a wall of only one level on each axis, and one cube among four levels holds it whole: it is stored once.
/// </summary>
internal sealed class SpatialHash
{
    private readonly Box[] boxes;
    private readonly bool isShifted;
    private readonly (Cell Cell, int Item)[] entries;
    private readonly Buckets slots;
    private readonly int[] levels;

    /// <param name="boxes">Finite boxes.</param>
    /// <param name="slotCount">The size of the table.</param>
    /// <param name="isShifted">False gives the plain hierarchical hash that the paper improves on, with a box in up to eight cubes of its own size.</param>
    public SpatialHash(Box[] boxes, int slotCount, bool isShifted = true)
    {
        (this.boxes, this.isShifted) = (boxes, isShifted);
        List<(Cell Cell, int Item)> placed = new(boxes.Length);
        for (int item = 0; item < boxes.Length; item++)
        {
            int level = isShifted ? LevelOf(boxes[item]) : SizeLevel(boxes[item]);
            var (low, high) = Span(boxes[item], level, isShifted);
            for (Cell cell = low; cell.Z <= high.Z; cell = cell.After(low, high)) placed.Add((cell, item));
        }

        entries = [.. placed];
        slots = new(Array.ConvertAll(entries, entry => entry.Cell.Slot(slotCount)), slotCount);
        levels = [.. entries.Select(entry => entry.Cell.Level).Distinct().Order()];
    }

    public int EntryCount => entries.Length;

    /// <summary>The first level with a cube that holds the box.</summary>
    public static int LevelOf(in Box box)
    {
        for (int level = SizeLevel(box) + 1; ; level++)
        {
            var (low, high) = Span(box, level, isShifted: true);
            if (low == high) return level;
        }
    }

    /// <summary>⌈log2⌉ of the longest side, but never so low that a cube's index would outgrow a double's digits.</summary>
    public static int SizeLevel(in Box box)
    {
        Vec3 min = box.Min, max = box.Max;
        double halfSide = ((max / 2) - (min / 2)).LargestMagnitude, reach = Math.Max(min.LargestMagnitude, max.LargestMagnitude);
        return Math.Max(Math.ILogB(Math.Max(Math.BitDecrement(halfSide), double.Epsilon)) + 2, Math.ILogB(Math.Max(reach, double.Epsilon)) - 52);
    }

    /// <summary>
    /// Replaces the list's content with the items, from a level up, whose boxes meet the query, and returns how many entries it read.
    /// The query should be no larger than a few cubes of that level.
    /// </summary>
    public int Search(in Box query, int lowestLevel, List<int> found)
    {
        found.Clear();
        int read = 0;
        foreach (int level in levels)
        {
            if (level < lowestLevel) continue;
            var (low, high) = Span(query, level, isShifted);
            for (Cell cell = low; cell.Z <= high.Z; cell = cell.After(low, high))
            {
                foreach (int entry in slots[cell.Slot(slots.Count)])
                {
                    read++;
                    int item = entries[entry].Item;
                    if (entries[entry].Cell == cell && boxes[item].Meets(query) && (isShifted || !found.Contains(item))) found.Add(item);
                }
            }
        }

        return read;
    }

    private static (Cell Low, Cell High) Span(in Box box, int level, bool isShifted)
    {
        // Up to level 0 the shift's -1 is a whole number of cubes. Leaving it out of the sum keeps small coordinates from drowning in it.
        double wall = !isShifted ? 0 : level > 0 ? 0.5 - Math.ScaleB(1, -level) : 0.5;
        return (new(Index(box.Min.X), Index(box.Min.Y), Index(box.Min.Z), level), new(Index(box.Max.X), Index(box.Max.Y), Index(box.Max.Z), level));

        // Monotone in spite of rounding, which is all that it takes for boxes that meet to share a cube.
        long Index(double coordinate)
        {
            double scaled = Math.Clamp(Math.ScaleB(coordinate, -level), -1e18, 1e18), whole = Math.Floor(scaled);
            return (long)whole - (scaled - whole < wall ? 1 : 0);
        }
    }

    private readonly record struct Cell(long X, long Y, long Z, int Level)
    {
        /// <summary>The next cube of a block, x first.</summary>
        public Cell After(in Cell low, in Cell high) => X < high.X ? this with { X = X + 1 } : Y < high.Y ? new(low.X, Y + 1, Z, Level) : new(low.X, low.Y, Z + 1, Level);

        /// <summary>DJB2, over the low four bytes of each number.</summary>
        public int Slot(int slotCount)
        {
            uint hash = 5381;
            foreach (long number in (ReadOnlySpan<long>)[X, Y, Z, Level])
            {
                for (int shift = 0; shift < 32; shift += 8) hash = (hash * 33) + (byte)(number >> shift);
            }

            return (int)(hash % (uint)slotCount);
        }
    }
}
