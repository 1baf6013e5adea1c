using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RobustGeom.Methods.Epug;

/// <summary>One level of the grid: equal cells, each with the triangles whose boxes reach into it, in increasing order.</summary>
internal sealed class UniformGrid
{
    // Large triangles would fill a fine grid many times over, so it is made coarser until they do not.
    private const int MostCellsPerTriangle = 6;

    private readonly int shift, columns, rows;
    private readonly int[] starts, entries;

    /// <summary>Covers the bounds, which every triangle must meet, with no more cells than there are triangles.</summary>
    public UniformGrid(GridBox[] boxes, ReadOnlySpan<int> triangles, GridBox bounds)
    {
        Bounds = bounds;
        Vector128<int> size = bounds.High - bounds.Low;
        shift = BitOperations.Log2((uint)(size[0] | size[1] | size[2])) + 1;
        while (shift > 0 && Volume(size >> (shift - 1)) <= triangles.Length) shift--;
        while (Entries(boxes, triangles) > (long)MostCellsPerTriangle * triangles.Length) shift++;
        (columns, rows) = ((size[0] >> shift) + 1, (size[1] >> shift) + 1);

        // The first pass counts and the second fills, so the cells lie in one array.
        starts = new int[Volume(size >> shift) + 2];
        foreach (int triangle in triangles) Enter(boxes[triangle], triangle, null);
        for (int cell = 2; cell < starts.Length; cell++) starts[cell] += starts[cell - 1];
        entries = new int[starts[^1]];
        foreach (int triangle in triangles) Enter(boxes[triangle], triangle, entries);
    }

    public GridBox Bounds { get; }

    public int CellCount => starts.Length - 2;

    public ReadOnlySpan<int> this[int cell] => entries.AsSpan(starts[cell], starts[cell + 1] - starts[cell]);

    /// <summary>The cells that a box meets, as a box of their coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GridBox Reach(in GridBox box)
    {
        GridBox inside = box & Bounds;
        return new((inside.Low - Bounds.Low) >> shift, (inside.High - Bounds.Low) >> shift);
    }

    public int Cell(int x, int y, int z) => x + (columns * (y + (rows * z)));

    /// <summary>The places of one cell. No two cells have any in common.</summary>
    public GridBox BoxOf(int cell)
    {
        Vector128<int> low = Bounds.Low + (Vector128.Create(cell % columns, cell / columns % rows, cell / columns / rows, 0) << shift);
        return new GridBox(low, low + Vector128.Create((1 << shift) - 1)) & Bounds;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Volume(Vector128<int> size) => (size[0] + 1L) * (size[1] + 1L) * (size[2] + 1L);

    private long Entries(GridBox[] boxes, ReadOnlySpan<int> triangles)
    {
        long count = 0;
        foreach (int triangle in triangles)
        {
            GridBox cells = Reach(boxes[triangle]);
            count += Volume(cells.High - cells.Low);
        }

        return count;
    }

    private void Enter(in GridBox box, int triangle, int[]? into)
    {
        GridBox cells = Reach(box);
        for (int z = cells.Low[2]; z <= cells.High[2]; z++)
        {
            for (int y = cells.Low[1]; y <= cells.High[1]; y++)
            {
                for (int cell = Cell(cells.Low[0], y, z), last = Cell(cells.High[0], y, z); cell <= last; cell++)
                {
                    if (into is null) starts[cell + 2]++;
                    else into[starts[cell + 1]++] = triangle;
                }
            }
        }
    }
}
