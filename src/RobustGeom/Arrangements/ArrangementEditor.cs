using RobustGeom.Arrangements.Incremental;
using RobustGeom.Curves;

namespace RobustGeom.Arrangements;

/// <summary>An arrangement that takes and gives up one curve at a time. A change looks only at the faces on the way to the curve and along it.</summary>
public sealed class ArrangementEditor
{
    private readonly CurveGeometry geometry;
    private readonly IncrementalArrangement<CurvePoint, CurveArc> arrangement;
    private readonly SortedDictionary<int, (Curve Curve, int[] Arcs, bool IsBounded)> curves = [];

    // The frame is there just while a curve needs it.
    private int[] frame = [];
    private int inserted, unbounded;

    /// <summary>Starts with the empty plane.</summary>
    public ArrangementEditor()
        : this(new())
    {
    }

    internal ArrangementEditor(CurveGeometry geometry) => (this.geometry, arrangement) = (geometry, new(geometry));

    /// <summary>Adds a curve, and returns the number by which to remove it: 0 for the first, and so on.</summary>
    public int Insert(Curve curve)
    {
        List<CurveArc> arcs = geometry.Cut(curve);
        bool isBounded = arcs.TrueForAll(CutCurves.IsBounded);
        if (!isBounded && unbounded++ == 0) frame = [.. CurveGeometry.Frame.Select(arrangement.Insert)];
        curves.Add(inserted, (curve, [.. arcs.Select(arrangement.Insert)], isBounded));
        return inserted++;
    }

    /// <summary>Leaves the arrangement of the other curves, as if this one had never been added. False if it is not there.</summary>
    public bool Remove(int number)
    {
        if (!curves.TryGetValue(number, out var removed)) return false;
        curves.Remove(number);
        Array.ForEach(removed.Arcs, arrangement.Remove);
        if (removed.IsBounded || --unbounded > 0) return true;
        Array.ForEach(frame, arrangement.Remove);
        frame = [];
        return true;
    }

    /// <summary>The arrangement as it stands, with its curves in the order in which they were added. Later changes do not touch it.</summary>
    public CurveArrangement ToArrangement() => new(
        geometry,
        [.. curves.Values.Select(entry => entry.Curve)],
        arrangement.ToArrangement([.. curves.Values.SelectMany(entry => entry.Arcs), .. frame]),
        [.. curves.Values.SelectMany((entry, index) => entry.Arcs.Select(_ => index)), .. frame.Select(_ => -1)]);
}
