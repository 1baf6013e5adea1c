using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Minkowski.Planar;

/// <summary>
/// The sum by convolution, after Guibas, Ramshaw and Stolfi, "A Kinetic Framework for Computational Geometry", and Wein's thesis.
/// The convolution of P and Q winds round x as often as the Euler characteristic of P ∩ (x - Q): its components less its holes.
/// </summary>
internal static class Convolution
{
    public static PlanarShape Sum(Summand a, Summand b, CancellationToken cancellation) => PieceUnion.OfPairs(Parts(a), Parts(b), (first, second) =>
        from p in LoopsThatMatter(first, second)
        from q in LoopsThatMatter(second, first)
        from cycle in Cycles(p, q, cancellation)
        select cycle, cancellation);

    private static Loop[][] Parts(Summand summand) =>
        [.. summand.Polygons.Concat(summand.SegmentsAndPoints.Select(loop => new[] { loop })).Select(part => Array.ConvertAll(part, loop => new Loop(loop)))];

    /// <summary>
    /// A hole with no more area than the other part's shell cannot hold that part, so filling it leaves the sum alone. A larger hole cannot
    /// be enclosed by that part. So P ∩ (x - Q) is left without holes, and the winding number is positive on just the sum.
    /// </summary>
    private static IEnumerable<Loop> LoopsThatMatter(Loop[] part, Loop[] other) => part.Where((loop, index) => index == 0 || loop.Area > other[0].Area);

    /// <summary>
    /// Each corner of one loop carries the edges of the other whose directions it turns through: forwards at a left turn and backwards at
    /// a right turn. Of two parallel edges, that of p counts as the earlier.
    /// </summary>
    private static List<ExactPoint2[]> Cycles(Loop p, Loop q, CancellationToken cancellation)
    {
        if (q.Corners.Length == 1) (p, q) = (q, p);
        if (p.Corners.Length == 1) return [Array.ConvertAll(q.Corners, corner => Vectors.Sum(p.Corners[0], corner))];
        List<((int P, int Q) From, (int P, int Q) To)> segments =
        [
            .. p.Carried(q, isEarlier: true, cancellation).Select(edge => ((edge.Corner, edge.From), (edge.Corner, edge.To))),
            .. q.Carried(p, isEarlier: false, cancellation).Select(edge => ((edge.From, edge.Corner), (edge.To, edge.Corner))),
        ];

        // As many segments leave each pair of corners as arrive, so a walk can end only where it began.
        var leaving = segments.GroupBy(segment => segment.From, segment => segment.To).ToDictionary(ends => ends.Key, ends => new Stack<(int, int)>(ends));
        List<ExactPoint2[]> cycles = [];
        foreach (var (start, _) in segments)
        {
            cancellation.ThrowIfCancellationRequested();
            List<ExactPoint2> cycle = [];
            for (var at = start; leaving[at].TryPop(out var next); at = next) cycle.Add(Vectors.Sum(p.Corners[at.P], q.Corners[at.Q]));
            if (cycle.Count > 0) cycles.Add([.. cycle]);
        }

        return cycles;
    }

    private sealed class Loop
    {
        private readonly ExactPoint2[] edges, orderedEdges;
        private readonly int[] order;
        private Rational? area;

        public Loop(ExactPoint2[] corners)
        {
            (Corners, edges) = (corners, Vectors.EdgesOf(corners));
            order = [.. Enumerable.Range(0, edges.Length).OrderBy(edge => edges[edge], Comparer<ExactPoint2>.Create((a, b) => Vectors.Compare(a, b)))];
            orderedEdges = Array.ConvertAll(order, edge => edges[edge]);
        }

        public ExactPoint2[] Corners { get; }

        public Rational Area => area ??= Rational.Abs(RingArea.Of(Corners));

        /// <summary>The corners of this loop with the edges that they carry. The end of a segment turns left, through half a turn.</summary>
        public IEnumerable<(int Corner, int From, int To)> Carried(Loop other, bool isEarlier, CancellationToken cancellation)
        {
            int count = other.edges.Length;
            int[] ranks = Array.ConvertAll(edges, edge => Vectors.CountBefore(other.orderedEdges, edge, withEqual: !isEarlier) % count);
            for (int corner = 0, before = edges.Length - 1; corner < edges.Length; before = corner++)
            {
                cancellation.ThrowIfCancellationRequested();
                bool isLeft = Vectors.Turn(edges[before], edges[corner]) >= 0;
                for (int rank = ranks[isLeft ? before : corner]; rank != ranks[isLeft ? corner : before]; rank = (rank + 1) % count)
                {
                    int from = other.order[rank], to = (from + 1) % count;
                    yield return isLeft ? (corner, from, to) : (corner, to, from);
                }
            }
        }
    }
}
