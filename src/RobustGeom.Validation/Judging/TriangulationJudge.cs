using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Triangulation;
using RobustGeom.Validation.Witnesses;
using Edge = (RobustGeom.Points.ExactPoint2 From, RobustGeom.Points.ExactPoint2 To);

namespace RobustGeom.Validation.Judging;

/// <summary>
/// Whether triangles cover each point of a valid shape once, and nothing else. Turned counter-clockwise, their edges less the
/// shape's wind round a point as often as it is covered too much, so the faults are the places where that number is not zero.
/// </summary>
internal static class TriangulationJudge
{
    /// <summary>The verdict, and the confirmed witness of a wrong one. No fault deeper than twice the tolerance is missed.</summary>
    public static (Verdict Verdict, CoverWitness? Witness) Judge(
        PlanarShape shape, PlanarShape result, double tolerance, CancellationToken cancellation = default)
    {
        if (!result.Polygons.All(IsTriangle)) return (Verdict.Wrong, new(CoverFault.Malformed, null));
        var (verdict, witness) = Search(shape, result, tolerance, forgivesSlivers: false, cancellation);
        return witness is null || CoverWitnessChecker.Holds(witness, shape, result, tolerance)
            ? (verdict, witness)
            : throw new InvalidOperationException($"The checker turned down the {WireNames.Of(witness.Kind)} at {witness.Point}.");
    }

    /// <summary>
    /// The verdict on well-formed triangles, with a witness that is not yet confirmed. With <paramref name="forgivesSlivers"/>,
    /// it must be as far from the triangles' edges as from the shape's.
    /// </summary>
    public static (Verdict Verdict, CoverWitness? Witness) Search(
        PlanarShape shape, PlanarShape result, double tolerance, bool forgivesSlivers, CancellationToken cancellation)
    {
        List<ExactPoint2[]> triangles = [..
            from polygon in result.Polygons
            let t = polygon.Rings[0]
            let turn = Orientation.Of(t[0], t[1], t[2])
            where turn != Sign.Zero
            select turn == Sign.Positive ? new[] { t[0], t[1], t[2] } : [t[0], t[2], t[1]]];
        Edge[] boundary = [.. PolygonTriangulation.Boundary(shape)];
        var surplus = Uncancelled(triangles.SelectMany(Edges).Concat(boundary.Select(edge => (edge.To, edge.From))));
        var faults = PolygonTriangulation.Wound(surplus, cancellation);
        if (faults.Count == 0) return (Verdict.Exact, null);

        Depths depths = new(forgivesSlivers ? [.. boundary, .. result.Rings.SelectMany(ring => Edges([.. ring]))] : boundary, tolerance, cancellation);
        foreach (var (a, b, c, excess) in faults)
        {
            // On an edge, two triangles that merely meet would both count.
            foreach (var point in depths.DeepPointsIn(a, b, c).Where(point => !triangles.Exists(t => Least(t, point) == Sign.Zero)))
            {
                int cover = triangles.Count(t => Least(t, point) == Sign.Positive);
                return (Verdict.Wrong, new(excess < 0 ? CoverFault.Gap : cover == excess ? CoverFault.Spill : CoverFault.Overlap, point));
            }
        }

        return (Verdict.Pass, null);
    }

    public static bool IsTriangle(Polygon polygon) =>
        polygon.Rings is [var ring] && (ring.Length == 3 || (ring.Length == 4 && ring[3] == ring[0])) && ring.All(point => point.IsFinite);

    private static Edge[] Edges(ExactPoint2[] t) => [(t[0], t[1]), (t[1], t[2]), (t[2], t[0])];

    private static Sign Least(ExactPoint2[] triangle, ExactPoint2 point) => Edges(triangle).Min(edge => Orientation.Of(edge.From, edge.To, point));

    private static List<Edge> Uncancelled(IEnumerable<Edge> edges)
    {
        OrderedDictionary<Edge, int> uses = [];
        foreach (var edge in edges)
        {
            if (uses.GetValueOrDefault((edge.To, edge.From)) > 0) uses[(edge.To, edge.From)]--;
            else uses[edge] = uses.GetValueOrDefault(edge) + 1;
        }

        return [.. uses.SelectMany(pair => Enumerable.Repeat(pair.Key, pair.Value))];
    }

    private sealed class Depths(Edge[] boundary, double tolerance, CancellationToken cancellation)
    {
        private readonly BoxTree tree = new(boundary.Length, at => Around([boundary[at].From.Lifted, boundary[at].To.Lifted]), cancellation);
        private readonly Rational squaredTolerance = Rational.FromDouble(tolerance) * Rational.FromDouble(tolerance);

        /// <summary>
        /// Halves a triangle again and again, and gives the centres that are farther than the tolerance from the boundary.
        /// A piece is dropped once one edge of the boundary is within twice the tolerance of all its corners, and so of all of it.
        /// </summary>
        public IEnumerable<ExactPoint2> DeepPointsIn(ExactPoint2 a, ExactPoint2 b, ExactPoint2 c)
        {
            Queue<RationalVector[]> pieces = new([[RationalVector.Of(a.Lifted), RationalVector.Of(b.Lifted), RationalVector.Of(c.Lifted)]]);
            while (pieces.TryDequeue(out var piece))
            {
                cancellation.ThrowIfCancellationRequested();
                var centre = RationalVector.Mean(piece);
                var near = Near(centre, 2 * tolerance);
                if (near.Exists(edge => piece.All(corner => IsWithin(4 * squaredTolerance, corner, edge)))) continue;
                if (!near.Exists(edge => IsWithin(squaredTolerance, centre, edge))) yield return new(centre.ToPoint());

                RationalVector low = new(piece.Min(p => p.X), piece.Min(p => p.Y), 0), high = new(piece.Max(p => p.X), piece.Max(p => p.Y), 0);
                RationalVector middle = RationalVector.Mean(low, high), across = high.X - low.X > high.Y - low.Y ? new(1, 0, 0) : new(0, 1, 0);
                pieces.Enqueue(RationalVector.Clip(piece, middle, across));
                pieces.Enqueue(RationalVector.Clip(piece, middle, across * -1));
            }
        }

        private static Box Around(ExactPoint[] ends) => Box.Around(ends[0].Nearest, ends[1].Nearest, ends[1].Nearest);

        private static bool IsWithin(Rational squaredDistance, RationalVector point, (RationalVector From, RationalVector To) edge)
        {
            RationalVector along = edge.To - edge.From, start = point - edge.From, end = point - edge.To;
            if (start.Dot(along).Sign <= 0) return start.Dot(start) <= squaredDistance;
            if (end.Dot(along).Sign >= 0) return end.Dot(end) <= squaredDistance;
            Rational area = along.Cross(start).Z;
            return area * area <= squaredDistance * along.Dot(along);
        }

        // The box is found exactly and then rounded, as the edges' boxes were. Rounding is monotone, so it loses no edge.
        private List<(RationalVector From, RationalVector To)> Near(RationalVector point, double distance)
        {
            RationalVector reach = new RationalVector(1, 1, 0) * Rational.FromDouble(Math.Min(distance, double.MaxValue));
            List<int> found = [];
            tree.Search(Around([(point - reach).ToPoint(), (point + reach).ToPoint()]), found);
            return found.ConvertAll(at => (RationalVector.Of(boundary[at].From.Lifted), RationalVector.Of(boundary[at].To.Lifted)));
        }
    }
}
