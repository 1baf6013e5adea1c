using RobustGeom.Meshes;

namespace RobustGeom.Formats;

/// <summary>Reads and writes meshes as OFF, OBJ, STL, PLY, 3MF, glTF and GLB.</summary>
public static class MeshFile
{
    /// <summary>
    /// Reads a file, whose format is recognized by its content. A decimal means its nearest double, and <c>p/q</c> in OFF or OBJ is exact.
    /// Faces and indices are kept as they are, defects included. STL has no indices, so its equal corners become one vertex.
    /// The transforms of 3MF and glTF are applied exactly, and units are not converted.
    /// </summary>
    /// <exception cref="InvalidInputException">The file cannot be read or is broken. The message gives the file, the place and the cause.</exception>
    public static Mesh Read(string path, CancellationToken cancellation = default) => ReadDocument(path, cancellation).Mesh;

    /// <summary>Reads a file as <see cref="Read"/> does, and also gives its unit and any notes on it.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read or is broken.</exception>
    public static MeshDocument ReadDocument(string path, CancellationToken cancellation = default) =>
        InputFile.Read(path, new(Cancellation: cancellation), mesh => new(mesh), bytes => Parse(path, bytes, new(Cancellation: cancellation)));

    /// <summary>Writes a file, whole or not at all, in the format that its extension names.</summary>
    /// <param name="path">A path that ends in <c>.off</c>, <c>.obj</c>, <c>.stl</c>, <c>.ply</c>, <c>.3mf</c>, <c>.gltf</c> or <c>.glb</c>.</param>
    /// <param name="mesh">The mesh. For STL, 3MF and glTF its polygons are cut into triangles.</param>
    /// <param name="exact">
    /// Writes <c>p/q</c> for each coordinate that is not a double, which only OFF and OBJ allow.
    /// Otherwise coordinates are rounded to the nearest double, or for binary STL and glTF to the nearest float.
    /// </param>
    /// <param name="ascii">Writes STL and PLY as text instead of binary.</param>
    /// <param name="unit">The unit that a 3MF file is to name. Nothing is scaled.</param>
    /// <param name="cancellation">Stops the work, and leaves any earlier file as it was.</param>
    /// <exception cref="InvalidInputException">The path cannot be written, or the format cannot hold the mesh.</exception>
    public static void Write(
        string path, Mesh mesh, bool exact = false, bool ascii = false, LengthUnit unit = LengthUnit.Millimeter, CancellationToken cancellation = default)
    {
        if (!Enum.IsDefined(unit)) throw new ArgumentOutOfRangeException(nameof(unit));
        var writer = WriterFor(path, exact, ascii) with { Unit = unit };
        if (writer.Obstacle(mesh) is { } obstacle) throw new InvalidInputException($"{path}: {obstacle}");
        AtomicFile.Write(path, stream => writer.Write(stream, mesh, cancellation));
    }

    /// <summary>Reads the bytes that came from a path, in whose folder are the files that they may refer to.</summary>
    internal static MeshDocument Parse(string path, byte[] bytes, ReadOptions options) =>
        MeshRecognition.ReadDocument(bytes, FormatNamedBy(path), Path.GetDirectoryName(Path.GetFullPath(path)), options);

    /// <summary>The writer that <see cref="Write"/> would use. Refuses an unknown extension, and exactness that the format lacks.</summary>
    internal static MeshWriter WriterFor(string path, bool exact, bool ascii) => FormatNamedBy(path) switch
    {
        null => throw new InvalidInputException($"{path}: the extension must say which format to write: .off, .obj, .stl, .ply, .3mf, .gltf or .glb"),
        not (MeshFormat.Off or MeshFormat.Obj) when exact =>
            throw new InvalidInputException($"{path}: this format cannot hold exact rationals; write .off or .obj"),
        MeshFormat format => new(format, exact, ascii),
    };

    internal static MeshFormat? FormatNamedBy(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".OFF" => MeshFormat.Off,
        ".OBJ" => MeshFormat.Obj,
        ".STL" => MeshFormat.Stl,
        ".PLY" => MeshFormat.Ply,
        ".3MF" => MeshFormat.ThreeMf,
        ".GLTF" => MeshFormat.Gltf,
        ".GLB" => MeshFormat.Glb,
        _ => null,
    };
}
