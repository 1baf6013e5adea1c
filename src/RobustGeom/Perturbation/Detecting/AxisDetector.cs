using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>
/// Finds, exactly, the five degeneracies that a vertical decomposition would meet: those within an angle of the z axis, or for
/// equal-x of the x axis. The thesis tests all pairs and triples. Only those whose shadows on the xy plane meet are tested here.
/// </summary>
internal sealed class AxisDetector
{
    private readonly ExactPoint[] points;
    private readonly int[] corners, vertices;
    private readonly (int From, int To)[] edges;
    private readonly double sine, reach;
    private readonly Func<Degeneracy, bool> goOn;
    private readonly CancellationToken cancellation;

    private AxisDetector(ExactPoint[] points, int[] corners, double sine, Func<Degeneracy, bool> goOn, CancellationToken cancellation)
    {
        (this.points, this.corners, this.sine, this.goOn, this.cancellation) = (points, corners, sine, goOn, cancellation);
        vertices = [.. corners.Distinct()];
        edges = [.. corners.Select((from, at) => (Math.Min(from, corners[Corners.Next(at)]), Math.Max(from, corners[Corners.Next(at)]))).Distinct()];

        // Twice the longest side is more than any distance, so nothing shifts farther under a tilt by the angle.
        reach = Math.Min(sine * 4 * HalfSide(points, corners), double.MaxValue);
    }

    /// <summary>Searches triangles with finite corners, until told to stop. Returns whether it went through all.</summary>
    /// <param name="points">The vertices.</param>
    /// <param name="corners">Three different ones for each triangle.</param>
    /// <param name="piercings">The points where edges pierce facets, each with that pair's segment.</param>
    /// <param name="sine">The sine of the angle, from 0 to 1.</param>
    /// <param name="goOn">Is told of each degeneracy, and says whether to look for more.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static bool Search(
        ExactPoint[] points, int[] corners, (ExactPoint Point, Segment Of)[] piercings, double sine, Func<Degeneracy, bool> goOn, CancellationToken cancellation)
    {
        AxisDetector detector = new(points, corners, sine, goOn, cancellation);
        return detector.TestFacets() && detector.TestAbscissas() && detector.TestShadows(piercings);
    }

    /// <summary>The ends of the segments that are no vertices, each once.</summary>
    public static (ExactPoint Point, Segment Of)[] PiercingsOf(Crossings crossings, ExactPoint[] points)
    {
        HashSet<ExactPoint> seen = [.. points];
        return [.. from segment in crossings.All from end in new[] { segment.From, segment.To } where seen.Add(end) select (end, segment)];
    }

    /// <summary>The sine of the tilt that shifts one end of the longest side of the triangles' box by epsilon, but no more than a half.</summary>
    public static double SineFor(double epsilon, ExactPoint[] points, int[] corners) => epsilon == 0 ? 0 : Math.Min(epsilon / HalfSide(points, corners), 1) / 2;

    /// <summary>At least half of the longest side of the triangles' box.</summary>
    private static double HalfSide(ExactPoint[] points, int[] corners)
    {
        if (corners.Length == 0) return 0;
        var (min, max) = NearBoxes.Padded(corners.Aggregate(Box.Nothing, (box, vertex) => box.Including(points[vertex].Rounded)), 0);
        return (((Vec3)max / 2) - ((Vec3)min / 2)).LargestMagnitude;
    }

    private static Box Shadow(in ExactPoint a, in ExactPoint b, double margin) =>
        NearBoxes.Padded(new Box(a.Rounded with { Z = 0 }, a.Rounded with { Z = 0 }).Including(b.Rounded with { Z = 0 }), margin);

    private static Dyadic FlatDot(in DyadicVector a, in DyadicVector b) => (a.X * b.X) + (a.Y * b.Y);

    /// <summary>Whether the plane with this normal is within the angle of an axis.</summary>
    private bool IsAlong(int axis, in DyadicVector normal) => !normal.IsZero && ((normal[axis] * normal[axis]) - (normal.Dot(normal) * sine * sine)).Sign <= 0;

    private bool TestFacets()
    {
        for (int facet = 0; facet < corners.Length / 3; facet++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (p, q, r) = Corners.Of(corners, facet);
            using var scope = Scratch.Open();
            if (!IsAlong(2, Constructions.Normal(points[p], points[q], points[r]))) continue;
            if (!goOn(new(DegeneracyKind.VerticalFacet, [Constructions.Centroid(points[p], points[q], points[r])], [], [], [facet]))) return false;
        }

        return true;
    }

    /// <summary>Each vertex is reported with its first partner alone, since a flat side would give a square number of pairs.</summary>
    private bool TestAbscissas()
    {
        int[] order = [.. vertices.OrderBy(vertex => points[vertex].Rounded.X)];
        for (int at = 0; at < order.Length; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            ExactPoint point = points[order[at]];
            double last = Shadow(point, point, reach).Max.X;
            for (int next = at + 1; next < order.Length && points[order[next]].Rounded.X <= last; next++)
            {
                using var scope = Scratch.Open();
                if (!IsAlong(0, ExactPoint.Offset(point, points[order[next]]))) continue;
                if (!goOn(new(DegeneracyKind.EqualX, [point], [points[order[next]]], [order[at], order[next]], []))) return false;
                break;
            }
        }

        return true;
    }

    private bool TestShadows((ExactPoint Point, Segment Of)[] piercings)
    {
        ExactPoint[] spots = [.. vertices.Select(vertex => points[vertex]), .. piercings.Select(piercing => piercing.Point)];
        NearBoxes near = new([.. edges.Select(edge => Shadow(points[edge.From], points[edge.To], reach)), .. spots.Select(spot => Shadow(spot, spot, 0))], cancellation);
        HashSet<(int, int, int)> triples = [];
        for (int edge = 0; edge < edges.Length; edge++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (from, to) = edges[edge];
            foreach (int item in near[edge])
            {
                int spot = item - edges.Length;
                if (spot < 0 || !IsConcurrent(spots[spot], points[from], points[to])) continue;
                Degeneracy found = spot < vertices.Length
                    ? new(DegeneracyKind.ConcurrentVertexEdge, [spots[spot]], [points[from], points[to]], [vertices[spot], from, to], [])
                    : new(DegeneracyKind.ConcurrentIntr2Edge, [spots[spot]], [points[from], points[to]], [from, to], [piercings[spot - vertices.Length].Of.Earlier, piercings[spot - vertices.Length].Of.Facet]);
                if (!goOn(found)) return false;
            }

            if (!TestTriples(edge, near[edge], triples)) return false;
        }

        return true;
    }

    /// <summary>Whether the point's shadow lies beside the edge's within reach, and the plane through both is nearly vertical.</summary>
    private bool IsConcurrent(in ExactPoint point, in ExactPoint from, in ExactPoint to)
    {
        if (point == from || point == to) return false;
        using var scope = Scratch.Open();
        DyadicVector along = ExactPoint.Offset(from, to), offset = ExactPoint.Offset(from, point);
        if (FlatDot(along, along).Sign == 0 || FlatDot(offset, along).Sign < 0 || FlatDot(ExactPoint.Offset(to, point), along).Sign > 0) return false;
        DyadicVector normal = along.Cross(offset);
        Dyadic allowed = from.Weight * point.Weight * reach;
        return IsAlong(2, normal) && ((normal.Z * normal.Z) - (FlatDot(along, along) * allowed * allowed)).Sign <= 0;
    }

    /// <summary>Two edges whose shadows cross this one's, no farther apart than the sine times the span of the heights there.</summary>
    private bool TestTriples(int edge, ReadOnlySpan<int> near, HashSet<(int, int, int)> seen)
    {
        ExactPoint a = points[edges[edge].From], b = points[edges[edge].To];
        List<(int Edge, ExactPoint Here)> found = [];
        foreach (int other in near)
        {
            if (other >= edges.Length || AreIncident(edge, other)) continue;
            ExactPoint c = points[edges[other].From], d = points[edges[other].To];
            if (Straddles(a, b, c, d) && Straddles(c, d, a, b)) found.Add((other, Constructions.LineAndLine(2, a, b, c, d)));
        }

        int axis = Math.Abs(b.Rounded.X - a.Rounded.X) >= Math.Abs(b.Rounded.Y - a.Rounded.Y) ? 0 : 1;
        found = [.. found.OrderBy(crossing => crossing.Here.Rounded[axis])];
        for (int at = 0; at < found.Count; at++)
        {
            var (second, here) = found[at];
            double last = Shadow(here, here, reach).Max[axis];
            for (int next = at + 1; next < found.Count && found[next].Here.Rounded[axis] <= last; next++)
            {
                var (third, there) = found[next];
                int[] triple = [edge, second, third];
                Array.Sort(triple);
                if (AreIncident(second, third) || seen.Contains((triple[0], triple[1], triple[2]))) continue;
                Rational[] heights = [here.Z, there.Z, HeightOn(second), HeightOn(third)];
                Rational x = there.X - here.X, y = there.Y - here.Y, allowed = (heights.Max() - heights.Min()) * Rational.FromDouble(sine);
                if ((x * x) + (y * y) > allowed * allowed) continue;
                seen.Add((triple[0], triple[1], triple[2]));
                if (!goOn(new(DegeneracyKind.ConcurrentThreeEdges, [here], [there], [.. triple.SelectMany(one => new[] { edges[one].From, edges[one].To })], []))) return false;
            }
        }

        return true;

        Rational HeightOn(int other) => Constructions.LineAndLine(2, points[edges[other].From], points[edges[other].To], a, b).Z;

        static bool Straddles(in ExactPoint p, in ExactPoint q, in ExactPoint r, in ExactPoint s) =>
            (int)Orientation.Along(2, p, q, r) * (int)Orientation.Along(2, p, q, s) < 0;
    }

    private bool AreIncident(int first, int second) =>
        edges[first].From == edges[second].From || edges[first].From == edges[second].To || edges[first].To == edges[second].From || edges[first].To == edges[second].To;
}
