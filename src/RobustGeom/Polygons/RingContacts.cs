using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Polygons;

/// <summary>How rings meet.</summary>
internal enum RingMeeting
{
    /// <summary>In a point, each staying on its own side.</summary>
    Touch,

    /// <summary>They cross inside both edges.</summary>
    Crossing,

    /// <summary>They cross at a vertex.</summary>
    VertexCrossing,

    /// <summary>The edges share a stretch.</summary>
    Overlap,
}

/// <summary>Two edges that meet, the lower number first. <paramref name="Vertex"/> is a common point, unless they cross inside both.</summary>
internal readonly record struct RingContact(int First, int Second, RingMeeting Meeting, int Vertex);

/// <summary>Finds every place where rings meet themselves or each other, other than where one edge leads into the next.</summary>
internal readonly struct RingContacts(RingSet rings, SearchBudget? budget = null) : IPairVisitor<RingContact>
{
    /// <summary>The contacts in the order of their edges. A meeting at a vertex belongs to the edge that starts there, so it comes once.</summary>
    public static List<RingContact> Find(RingSet rings, CancellationToken cancellation)
    {
        var budget = new SearchBudget(rings.EdgeCount);
        var contacts = new BoxTree(rings.EdgeCount, rings.EdgeBox, cancellation).FindPairs<RingContacts, RingContact>(new(rings, budget), cancellation);
        if (budget.IsSpent) return Swept(rings, cancellation);
        contacts.Sort(ByEdges);
        return contacts;
    }

    /// <summary>The same as <see cref="Find"/>, by trying only the edges that a sweep has seen at one point.</summary>
    public static List<RingContact> Swept(RingSet rings, CancellationToken cancellation)
    {
        var pairs = new RingContacts(rings);
        SweptSegment[] segments =
            [.. Enumerable.Range(0, rings.EdgeCount).Select(pairs.Ends).Select(ends => new SweptSegment(rings[ends.Low], rings[ends.High]))];
        List<RingContact> contacts = [];
        foreach (int[] edges in SegmentSweep.Run(segments, cancellation).VertexSupports)
        {
            for (int i = 1; i < edges.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (int j = 0; j < i; j++) pairs.Visit(edges[i], edges[j], contacts);
            }
        }

        // Edges that overlap are seen together more than once.
        contacts.Sort(ByEdges);
        return [.. contacts.Where((contact, i) => i == 0 || contact != contacts[i - 1])];
    }

    public static int ByEdges(RingContact a, RingContact b) => (a.First, a.Second).CompareTo((b.First, b.Second));

    public uint Sift(int position, int start, uint hits) => hits;

    public bool CanSkip(int firstNode, ReadOnlySpan<int> firstItems, int secondNode, ReadOnlySpan<int> secondItems) => budget?.TrySpend() == false;

    public void Visit(int first, int second, List<RingContact> found)
    {
        if (Between(Math.Min(first, second), Math.Max(first, second)) is { } contact) found.Add(contact);
    }

    public RingContact? Between(int first, int second)
    {
        ref readonly ExactPoint2 a = ref rings[first], b = ref rings[rings.Next(first)], c = ref rings[second], d = ref rings[rings.Next(second)];
        Sign sideC = Orientation.Of(a, b, c), sideD = Orientation.Of(a, b, d);
        if (sideC == sideD) return sideC == Sign.Zero ? OnOneLine(first, second) : null;
        if (sideD == Sign.Zero) return null;
        Sign sideA = Orientation.Of(c, d, a), sideB = Orientation.Of(c, d, b);
        if (sideA == sideB || sideB == Sign.Zero) return null;
        return sideA == Sign.Zero ? AtVertex(first, second, first)
            : sideC == Sign.Zero ? AtVertex(first, second, second)
            : new(first, second, RingMeeting.Crossing, -1);
    }

    private RingContact? OnOneLine(int first, int second)
    {
        var ((low, high), (otherLow, otherHigh)) = (Ends(first), Ends(second));
        if (RingSet.Compare(rings[otherLow], rings[low]) > 0) low = otherLow;
        if (RingSet.Compare(rings[otherHigh], rings[high]) < 0) high = otherHigh;
        return RingSet.Compare(rings[low], rings[high]) < 0 ? new(first, second, RingMeeting.Overlap, low)
            : rings[first] == rings[second] ? AtVertex(first, second, first)
            : null;
    }

    private (int Low, int High) Ends(int edge) =>
        RingSet.Compare(rings[edge], rings[rings.Next(edge)]) < 0 ? (edge, rings.Next(edge)) : (rings.Next(edge), edge);

    /// <summary>Compares the two ways through a point. Where they share a direction, or one turns back, the overlap has a contact of its own.</summary>
    private RingContact? AtVertex(int first, int second, int vertex)
    {
        ExactPoint2 at = rings[vertex], from = Before(first, at), to = rings[rings.Next(first)];
        ExactPoint2 otherFrom = Before(second, at), otherTo = rings[rings.Next(second)];
        if (Along(from, to) || Along(otherFrom, otherTo) || Along(from, otherFrom) || Along(from, otherTo) || Along(to, otherFrom) || Along(to, otherTo))
        {
            return null;
        }

        return new(first, second, InWedge(otherFrom) == InWedge(otherTo) ? RingMeeting.Touch : RingMeeting.VertexCrossing, vertex);

        bool Along(in ExactPoint2 p, in ExactPoint2 q) => RingSet.Compare(at, p) == RingSet.Compare(at, q) && Orientation.Of(at, p, q) == Sign.Zero;

        bool InWedge(in ExactPoint2 p)
        {
            bool after = Orientation.Of(at, from, p) == Sign.Positive, before = Orientation.Of(at, p, to) == Sign.Positive;
            return Orientation.Of(at, from, to) == Sign.Positive ? after && before : after || before;
        }
    }

    private ExactPoint2 Before(int edge, in ExactPoint2 at) => rings[rings[edge] == at ? rings.Previous(edge) : edge];
}
