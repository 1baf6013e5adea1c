using RobustGeom.Meshes;

namespace RobustGeom.Formats;

/// <summary>A mesh, with what its file says about it.</summary>
public sealed class MeshDocument
{
    internal MeshDocument(Mesh mesh, LengthUnit? unit = null, IEnumerable<string>? notes = null) => (Mesh, Unit, Notes) = (mesh, unit, [.. notes ?? []]);

    /// <summary>Every instance of every object, in the file's own unit and axes.</summary>
    public Mesh Mesh { get; }

    /// <summary>The unit that the file declares. Only 3MF and glTF have one.</summary>
    public LengthUnit? Unit { get; }

    /// <summary>Sentences for the user, on whatever may make the mesh differ from what another program shows.</summary>
    public IReadOnlyList<string> Notes { get; }
}
