using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Arrangements;

/// <summary>
/// The lowest or the highest of some curves at each x, found by divide and conquer without arranging them.
/// Its breaks cut the x axis into open intervals. Curves are named by their places in the input, in increasing order.
/// </summary>
public sealed class Envelope
{
    private readonly List<CurvePoint> breaks = [];
    private readonly List<int[]> atBreaks = [], intervals = [[]];

    internal Envelope(IEnumerable<Curve> curves, CurveGeometry geometry, bool isUpper, CancellationToken cancellation)
    {
        CutCurves cut = new(curves, geometry, cancellation);
        var diagram = EnvelopeDiagram<CurvePoint, CurveArc>.Of(geometry, cut.Arcs, isUpper, cancellation);
        for (int first = 0, end = 1; first < diagram.Count; first = end++)
        {
            // The diagram's breaks at one x make one break here.
            CurvePoint point = diagram[first].Point;
            while (end < diagram.Count && CurveGeometry.CompareX(point, diagram[end].Point) == 0) end++;
            int[] after = Owners(diagram[end - 1].After);
            if (point.InfiniteX < 0) intervals[0] = after;
            if (point.InfiniteX != 0) continue;

            // An arc never reaches its asymptote: the ends of those on the left come first, and the starts of those on the right last.
            int[] at = intervals[^1];
            foreach (var (place, arcs, next) in diagram[first..end])
            {
                if (place.IsFinite || cut.Arcs[arcs[0]].IsVertical)
                {
                    (point, at) = (place, Owners(arcs));
                    if (!isUpper) break;
                }
                else if (geometry.Compare(place, cut.Arcs[arcs[0]].End) == 0)
                {
                    at = Owners(next);
                }
            }

            breaks.Add(point);
            atBreaks.Add(at);
            intervals.Add(after);
        }

        int[] Owners(int[] arcs) => CutCurves.OwnersOf(arcs, cut.Owners);
    }

    /// <summary>The points of the envelope at which its arcs change, from left to right. One that is not finite only marks the x of an asymptote or a vertical line.</summary>
    public IReadOnlyList<CurvePoint> Breaks => breaks;

    /// <summary>The curves that are the envelope at the x of each break.</summary>
    public IReadOnlyList<IReadOnlyList<int>> AtBreaks => atBreaks;

    /// <summary>The curves that are the envelope before each break, and then after the last: several where they overlap, and none in a gap.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Intervals => intervals;

    /// <summary>The lower envelope.</summary>
    public static Envelope Lower(IEnumerable<Curve> curves, CancellationToken cancellation = default) => new(curves, new(), isUpper: false, cancellation);

    /// <summary>The upper envelope.</summary>
    public static Envelope Upper(IEnumerable<Curve> curves, CancellationToken cancellation = default) => new(curves, new(), isUpper: true, cancellation);

    /// <summary>The curves that are the envelope at an x.</summary>
    public IReadOnlyList<int> CurvesAt(Rational x)
    {
        int place = breaks.BinarySearch(ExactPoint2.FromRationals(x, 0), Comparer<CurvePoint>.Create(CurveGeometry.CompareX));
        return place >= 0 ? atBreaks[place] : intervals[~place];
    }
}
