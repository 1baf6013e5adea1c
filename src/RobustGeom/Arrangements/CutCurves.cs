using RobustGeom.Curves;

namespace RobustGeom.Arrangements;

/// <summary>The monotone arcs of some curves, and which curve each was cut from.</summary>
internal sealed class CutCurves
{
    public CutCurves(IEnumerable<Curve> curves, CurveGeometry geometry, CancellationToken cancellation)
    {
        Curves = [.. curves];
        foreach (var (index, curve) in Curves.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            Arcs.AddRange(geometry.Cut(curve));
            while (Owners.Count < Arcs.Count) Owners.Add(index);
        }
    }

    public IReadOnlyList<Curve> Curves { get; }

    public List<CurveArc> Arcs { get; } = [];

    public List<int> Owners { get; } = [];

    public static bool IsBounded(CurveArc arc) => arc.Start.IsFinite && arc.End.IsFinite;

    /// <summary>The curves of some arcs, each once and in increasing order.</summary>
    public static int[] OwnersOf(int[] arcs, IReadOnlyList<int> owners) => [.. arcs.Select(arc => owners[arc]).Distinct().Order()];
}
