using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Support;

namespace RobustGeom.Overlay;

/// <summary>
/// Turns chosen faces into OGC polygons, one for each connected interior. Its boundary is cut into simple loops wherever it touches
/// itself; the one counter-clockwise loop is then the shell and the others are its holes, with no search for which holds which.
/// </summary>
internal sealed class PolygonTracer(Subdivision map, bool[] isInside)
{
    private readonly DisjointSets regions = new(map.FaceLimit);
    private readonly Dictionary<int, List<IEnumerable<ExactPoint2>>> ringsOf = [];
    private readonly List<List<IEnumerable<ExactPoint2>>> polygons = [];

    // How many boundary arcs leave each node.
    private readonly int[] degrees = new int[map.Arcs.Nodes.Count];

    public List<Polygon> Trace()
    {
        for (int h = 0; h < map.HalfedgeCount; h++)
        {
            if (IsBoundary(h)) degrees[map.Origin(h)]++;
            else if (isInside[map.Face(h)]) regions.Union(map.Face(h), map.Face(h ^ 1));
        }

        bool[] isTraced = new bool[map.HalfedgeCount];
        int[] placeInPath = new int[degrees.Length];
        List<int> path = [];
        for (int first = 0; first < isTraced.Length; first++)
        {
            if (isTraced[first] || !IsBoundary(first)) continue;
            for (int h = first; ; h = NextBoundary(h))
            {
                int vertex = map.Origin(h), place = placeInPath[vertex];
                if (place < path.Count && map.Origin(path[place]) == vertex)
                {
                    AddRing(regions.Find(map.Face(first)), CollectionsMarshal.AsSpan(path)[place..]);
                    path.RemoveRange(place, path.Count - place);
                }

                if (isTraced[h]) break;
                (isTraced[h], placeInPath[vertex]) = (true, path.Count);
                path.Add(h);
            }
        }

        return polygons.ConvertAll(rings => new Polygon(rings));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBoundary(int h) => isInside[map.Face(h)] && !isInside[map.Face(h ^ 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextBoundary(int h)
    {
        for (h = map.Next(h); !IsBoundary(h);) h = map.Next(h ^ 1);
        return h;
    }

    /// <summary>Straight vertices go, except where rings touch: there both need the vertex to stay in touch when rounded.</summary>
    private void AddRing(int region, ReadOnlySpan<int> loop)
    {
        // The least point is a node, and is never straight.
        int least = 0, most = 1;
        for (int i = 0; i < loop.Length; i++)
        {
            most += map.Arcs[loop[i] / 2].Bends + 1;
            if (ExactPoint.CompareXY(map.PointOf(loop[i], 0), map.PointOf(loop[least], 0)) < 0) least = i;
        }

        var ring = new ExactPoint2[most];
        ring[0] = new(map.PointOf(loop[least], 0));
        int count = 1;
        for (int step = 0; step < loop.Length; step++)
        {
            int h = loop[(least + step) % loop.Length];
            for (int i = 1, edges = map.Arcs[h / 2].Bends + 1; i <= edges; i++)
            {
                ref readonly ExactPoint next = ref map.PointOf(h, i);
                bool mayGo = count > 1 && (i > 1 || degrees[map.Origin(h)] == 1);
                if (mayGo && Arcs.Turn(ring[count - 2].Lifted, ring[count - 1].Lifted, next) == 0) count--;
                ring[count++] = new(next);
            }
        }

        if (!ringsOf.TryGetValue(region, out var rings)) polygons.Add(ringsOf[region] = rings = []);
        bool isShell = Arcs.Turn(ring[count - 2].Lifted, ring[0].Lifted, ring[1].Lifted) > 0;
        rings.Insert(isShell ? 0 : rings.Count, ImmutableCollectionsMarshal.AsImmutableArray(count == most ? ring : ring[..count]));
    }
}
