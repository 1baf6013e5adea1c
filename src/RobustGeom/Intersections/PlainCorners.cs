using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Intersections;

/// <summary>Tells, a whole leaf of a tree at a time, which triangles share a <see cref="Neighbourhoods.IsPlain">plain</see> vertex with a given one.</summary>
internal sealed class PlainCorners
{
    // In tree order, a column to a corner, and a leaf longer so that loads need no check.
    // A vertex that is not plain is replaced by a number that no other triangle has.
    private readonly int[] ps, qs, rs;

    public PlainCorners(BoxTree tree, int[] corners, bool[] isPlain, CancellationToken cancellation)
    {
        int count = tree.Order.Length;
        (ps, qs, rs) = (new int[count + BoxTree.LeafSize], new int[count + BoxTree.LeafSize], new int[count + BoxTree.LeafSize]);
        Work.InBatches(count, 16384, (start, end) =>
        {
            ReadOnlySpan<int> order = tree.Order;
            for (int at = start; at < end; at++)
            {
                var (p, q, r) = Corners.Of(corners, order[at]);
                (ps[at], qs[at], rs[at]) = (isPlain[p] ? p : ~at, isPlain[q] ? q : ~at, isPlain[r] ? r : ~at);
            }
        }, cancellation);
    }

    /// <summary>Bit i is set when the triangle at start + i shares one with the triangle at the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Sharing(int position, int start)
    {
        Vector256<int> p = Vector256.Create(ps[position]), q = Vector256.Create(qs[position]), r = Vector256.Create(rs[position]);
        return Sharing(ref ps[start], p, q, r) | Sharing(ref qs[start], p, q, r) | Sharing(ref rs[start], p, q, r);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> IsAny(Vector256<int> vertices, Vector256<int> p, Vector256<int> q, Vector256<int> r) =>
        Vector256.Equals(vertices, p) | Vector256.Equals(vertices, q) | Vector256.Equals(vertices, r);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Sharing(ref int column, Vector256<int> p, Vector256<int> q, Vector256<int> r) =>
        IsAny(Vector256.LoadUnsafe(ref column), p, q, r).ExtractMostSignificantBits()
        | (IsAny(Vector256.LoadUnsafe(ref column, BoxTree.Lanes), p, q, r).ExtractMostSignificantBits() << BoxTree.Lanes);
}
