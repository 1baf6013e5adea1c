using System.Buffers.Binary;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Reads STL, as text or binary. The format has no indices, so corners with equal coordinates become one vertex.</summary>
internal static class StlReader
{
    public const int TitleLength = 80;
    private const int HeaderLength = TitleLength + 4;
    private const int RecordLength = 50, RecordsPerBlock = 1024;

    /// <summary>The bytes beyond the triangles that a binary header would count: negative if they do not fit.</summary>
    public static long Surplus(ReadOnlySpan<byte> bytes) => bytes.Length - HeaderLength
        - (bytes.Length < HeaderLength ? 0 : RecordLength * (long)BinaryPrimitives.ReadUInt32LittleEndian(bytes[TitleLength..]));

    public static Mesh ReadBinary(byte[] bytes, ReadOptions options)
    {
        var data = new ByteScanner(bytes, 0, bigEndian: false);
        if (bytes.Length < HeaderLength) throw data.Error($"a binary STL file has at least {HeaderLength} bytes, and this has {bytes.Length}");

        // The first solid's count, unless it is one that the file cannot hold.
        long surplus = Surplus(bytes), expected = surplus < 0 ? 0 : (bytes.Length - HeaderLength - surplus) / RecordLength;
        var faces = new FaceList(expected, data.Error);
        var points = new PointSet((int)(expected / 2) + 2);
        long count;
        do
        {
            data.Take(TitleLength);
            count = data.ReadUInt32();
            if (count > data.Remaining / RecordLength)
            {
                throw data.Error($"the header counts {count} triangles, but the file holds only {data.Remaining / RecordLength}; it may be cut short");
            }

            for (long left = count; left > 0; left -= RecordsPerBlock)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                AddRecords(data.Take(RecordLength * Math.Min(left, RecordsPerBlock)), points, faces);
            }
        }
        while (IsAnotherSolid(data.Rest));

        // Padding or a closing remark is harmless. Whole records mean that the count is wrong, and that triangles would be lost.
        bool holdsRecords = data.Remaining % RecordLength == 0 && data.Rest.Contains((byte)0) && !data.IsPadding;
        return holdsRecords || (count == 0 && data.Remaining >= RecordLength)
            ? throw data.Error($"the header counts {count} triangles, but {data.Remaining / RecordLength} more follow them")
            : ToMesh(points, faces, data.Error);
    }

    /// <summary>
    /// Reads a file without holding it, if it is beyond doubt STL, and otherwise rewinds it and gives null.
    /// STL takes several times the room of the mesh that it holds, and as text passes 2 GiB at some eight million triangles.
    /// </summary>
    public static Mesh? TryStream(Stream file, ReadOptions options)
    {
        byte[] head = new byte[4 * TextDecoding.SampleLength];
        head = head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        if (head.Length >= HeaderLength && Surplus(head) + (file.Length - head.Length) == 0) return StreamBinary(file, options);

        file.Position = 0;
        ArraySegment<byte> text = TextDecoding.Decode(head);
        var scanner = new TextScanner(text) { IgnoresLines = true };
        if (!TextDecoding.IsText(text) || !IsKeyword(scanner.Token())) return null;
        scanner.SkipLine();
        return TextScanner.Is(scanner.Token(), "facet"u8) ? ReadText(new TextScanner(new TextWindow(file), options.Cancellation)) : null;
    }

    public static Mesh ReadText(ArraySegment<byte> text, ReadOptions options) => ReadText(new TextScanner(text, options.Cancellation));

    public static Mesh ReadText(TextScanner scanner)
    {
        var points = new PointSet(0);
        var faces = new FaceList(0, scanner.Error);
        do
        {
            scanner.SeekToken();
            ReadOnlySpan<byte> token = scanner.Token();
            if (!IsKeyword(token)) throw scanner.Expected("'solid'", token);
            scanner.SkipLine();
            scanner.IgnoresLines = true;
            for (token = scanner.Token(); TextScanner.Is(token, "facet"u8); token = scanner.Token()) ReadFacet(scanner, points, faces);
            if (!IsEnd(scanner, token, "solid"u8)) throw scanner.Expected("'facet' or 'endsolid'", token);
            scanner.SkipLine();
        }
        while (scanner.SeekToken());

        return ToMesh(points, faces, scanner.Error);
    }

    public static bool IsKeyword(ReadOnlySpan<byte> token) => token.Length >= 5 && TextScanner.Is(token[..5], "solid"u8);

    private static Mesh StreamBinary(Stream file, ReadOptions options)
    {
        long count = (file.Length - HeaderLength) / RecordLength;
        var faces = new FaceList(count, AtCount);
        var points = new PointSet((int)(count / 2) + 2);
        byte[] block = new byte[RecordLength * RecordsPerBlock];
        file.Position = HeaderLength;
        for (long left = count; left > 0; left -= RecordsPerBlock)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            Span<byte> records = block.AsSpan(0, RecordLength * (int)Math.Min(left, RecordsPerBlock));
            file.ReadExactly(records);
            AddRecords(records, points, faces);
        }

        return ToMesh(points, faces, AtCount);

        static InvalidInputException AtCount(string cause) => new($"offset {TitleLength}: {cause}");
    }

    // A record is a normal, three corners and two bytes of attributes.
    private static void AddRecords(ReadOnlySpan<byte> records, PointSet points, FaceList faces)
    {
        for (; !records.IsEmpty; records = records[RecordLength..])
        {
            for (int at = 12; at < 48; at += 12) faces.Add(points.Add(new(Single(records, at), Single(records, at + 4), Single(records, at + 8))));
            faces.EndFace();
        }

        static float Single(ReadOnlySpan<byte> record, int at) => BinaryPrimitives.ReadSingleLittleEndian(record.Slice(at, 4));
    }

    // The triangles are counted as they come, and bound the vertices until the end.
    private static Mesh ToMesh(PointSet points, FaceList faces, Func<string, InvalidInputException> errorAt) =>
        points.Count > ReadLimits.Current.Elements ? throw errorAt(ReadLimits.Current.TooMany("vertices"))
        : faces.ToMesh(points.Count == points.Items.Length ? points.Items : points.ToArray());

    // Files joined end to end: a run of headers with triangles, the last of which ends with the file.
    private static bool IsAnotherSolid(ReadOnlySpan<byte> rest)
    {
        long surplus = Surplus(rest);
        if (surplus < 0 || surplus == rest.Length - HeaderLength) return false;
        return surplus == 0 || Surplus(rest[^(int)surplus..]) >= 0;
    }

    // The stored normal is ignored: the order of the corners says which way a facet faces.
    private static void ReadFacet(TextScanner scanner, PointSet points, FaceList faces)
    {
        ReadOnlySpan<byte> token = scanner.Token();
        for (int skipped = 0; skipped < 4 && !TextScanner.Is(token, "outer"u8); skipped++) token = scanner.Token();
        if (!TextScanner.Is(token, "outer"u8) || !TextScanner.Is(token = scanner.Token(), "loop"u8)) throw scanner.Expected("'outer loop'", token);
        for (token = scanner.Token(); TextScanner.Is(token, "vertex"u8); token = scanner.Token())
        {
            faces.Add(points.Add(new(scanner.ReadDecimal("a coordinate"), scanner.ReadDecimal("a coordinate"), scanner.ReadDecimal("a coordinate"))));
        }

        faces.EndFace();
        if (!IsEnd(scanner, token, "loop"u8)) throw scanner.Expected("'vertex' or 'endloop'", token);
        if (!IsEnd(scanner, token = scanner.Token(), "facet"u8)) throw scanner.Expected("'endfacet'", token);
    }

    // Both "endloop" and "end loop" occur.
    private static bool IsEnd(TextScanner scanner, ReadOnlySpan<byte> token, ReadOnlySpan<byte> block)
    {
        if (token.Length < 3 || !TextScanner.Is(token[..3], "end"u8)) return false;
        ReadOnlySpan<byte> name = token.Length == 3 ? scanner.Token() : token[3..];
        return name.Length >= block.Length && TextScanner.Is(name[..block.Length], block);
    }
}
