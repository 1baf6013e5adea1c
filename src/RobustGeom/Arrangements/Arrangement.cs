using RobustGeom.PlaneMaps;
using RobustGeom.Sweep;

namespace RobustGeom.Arrangements;

/// <summary>The plane map that monotone arcs make, with its history.</summary>
/// <param name="Map">Its vertices are the arcs' ends and the points where arcs meet.</param>
/// <param name="Arcs">What was arranged.</param>
/// <param name="EdgeSupports">The arcs that hold each edge, in increasing order.</param>
/// <param name="VertexSupports">The arcs that hold each vertex, in no particular order.</param>
internal sealed record Arrangement<TPoint, TCurve>(
    PlaneMap<TPoint, TCurve> Map, IReadOnlyList<TCurve> Arcs, IReadOnlyList<int[]> EdgeSupports, IReadOnlyList<int[]> VertexSupports)
{
    public static Arrangement<TPoint, TCurve> Sweep(IMapGeometry<TPoint, TCurve> geometry, IReadOnlyList<TCurve> arcs, CancellationToken cancellation = default)
    {
        SweptGraph<TPoint> graph = PlaneSweep<TPoint, TCurve>.Run(geometry, arcs, null, cancellation);
        return new(PlaneMap<TPoint, TCurve>.Of(geometry, arcs, graph), arcs, graph.EdgeSupports, graph.VertexSupports);
    }

    /// <summary>The arcs that hold a cell: none, for a face.</summary>
    public int[] Supports(Cell cell) => cell.Kind switch { CellKind.Vertex => VertexSupports[cell.Index], CellKind.Edge => EdgeSupports[cell.Index], _ => [] };

    /// <summary>The arrangement of these arcs and then the other's, from the overlay of the two maps.</summary>
    public Arrangement<TPoint, TCurve> With(Arrangement<TPoint, TCurve> other, MapOverlay<TPoint, TCurve> overlay)
    {
        return new(overlay.Map, [.. Arcs, .. other.Arcs], All(CellKind.Edge, overlay.Map.Curves.Length), All(CellKind.Vertex, overlay.Map.Points.Length));

        int[][] All(CellKind kind, int count) => [.. Enumerable.Range(0, count).Select(index => Both(overlay.Supports(new(kind, index))))];

        int[] Both((Cell First, Cell Second) cells) => [.. Supports(cells.First), .. other.Supports(cells.Second).Select(arc => Arcs.Count + arc)];
    }
}
