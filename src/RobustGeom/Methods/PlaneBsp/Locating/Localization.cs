using RobustGeom.Support;

namespace RobustGeom.Methods.PlaneBsp.Locating;

internal enum Role : byte
{
    /// <summary>It intersects nothing, so it is kept or dropped whole, with its patch.</summary>
    Whole,

    /// <summary>It intersects another triangle. Every cell that it passes through is critical.</summary>
    Cut,

    /// <summary>It has the corners of an earlier triangle, and counts only in winding numbers.</summary>
    Copy,
}

/// <summary>Finds where BSPs are needed, and joins the triangles elsewhere into patches.</summary>
internal sealed class Localization
{
    private const int CellsPerBatch = 256;

    private readonly Scene scene;

    public Localization(Scene scene, bool cutsEverything, CancellationToken cancellation)
    {
        (this.scene, Roles) = (scene, new Role[scene.Count]);
        HashSet<(int, int, int)> seen = new(scene.Count);
        for (int t = 0; t < scene.Count; t++)
        {
            int a = scene.Corners[3 * t], b = scene.Corners[(3 * t) + 1], c = scene.Corners[(3 * t) + 2];
            int least = Math.Min(a, Math.Min(b, c)), most = Math.Max(a, Math.Max(b, c));
            Roles[t] = !seen.Add((least, a ^ b ^ c ^ least ^ most, most)) ? Role.Copy : cutsEverything ? Role.Cut : Role.Whole;
        }

        List<Cell> leaves = new Octree(scene, cancellation).Leaves();
        Work.InBatches(leaves.Count, CellsPerBatch, (start, end) =>
        {
            for (int leaf = start; leaf < end; leaf++) MarkCut(leaves[leaf].Triangles, cancellation);
        }, cancellation);

        Leaders = FindLeaders();
        foreach (Cell leaf in leaves)
        {
            bool isCritical = Array.Exists(leaf.Triangles, t => Roles[t] == Role.Cut);
            if (isCritical) CriticalCount++;
            if (isCritical || Array.Exists(leaf.Triangles, t => Decides(leaf, t))) Cells.Add(leaf);
        }
    }

    public Role[] Roles { get; }

    /// <summary>For a whole triangle, the first of its patch.</summary>
    public int[] Leaders { get; }

    /// <summary>The critical cells, and those that decide a patch.</summary>
    public List<Cell> Cells { get; } = [];

    public int CriticalCount { get; }

    /// <summary>Whether the triangle leads a patch, and this is the one cell that holds its first corner.</summary>
    public bool Decides(Cell cell, int triangle) => Roles[triangle] == Role.Whole && Leaders[triangle] == triangle && cell.Box.Holds(scene.Point(triangle, 0).Rounded);

    // Threads may mark a triangle at once, but only ever with the same role.
    private void MarkCut(int[] triangles, CancellationToken cancellation)
    {
        TriangleContacts contacts = new(scene);
        for (int i = 1; i < triangles.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int t = triangles[i];
            if (Roles[t] == Role.Copy) continue;
            foreach (int u in triangles.AsSpan(0, i))
            {
                bool isOpen = Roles[u] == Role.Whole || (Roles[u] == Role.Cut && Roles[t] == Role.Whole);
                if (isOpen && scene.Boxes[t].Meets(scene.Boxes[u]) && contacts.Intersect(t, u)) Roles[t] = Roles[u] = Role.Cut;
            }
        }
    }

    /// <summary>Two whole triangles that are alone on an edge, and run opposite ways along it, face the same two regions.</summary>
    private int[] FindLeaders()
    {
        var (rings, patches) = (new EdgeRings(scene.Corners), new DisjointSets(scene.Count));
        List<int> originals = [];
        for (int edge = 0; edge < rings.Count; edge++)
        {
            originals.Clear();
            foreach (int h in rings[edge])
            {
                if (Roles[h / 3] != Role.Copy) originals.Add(h);
            }

            if (originals is [int g, int k] && rings.From(g) == rings.To(k) && Roles[g / 3] == Role.Whole && Roles[k / 3] == Role.Whole) patches.Union(g / 3, k / 3);
        }

        return patches.Number(leader => leader);
    }
}
