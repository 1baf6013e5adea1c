using System.Collections.Immutable;
using RobustGeom.Arrangements;
using RobustGeom.Curves;
using RobustGeom.PlaneMaps;

namespace RobustGeom.CurvedShapes;

/// <summary>A bounded, regular, closed set with exact curves for its boundary.</summary>
internal sealed class CurvedRegion
{
    private CurvedRegion(PlaneMap<CurvePoint, CurveArc> map) => Map = map;

    /// <summary>The set is its marked cells. Every edge has a marked face on just one side.</summary>
    public PlaneMap<CurvePoint, CurveArc> Map { get; }

    /// <summary>The connected parts of the interior.</summary>
    public int PartCount => Map.Marks.Faces.Count(isMarked => isMarked);

    /// <summary>The boundary, as cycles of halfedges with the set on their left.</summary>
    public IEnumerable<int[]> Contours => Map.Faces.Where((_, face) => Map.Marks.Faces[face]).SelectMany(face => face.Cycles).Select(first => Map.Cycle(first).ToArray());

    /// <summary>Arranges the curves, and keeps the faces that are chosen by their winding numbers.</summary>
    /// <param name="curves">Those of each layer together make closed loops.</param>
    /// <param name="holds">Is given the winding numbers that are not zero, by layer.</param>
    /// <param name="geometry">Decides everything about the curves.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static CurvedRegion Where(
        IEnumerable<(Curve Curve, int Layer)> curves, Func<ImmutableDictionary<int, int>, bool> holds, CurveGeometry geometry, CancellationToken cancellation)
    {
        List<CurveArc> arcs = [];
        List<int> layers = [];
        foreach (var (curve, layer) in curves)
        {
            cancellation.ThrowIfCancellationRequested();
            arcs.AddRange(geometry.Cut(curve).Where(arc => !arc.IsPoint));
            layers.AddRange(Enumerable.Repeat(layer, arcs.Count - layers.Count));
        }

        var arrangement = Arrangement<CurvePoint, CurveArc>.Sweep(geometry, arcs, cancellation);
        PlaneMap<CurvePoint, CurveArc> map = arrangement.Map;
        bool[] isHeld = [.. map.CarryUp(ImmutableDictionary<int, int>.Empty, (edge, below) => arrangement.EdgeSupports[edge].Aggregate(below, Crossed)).Select(holds)];
        return new(map.Select(cell => cell.Kind switch
        {
            CellKind.Face => isHeld[cell.Index],
            CellKind.Edge => isHeld[map.FaceAbove(cell.Index)] || isHeld[map.FaceBelow(cell.Index)],
            _ => map.Star(cell.Index).Any(halfedge => isHeld[map.FaceOf[halfedge]]),
        }).Simplified(geometry, _ => false));

        ImmutableDictionary<int, int> Crossed(ImmutableDictionary<int, int> windings, int arc) =>
            windings.GetValueOrDefault(layers[arc]) + (arcs[arc].IsForward ? 1 : -1) is var winding and not 0
                ? windings.SetItem(layers[arc], winding)
                : windings.Remove(layers[arc]);
    }
}
