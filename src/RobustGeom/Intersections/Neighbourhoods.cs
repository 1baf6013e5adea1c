using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Intersections;

/// <summary>What surrounds each edge and vertex of a list of triangles with nonzero area. Halfedge h starts at corner h.</summary>
internal sealed class Neighbourhoods
{
    private const int SmallStar = 32;

    private readonly ExactPoint[] points;
    private readonly int[] corners;
    private readonly byte[] facings;

    public Neighbourhoods(ExactPoint[] points, int[] corners, byte[] facings, CancellationToken cancellation)
    {
        (this.points, this.corners, this.facings) = (points, corners, facings);
        Twins = new int[corners.Length];
        IsPlain = new bool[points.Length];

        // Each vertex's corners are chained through the places that their twins will take, which only that vertex writes.
        int[] heads = new int[points.Length], chains = Twins;
        for (int corner = corners.Length - 1; corner >= 0; corner--) (chains[corner], heads[corners[corner]]) = (heads[corners[corner]], corner + 1);

        // Vertices are taken as their first corners come, so that what they read is near what the last one read.
        Work.InBatches(corners.Length, 16384, (start, end) =>
        {
            int[] found = new int[SmallStar], ahead = new int[SmallStar], behind = new int[SmallStar];
            for (int first = start; first < end; first++)
            {
                int vertex = corners[first], count = 0;
                if (heads[vertex] != first + 1) continue;
                for (int link = heads[vertex]; link != 0; link = chains[link - 1])
                {
                    if (count == found.Length) (found, ahead, behind) = (Doubled(found), Doubled(ahead), Doubled(behind));
                    (found[count], ahead[count], behind[count]) = (link - 1, corners[Corners.Next(link - 1)], corners[Corners.Previous(link - 1)]);
                    count++;
                }

                ReadOnlySpan<int> star = found.AsSpan(0, count);
                bool allPaired = count <= SmallStar ? PairSmall(star, ahead, behind) : PairLarge(star);
                IsPlain[vertex] = allPaired && TilesAView(vertex, star, ahead, behind);
                if (!IsPlain[vertex] && (!allPaired || HasBackToBack(star))) IsSimple = false;
            }
        }, cancellation);
    }

    /// <summary>Whether every halfedge has a twin and no two triangles have the same corners.</summary>
    public bool IsSimple { get; private set; } = true;

    /// <summary>The opposite halfedge where an edge has exactly one in each direction, otherwise -1.</summary>
    public int[] Twins { get; }

    /// <summary>
    /// True where a vertex's triangles, seen along some axis, go round it once with no fold. No two of those can intersect,
    /// which settles nine in ten of the pairs that a box tree finds on a smooth surface.
    /// </summary>
    public bool[] IsPlain { get; }

    private static int[] Doubled(int[] items)
    {
        Array.Resize(ref items, 2 * items.Length);
        return items;
    }

    /// <summary>Finds the twins of the halfedges that leave a vertex, and tells whether all have one.</summary>
    private bool PairSmall(ReadOnlySpan<int> star, int[] ahead, int[] behind)
    {
        bool allPaired = true;
        uint used = uint.MaxValue >> (SmallStar - star.Length);
        for (int i = 0; i < star.Length; i++)
        {
            uint leaving = 0, arriving = 0;
            var target = Vector256.Create(ahead[i]);
            for (int at = 0; at < star.Length; at += Vector256<int>.Count)
            {
                leaving |= Vector256.Equals(Vector256.Create(ahead, at), target).ExtractMostSignificantBits() << at;
                arriving |= Vector256.Equals(Vector256.Create(behind, at), target).ExtractMostSignificantBits() << at;
            }

            bool paired = (leaving & used) == 1u << i && BitOperations.IsPow2(arriving & used);
            Twins[star[i]] = paired ? Corners.Previous(star[BitOperations.TrailingZeroCount(arriving)]) : -1;
            allPaired &= paired;
        }

        return allPaired;
    }

    private bool HasBackToBack(ReadOnlySpan<int> star)
    {
        foreach (int corner in star)
        {
            if (corners[Corners.Previous(Twins[corner])] == corners[Corners.Previous(corner)]) return true;
        }

        return false;
    }

    private bool PairLarge(ReadOnlySpan<int> star)
    {
        Dictionary<int, int> leaving = new(star.Length), arriving = new(star.Length);
        foreach (int corner in star)
        {
            Note(leaving, corners[Corners.Next(corner)], corner);
            Note(arriving, corners[Corners.Previous(corner)], Corners.Previous(corner));
        }

        bool allPaired = true;
        foreach (int corner in star)
        {
            int target = corners[Corners.Next(corner)];
            Twins[corner] = leaving[target] >= 0 && arriving.TryGetValue(target, out int twin) ? twin : -1;
            allPaired &= Twins[corner] >= 0;
        }

        return allPaired;

        static void Note(Dictionary<int, int> edges, int neighbour, int halfedge)
        {
            if (!edges.TryAdd(neighbour, halfedge)) edges[neighbour] = -1;
        }
    }

    /// <summary>Closed fans that all turn one way cover every direction equally often, so counting one direction is enough.</summary>
    private bool TilesAView(int vertex, ReadOnlySpan<int> star, int[] ahead, int[] behind)
    {
        int shared = star.IsEmpty ? 0 : ~0;
        foreach (int corner in star) shared &= facings[(uint)corner / 3];
        if (shared == 0) return false;
        int up = (Facings.AxisOf(shared) + 1) % 3, rounds = 0;
        ref readonly ExactPoint centre = ref points[vertex];
        for (int i = 0; i < star.Length; i++) rounds += (IsAbove(points[behind[i]], centre, up) & !IsAbove(points[ahead[i]], centre, up)) ? 1 : 0;

        return rounds == 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAbove(in ExactPoint point, in ExactPoint centre, int axis)
    {
        double height = Point3.On(point.Rounded, axis), level = Point3.On(centre.Rounded, axis);
        return height != level ? height > level : ExactPoint.Compare(point, centre, axis) > 0;
    }
}
