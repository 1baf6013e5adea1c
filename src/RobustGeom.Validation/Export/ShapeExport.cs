using RobustGeom.Formats;
using RobustGeom.Formats.Planar;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Export;

/// <summary>A shape as a file that any program reads, and, where that file loses something, as an exact one beside it.</summary>
internal static class ShapeExport
{
    public static IEnumerable<ExportedFile> Files(string name, Mesh mesh, string? extension, CancellationToken cancellation)
    {
        extension ??= "off";
        MeshWriter writer = new(MeshFile.FormatNamedBy($".{extension}") ?? throw Unfit(extension, "solids", "off, obj, stl, ply, 3mf, gltf or glb"));
        string? obstacle = writer.Obstacle(mesh);
        string? loss = obstacle
            ?? (mesh.Points.Any(point => point.IsFinite && writer.Stored(point) != point) ? $"coordinates are rounded to {(writer.RoundsToFloats ? "floats" : "doubles")}"
                : writer.CutsPolygons && !mesh.IsTriangulated ? "faces are cut into triangles"
                : writer.Format == MeshFormat.Stl && mesh.Welded().Points.Length < mesh.Points.Length ? "vertices at one point are no longer told apart"
                : null);
        return Pair(
            $"{name}.{extension}", obstacle is null ? Bytes(stream => writer.Write(stream, mesh, cancellation)) : null, loss,
            () => new($"{name}.exact.off", Bytes(stream => new MeshWriter(MeshFormat.Off, Exact: true).Write(stream, mesh, cancellation))));
    }

    public static IEnumerable<ExportedFile> Files(string name, PlanarShape shape, string? extension, CancellationToken cancellation)
    {
        extension ??= "wkt";
        PlanarFormat format = PlanarFile.FormatNamedBy($".{extension}") ?? throw Unfit(extension, "polygons", "wkt, wkb or geojson");
        string? obstacle = shape.Vertices.Any(point => point.IsFinite && !((ExactPoint2)point.Nearest).IsFinite) ? "a coordinate is beyond the range of doubles"
            : format == PlanarFormat.GeoJson && shape.Vertices.Any(point => !point.IsFinite) ? "GeoJSON has no non-finite numbers"
            : null;
        return Pair(
            $"{name}.{extension}", obstacle is null ? Bytes(stream => PlanarFile.Write(stream, shape, format, exact: false, cancellation)) : null,
            obstacle ?? (shape.Vertices.All(point => point.IsDouble) ? null : "coordinates are rounded to doubles"),
            () => CaseExport.Text($"{name}.exact.wkt", Wkt.Format(shape, exact: true) + "\n"));
    }

    private static IEnumerable<ExportedFile> Pair(string name, byte[]? plain, string? loss, Func<ExportedFile> makeExact)
    {
        if (loss is null) return [new(name, plain!)];
        ExportedFile exact = makeExact();
        return plain is null ? [exact with { Loss = $"stands in for {name}, since {loss}" }] : [new(name, plain, $"{loss}; {exact.Name} loses nothing"), exact];
    }

    private static byte[] Bytes(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return stream.ToArray();
    }

    private static InvalidInputException Unfit(string extension, string shapes, string formats) =>
        new($"it holds {shapes}, which are written as {formats}, and not as {extension}");
}
