using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Intersections;

/// <summary>A vertex, when From equals To, or else where that edge of one triangle of a pair crosses the plane of the other.</summary>
internal readonly record struct NamedPoint(int From, int To, bool IsOfFirst)
{
    public bool IsVertex => From == To;
}

/// <summary>Devillers and Guigue's test in space, on triangles of nonzero area that index one list of points.</summary>
internal readonly ref struct TrianglePair(ReadOnlySpan<ExactPoint> points)
{
    private readonly ReadOnlySpan<ExactPoint> points = points;

    /// <summary>Says <see cref="TriangleContact.Coplanar"/> for any two triangles in one plane, whether they meet or not.</summary>
    public TriangleContact Classify(Corners a, Corners b, out NamedPoint start, out NamedPoint end)
    {
        start = end = default;
        Sides ofA = SidesOf(a, b);
        if (ofA.AreAlike) return ofA.P == 0 ? TriangleContact.Coplanar : TriangleContact.None;
        Sides ofB = SidesOf(b, a);
        if (ofB.AreAlike) return TriangleContact.None;

        // The canonical form: each P is alone on its side of the other's plane, and that side is the positive one.
        bool reverseB = Isolate(ref a, ref ofA), reverseA = Isolate(ref b, ref ofB);
        if (reverseA) (a, ofA) = (a.Reversed, ofA.Reversed);
        if (reverseB) (b, ofB) = (b.Reversed, ofB.Reversed);

        // On the planes' common line, a covers from its edge PR to its edge PQ, and b from its edge PQ to its edge PR.
        int lateStart = Side(a.P, a.Q, b.P, b.Q);
        if (lateStart > 0) return TriangleContact.None;
        int earlyEnd = Side(a.P, a.R, b.R, b.P);
        if (earlyEnd > 0) return TriangleContact.None;

        start = Pick(Side(a.P, a.R, b.P, b.Q), Name(a.P, a.R, ofA.P, ofA.R, true), Name(b.P, b.Q, ofB.P, ofB.Q, false));
        end = Pick(-Side(a.P, a.Q, b.P, b.R), Name(a.P, a.Q, ofA.P, ofA.Q, true), Name(b.P, b.R, ofB.P, ofB.R, false));
        if (reverseA != reverseB) (start, end) = (end, start);
        return lateStart == 0 || earlyEnd == 0 || ofA.P == 0 || ofB.P == 0 ? TriangleContact.Point : TriangleContact.Segment;
    }

    /// <summary>The orientation sign. A repeated index is an exact zero that needs no arithmetic.</summary>
    public int Side(int a, int b, int c, int d) =>
        (d == a) | (d == b) | (d == c) | (c == a) | (c == b) ? 0 : (int)Orientation.Of(points[a], points[b], points[c], points[d]);

    /// <summary>Rotates P to be the vertex alone on its side, and tells whether that is the negative side.</summary>
    private static bool Isolate(ref Corners triangle, ref Sides sides)
    {
        for (int turn = 0; ; turn++)
        {
            int p = turn < 3 ? sides.P : -sides.P, rest = turn < 3 ? Math.Max(sides.Q, sides.R) : -Math.Min(sides.Q, sides.R);
            if (p > rest && rest <= 0) return turn >= 3;
            (triangle, sides) = (triangle.Rotated, new(sides.Q, sides.R, sides.P));
        }
    }

    private static NamedPoint Name(int from, int to, int fromSide, int toSide, bool isOfFirst) =>
        new(toSide == 0 ? to : from, fromSide == 0 ? from : to, isOfFirst);

    /// <summary>The second when the order is positive. Of two names for one point, a vertex needs no construction.</summary>
    private static NamedPoint Pick(int order, NamedPoint first, NamedPoint second) => order > 0 || (order == 0 && second.IsVertex) ? second : first;

    private Sides SidesOf(Corners triangle, Corners plane) =>
        new(Side(plane.P, plane.Q, plane.R, triangle.P), Side(plane.P, plane.Q, plane.R, triangle.Q), Side(plane.P, plane.Q, plane.R, triangle.R));

    private readonly record struct Sides(int P, int Q, int R)
    {
        public bool AreAlike => P == Q && Q == R;

        public Sides Reversed => new(P, R, Q);
    }
}
