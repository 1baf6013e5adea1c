using System.Runtime.CompilerServices;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Intersections;

/// <summary>Two triangles that meet in more than a vertex or an edge that they share. A coplanar pair has no ends.</summary>
internal readonly record struct Contact(int First, int Second, TriangleContact Kind, NamedPoint Start, NamedPoint End);

/// <summary>Finds every <see cref="Contact"/> in a list of triangles with nonzero area.</summary>
internal readonly struct ContactFinder(ExactPoint[] points, int[] corners, byte[] facings, bool[] isPlain, BoxTree tree, CancellationToken cancellation)
    : IPairVisitor<Contact>
{
    private readonly Bundles bundles = Bundles.OfTriangles(tree, points, corners, isPlain);
    private readonly PlainCorners plain = new(tree, corners, isPlain, cancellation);

    public bool CanSkip(int firstNode, ReadOnlySpan<int> firstItems, int secondNode, ReadOnlySpan<int> secondItems) =>
        bundles.AreApart(firstNode, firstItems, secondNode, secondItems);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Sift(int position, int start, uint hits) => hits & ~plain.Sharing(position, start);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Visit(int first, int second, List<Contact> found)
    {
        Corners a = Corners.Of(corners, first), b = Corners.Of(corners, second);
        int shared = (b.Has(a.P) ? 1 : 0) + (b.Has(a.Q) ? 1 : 0) + (b.Has(a.R) ? 1 : 0);

        // Earlier results are full of rational triangles in one plane, which take long numbers to tell apart in space but not in a view.
        if (shared < 2 && (IsRational(a) || IsRational(b)) && LookApart(a, b, shared, facings[first])) return;
        NamedPoint start = default, end = default;
        TriangleContact kind = shared switch
        {
            3 => TriangleContact.Coplanar,
            2 => IsFolded(a, b, facings[first]) ? TriangleContact.Coplanar : TriangleContact.None,
            _ => new TrianglePair(points).Classify(a, b, out start, out end),
        };
        if (kind == TriangleContact.None || (kind == TriangleContact.Point && shared == 1)) return;
        if (kind == TriangleContact.Coplanar && shared < 2 && LookApart(a, b, shared, facings[first])) return;
        found.Add(new(first, second, kind, start, end));
    }

    private bool IsRational(Corners t) => !(points[t.P].IsDouble & points[t.Q].IsDouble & points[t.R].IsDouble);

    /// <summary>Whether, in a view where the first has area, the second has too, and they meet at most in the one vertex that they share.</summary>
    private bool LookApart(Corners a, Corners b, int shared, int facing)
    {
        var view = new CoplanarTriangles(points, Facings.AxisOf(facing));
        int apex = b.Has(a.P) ? a.P : b.Has(a.Q) ? a.Q : a.R;
        return view.Turn(b.P, b.Q, b.R) != 0 && !(shared == 0 ? view.Meet(a, b) : view.MeetBeyondSharedVertex(a.From(apex), b.From(apex)));
    }

    /// <summary>Whether two triangles on one edge lie on top of each other. The planar test comes first, as it is seldom an exact zero.</summary>
    private bool IsFolded(Corners a, Corners b, int facing)
    {
        a = a.From(!b.Has(a.P) ? a.P : !b.Has(a.Q) ? a.Q : a.R);
        int tip = b.P + b.Q + b.R - a.Q - a.R;
        var view = new CoplanarTriangles(points, Facings.AxisOf(facing));
        return view.Turn(a.Q, a.R, a.P) == view.Turn(a.Q, a.R, tip) && new TrianglePair(points).Side(a.P, a.Q, a.R, tip) == 0;
    }
}
