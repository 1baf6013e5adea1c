using System.Text;

namespace RobustGeom.Formats.Gltf;

/// <summary>The binary container of glTF: a header, a chunk of JSON and perhaps a chunk of data.</summary>
internal static class Glb
{
    public const string FirstVersion = "this is glTF 1, which is not supported; convert it to glTF 2";

    private const int HeaderLength = 12, ChunkHeaderLength = 8;

    public static bool Recognizes(ReadOnlySpan<byte> bytes) => bytes.StartsWith("glTF"u8) && bytes is [_, _, _, _, not 0, 0, ..];

    public static (byte[] Json, Memory<byte>? Data) Split(byte[] bytes)
    {
        ByteScanner scanner = new(bytes, 4, bigEndian: false);
        uint version = scanner.ReadUInt32(), length = scanner.ReadUInt32();
        if (version != 2) throw version == 1 ? new InvalidInputException(FirstVersion) : scanner.Error($"GLB version {version} is not supported");
        if (length > bytes.Length) throw scanner.Error($"the header counts {length} bytes, but the file holds only {bytes.Length}; it may be cut short");
        Memory<byte> json = Chunk("JSON"u8) ?? throw scanner.Error("the first chunk is not JSON");
        return (json.Span.TrimEnd((byte)0).ToArray(), scanner.Position + ChunkHeaderLength <= length ? Chunk("BIN\0"u8) : null);

        Memory<byte>? Chunk(ReadOnlySpan<byte> type)
        {
            uint size = scanner.ReadUInt32();
            if (!scanner.Take(4).SequenceEqual(type)) return null;
            scanner.Take(size);
            return bytes.AsMemory(scanner.Position - (int)size, (int)size);
        }
    }

    /// <param name="stream">Where to write.</param>
    /// <param name="json">The text, which is padded here.</param>
    /// <param name="data">A multiple of four bytes.</param>
    public static void Write(Stream stream, ReadOnlySpan<byte> json, ReadOnlySpan<byte> data)
    {
        using BinaryWriter binary = new(stream, Encoding.ASCII, leaveOpen: true);
        int padding = -json.Length & 3;
        binary.Write("glTF"u8);
        binary.Write(2);
        binary.Write(HeaderLength + ChunkHeaderLength + json.Length + padding + (data.IsEmpty ? 0 : ChunkHeaderLength + data.Length));
        binary.Write(json.Length + padding);
        binary.Write("JSON"u8);
        binary.Write(json);
        binary.Write("   "u8[..padding]);
        if (data.IsEmpty) return;
        binary.Write(data.Length);
        binary.Write("BIN\0"u8);
        binary.Write(data);
    }
}
