using System.Runtime.InteropServices;
using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>Where a facet crosses an earlier one. Facets with one vertex in common may cross too, and the segment then starts there.</summary>
internal readonly record struct Segment(int Facet, int Earlier, int CommonVertex, ExactPoint From, ExactPoint To)
{
    public Box Box { get; } = new Box(From.Rounded, From.Rounded).Including(To.Rounded);
}

/// <summary>The point that a facet shares with the segment of two earlier ones.</summary>
internal readonly record struct Intr3(int Facet, int Second, int Third, ExactPoint Point);

/// <summary>The exact segments and triple points of a growing list of facets. Each is kept with the last of its facets.</summary>
internal sealed class Crossings
{
    private readonly List<Segment> segments = [];
    private readonly List<Intr3> triples = [];
    private readonly List<(int Segment, int Triple)> starts = [(0, 0)];
    private readonly HashSet<int> crossed = [];

    public IReadOnlyList<Segment> All => segments;

    public ReadOnlySpan<Segment> SegmentsOf(int facet) => CollectionsMarshal.AsSpan(segments)[starts[facet].Segment..starts[facet + 1].Segment];

    public ReadOnlySpan<Intr3> TriplesOf(int facet) => CollectionsMarshal.AsSpan(triples)[starts[facet].Triple..starts[facet + 1].Triple];

    /// <summary>Takes in the next facet, given the earlier ones of nonzero area that it may meet.</summary>
    public void Add(ReadOnlySpan<ExactPoint> points, ReadOnlySpan<Corners> facets, ReadOnlySpan<int> near)
    {
        int facet = starts.Count - 1;
        Corners own = facets[facet];
        crossed.Clear();
        foreach (int earlier in near)
        {
            Corners other = facets[earlier];
            int common = (own.Has(other.P) ? 1 : 0) + (own.Has(other.Q) ? 1 : 0) + (own.Has(other.R) ? 1 : 0);
            if (common > 1 || new TrianglePair(points).Classify(own, other, out NamedPoint start, out NamedPoint end) != TriangleContact.Segment) continue;
            int vertex = common == 0 ? -1 : own.Has(other.P) ? other.P : own.Has(other.Q) ? other.Q : other.R;
            segments.Add(new(facet, earlier, vertex, Construct(points, start, own, other), Construct(points, end, own, other)));
            crossed.Add(earlier);
        }

        for (int at = starts[^1].Segment; at < segments.Count; at++)
        {
            foreach (ref readonly Segment segment in SegmentsOf(segments[at].Earlier))
            {
                if (!crossed.Contains(segment.Earlier) || own.Has(segment.CommonVertex) || !segment.Box.Meets(segments[at].Box)) continue;
                if (Piercing(segment, points[own.P], points[own.Q], points[own.R]) is { } point) triples.Add(new(facet, segment.Facet, segment.Earlier, point));
            }
        }

        starts.Add((segments.Count, triples.Count));
    }

    /// <summary>Forgets all but so many facets.</summary>
    public void Keep(int count)
    {
        if (count + 1 >= starts.Count) return;
        CollectionsMarshal.SetCount(starts, count + 1);
        CollectionsMarshal.SetCount(segments, starts[count].Segment);
        CollectionsMarshal.SetCount(triples, starts[count].Triple);
    }

    private static ExactPoint Construct(ReadOnlySpan<ExactPoint> points, NamedPoint name, Corners first, Corners second)
    {
        var (a, b, c) = name.IsOfFirst ? second : first;
        return name.IsVertex ? points[name.From] : Constructions.LineAndPlane(points[name.From], points[name.To], points[a], points[b], points[c]);
    }

    private static ExactPoint? Piercing(in Segment segment, in ExactPoint a, in ExactPoint b, in ExactPoint c)
    {
        TrianglePair signs = new([a, b, c, segment.From, segment.To]);
        if (signs.Side(0, 1, 2, 3) == signs.Side(0, 1, 2, 4)) return null;
        int first = signs.Side(3, 4, 0, 1), second = signs.Side(3, 4, 1, 2), third = signs.Side(3, 4, 2, 0);
        return first * second < 0 || second * third < 0 || third * first < 0 ? null : Constructions.LineAndPlane(segment.From, segment.To, a, b, c);
    }
}
