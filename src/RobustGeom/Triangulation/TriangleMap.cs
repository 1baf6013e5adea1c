using System.Runtime.CompilerServices;

namespace RobustGeom.Triangulation;

/// <summary>
/// The links of a planar triangulation, closed by a ghost vertex beyond the hull. Halfedges h and h ^ 1 are opposite,
/// each has its triangle on the left, and an edge keeps its number through flips.
/// </summary>
internal sealed class TriangleMap
{
    public const int Ghost = -1;

    private int[] origins = new int[64], nexts = new int[64], marks = new int[64];

    // Indexed by vertex + 1, to make room for the ghost.
    private int[] outgoing = new int[16];

    /// <summary>A point to be located, known only by the side of each edge that it is on.</summary>
    public interface ISought
    {
        int SideOf(int from, int to);
    }

    public int HalfedgeCount { get; private set; }

    public int Origin(int h) => origins[h];

    public int Target(int h) => origins[h ^ 1];

    public int Next(int h) => nexts[h];

    public int Previous(int h) => nexts[nexts[h]];

    /// <summary>The vertex across the triangle.</summary>
    public int Apex(int h) => Target(nexts[h]);

    public int Outgoing(int vertex) => outgoing[vertex + 1];

    /// <summary>The next halfedge counter-clockwise round the origin.</summary>
    public int Rotated(int h) => Previous(h) ^ 1;

    /// <summary>The halfedges that leave a vertex, counter-clockwise.</summary>
    public IEnumerable<int> Star(int vertex)
    {
        int first = Outgoing(vertex), h = first;
        do
        {
            yield return h;
            h = Rotated(h);
        }
        while (h != first);
    }

    public bool IsInsideHull(int h) => (Origin(h) | Target(h) | Apex(h)) >= 0;

    /// <summary>Zero for a free edge. The opposite halfedge has the negated mark, and both halves of a split edge inherit it.</summary>
    public int Mark(int h) => marks[h];

    public void SetMark(int h, int mark) => (marks[h], marks[h ^ 1]) = (mark, -mark);

    /// <summary>Walks from a vertex to the triangle that holds a point, or to the edge that it is on, or to a hull edge that it lies beyond.</summary>
    public int Locate<TSought>(int start, TSought point, ref uint coin, out bool isOnEdge)
        where TSought : struct, ISought
    {
        int h = Outgoing(start), entered = -1;
        while (!IsInsideHull(h)) h = Rotated(h);
        while (true)
        {
            // Trying the edges in a varying order keeps the walk from circling where the triangulation is not quite Delaunay.
            coin = (coin * 1664525) + 1013904223;
            int edge = (int)coin < 0 ? Next(h) : Previous(h), on = -1, tried = 0;
            for (; tried < 3; tried++, edge = Next(edge))
            {
                int turn = edge == entered ? 1 : point.SideOf(Origin(edge), Target(edge));
                if (turn < 0) break;
                if (turn == 0) on = edge;
            }

            isOnEdge = tried == 3 && on >= 0;
            if (tried == 3) return isOnEdge ? on : h;
            h = entered = edge ^ 1;
            if (Apex(h) == Ghost) return h;
        }
    }

    /// <summary>Starts again from one counter-clockwise triangle.</summary>
    public void Reset(int a, int b, int c)
    {
        HalfedgeCount = 0;
        int ab = NewEdge(a, b), bc = NewEdge(b, c), ca = NewEdge(c, a);
        Link(ab, bc, ca);
        Link(ab ^ 1, ca ^ 1, bc ^ 1);
        SplitTriangle(ab ^ 1, Ghost);
    }

    /// <summary>Joins a new vertex to the corners of the triangle left of h.</summary>
    public void SplitTriangle(int h, int vertex)
    {
        int second = Next(h), third = Next(second);
        int a = NewEdge(Origin(h), vertex), b = NewEdge(Origin(second), vertex), c = NewEdge(Origin(third), vertex);
        Link(h, b, a ^ 1);
        Link(second, c, b ^ 1);
        Link(third, a, c ^ 1);
    }

    /// <summary>Puts a new vertex on an edge. The halfedge then ends there.</summary>
    public void SplitEdge(int h, int vertex)
    {
        int twin = h ^ 1, leftOut = Next(h), leftBack = Next(leftOut), rightOut = Next(twin), rightBack = Next(rightOut);
        int rest = NewEdge(vertex, Target(h)), left = NewEdge(vertex, Origin(leftBack)), right = NewEdge(vertex, Origin(rightBack));
        SetMark(rest, Mark(h));
        origins[twin] = vertex;
        Link(h, left, leftBack);
        Link(rest, leftOut, left ^ 1);
        Link(twin, rightOut, right ^ 1);
        Link(rest ^ 1, right, rightBack);
    }

    /// <summary>Makes the edge the other diagonal of its two triangles, running from the right apex to the left one.</summary>
    public void Flip(int h)
    {
        int twin = h ^ 1, leftOut = Next(h), leftBack = Next(leftOut), rightOut = Next(twin), rightBack = Next(rightOut);
        (outgoing[Origin(h) + 1], outgoing[Origin(twin) + 1]) = (rightOut, leftOut);
        (origins[h], origins[twin]) = (Origin(rightBack), Origin(leftBack));
        Link(h, leftBack, rightOut);
        Link(twin, rightBack, leftOut);
    }

    /// <summary>Makes one triangle of the three round a vertex, and returns the edges that are left over.</summary>
    public int[] Unlink(int vertex)
    {
        int[] spokes = [.. Star(vertex)], rim = Array.ConvertAll(spokes, Next);
        Link(rim[0], rim[1], rim[2]);
        foreach (int h in rim) outgoing[Origin(h) + 1] = h;
        return spokes;
    }

    /// <summary>Gives the numbers of unlinked edges to the last edges, so that no gap remains.</summary>
    public void Release(int[] unlinked)
    {
        foreach (int gap in unlinked.Select(h => h & ~1).OrderDescending())
        {
            HalfedgeCount -= 2;
            for (int side = 0; side < 2 && gap != HalfedgeCount; side++)
            {
                int from = HalfedgeCount + side, to = gap + side;
                (origins[to], marks[to], outgoing[Origin(from) + 1]) = (origins[from], marks[from], to);
                Link(to, Next(from), Previous(from));
            }
        }
    }

    private int NewEdge(int from, int to)
    {
        int h = HalfedgeCount;
        if (h == origins.Length)
        {
            Array.Resize(ref origins, 2 * h);
            Array.Resize(ref nexts, 2 * h);
            Array.Resize(ref marks, 2 * h);
        }

        if (Math.Max(from, to) + 1 >= outgoing.Length) Array.Resize(ref outgoing, 2 * (Math.Max(from, to) + 1));
        (origins[h], origins[h + 1], outgoing[from + 1], outgoing[to + 1]) = (from, to, h, h + 1);
        SetMark(h, 0);
        HalfedgeCount += 2;
        return h;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int a, int b, int c) => (nexts[a], nexts[b], nexts[c]) = (b, c, a);
}
