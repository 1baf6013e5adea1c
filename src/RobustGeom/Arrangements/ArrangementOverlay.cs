using RobustGeom.Curves;
using RobustGeom.PlaneMaps;

namespace RobustGeom.Arrangements;

/// <summary>Two arrangements laid over each other. Each cell of the result lies in one cell of each, from which it can take any data.</summary>
public sealed class ArrangementOverlay
{
    private readonly CurveArrangement first, second;
    private readonly MapOverlay<CurvePoint, CurveArc> overlay;

    internal ArrangementOverlay(CurveArrangement first, CurveArrangement second, MapOverlay<CurvePoint, CurveArc> overlay, CurveArrangement result) =>
        (this.first, this.second, this.overlay, Result) = (first, second, overlay, result);

    /// <summary>The arrangement of the first's curves and then the second's.</summary>
    public CurveArrangement Result { get; }

    /// <summary>The cell of each input that holds a cell of <see cref="Result"/>.</summary>
    /// <exception cref="ArgumentException">The cell is another arrangement's.</exception>
    public (ArrangementCell First, ArrangementCell Second) Sources(ArrangementCell cell)
    {
        if (cell.Owner != Result) throw new ArgumentException("The cell is not one of this overlay's result.", nameof(cell));
        var (a, b) = overlay.Supports(cell.InMap);
        return (first.CellOf(a)!, second.CellOf(b)!);
    }
}
