using RobustGeom.Support;
using RobustGeom.Sweep;

namespace RobustGeom.PlaneMaps;

/// <summary>
/// Point location in O(log² n) at worst. Slab s lies between vertices s and s + 1, and a segment tree (Bentley, "Solutions to Klee's Rectangle
/// Problems") lists the edges that cross each, in one order that agrees with "below". So what one list rules out is not tested in the next.
/// </summary>
internal sealed class SlabLocator<TPoint, TCurve>
{
    private readonly PlaneMap<TPoint, TCurve> map;
    private readonly ISweepGeometry<TPoint, TCurve> geometry;
    private readonly VerticalDecomposition decomposition;
    private readonly Comparer<TPoint> order;
    private readonly int[] upwards, ranks;
    private readonly Buckets nodes;
    private Buckets? standingOn;

    public SlabLocator(PlaneMap<TPoint, TCurve> map, ISweepGeometry<TPoint, TCurve> geometry, VerticalDecomposition decomposition)
    {
        (this.map, this.geometry, this.decomposition, order) = (map, geometry, decomposition, Comparer<TPoint>.Create(geometry.Compare));
        upwards = Upwards(map.Origins, decomposition.Below);
        List<int> holders = [], held = [];
        int slabs = map.Points.Length;
        foreach (var (rank, edge) in upwards.Index())
        {
            for (int low = slabs + map.Origins[2 * edge], end = slabs + map.Target(2 * edge); low < end; low /= 2, end /= 2)
            {
                if (low % 2 == 1) holders.Add(low++);
                if (end % 2 == 1) holders.Add(--end);
            }

            while (held.Count < holders.Count) held.Add(rank);
        }

        (nodes, ranks) = (new([.. holders], 2 * slabs), [.. held]);
    }

    public Cell Locate(TPoint point) => Search(point).Cell;

    /// <summary>The trapezoid that holds a point, or -1 if the point is on an edge or a vertex.</summary>
    public int TrapezoidAt(TPoint point)
    {
        var (cell, slab, below) = Search(point);
        if (cell.Kind != CellKind.Face) return -1;
        List<Trapezoid> trapezoids = decomposition.Trapezoids;
        standingOn ??= new([.. trapezoids.Select(trapezoid => trapezoid.Bottom + 1)], map.Curves.Length + 1);
        ReadOnlySpan<int> row = standingOn[below + 1];
        int low = 0;
        for (int end = row.Length; end - low > 1;)
        {
            int middle = (low + end) / 2;
            if (trapezoids[row[middle]].Left <= slab) low = middle;
            else end = middle;
        }

        return row[low];
    }

    /// <summary>Puts each edge into a list right after the one that is below its start.</summary>
    private static int[] Upwards(int[] origins, int[] below)
    {
        int count = origins.Length / 2;
        int[] next = new int[count + 1], edges = new int[count];
        for (int edge = 0; edge < count; edge++)
        {
            int previous = 1 + (edge > 0 && origins[2 * edge] == origins[2 * (edge - 1)] ? edge - 1 : below[origins[2 * edge]]);
            (next[edge + 1], next[previous]) = (next[previous], edge + 1);
        }

        for (int rank = 0, place = next[0]; rank < count; rank++, place = next[place]) edges[rank] = place - 1;
        return edges;
    }

    private (Cell Cell, int Slab, int Below) Search(TPoint point)
    {
        int vertex = Array.BinarySearch(map.Points, point, order);
        if (vertex >= 0) return (Cell.Vertex(vertex), vertex, -1);
        int slab = ~vertex - 1, under = -1, over = upwards.Length;
        for (int node = slab < 0 ? 0 : map.Points.Length + slab; node > 0; node /= 2)
        {
            ReadOnlySpan<int> entries = nodes[node];
            for (int low = 0, end = entries.Length; low < end;)
            {
                int middle = (low + end) / 2, rank = ranks[entries[middle]];
                int side = rank <= under ? 1 : rank >= over ? -1 : geometry.Side(map.Curves[upwards[rank]], point);
                if (side == 0) return (Cell.Edge(upwards[rank]), slab, -1);
                if (side > 0) (low, under) = (middle + 1, Math.Max(under, rank));
                else (end, over) = (middle, Math.Min(over, rank));
            }
        }

        return under < 0 ? (Cell.Face(0), slab, -1) : (Cell.Face(map.FaceAbove(upwards[under])), slab, upwards[under]);
    }
}
