using RobustGeom.Formats.Gltf;
using RobustGeom.Formats.ThreeMf;
using RobustGeom.Meshes;

namespace RobustGeom.Formats;

/// <summary>Picks the reader from what a file holds. The extension decides only where the content does not.</summary>
internal static class MeshRecognition
{
    private const string Supported = "OFF, OBJ, STL, PLY, 3MF or glTF";

    // With no extension to go by, more left over than this is likelier to be some other binary file.
    private const int UnnamedStlSurplus = 1024;

    public static Mesh Read(byte[] bytes, MeshFormat? named, ReadOptions options = default) => ReadDocument(bytes, named, folder: null, options).Mesh;

    /// <summary>Reads a file that may refer to others in <paramref name="folder"/>, or to none if that is null.</summary>
    public static MeshDocument ReadDocument(byte[] bytes, MeshFormat? named, string? folder, ReadOptions options = default) =>
        ThreeMfReader.Recognizes(bytes) ? ThreeMfReader.Read(bytes, options)
        : IsGltf(bytes, named) ? GltfReader.Read(bytes, folder, options)
        : new(ReadPlain(bytes, named, options));

    /// <summary>Whether the content alone says 3MF, glTF or GLB.</summary>
    public static bool IsScene(byte[] bytes) => ThreeMfReader.Recognizes(bytes) || IsGltf(bytes, named: null);

    // Any JSON that is named as glTF goes to that reader, which can say what it lacks.
    private static bool IsGltf(byte[] bytes, MeshFormat? named)
    {
        if (Glb.Recognizes(bytes)) return true;
        ReadOnlySpan<byte> text = TextDecoding.Decode(bytes);
        return GltfReader.Recognizes(text) || (named is MeshFormat.Gltf or MeshFormat.Glb && GltfReader.MayBeObject(text));
    }

    private static Mesh ReadPlain(byte[] bytes, MeshFormat? named, ReadOptions options)
    {
        // A binary STL title may say anything, "solid" included, but text where the count is would count gigabytes.
        long surplus = StlReader.Surplus(bytes);
        if (surplus == 0) return StlReader.ReadBinary(bytes, options);

        ArraySegment<byte> text = TextDecoding.Decode(bytes);
        if (!text.AsSpan().ContainsAnyExcept(" \t\r\n"u8)) throw new InvalidInputException("the file is empty");
        bool isText = TextDecoding.IsText(text);
        if (Foreign(text, isText, Supported) is { } kind) throw new InvalidInputException($"this is {kind}");
        if (!isText && surplus > 0 && (named == MeshFormat.Stl || surplus <= UnnamedStlSurplus)) return StlReader.ReadBinary(bytes, options);

        var scanner = new TextScanner(text, options.Cancellation);
        scanner.SeekToken();
        ReadOnlySpan<byte> first = scanner.Token(), second = scanner.Token();
        if (TextScanner.Is(first, "ply"u8) && second.IsEmpty) return PlyReader.Read(text, options);
        if (OffReader.IsKeyword(first)) return OffReader.Read(text, options);
        if (StlReader.IsKeyword(first) && (isText || NextLineIsFacet(text))) return StlReader.ReadText(text, options);
        if ((isText || ObjReader.IsKeyword(first)) && ObjReader.HasVertexLine(text)) return ObjReader.Read(text, options);
        return named switch
        {
            MeshFormat.Stl when !isText => StlReader.ReadBinary(bytes, options),
            _ when !isText => throw new InvalidInputException($"this binary file is not {Supported}"),
            MeshFormat.Off => OffReader.Read(text, options),
            MeshFormat.Obj => ObjReader.Read(text, options),
            MeshFormat.Stl => StlReader.ReadText(text, options),
            MeshFormat.Ply => PlyReader.Read(text, options),
            _ => throw scanner.Expected($"the start of an {Supported} file", first),
        };
    }

    // Some writers pad the name of a text solid with zero bytes.
    private static bool NextLineIsFacet(ArraySegment<byte> text)
    {
        var scanner = new TextScanner(text);
        scanner.SeekToken();
        scanner.SkipLine();
        return scanner.SeekToken() && TextScanner.Is(scanner.Token(), "facet"u8);
    }

    // What people most often have in place of the shape that they meant.
    public static string? Foreign(ReadOnlySpan<byte> content, bool isText, string supported) => content.TrimStart(" \t\r\n"u8) switch
    {
        [0x1F, 0x8B, ..] => "compressed with gzip; unpack it first",
        [(byte)'P', (byte)'K', 3, 4, ..] => $"a zip archive or a 3MF file, not {supported}; unpack or convert it first",
        [(byte)'g', (byte)'l', (byte)'T', (byte)'F', ..] => $"a GLB file, not {supported}",
        [(byte)'<', ..] when isText => $"a web page or other XML, not {supported}",
        [(byte)'{', ..] when isText => $"JSON, not {supported}",
        var start when start.StartsWith("version https://git-lfs"u8) => "a Git LFS pointer, not the mesh itself; run 'git lfs pull'",
        var start when start.StartsWith("ISO-10303-21"u8) => $"a STEP file, not {supported}; export it as a mesh first",
        _ => null,
    };
}
