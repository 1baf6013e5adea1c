using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// The overlay of labelled meshes that are shifted against each other by infinitesimals, after Magalhães, Franklin and Andrade's
/// 3D-EPUG-Overlay. Its result is a set of walls, each with the materials' winding numbers on both sides.
/// </summary>
internal sealed class ShiftedOverlay
{
    private readonly Scene scene;
    private readonly Crossings crossings;
    private readonly Labels labels;
    private readonly Retessellator[] batches;

    /// <summary>Each mesh is a list of closed surfaces, one for each material. Materials are numbered through all the meshes.</summary>
    /// <exception cref="InvalidOperandException">The material of that number is not closed, or has a shell that meets itself.</exception>
    public ShiftedOverlay(IReadOnlyList<IReadOnlyList<Mesh>> meshes, CancellationToken cancellation)
    {
        List<Soup> layers = [];
        for (int mesh = 0, first = 0; mesh < meshes.Count; first += meshes[mesh++].Count) layers.AddRange(Layers.Of(meshes[mesh], first, cancellation));
        scene = new(layers);
        var grid = new TwoLevelGrid(scene, cancellation);
        crossings = new(scene, grid, cancellation);
        labels = new(scene, crossings, new(scene, grid), cancellation);

        List<int> cut = [];
        for (int triangle = 0; triangle < scene.Count; triangle++)
        {
            if (!crossings.CutsOf[triangle].IsEmpty) cut.Add(triangle);
        }

        batches = Work.Gather(cut.Count, 128, (start, end) =>
        {
            var batch = new Retessellator(scene, crossings);
            for (int i = start; i < end; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                batch.Split(cut[i], labels[cut[i]]);
            }

            return batch;
        }, cancellation);

        List<ExactPoint> triples = [];
        foreach (Retessellator batch in batches) triples.AddRange(batch.TriplePoints);
        Points = [.. scene.Points, .. crossings.Limits, .. triples];
    }

    /// <summary>Takes a wall, and the winding numbers in front of it and behind it.</summary>
    public delegate void WallVisitor(Corners wall, Windings front, Windings back);

    /// <summary>The walls' vertices at ε = 0, where some may coincide.</summary>
    public ExactPoint[] Points { get; }

    public void ForEachWall(WallVisitor visit)
    {
        for (int triangle = 0; triangle < scene.Count; triangle++)
        {
            if (!crossings.CutsOf[triangle].IsEmpty) continue;
            Windings front = labels[triangle];
            visit(scene[triangle], front, front + scene.Steps[triangle]);
        }

        int triples = scene.Points.Length + crossings.Limits.Length;
        foreach (Retessellator batch in batches)
        {
            foreach (var (triangle, (p, q, r), front) in batch.Pieces) visit(new(Number(p), Number(q), Number(r)), front, front + scene.Steps[triangle]);
            triples += batch.TriplePoints.Count;
        }

        int Number(int vertex) => vertex < 0 ? triples + ~vertex : vertex;
    }
}
