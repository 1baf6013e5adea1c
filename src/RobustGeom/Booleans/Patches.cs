using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RobustGeom.Intersections;
using RobustGeom.Support;

namespace RobustGeom.Booleans;

/// <summary>
/// The pieces, grouped by flooding across every edge that has just two. Winding numbers cannot change along a patch,
/// so what holds in front of one piece holds for all.
/// </summary>
internal sealed class Patches
{
    private readonly Pieces pieces;
    private readonly DisjointSets sets;

    // The halfedges that have no twin among the whole triangles, sorted by edge.
    private readonly int[] seams;

    public Patches(Soup soup, Pieces pieces, CancellationToken cancellation)
    {
        (this.pieces, sets) = (pieces, new DisjointSets(pieces.Count));
        int[] twins = soup.Neighbours.Twins;
        List<int> loose = [];
        foreach (List<int> left in Work.Gather(pieces.Count, 32768, (start, end) => Flood(start, end, twins), cancellation))
        {
            foreach (int h in CollectionsMarshal.AsSpan(left))
            {
                if (h < 0) sets.Union(~h / 3, twins[~h] / 3);
                else loose.Add(h);
            }
        }

        seams = SortedBy(SortedBy(CollectionsMarshal.AsSpan(loose), byLow: false, soup.Points.Count), byLow: true, soup.Points.Count);
        IsClosed = JoinSeams();
        PatchOf = sets.Number(first =>
        {
            if (pieces.StepOf(first).IsZero) return -1;
            FirstPieces.Add(first);
            return FirstPieces.Count - 1;
        });
    }

    /// <summary>Each piece's patch, or -1 for a triangle that was cut up.</summary>
    public int[] PatchOf { get; }

    public List<int> FirstPieces { get; } = [];

    /// <summary>Whether every operand is closed as a point set, which it can be with T-junctions too.</summary>
    public bool IsClosed { get; }

    /// <summary>Whether the patches, each taken forwards (1), backwards (-1) or not at all, make a closed surface.</summary>
    public bool CloseUp(int[] uses)
    {
        int balance = 0;
        for (int i = 0; i < seams.Length; i++)
        {
            int use = uses[PatchOf[seams[i] / 3]];
            balance += Ascends(seams[i]) ? use : -use;
            if (balance != 0 && EndsEdge(i)) return false;
        }

        return true;
    }

    /// <summary>
    /// Joins twins within a range, which touches no set outside it. Returns the halfedges that have no twin,
    /// and as ~h those whose twin is in an earlier range.
    /// </summary>
    private List<int> Flood(int start, int end, int[] twins)
    {
        List<int> left = [];
        for (int piece = start; piece < end; piece++)
        {
            Windings step = pieces.StepOf(piece);
            for (int h = 3 * piece; h < (3 * piece) + 3 && !step.IsZero; h++)
            {
                int twin = h < twins.Length ? twins[h] : -1, other = (int)((uint)twin / 3);
                if (twin < 0 || !step.IsSame(pieces.StepOf(other))) left.Add(h);
                else if (other < start) left.Add(~h);
                else if (other < piece) sets.Union(piece, other);
            }
        }

        return left;
    }

    private bool JoinSeams()
    {
        bool isClosed = true;
        for (int start = 0, end = 1; start < seams.Length; start = end++)
        {
            while (!EndsEdge(end - 1)) end++;
            int first = seams[start], last = seams[end - 1];
            if (end - start == 2 && Ascends(first) != Ascends(last) && pieces.StepOf(first / 3).IsSame(pieces.StepOf(last / 3)))
            {
                sets.Union(first / 3, last / 3);
                continue;
            }

            Windings balance = default;
            foreach (int h in seams.AsSpan(start..end)) balance = Ascends(h) ? balance + pieces.StepOf(h / 3) : balance - pieces.StepOf(h / 3);
            isClosed &= balance.IsZero;
        }

        return isClosed;
    }

    private int[] SortedBy(ReadOnlySpan<int> halfedges, bool byLow, int vertexCount)
    {
        int[] keys = new int[halfedges.Length];
        for (int i = 0; i < keys.Length; i++) keys[i] = End(halfedges[i], byLow);
        ReadOnlySpan<int> order = new Buckets(keys, vertexCount).All;
        for (int i = 0; i < keys.Length; i++) keys[i] = halfedges[order[i]];
        return keys;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Ascends(int h) => pieces.Origin(h) < pieces.Origin(Corners.Next(h));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int End(int h, bool low)
    {
        int from = pieces.Origin(h), to = pieces.Origin(Corners.Next(h));
        return low ? Math.Min(from, to) : Math.Max(from, to);
    }

    private bool EndsEdge(int i) => i + 1 == seams.Length || End(seams[i], false) != End(seams[i + 1], false) || End(seams[i], true) != End(seams[i + 1], true);
}
