using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>Whether two cells are in contact, nearly so, or neither.</summary>
internal enum Gap
{
    Closed,
    Narrow,
    Wide,
}

/// <summary>Exact tests on two cells, inside a <see cref="Scratch"/> scope. An answer that is not wanted may come as <see cref="Gap.Wide"/>.</summary>
internal readonly struct Gaps(Dyadic reachSquared, bool wantsContact, bool wantsMiss)
{
    /// <summary>
    /// Tests whether all the guest's corners lie in, or within reach of, the host's point, line or plane, and its shadow there falls on the host.
    /// A vertex that is also within reach of the host's border is a near miss of that border, not of the host.
    /// </summary>
    public Gap Onto(ReadOnlySpan<DyadicVector> guest, ReadOnlySpan<DyadicVector> host)
    {
        DyadicVector normal = host.Length == 3 ? (host[1] - host[0]).Cross(host[2] - host[0]) : default;
        Gap gap = Gap.Closed;
        foreach (var corner in guest)
        {
            Gap own = host.Length == 1 ? ToPoint(corner, host[0]) : host.Length == 2 ? ToLine(corner, host[0], host[1]) : ToPlane(corner - host[0], normal);
            gap = own > gap ? own : gap;
        }

        if (!IsWanted(gap)) return Gap.Wide;
        if (host.Length == 1) return gap;
        if (!(host.Length == 2 ? ShadesEdge(guest, host[0], host[1]) : ShadesFace(guest, host, normal))) return Gap.Wide;
        for (int at = 0; gap == Gap.Narrow && guest.Length == 1 && at < host.Length; at++)
        {
            if ((host.Length == 2 ? ToPoint(guest[0], host[at]) : ToLine(guest[0], host[at], host[(at + 1) % 3])) != Gap.Wide) return Gap.Wide;
        }

        return gap;
    }

    /// <summary>Tests whether the edges ab and cd cross, or pass within reach while no end is within reach of the other's line.</summary>
    public Gap Across(in DyadicVector a, in DyadicVector b, in DyadicVector c, in DyadicVector d)
    {
        DyadicVector normal = (b - a).Cross(d - c);
        Gap gap = ToPlane(c - a, normal);
        if (!IsWanted(gap) || DyadicVector.Turn(a, b, c, normal) * DyadicVector.Turn(a, b, d, normal) >= 0 || DyadicVector.Turn(c, d, a, normal) * DyadicVector.Turn(c, d, b, normal) >= 0) return Gap.Wide;
        return gap == Gap.Closed || (ToLine(a, c, d), ToLine(b, c, d), ToLine(c, a, b), ToLine(d, a, b)) is (Gap.Wide, Gap.Wide, Gap.Wide, Gap.Wide)
            ? gap
            : Gap.Wide;
    }

    private static bool ShadesEdge(ReadOnlySpan<DyadicVector> guest, in DyadicVector from, in DyadicVector to)
    {
        DyadicVector along = to - from;
        return ((guest[0] - from).Dot(along).Sign > 0 || (guest[^1] - from).Dot(along).Sign > 0)
            && ((guest[0] - to).Dot(along).Sign < 0 || (guest[^1] - to).Dot(along).Sign < 0)
            && (guest.Length == 1 || (guest[1] - guest[0]).Dot(along).Sign != 0);
    }

    // Two convex figures overlap unless a side of one has the whole of the other beyond it. An edge has two sides, there and back.
    private static bool ShadesFace(ReadOnlySpan<DyadicVector> guest, ReadOnlySpan<DyadicVector> host, in DyadicVector normal)
    {
        int turn = guest.Length == 3 ? DyadicVector.Turn(guest[0], guest[1], guest[2], normal) : 1;
        return turn != 0 && !IsBeyondASide(guest, host, normal) && (guest.Length == 1 || !IsBeyondASide(host, guest, turn > 0 ? normal : -normal));
    }

    private static bool IsBeyondASide(ReadOnlySpan<DyadicVector> points, ReadOnlySpan<DyadicVector> figure, in DyadicVector normal)
    {
        for (int side = 0; side < figure.Length; side++)
        {
            DyadicVector inwards = normal.Cross(figure[(side + 1) % figure.Length] - figure[side]);
            int beyond = 0;
            while (beyond < points.Length && (points[beyond] - figure[side]).Dot(inwards).Sign <= 0) beyond++;
            if (beyond == points.Length) return true;
        }

        return false;
    }

    private bool IsWanted(Gap gap) => gap == Gap.Closed ? wantsContact : gap == Gap.Narrow && wantsMiss;

    private Gap ToPoint(in DyadicVector point, in DyadicVector other) => Of(point - other, new(1, 0, 0));

    private Gap ToLine(in DyadicVector point, in DyadicVector from, in DyadicVector to) => Of((to - from).Cross(point - from), to - from);

    private Gap ToPlane(in DyadicVector offset, in DyadicVector normal) => Of(new(offset.Dot(normal), 0, 0), normal);

    /// <summary>For a distance that is the quotient of two vectors' lengths.</summary>
    private Gap Of(in DyadicVector dividend, in DyadicVector divisor) =>
        dividend.IsZero ? Gap.Closed : (dividend.Dot(dividend) - (reachSquared * divisor.Dot(divisor))).Sign <= 0 ? Gap.Narrow : Gap.Wide;
}
