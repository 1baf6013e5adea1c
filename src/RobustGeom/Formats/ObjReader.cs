using System.Buffers;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Reads the vertices and faces of a Wavefront OBJ file. All its groups and objects make one mesh.</summary>
internal static class ObjReader
{
    private static readonly SearchValues<byte> KeywordBytes = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"u8);
    private static readonly SearchValues<byte> ReferenceBytes = SearchValues.Create("0123456789/+-"u8);
    private static readonly string[] OpeningKeywords = ["v", "vn", "vt", "vp", "f", "g", "o", "s", "mtllib", "usemtl"];

    /// <summary>Whether an OBJ file is likely to start with this token.</summary>
    public static bool IsKeyword(ReadOnlySpan<byte> token) =>
        token.Length <= 6 && OpeningKeywords.Contains(TextDecoding.ToText(token), StringComparer.OrdinalIgnoreCase);

    /// <summary>OBJ has no signature, so a line that starts a vertex stands in for one.</summary>
    public static bool HasVertexLine(ArraySegment<byte> text)
    {
        for (var scanner = new TextScanner(text); scanner.SeekToken(); scanner.SkipLine())
        {
            if (TextScanner.Is(scanner.Token(), "v"u8)) return true;
        }

        return false;
    }

    public static Mesh Read(ArraySegment<byte> text, ReadOptions options)
    {
        var scanner = new TextScanner(text, options.Cancellation);
        List<ExactPoint> points = [];
        var faces = new FaceList(0, scanner.Error);
        ReadLimits limits = ReadLimits.Current;
        (long Index, int Position) highest = default;
        InvalidInputException? foreign = null;
        bool continued = false;
        while (scanner.SeekToken())
        {
            ReadOnlySpan<byte> keyword = scanner.Token();
            if (keyword is [(byte)'v' or (byte)'V'])
            {
                if (points.Count == limits.Elements) throw scanner.Error(limits.TooMany("vertices"));
                points.Add(scanner.ReadPoint());
                scanner.SkipNumbers();
                continued = false;
            }
            else if (keyword is [(byte)'f' or (byte)'F'] || TextScanner.Is(keyword, "fo"u8))
            {
                ReadFace(scanner, points.Count, faces, ref highest, options);
                continued = false;
            }
            else
            {
                if (!continued) CheckSkippable(scanner, keyword);
                if (points.Count == 0 && foreign is null && !continued && !IsKeyword(keyword)) foreign = scanner.Expected("an OBJ statement", keyword);

                // A name may end in a backslash (a Windows folder, a Shift JIS letter), so it never swallows a vertex or a face.
                ReadOnlySpan<byte> rest = scanner.SkipLine().Trim(" \t"u8);
                if (!continued) options.Labels?.Note(keyword, rest, faces.Count);
                continued = rest.EndsWith((byte)'\\');
            }
        }

        // Exporters add statements of their own, but unknown words and no vertex at all are some other kind of text.
        if (points.Count == 0 && foreign is not null) throw foreign;
        if (highest.Index <= points.Count || options.KeepBadIndices) return faces.ToMesh([.. points]);
        scanner.Position = highest.Position;
        throw scanner.Error(FaceList.OutOfRange(highest.Index, points.Count, 1));
    }

    // A face may name a vertex that comes later, so the highest index is checked at the end.
    private static void ReadFace(TextScanner scanner, int verticesSoFar, FaceList faces, ref (long Index, int Position) highest, ReadOptions options)
    {
        int corners = 0;
        for (var token = scanner.Token(); !token.IsEmpty; token = scanner.Token(), corners++)
        {
            int slash = token.IndexOf((byte)'/');
            if (!NumberTokens.TryParseInteger(slash < 0 ? token : token[..slash], out long index)
                || (slash >= 0 && token.ContainsAnyExcept(ReferenceBytes)))
            {
                throw scanner.Expected("a corner such as 7, 7/2 or 7/2/5", token);
            }

            long vertex = index < 0 ? verticesSoFar + index : index - 1;
            if (vertex < 0 && !options.KeepBadIndices) throw scanner.Error(FaceList.OutOfRange(index, verticesSoFar, 1));
            if (index > highest.Index) highest = (index, scanner.Position);
            faces.Add(vertex);
        }

        // With no counts to go by, this is the one sign of a cut. On a whole line, a short face is a defect of the mesh.
        if (corners < 3 && scanner.Remaining == 0) throw scanner.Expected("a corner", []);
        faces.EndFace();
    }

    private static void CheckSkippable(TextScanner scanner, ReadOnlySpan<byte> keyword)
    {
        if (keyword.ContainsAnyExcept(KeywordBytes) && !TextScanner.Is(keyword, "curv2"u8))
        {
            throw scanner.Expected("an OBJ statement such as v or f", keyword);
        }

        if (TextScanner.Is(keyword, "surf"u8)) throw scanner.Error("free-form surfaces are not supported; export the model as polygons");
        if (TextScanner.Is(keyword, "call"u8)) throw scanner.Error("'call' includes another file, which is not supported");
    }
}
