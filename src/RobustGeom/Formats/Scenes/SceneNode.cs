using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats.Scenes;

/// <summary>
/// Triangles, or a group of placed nodes, which other groups may share. A node knows how large it would be with its instances expanded,
/// so a small file that describes a vast scene is refused before any of the scene is made.
/// </summary>
internal sealed class SceneNode
{
    // Exact coordinates grow with each transform, so this many bits of them count as one more vertex.
    private const int BitsPerVertex = 256;

    private readonly Lazy<Mesh>? triangles;
    private readonly (SceneNode Node, Placement Placement)[] children = [];
    private readonly long vertexCount, triangleCount, instanceCount;
    private readonly double addedBits;

    /// <summary>Triangles of a known size, which are made when they are first needed.</summary>
    public SceneNode(long vertexCount, long triangleCount, Func<Mesh> triangles) =>
        (this.vertexCount, this.triangleCount, this.triangles) = (vertexCount, triangleCount, new(triangles));

    public SceneNode(IEnumerable<(SceneNode Node, Placement Placement)> children)
    {
        this.children = [.. children.Where(child => child.Node.vertexCount + child.Node.triangleCount > 0)];
        foreach (var (node, placement) in this.children)
        {
            vertexCount += node.vertexCount;
            triangleCount += node.triangleCount;
            instanceCount += node.instanceCount + 1;
            addedBits += node.addedBits + ((double)node.vertexCount * placement.Bits);
            Height = Math.Max(Height, node.Height + 1);
        }
    }

    /// <summary>The levels of groups in it.</summary>
    public int Height { get; }

    /// <summary>The limit that it passes, if any. Each node must be asked before it joins a group, which also keeps the sums from overflowing.</summary>
    public string? Excess => ReadLimits.Current is var limits && triangleCount > limits.Elements ? limits.TooMany("triangles")
        : vertexCount > limits.Elements ? limits.TooMany("vertices")
        : instanceCount > limits.Elements ? limits.TooMany("instances")
        : vertexCount + (addedBits / BitsPerVertex) > limits.Elements ? limits.TooMany("vertices, weighted by the length of their transforms,")
        : null;

    /// <summary>All the instances as one mesh. Those that are mirrored have their faces turned over, so that outside stays outside.</summary>
    public Mesh Flatten(CancellationToken cancellation)
    {
        var (points, corners) = (new ExactPoint[vertexCount], new int[3 * triangleCount]);
        int pointsMade = 0, cornersMade = 0;
        Place(this, Placement.Identity);
        return new(points, corners);

        void Place(SceneNode node, Placement placement)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (child, inner) in node.children) Place(child, placement.After(inner));
            if (node.triangles?.Value is not { } mesh) return;
            foreach (int vertex in (placement.Mirrors ? mesh.Flipped() : mesh).Corners)
            {
                corners[cornersMade++] = mesh.HasVertex(vertex) ? pointsMade + vertex : -1;
            }

            foreach (ExactPoint point in mesh.Points)
            {
                cancellation.ThrowIfCancellationRequested();
                ExactPoint image = points[pointsMade++] = placement.Apply(point);
                if (point.IsFinite && !((ExactPoint)image.Nearest).IsFinite)
                {
                    throw new InvalidInputException($"this scene's transforms take the vertex {point} beyond the range of doubles");
                }
            }
        }
    }
}
