using RobustGeom.Formats.Planar;
using RobustGeom.Formats.PointLists;
using RobustGeom.Meshes;
using RobustGeom.Polygons;

namespace RobustGeom.Formats;

/// <summary>A file that holds a solid, a planar shape or a point list. It is read only once, as it may be a pipe.</summary>
internal sealed record ShapeFile(string Path, Mesh? Solid, PlanarShape? Planar)
{
    /// <summary>Only <see cref="ReadAny"/> gives one.</summary>
    public PointList? Points { get; private init; }

    /// <inheritdoc cref="MeshDocument.Unit"/>
    public LengthUnit? Unit { get; private init; }

    /// <inheritdoc cref="MeshDocument.Notes"/>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>Reads a solid or a planar shape.</summary>
    public static ShapeFile Read(string path, ReadOptions options = default) => InputFile.Read(path, options, mesh => new(path, mesh, null), bytes => ReadShape(
        path, bytes, options, _ => throw new InvalidInputException("this is a list of points, which has no faces or rings")));

    /// <summary>Reads a solid, a planar shape or a point list.</summary>
    public static ShapeFile ReadAny(string path, ReadOptions options = default)
    {
        return InputFile.Read(path, options, mesh => new(path, mesh, null), bytes => ReadShape(path, bytes, options, AsPoints, trustsName: true));

        ShapeFile AsPoints(ArraySegment<byte> text)
        {
            var (points, notes) = new PointListReader(text, options.Cancellation).Read();
            return new(path, null, null) { Points = points, Notes = notes };
        }
    }

    /// <summary>The point list, or the shape's vertices as the file has them.</summary>
    public PointList Vertices() =>
        Points ?? (Solid is { } mesh ? PointList.Of(mesh.Points, 3) : PointList.Of(Planar!.Vertices.Select(point => point.Lifted), 2));

    // A table may have any title, "Polygon" and "Solid" included, so a point list is what fails to be anything else.
    private static ShapeFile ReadShape(string path, byte[] bytes, ReadOptions options, Func<ArraySegment<byte>, ShapeFile> asPoints, bool trustsName = false)
    {
        try
        {
            return SolidOrPlanar(path, bytes, options);
        }
        catch (InvalidInputException) when (MayBePoints(path, bytes, trustsName))
        {
            return asPoints(TextDecoding.Decode(bytes));
        }
    }

    private static bool MayBePoints(string path, byte[] bytes, bool trustsName)
    {
        ArraySegment<byte> text = TextDecoding.Decode(bytes);
        if (!TextDecoding.IsText(text) || MeshRecognition.Foreign(text, isText: true, "") is not null) return false;

        // What is left of a broken mesh or ring may well be rows of numbers.
        TextScanner scanner = new(text);
        scanner.SeekToken();
        ReadOnlySpan<byte> first = scanner.Token();
        bool isWkt = WktReader.Recognizes(text) && text.AsSpan(0, Math.Min(text.Count, 1024)) is var start && start.Count((byte)'(') > start.Count((byte)')');
        if (isWkt || OffReader.IsKeyword(first) || TextScanner.Is(first, "ply"u8) || MeshFile.FormatNamedBy(path) == MeshFormat.Off) return false;
        return PointListReader.Recognizes(text) || (trustsName && PointFile.SeparatorNamedBy(path) is not null);
    }

    private static ShapeFile SolidOrPlanar(string path, byte[] bytes, ReadOptions options)
    {
        MeshFormat? meshName = MeshFile.FormatNamedBy(path);
        PlanarFormat? planarName = PlanarFile.FormatNamedBy(path);
        if (MeshRecognition.IsScene(bytes)) return AsSolid();

        // The title of a binary STL may say anything, "Polygon" included.
        bool isPlanar = PlanarRecognition.Of(bytes) is { } format && (StlReader.Surplus(bytes) != 0 || (format == PlanarFormat.Wkb && meshName is null));
        if (!isPlanar && planarName is null) return AsSolid();
        try
        {
            return new(path, null, PlanarRecognition.Read(bytes, planarName, options.Cancellation).ToShape());
        }
        catch (InvalidInputException) when (!isPlanar || meshName is not null)
        {
            // The name and the content disagree, so it may be a mesh after all. If it is not, the planar error stands.
            if (TrySolid() is { Solid.FaceCount: > 0 } file) return file;
            throw;
        }

        ShapeFile AsSolid()
        {
            MeshDocument document = MeshFile.Parse(path, bytes, options);
            return new(path, document.Mesh, null) { Unit = document.Unit, Notes = document.Notes };
        }

        ShapeFile? TrySolid()
        {
            try
            {
                return AsSolid();
            }
            catch (InvalidInputException)
            {
                return null;
            }
        }
    }
}
