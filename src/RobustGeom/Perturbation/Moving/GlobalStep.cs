using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;

namespace RobustGeom.Perturbation.Moving;

/// <summary>
/// Removes the remaining inherent degeneracies by translations. Units are added in order, each where it is if it can be, and otherwise
/// moved by a vector drawn in a ball. A unit is a whole surface, or one of its terrains if the surface is degenerate in itself.
/// </summary>
internal sealed class GlobalStep
{
    private const int SurfaceDraws = 4, TerrainDraws = 24;

    private readonly Attempt attempt;
    private readonly Surfaces surfaces;
    private readonly ExactPoint[] points;
    private readonly double mostRadius;
    private readonly Detector detector;

    // The detector's points begin with one for each given vertex, and go on with further copies.
    private readonly List<int> origins;
    private readonly HashSet<int> connectors = [];
    private Degeneracy? obstacle;

    /// <param name="attempt">The attempt.</param>
    /// <param name="points">The vertices after the local step.</param>
    /// <param name="radius">How far a unit may move at first.</param>
    /// <param name="mostRadius">How far doubling may go for a whole surface. It needs no fresh start, as what is placed stays valid.</param>
    public GlobalStep(Attempt attempt, ExactPoint[] points, double radius, double mostRadius)
    {
        (this.attempt, surfaces, this.points, Radius, this.mostRadius) = (attempt, attempt.Surfaces, points, radius, mostRadius);
        detector = new(attempt.Near, surfaces.FacetCount, attempt.ClearanceOf(attempt.Options.Epsilon), found => (obstacle = found) is null);
        detector.Points.AddRange(points);
        origins = [.. Enumerable.Range(0, points.Length)];
    }

    public double Radius { get; private set; }

    public int TerrainCount { get; private set; }

    /// <summary>For each vertex of the result, the given one that it is a copy of.</summary>
    public IReadOnlyList<int> Origins => origins;

    public bool Run()
    {
        for (int surface = 0; surface < surfaces.Facets.Count; surface++)
        {
            if (!PlaceSurface([.. surfaces.Facets[surface]])) return false;
        }

        return true;
    }

    /// <summary>The given facets in their order, then the connectors, and the given mesh that each belongs to.</summary>
    public (Mesh Mesh, int[] Sources) Result()
    {
        int count = detector.Facets.Count;
        int[] corners = new int[3 * count], sources = new int[count];
        for (int facet = 0, extra = surfaces.FacetCount; facet < count; facet++)
        {
            int at = connectors.Contains(facet) ? extra++ : detector.HostOf(facet);
            (corners[3 * at], corners[(3 * at) + 1], corners[(3 * at) + 2]) = detector.Facets[facet];
            sources[at] = surfaces.Sources[detector.HostOf(facet)];
        }

        return (new([.. detector.Points], corners), sources);
    }

    private int[] VerticesOf(int[] facets) => [.. facets.SelectMany(facet => surfaces.CornerList[(3 * facet)..((3 * facet) + 3)]).Distinct()];

    private bool PlaceSurface(int[] facets)
    {
        int first = detector.Facets.Count;
        (Corners, int)[] unit = [.. facets.Select(facet => (surfaces[facet], facet))];
        if (TryAdd(unit)) return true;
        int[] vertices = VerticesOf(facets);
        for (int draw = 1; !attempt.Options.AlwaysCuts && !IsOwn(obstacle!); draw++)
        {
            if (draw > SurfaceDraws && Radius < mostRadius) (Radius, draw) = (Math.Min(2 * Radius, mostRadius), 1);
            if (draw > 2 * SurfaceDraws) return false;
            Vec3 shift = attempt.Draw(Radius);
            foreach (int vertex in vertices) detector.Points[vertex] = attempt.Moved(points[vertex], shift);
            if (TryAdd(unit)) return true;
        }

        foreach (int vertex in vertices) detector.Points[vertex] = points[vertex];
        return PlaceTerrains(Terrains.Of(attempt, facets, points));

        // No translation of the whole surface removes such a degeneracy. The local step has dealt with the other two kinds.
        bool IsOwn(Degeneracy found) => found.Kind is DegeneracyKind.EdgeSegment or DegeneracyKind.FacetIntr3 && found.Facets.Min() >= first;
    }

    /// <summary>Those that can stay come first. They are glued together, so that at each vertex only the first copy is shared.</summary>
    private bool PlaceTerrains(List<int[]> terrains)
    {
        TerrainCount += terrains.Count;
        Stitching stitching = new(surfaces);
        Clearance wide = attempt.WideClearance(Radius);
        Dictionary<int, int> awaited = new(terrains.SelectMany(VerticesOf).CountBy(vertex => vertex));
        HashSet<int> seams = [.. awaited.Where(vertex => vertex.Value > 1).Select(vertex => vertex.Key)];
        List<int[]> moving = [];
        foreach (int[] terrain in terrains)
        {
            Widen(true);
            if (TryAdd(terrain.Select(facet => (surfaces[facet], facet)))) stitching.Settle(terrain, vertex => vertex);
            else moving.Add(terrain);
        }

        bool isPlaced = moving.TrueForAll(Move);
        Widen(false);
        return isPlaced;

        // A connector is a hair wide near its corners, so whatever crosses it should keep away from them.
        void Widen(bool isWide) => detector.Wider = isWide ? (wide, copy => seams.Contains(origins[copy]), detector.Facets.Count) : null;

        bool Move(int[] terrain)
        {
            Dictionary<int, int> copies = [];
            foreach (int vertex in VerticesOf(terrain)) copies[vertex] = stitching.FirstCopies.ContainsKey(vertex) ? NewCopy(vertex) : vertex;
            var joints = stitching.Connectors(terrain, vertex => copies[vertex]);
            (Corners, int)[] unit = [.. joints, .. terrain.Select(facet => (new Corners(copies[surfaces[facet].P], copies[surfaces[facet].Q], copies[surfaces[facet].R]), facet))];
            int first = detector.Facets.Count;
            for (int draw = 0; draw < TerrainDraws; draw++)
            {
                Widen(draw < TerrainDraws / 2);
                Vec3 shift = attempt.Draw(Radius);
                foreach (var (vertex, copy) in copies) detector.Points[copy] = attempt.Moved(points[vertex], shift);
                if (!TryAdd(unit)) continue;
                connectors.UnionWith(Enumerable.Range(first, joints.Count));
                stitching.Settle(terrain, vertex => copies[vertex]);
                return true;
            }

            return false;
        }
    }

    private int NewCopy(int vertex)
    {
        origins.Add(vertex);
        detector.Points.Add(default);
        return origins.Count - 1;
    }

    private bool TryAdd(IEnumerable<(Corners Triangle, int Host)> unit)
    {
        int first = detector.Facets.Count;
        foreach (var (triangle, host) in unit)
        {
            attempt.Cancellation.ThrowIfCancellationRequested();
            if (detector.Add(triangle, host)) continue;
            detector.Keep(first);
            return false;
        }

        return true;
    }
}
