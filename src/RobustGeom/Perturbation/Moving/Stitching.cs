using RobustGeom.Intersections;

namespace RobustGeom.Perturbation.Moving;

/// <summary>
/// Joins terrains that have moved apart. Each split edge gets a connector to its first copy: a parallelogram of two triangles.
/// Where three terrains or more meet, the hole between the connectors' short sides is closed by a fan from the vertex's first copy.
/// </summary>
internal sealed class Stitching(Surfaces surfaces)
{
    private readonly Dictionary<(int Low, int High), (int Low, int High)> firstEdges = [];

    /// <summary>For each given vertex that has been placed, its first copy.</summary>
    public Dictionary<int, int> FirstCopies { get; } = [];

    /// <summary>The triangles that join a terrain to those before it, each with a facet that it lies along.</summary>
    public List<(Corners Triangle, int Host)> Connectors(int[] terrain, Func<int, int> copyOf)
    {
        List<(Corners, int)> triangles = [];
        HashSet<(int, int)> own = [.. Halfedges(terrain).Select(halfedge => (halfedge.From, halfedge.To))];
        List<(int From, int To, int Apex, int Host)> rungs = [];
        foreach (var (from, to, host) in Halfedges(terrain))
        {
            if (own.Contains((to, from)) || !firstEdges.TryGetValue((Math.Min(from, to), Math.Max(from, to)), out var first)) continue;
            var (start, end) = from < to ? first : (first.High, first.Low);
            triangles.Add((new(copyOf(to), copyOf(from), start), host));
            triangles.Add((new(copyOf(to), start, end), host));
            rungs.Add((copyOf(from), start, FirstCopies[from], host));
            rungs.Add((end, copyOf(to), FirstCopies[to], host));
        }

        // Two connectors that share a short side close it themselves.
        HashSet<(int, int)> sides = [.. rungs.Select(rung => (rung.From, rung.To))];
        foreach (var (from, to, apex, host) in rungs)
        {
            if (from != apex && to != apex && !sides.Contains((to, from))) triangles.Add((new(to, from, apex), host));
        }

        return triangles;
    }

    /// <summary>Notes the copies of a terrain that has found its place.</summary>
    public void Settle(int[] terrain, Func<int, int> copyOf)
    {
        foreach (var (from, to, _) in Halfedges(terrain))
        {
            int low = Math.Min(from, to), high = Math.Max(from, to);
            FirstCopies.TryAdd(from, copyOf(from));
            firstEdges.TryAdd((low, high), (copyOf(low), copyOf(high)));
        }
    }

    private IEnumerable<(int From, int To, int Facet)> Halfedges(int[] terrain) =>
        from facet in terrain
        from corner in Enumerable.Range(3 * facet, 3)
        select (surfaces.CornerList[corner], surfaces.CornerList[Corners.Next(corner)], facet);
}
