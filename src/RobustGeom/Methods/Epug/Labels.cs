using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>The winding numbers in front of every triangle's first corner, by locating one seed in each component and flooding from it.</summary>
internal sealed class Labels
{
    private readonly Scene scene;

    // A patch is joined by edges with just two triangles, so its own layer is the same in front of all of it.
    private readonly int[] patchOf;
    private readonly Windings[] own;

    // An island is joined by edges that nothing crosses, so the other layers are the same at all its vertices.
    private readonly int[] islandOf;
    private readonly Windings?[] others;

    public Labels(Scene scene, Crossings crossings, PointLocation location, CancellationToken cancellation)
    {
        this.scene = scene;
        Dictionary<Edge, Windings> gains = [];
        foreach (var (edge, triangle, enters) in crossings.Names)
        {
            gains[edge] = enters ? gains.GetValueOrDefault(edge) + scene.Steps[triangle] : gains.GetValueOrDefault(edge) - scene.Steps[triangle];
        }

        DisjointSets patches = new(scene.Count), islands = new(scene.Points.Length);
        Work.Together(scene.Count, cancellation, () => JoinPatches(patches), () => JoinIslands(islands, crossings, gains));

        List<int> seeds = [];
        patchOf = patches.Number(triangle =>
        {
            seeds.Add(triangle);
            return seeds.Count - 1;
        });
        own = new Windings[seeds.Count];
        Work.InBatches(own.Length, 256, (start, end) =>
        {
            for (int patch = start; patch < end; patch++) own[patch] = location.InFrontOf(seeds[patch]);
        }, cancellation);

        int islandCount = 0;
        islandOf = islands.Number(_ => islandCount++);
        others = new Windings?[islandCount];
        Flood(gains, location, cancellation);
    }

    public Windings this[int triangle] => own[patchOf[triangle]] + others[islandOf[scene.CornerList[3 * triangle]]]!.Value;

    private void JoinPatches(DisjointSets patches)
    {
        for (int h = 0; h < scene.Twins.Length; h++)
        {
            if (scene.Twins[h] > h) patches.Union(h / 3, scene.Twins[h] / 3);
        }
    }

    private void JoinIslands(DisjointSets islands, Crossings crossings, Dictionary<Edge, Windings> gains)
    {
        for (int h = 0; h < scene.Twins.Length; h++)
        {
            if (scene.Twins[h] > h) continue;
            int from = scene.CornerList[h], to = scene.CornerList[Corners.Next(h)];
            if (crossings.CutsOf[h / 3].IsEmpty || !gains.ContainsKey(Edge.Between(from, to))) islands.Union(from, to);
        }
    }

    private void Flood(Dictionary<Edge, Windings> gains, PointLocation location, CancellationToken cancellation)
    {
        // Places 2i and 2i + 1 are the islands at the low and the high end of crossed edge i.
        int[] ends = new int[2 * gains.Count];
        var steps = new Windings[gains.Count];
        int count = 0;
        foreach (var (edge, gain) in gains) (ends[2 * count], ends[(2 * count) + 1], steps[count++]) = (islandOf[edge.Low], islandOf[edge.High], gain);

        var links = new Buckets(ends, others.Length);
        Stack<int> pending = [];
        foreach (int seed in scene.CornerList)
        {
            if (others[islandOf[seed]].HasValue) continue;
            cancellation.ThrowIfCancellationRequested();
            others[islandOf[seed]] = location.OfVertex(seed);
            for (pending.Push(islandOf[seed]); pending.TryPop(out int island);)
            {
                Windings here = others[island]!.Value;
                foreach (int end in links[island])
                {
                    if (others[ends[end ^ 1]].HasValue) continue;
                    others[ends[end ^ 1]] = end % 2 == 0 ? here + steps[end / 2] : here - steps[end / 2];
                    pending.Push(ends[end ^ 1]);
                }
            }
        }
    }
}
