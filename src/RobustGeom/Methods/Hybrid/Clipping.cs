using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Support;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The input outside the critical voxels. A triangle that crosses walls is cut along all of them in one constrained triangulation.</summary>
internal sealed class Clipping
{
    private readonly Scene scene;
    private readonly GridCuts cuts;
    private readonly List<int> corners = [], sources = [];
    private readonly HashSet<(int, int)> barriers = [];
    private readonly ProjectedPlane plane = new();
    private readonly ConstrainedTriangulation<int> triangulation;

    public Clipping(Scene scene, GridCuts cuts, List<Cut> rim, CancellationToken cancellation)
    {
        (this.scene, this.cuts, triangulation) = (scene, cuts, new(plane));
        Buckets byTriangle = new([.. rim.Select(cut => cut.Triangle)], scene.Owners.Length);
        for (int triangle = 0; triangle < scene.Owners.Length; triangle++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (byTriangle[triangle].IsEmpty) Add(triangle, scene[triangle]);
            else Split(triangle, Array.ConvertAll(byTriangle[triangle].ToArray(), at => rim[at]));
        }
    }

    /// <summary>The pieces that bound the result, facing outwards. They stand or fall in patches, which end at the walls.</summary>
    public List<int> Kept(Formula formula, Func<ExactPoint, bool> isCritical, CancellationToken cancellation)
    {
        int[] all = [.. corners];
        DisjointSets patches = new(sources.Count);
        foreach (var edge in SharedEdges.Of(all))
        {
            if (edge is [var h, var twin] && all[h] != all[twin] && !barriers.Contains((all[h], all[twin]))) patches.Union(h / 3, twin / 3);
        }

        int[] facings = patches.Number(piece =>
        {
            cancellation.ThrowIfCancellationRequested();
            var (p, q, r) = Corners.Of(all, piece);
            ExactPoint middle = Constructions.Centroid(cuts[p], cuts[q], cuts[r]);
            return isCritical(middle) ? 0 : scene.Facing(formula, sources[piece], middle);
        });
        List<int> kept = [];
        for (int piece = 0; piece < facings.Length; piece++)
        {
            var (p, q, r) = facings[piece] > 0 ? Corners.Of(all, piece) : Corners.Of(all, piece).Reversed;
            if (facings[piece] != 0) kept.AddRange(p, q, r);
        }

        return kept;
    }

    private void Split(int triangle, Cut[] segments)
    {
        var (p, q, r) = scene[triangle];
        int[] vertices = [p, q, r, .. segments.SelectMany(cut => (int[])[cut.From, cut.To]).Distinct()];
        var local = vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        int axis = scene.Normal(triangle).DominantAxis;
        plane.Reset(axis);
        foreach (int vertex in vertices) plane.Add(cuts[vertex]);
        triangulation.Reset(vertices.Length);
        foreach (var (_, from, to) in segments)
        {
            triangulation.Constrain(local[from], local[to]);
            barriers.Add((from, to));
            barriers.Add((to, from));
        }

        bool isForward = Orientation.Along(axis, cuts[p], cuts[q], cuts[r]) == Sign.Positive;
        TriangleMap map = triangulation.Map;
        for (int h = 0; h < map.HalfedgeCount; h++)
        {
            if (!triangulation.LeadsTriangle(h)) continue;
            Corners piece = new(vertices[map.Origin(h)], vertices[map.Target(h)], vertices[map.Apex(h)]);
            Add(triangle, isForward ? piece : piece.Reversed);
        }
    }

    private void Add(int triangle, Corners piece)
    {
        corners.AddRange(piece.P, piece.Q, piece.R);
        sources.Add(triangle);
    }
}
