using RobustGeom.Meshes;

namespace RobustGeom.Perturbation;

/// <summary>Surfaces free of inherent degeneracies.</summary>
/// <param name="Mesh">The given vertices and triangles in their order, then the copies of vertices and the connectors.</param>
/// <param name="Sources">For each triangle, which of the given meshes it belongs to.</param>
/// <param name="Delta">The farthest that any vertex or copy lies from where it was given, rounded up.</param>
internal sealed record PerturbedSurfaces(Mesh Mesh, int[] Sources, double Delta)
{
    /// <summary>The vertices that the local step moved.</summary>
    public int Redrawn { get; init; }

    /// <summary>The terrains of the surfaces that were cut.</summary>
    public int Terrains { get; init; }

    /// <summary>The triangles that join terrains.</summary>
    public int Connectors { get; init; }

    /// <summary>Spent in the local step and in the global step, failed attempts included.</summary>
    public (TimeSpan Local, TimeSpan Global) Time { get; init; }

    /// <summary>The triangles of one of the given meshes, on all the vertices.</summary>
    public Mesh Part(int source) => new(Mesh.Points, [.. Mesh.Corners.Where((_, corner) => Sources[corner / 3] == source)]);
}
