using System.Runtime.InteropServices;
using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>
/// Finds the four inherent degeneracies, exactly, as facets are added one by one. Features of the mesh are incident if they share a vertex,
/// and a segment or a triple point is incident to its own facets and their edges. Each pair is tested once, when its last facet comes.
/// </summary>
/// <param name="hosts">Which hosts are near each other. Every facet names a host whose box holds it with half the clearance to spare.</param>
/// <param name="hostCount">How many hosts there are.</param>
/// <param name="clearance">The distance at or below which a pair is degenerate.</param>
/// <param name="goOn">Is told of each degeneracy, and says whether to look for more.</param>
internal sealed class Detector(NearBoxes hosts, int hostCount, Clearance clearance, Func<Degeneracy, bool> goOn)
{
    private readonly List<Corners> facets = [];
    private readonly List<Entry> entries = [];
    private readonly HashSet<(int, int)> edges = [];
    private readonly HashSet<int> vertices = [];
    private readonly List<int> near = [], solid = [];

    // For each host, one more than the number of its latest facet.
    private readonly int[] latest = new int[hostCount];

    /// <summary>The caller adds those that the next facets need, and may replace any that no facet uses.</summary>
    public List<ExactPoint> Points { get; } = [];

    public IReadOnlyList<Corners> Facets => facets;

    public Crossings Crossings { get; } = new();

    /// <summary>A wider clearance for some vertices, between the facets before a given one and those from it on.</summary>
    public (Clearance Clearance, Predicate<int> Applies, int Border)? Wider { get; set; }

    /// <summary>Searches a list of triangles with finite corners, until told to stop. Returns whether it went through all.</summary>
    public static bool Search(
        ExactPoint[] points, int[] corners, double epsilon, Func<Degeneracy, bool> goOn, out Crossings crossings, CancellationToken cancellation, NearBoxes? near = null)
    {
        int count = corners.Length / 3;
        Detector detector = new(near ?? NearBoxes.OfTriangles(points, corners, epsilon, cancellation), count, new(epsilon, SizeOf(points, corners)), goOn);
        detector.Points.AddRange(points);
        crossings = detector.Crossings;
        for (int facet = 0; facet < count; facet++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!detector.Add(Corners.Of(corners, facet), facet)) return false;
        }

        return true;
    }

    /// <summary>The largest coordinate in use.</summary>
    public static double SizeOf(ExactPoint[] points, int[] corners)
    {
        double size = 0;
        foreach (int vertex in corners) size = Math.Max(size, ((Vec3)points[vertex].Rounded).LargestMagnitude);
        return size;
    }

    public int HostOf(int facet) => entries[facet].Host;

    /// <summary>Adds a facet of three different vertices. After false, it must be taken back before another is added.</summary>
    public bool Add(Corners corners, int host)
    {
        ReadOnlySpan<ExactPoint> points = CollectionsMarshal.AsSpan(Points);
        var (p, q, r) = corners;
        int facet = facets.Count, owned = 0;
        for (int corner = 0; corner < 3; corner++, corners = corners.Rotated)
        {
            owned |= (vertices.Add(corners.P) ? Entry.Vertex(corner) : 0) | (edges.Add(Key(corners)) ? Entry.Edge(corner) : 0);
        }

        Box box = Box.Around(points[p].Rounded, points[q].Rounded, points[r].Rounded);
        Entry entry = new(NearBoxes.Padded(box, Wider?.Clearance.Distance ?? clearance.Distance), host, latest[host], owned, Orientation.AreCollinear(points[p], points[q], points[r]));
        near.Clear();
        solid.Clear();
        ReadOnlySpan<Entry> known = CollectionsMarshal.AsSpan(entries);
        foreach (int other in hosts[host])
        {
            for (int earlier = latest[other] - 1; earlier >= 0; earlier = known[earlier].Previous - 1)
            {
                if (!known[earlier].Reach.Meets(entry.Reach)) continue;
                near.Add(earlier);
                if (!entry.IsFlat && !known[earlier].IsFlat) solid.Add(earlier);
            }
        }

        facets.Add(corners);
        entries.Add(entry);
        latest[host] = facet + 1;
        if (!TestThickness(facet)) return false;
        foreach (int earlier in near)
        {
            if (!TestVertices(facet, earlier) || !TestVertices(earlier, facet) || !TestEdges(facet, earlier)) return false;
        }

        Crossings.Add(points, CollectionsMarshal.AsSpan(facets), CollectionsMarshal.AsSpan(solid));
        foreach (int earlier in near)
        {
            if (!TestCrossings(facet, earlier) || !TestCrossings(earlier, facet)) return false;
        }

        return true;
    }

    /// <summary>Takes back all but so many facets.</summary>
    public void Keep(int count)
    {
        for (int facet = facets.Count - 1; facet >= count; facet--)
        {
            var (entry, corners) = (entries[facet], facets[facet]);
            latest[entry.Host] = entry.Previous;
            for (int corner = 0; corner < 3; corner++, corners = corners.Rotated)
            {
                if ((entry.Owned & Entry.Vertex(corner)) != 0) vertices.Remove(corners.P);
                if ((entry.Owned & Entry.Edge(corner)) != 0) edges.Remove(Key(corners));
            }
        }

        CollectionsMarshal.SetCount(facets, count);
        CollectionsMarshal.SetCount(entries, count);
        Crossings.Keep(count);
    }

    private static (int, int) Key(Corners corners) => (Math.Min(corners.P, corners.Q), Math.Max(corners.P, corners.Q));

    private ref readonly ExactPoint At(int vertex) => ref CollectionsMarshal.AsSpan(Points)[vertex];

    private ref readonly Entry EntryOf(int facet) => ref CollectionsMarshal.AsSpan(entries)[facet];

    private Box BoxOfEdge(Corners corners) => new Box(At(corners.P).Rounded, At(corners.P).Rounded).Including(At(corners.Q).Rounded);

    private ExactPoint[] PointsOf(Corners corners) => [At(corners.P), At(corners.Q), At(corners.R)];

    /// <summary>A vertex near the opposite edge of its own facet counts as vertex-facet.</summary>
    private bool TestThickness(int facet)
    {
        Corners own = facets[facet];
        for (int corner = 0; corner < 3; corner++, own = own.Rotated)
        {
            if (clearance.IsBroken(At(own.P), At(own.Q), At(own.R), At(own.R))) return goOn(new(DegeneracyKind.VertexFacet, [At(own.P)], [At(own.Q), At(own.R)], [own.P], [facet]));
        }

        return true;
    }

    private bool TestVertices(int owner, int facet)
    {
        Corners own = facets[owner], other = facets[facet];
        for (int corner = 0, owned = EntryOf(owner).Owned; corner < 3; corner++, own = own.Rotated)
        {
            if ((owned & Entry.Vertex(corner)) == 0 || other.Has(own.P) || !EntryOf(facet).Reach.Holds(At(own.P).Rounded)) continue;
            Clearance needed = Wider is var (wider, applies, border) && owner < border != facet < border && applies(own.P) ? wider : clearance;
            if (!needed.IsBroken(At(own.P), At(other.P), At(other.Q), At(other.R))) continue;
            if (!goOn(new(DegeneracyKind.VertexFacet, [At(own.P)], PointsOf(other), [own.P], [facet]))) return false;
        }

        return true;
    }

    private bool TestEdges(int facet, int earlier)
    {
        Corners own = facets[facet];
        int owned = EntryOf(facet).Owned, theirs = EntryOf(earlier).Owned;
        for (int side = 0; side < 3; side++, own = own.Rotated)
        {
            if ((owned & Entry.Edge(side)) == 0 || !EntryOf(earlier).Reach.Meets(BoxOfEdge(own))) continue;
            Corners other = facets[earlier];
            for (int their = 0; their < 3; their++, other = other.Rotated)
            {
                if ((theirs & Entry.Edge(their)) == 0 || own.P == other.P || own.P == other.Q || own.Q == other.P || own.Q == other.Q) continue;
                if (!EntryOf(facet).Reach.Meets(BoxOfEdge(other)) || !clearance.IsBrokenBySegments(At(own.P), At(own.Q), At(other.P), At(other.Q))) continue;
                if (!goOn(new(DegeneracyKind.EdgeEdge, [At(own.P), At(own.Q)], [At(other.P), At(other.Q)], [own.P, own.Q, other.P, other.Q], [facet, earlier]))) return false;
            }
        }

        return true;
    }

    /// <summary>Tests the segments and triple points that are kept with one facet against another, and against the edges that it owns.</summary>
    private bool TestCrossings(int keeper, int facet)
    {
        ref readonly Entry entry = ref EntryOf(facet);
        Corners own = facets[facet];
        foreach (ref readonly Segment segment in Crossings.SegmentsOf(keeper))
        {
            if (!entry.Reach.Meets(segment.Box)) continue;
            Corners first = facets[keeper], second = facets[segment.Earlier];
            for (int side = 0; side < 3; side++, own = own.Rotated)
            {
                if ((entry.Owned & Entry.Edge(side)) == 0 || own.P == segment.CommonVertex || own.Q == segment.CommonVertex) continue;
                if ((first.Has(own.P) && first.Has(own.Q)) || (second.Has(own.P) && second.Has(own.Q))) continue;
                if (!clearance.IsBrokenBySegments(At(own.P), At(own.Q), segment.From, segment.To)) continue;
                if (!goOn(new(DegeneracyKind.EdgeSegment, [At(own.P), At(own.Q)], [segment.From, segment.To], [own.P, own.Q], [facet, segment.Earlier, keeper]))) return false;
            }
        }

        foreach (ref readonly Intr3 triple in Crossings.TriplesOf(keeper))
        {
            if (facet == triple.Second || facet == triple.Third || !entry.Reach.Holds(triple.Point.Rounded)) continue;
            if (!clearance.IsBroken(triple.Point, At(own.P), At(own.Q), At(own.R))) continue;
            if (!goOn(new(DegeneracyKind.FacetIntr3, [triple.Point], PointsOf(own), [], [facet, triple.Third, triple.Second, keeper]))) return false;
        }

        return true;
    }

    /// <summary>A facet owns the vertices and edges that no earlier one has. Previous is one more than its host's facet before it.</summary>
    private readonly record struct Entry(Box Reach, int Host, int Previous, int Owned, bool IsFlat)
    {
        public readonly Box Reach = Reach;

        public static int Vertex(int corner) => 1 << corner;

        public static int Edge(int side) => 8 << side;
    }
}
