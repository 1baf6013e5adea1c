using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Reads Geomview's Object File Format: <c>[ST][C][N][4][n]OFF</c>, as text or binary.</summary>
internal static class OffReader
{
    private const string BadWeight = "dividing by the homogeneous coordinate gives no point within the range of doubles";

    public static bool IsKeyword(ReadOnlySpan<byte> token) => Variant.Parse(token, out _) is not null;

    public static Mesh Read(ArraySegment<byte> text, ReadOptions options)
    {
        var scanner = new TextScanner(text, options.Cancellation);
        scanner.SeekToken();
        int start = scanner.Position;

        // The keyword is optional, and some writers run the first count into it.
        Variant variant = Variant.Parse(scanner.Token(), out int keywordLength) ?? default;
        scanner.Position = start + keywordLength;
        if (TextScanner.Is(scanner.Token(), "BINARY"u8))
        {
            scanner.SkipLine();
            var data = new ByteScanner(text.Array!, scanner.Position, bigEndian: true);
            data.Take(data.Rest.StartsWith("\r\n"u8) ? 2 : 1);
            return ReadBinary(data, variant, options);
        }

        scanner.Position = start + keywordLength;
        return scanner.ReadByLinesOrFreely(() => ReadText(scanner, variant, options));
    }

    private static Mesh ReadText(TextScanner scanner, Variant variant, ReadOptions options)
    {
        scanner.SeekToken();
        if (variant.HasDimension && scanner.ReadCount("the dimension") is not 3 and long dimension) throw scanner.Error(WrongDimension(dimension));
        scanner.SeekToken();
        long vertexCount = scanner.ReadCount("the number of vertices"), faceCount = scanner.ReadCount("the number of faces");
        long edgeCount = scanner.Token() is { IsEmpty: false } edges ? scanner.ParseCount(edges, "the number of edges") : 0;
        if (!scanner.IgnoresLines && scanner.Token() is { IsEmpty: false } extra) throw scanner.Expected("the end of the line of counts", extra);
        if ((6.0 * vertexCount) + (2.0 * faceCount) > scanner.Remaining) throw scanner.Error(TooMany(vertexCount, faceCount, scanner.Remaining));
        if (vertexCount > ReadLimits.Current.Elements) throw scanner.Error(ReadLimits.Current.TooMany("vertices"));

        var faces = new FaceList(faceCount, scanner.Error);
        var points = new ExactPoint[vertexCount];
        for (int vertex = 0; vertex < points.Length; vertex++)
        {
            if (!scanner.SeekToken()) throw scanner.Error($"the file ends after {vertex} of its {vertexCount} vertices; it may be cut short");
            points[vertex] = scanner.ReadPoint();
            if (variant.HasWeight) points[vertex] = Divide(points[vertex], scanner.ReadCoordinate()) ?? throw scanner.Error(BadWeight);
            if (!scanner.IgnoresLines) scanner.SkipNumbers();
            else for (int i = 0; i < variant.ExtraValues; i++) scanner.ReadDecimal("a normal, colour or texture value");
        }

        for (int face = 0; face < faceCount; face++)
        {
            if (!scanner.SeekToken()) throw scanner.Error($"the file ends after {face} of its {faceCount} faces; it may be cut short");
            for (long left = scanner.ReadCount("the number of a face's corners"); left > 0; left--)
            {
                long index = scanner.ReadInteger("a vertex index");
                if ((index < 0 || index >= vertexCount) && !options.KeepBadIndices) throw scanner.Error(FaceList.OutOfRange(index, vertexCount, 0));
                faces.Add(index);
            }

            faces.EndFace();
            if (!scanner.IgnoresLines) scanner.SkipNumbers();
        }

        // A few writers list the edges too. Anything else here means that the counts are wrong, and that faces would be lost.
        while (scanner.SeekToken())
        {
            if (scanner.IgnoresLines || edgeCount-- == 0 || !IsEdge(scanner))
            {
                throw scanner.Error($"there is more data after the {vertexCount} vertices and {faceCount} faces that the header counts");
            }
        }

        return faces.ToMesh(points);
    }

    private static bool IsEdge(TextScanner scanner) =>
        NumberTokens.TryParseInteger(scanner.Token(), out _) && NumberTokens.TryParseInteger(scanner.Token(), out _) && scanner.Token().IsEmpty;

    private static Mesh ReadBinary(ByteScanner data, Variant variant, ReadOptions options)
    {
        if (variant.HasDimension && data.ReadInt32() is not 3 and int dimension) throw data.Error(WrongDimension(dimension));
        long vertexCount = data.ReadUInt32(), faceCount = data.ReadUInt32();
        data.ReadInt32();
        if ((12 * vertexCount) + (8 * faceCount) > data.Remaining) throw data.Error(TooMany(vertexCount, faceCount, data.Remaining));
        if (vertexCount > ReadLimits.Current.Elements) throw data.Error(ReadLimits.Current.TooMany("vertices"));

        var faces = new FaceList(faceCount, data.Error);
        var points = new ExactPoint[vertexCount];
        for (int vertex = 0; vertex < points.Length; vertex++)
        {
            points[vertex] = new(data.ReadSingle(), data.ReadSingle(), data.ReadSingle());
            if (variant.HasWeight) points[vertex] = Divide(points[vertex], (data.ReadSingle(), null)) ?? throw data.Error(BadWeight);
            data.Take(4 * variant.ExtraValues);
        }

        for (int face = 0; face < faceCount; face++)
        {
            for (long left = data.ReadUInt32(); left > 0; left--)
            {
                int index = data.ReadInt32();
                if ((index < 0 || index >= vertexCount) && !options.KeepBadIndices) throw data.Error(FaceList.OutOfRange(index, vertexCount, 0));
                faces.Add(index);
            }

            faces.EndFace();
            long colourValues = data.ReadUInt32();
            data.Take(4 * colourValues);
        }

        return data.IsPadding ? faces.ToMesh(points) : throw data.Error($"there is more data after the {faceCount} faces that the header counts");
    }

    private static ExactPoint? Divide(ExactPoint point, (double Nearest, Rational? Exact) weight)
    {
        if (!point.IsFinite) return point;
        Rational divisor = weight.Exact ?? (double.IsFinite(weight.Nearest) ? Rational.FromDouble(weight.Nearest) : 0);
        if (divisor.Sign == 0) return null;
        Rational[] quotients = [point.X / divisor, point.Y / divisor, point.Z / divisor];
        return quotients.All(value => double.IsFinite(value.ToDouble())) ? ExactPoint.FromRationals(quotients[0], quotients[1], quotients[2]) : null;
    }

    private static string WrongDimension(long dimension) => $"the vertices have {dimension} dimensions, and a solid needs 3";

    private static string TooMany(long vertices, long faces, int bytes) =>
        $"the header counts {vertices} vertices and {faces} faces, which the remaining {bytes} bytes cannot hold; the file may be cut short";

    /// <summary>What the keyword's prefixes say about each vertex.</summary>
    private readonly record struct Variant(int ExtraValues, bool HasWeight, bool HasDimension)
    {
        public static Variant? Parse(ReadOnlySpan<byte> token, out int length)
        {
            length = 0;
            string word = TextDecoding.ToText(token[..Math.Min(token.Length, 30)]);
            int at = word.IndexOf("OFF", StringComparison.OrdinalIgnoreCase);
            if (at < 0 || !word[..at].All("STCN4stcn".Contains) || word.AsSpan(at + 3).ContainsAnyExceptInRange('0', '9')) return null;
            length = at + 3;

            // Only its case tells the n of a dimension from the N of normals, so an all-lower-case "noff" means normals.
            bool hasDimension = word.AsSpan(0, length).EndsWith("nOFF");
            string prefixes = word[..(hasDimension ? at - 1 : at)].ToUpperInvariant();
            int extra = (prefixes.Contains('T') ? 2 : 0) + (prefixes.Contains('C') ? 4 : 0) + (prefixes.Contains('N') ? 3 : 0);
            return new(extra, prefixes.Contains('4'), hasDimension);
        }
    }
}
