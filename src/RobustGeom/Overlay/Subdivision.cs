using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Overlay;

/// <summary>The faces between noded arcs. Halfedge 2a runs along arc a and 2a + 1 against it, each with its face on the left.</summary>
internal sealed class Subdivision
{
    private const int Unbounded = 0;

    private readonly int[] origins, nexts, faces;
    private readonly Buckets stars;

    public Subdivision(Arcs arcs, CancellationToken cancellation)
    {
        Arcs = arcs;
        (origins, nexts, faces) = (new int[2 * arcs.Count], new int[2 * arcs.Count], new int[2 * arcs.Count]);
        for (int arc = 0; arc < arcs.Count; arc++) (origins[2 * arc], origins[(2 * arc) + 1]) = (arcs[arc].Start, arcs[arc].End);
        stars = new Buckets(origins, arcs.Nodes.Count);
        Work.InBatches(stars.Count, 16384, LinkStars, cancellation);
        FaceLimit = NumberCycles();
        JoinIslands(cancellation);
    }

    public Arcs Arcs { get; }

    public int HalfedgeCount => origins.Length;

    /// <summary>More than any face's number. Not all the numbers below it are used.</summary>
    public int FaceLimit { get; }

    public int Origin(int h) => origins[h];

    public int Next(int h) => nexts[h];

    public int Face(int h) => faces[h];

    /// <summary>A halfedge's points, from 0 at its origin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly ExactPoint PointOf(int h, int index) => ref Arcs.PointOf(Arcs[h / 2], h % 2 == 0 ? index : Arcs[h / 2].Bends + 1 - index);

    /// <summary>The halfedges that leave a vertex, in no special order.</summary>
    public ReadOnlySpan<int> Star(int vertex) => stars[vertex];

    /// <summary>Takes a place from the unbounded face to every other, depth first, and calls once in each.</summary>
    public void Walk(Coverage place, Action<int> visit)
    {
        var rims = new Buckets(faces, FaceLimit);
        int[] tried = new int[FaceLimit], wayBack = new int[FaceLimit];
        bool[] isReached = new bool[FaceLimit];
        isReached[Unbounded] = true;
        visit(Unbounded);
        for (int face = Unbounded; face != Unbounded || tried[face] < rims[face].Length;)
        {
            bool isDone = tried[face] == rims[face].Length;
            int h = isDone ? wayBack[face] : rims[face][tried[face]++];
            if (!isDone && isReached[faces[h ^ 1]]) continue;
            place.Cross(Arcs[h / 2].Step, h % 2 == 0 ? -1 : 1);
            face = faces[h ^ 1];
            if (isDone) continue;
            (isReached[face], wayBack[face]) = (true, h ^ 1);
            visit(face);
        }
    }

    private void LinkStars(int start, int end)
    {
        List<int> star = [];
        Comparison<int> counterClockwise = CompareDirections;
        for (int vertex = start; vertex < end; vertex++)
        {
            star.Clear();
            star.AddRange(stars[vertex]);
            if (star.Count > 2) CollectionsMarshal.AsSpan(star).Sort(counterClockwise);
            for (int i = 0; i < star.Count; i++) nexts[star[i] ^ 1] = star[i == 0 ? star.Count - 1 : i - 1];
        }
    }

    /// <summary>Orders halfedges from one vertex counter-clockwise, starting just after straight down.</summary>
    private int CompareDirections(int a, int b) => a % 2 != b % 2 ? (a % 2) - (b % 2) : -Arcs.Turn(PointOf(a, 0), PointOf(a, 1), PointOf(b, 1));

    private int NumberCycles()
    {
        int count = Unbounded + 1;
        for (int first = 0; first < faces.Length; first++)
        {
            if (faces[first] != 0) continue;
            for (int h = first; faces[h] == 0; h = nexts[h]) faces[h] = count;
            count++;
        }

        return count;
    }

    /// <summary>The cycle round each connected part belongs to the face above the first arc under the part's least vertex.</summary>
    private void JoinIslands(CancellationToken cancellation)
    {
        var parts = new DisjointSets(FaceLimit);
        for (int h = 0; h < faces.Length; h += 2) parts.Union(faces[h], faces[h + 1]);

        // For each part, the uppermost halfedge that leaves its least vertex, which has the outside on its left.
        int[] outer = new int[FaceLimit];
        Array.Fill(outer, -1);
        for (int h = 0; h < faces.Length; h += 2)
        {
            ref int best = ref outer[parts.Find(faces[h])];
            if (best < 0 || (origins[h] == origins[best] ? CompareDirections(h, best) > 0 : ExactPoint.CompareXY(PointOf(h, 0), PointOf(best, 0)) < 0)) best = h;
        }

        int[] rims = Array.FindAll(outer, h => h >= 0);
        ArcsBelow? below = rims.Length > 1 ? new(Arcs, cancellation) : null;
        ArcSweep? sweep = null;
        var same = new DisjointSets(FaceLimit);
        foreach (int h in rims)
        {
            cancellation.ThrowIfCancellationRequested();
            if (below is { IsSlow: true }) sweep ??= new(Arcs, cancellation);
            int under = sweep?.Under(h / 2) ?? below?.Find(PointOf(h, 0)) ?? -1;
            same.Union(faces[h], under < 0 ? Unbounded : faces[2 * under]);
        }

        for (int h = 0; h < faces.Length; h++) faces[h] = same.Find(faces[h]);
    }
}
