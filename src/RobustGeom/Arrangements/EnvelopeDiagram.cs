using RobustGeom.Sweep;

namespace RobustGeom.Arrangements;

/// <summary>A point of an envelope at which its set of arcs changes. Both sets are in increasing order.</summary>
/// <param name="Point">It is on the envelope.</param>
/// <param name="At">The arcs through it.</param>
/// <param name="After">The arcs that are the envelope from here to the next break: several where they overlap, and none in a gap.</param>
internal readonly record struct EnvelopeBreak<TPoint>(TPoint Point, int[] At, int[] After);

/// <summary>
/// The lower or upper envelope of monotone arcs, by divide and conquer as in Wein's "The Integration of Exact Arrangements with Effective Motion
/// Planning". It is taken in xy order, in which vertical segments lean, so there may be several breaks at one x.
/// </summary>
internal sealed class EnvelopeDiagram<TPoint, TCurve>
{
    private readonly ISweepGeometry<TPoint, TCurve> geometry;
    private readonly IReadOnlyList<TCurve> arcs;
    private readonly CancellationToken cancellation;

    // 1 for the upper envelope and -1 for the lower, so that a height times this is positive for the winner.
    private readonly int sense;

    private EnvelopeDiagram(ISweepGeometry<TPoint, TCurve> geometry, IReadOnlyList<TCurve> arcs, bool isUpper, CancellationToken cancellation) =>
        (this.geometry, this.arcs, sense, this.cancellation) = (geometry, arcs, isUpper ? 1 : -1, cancellation);

    /// <summary>The breaks, in xy order.</summary>
    public static List<EnvelopeBreak<TPoint>> Of(
        ISweepGeometry<TPoint, TCurve> geometry, IReadOnlyList<TCurve> arcs, bool isUpper, CancellationToken cancellation = default) =>
        arcs.Count == 0 ? [] : new EnvelopeDiagram<TPoint, TCurve>(geometry, arcs, isUpper, cancellation).Divide(0, arcs.Count);

    private static int[] Best(int[] first, int[] second, int lead) => lead > 0 ? first : lead < 0 ? second : [.. first, .. second];

    private List<EnvelopeBreak<TPoint>> Divide(int first, int end)
    {
        if (end - first > 1) return Merge(Divide(first, (first + end) / 2), Divide((first + end) / 2, end));
        TPoint start = geometry.Start(arcs[first]), last = geometry.End(arcs[first]);
        int[] only = [first];
        return geometry.Compare(start, last) == 0 ? [new(start, only, [])] : [new(start, only, only), new(last, only, [])];
    }

    private List<EnvelopeBreak<TPoint>> Merge(List<EnvelopeBreak<TPoint>> first, List<EnvelopeBreak<TPoint>> second)
    {
        List<EnvelopeBreak<TPoint>> merged = [];

        // The arcs of each diagram just after the last point, and their order there from the bottom up.
        int[] a = [], b = [];
        int order = 0;
        TPoint last = default!;
        for (int i = 0, j = 0; i < first.Count || j < second.Count;)
        {
            cancellation.ThrowIfCancellationRequested();
            int turn = i == first.Count ? 1 : j == second.Count ? -1 : geometry.Compare(first[i].Point, second[j].Point);
            TPoint point = turn <= 0 ? first[i].Point : second[j].Point;
            while (a.Length > 0 && b.Length > 0 && geometry.TryMeet(arcs[a[0]], arcs[b[0]], order, last, out TPoint meeting) && geometry.Compare(meeting, point) < 0)
            {
                (last, order) = (meeting, geometry.CompareAfter(arcs[a[0]], arcs[b[0]], meeting));
                merged.Add(new(meeting, [.. a, .. b], Best(a, b, sense * order)));
            }

            // The point is on one diagram. How the first stands to the second there follows from its side of the other.
            int height = turn == 0 ? 0 : turn < 0 ? Height(point, b) : -Height(point, a);
            int[] atFirst = turn <= 0 ? first[i].At : a, atSecond = turn >= 0 ? second[j].At : b;
            if (turn <= 0) a = first[i++].After;
            if (turn >= 0) b = second[j++].After;
            last = point;
            order = a.Length == 0 ? -sense : b.Length == 0 ? sense
                : !atFirst.Contains(a[0]) || !atSecond.Contains(b[0]) ? OrderAfterJump(arcs[a[0]], arcs[b[0]], point)
                : height != 0 ? height : geometry.CompareAfter(arcs[a[0]], arcs[b[0]], point);

            // A break that the other diagram hides is none.
            if (turn * height * sense <= 0) merged.Add(new(point, Best(atFirst, atSecond, sense * height), Best(a, b, sense * order)));
        }

        return merged;
    }

    /// <summary>The side of a diagram's arcs that a point is on. In a gap, the point wins.</summary>
    private int Height(TPoint point, int[] cover) => cover.Length == 0 ? sense : geometry.Side(arcs[cover[0]], point);

    /// <summary>Orders two arcs just after a point that is not on both, by following their meetings up to it.</summary>
    private int OrderAfterJump(TCurve a, TCurve b, TPoint point)
    {
        int order = geometry.CompareAtLaterStart(a, b, out TPoint after);
        while (geometry.TryMeet(a, b, order, after, out TPoint meeting) && geometry.Compare(meeting, point) < 0)
        {
            (after, order) = (meeting, geometry.CompareAfter(a, b, meeting));
        }

        return order;
    }
}
