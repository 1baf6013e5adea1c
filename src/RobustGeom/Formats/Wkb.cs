using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using RobustGeom.Formats.Planar;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Formats;

/// <summary>Well-known binary, plain or in hex, with the ISO and the PostGIS codes for Z, M and SRID. Several geometries in a row are a collection.</summary>
internal static class Wkb
{
    private const uint HasZ = 0x80000000, HasM = 0x40000000, HasSrid = 0x20000000;
    private const int HeaderLength = 5, Triangle = 17;

    private static readonly SearchValues<byte> HexDigits = SearchValues.Create("0123456789abcdefABCDEF"u8);

    private static readonly string[] UnreadTypes =
        ["CircularString", "CompoundCurve", "CurvePolygon", "MultiCurve", "MultiSurface", "Curve", "Surface", "PolyhedralSurface", "TIN"];

    public static PlanarShape ParseHex(string hex) => ReadHex(Encoding.UTF8.GetBytes(hex), CancellationToken.None).ToShape();

    public static bool Recognizes(ReadOnlySpan<byte> bytes) => bytes is [0 or 1, _, _, _, _, ..]
        && Split(bytes[0] == 0 ? BinaryPrimitives.ReadUInt32BigEndian(bytes[1..]) : BinaryPrimitives.ReadUInt32LittleEndian(bytes[1..])) is not null;

    public static bool RecognizesHex(ArraySegment<byte> text)
    {
        TextScanner scanner = new(text) { IgnoresLines = true };
        ReadOnlySpan<byte> digits = Digits(scanner.Token());
        return digits.Length >= 2 * HeaderLength && !digits[..(2 * HeaderLength)].ContainsAnyExcept(HexDigits)
            && Recognizes(Convert.FromHexString(digits[..(2 * HeaderLength)]));
    }

    public static Geometry ReadHex(ArraySegment<byte> text, CancellationToken cancellation)
    {
        TextScanner scanner = new(text, cancellation) { IgnoresLines = true };
        ArrayBufferWriter<byte> all = new();
        for (var token = scanner.Token(); !token.IsEmpty; token = scanner.Token())
        {
            ReadOnlySpan<byte> digits = Digits(token);
            if (digits.IndexOfAnyExcept(HexDigits) is >= 0 and var bad) throw scanner.Expected("hexadecimal digits", digits[bad..]);
            all.Write(digits);
        }

        if (all.WrittenCount % 2 == 1) throw scanner.Error("the number of hexadecimal digits is odd; the file may be cut short");
        return Read(Convert.FromHexString(all.WrittenSpan), cancellation);
    }

    public static Geometry Read(byte[] bytes, CancellationToken cancellation)
    {
        ByteScanner scanner = new(bytes, 0, bigEndian: false);
        Allowance allowance = new(scanner.Error);
        List<Geometry> all = [];
        do all.Add(ReadGeometry(scanner, allowance, null, 0, cancellation));
        while (!scanner.IsPadding);
        return Geometry.Group(GeometryType.GeometryCollection, all);
    }

    /// <summary>Writes two dimensions, little-endian.</summary>
    public static void Write(BinaryWriter writer, Geometry geometry, CancellationToken cancellation, bool isRing = false)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!isRing)
        {
            writer.Write((byte)1);
            writer.Write((int)geometry.Type);
        }

        if (geometry.Type != GeometryType.Point) writer.Write(geometry.Points.Length + geometry.Parts.Count);
        foreach (Geometry part in geometry.Parts) Write(writer, part, cancellation, isRing: geometry.Type == GeometryType.Polygon);
        foreach (ExactPoint2 point in geometry.Points)
        {
            writer.Write(point.Nearest.X);
            writer.Write(point.Nearest.Y);
        }
    }

    // PostgreSQL prints \x before the digits, and SQL Server 0x.
    private static ReadOnlySpan<byte> Digits(ReadOnlySpan<byte> token) =>
        token.Trim((byte)'"') is [(byte)'\\' or (byte)'0', (byte)'x' or (byte)'X', .. var digits] ? digits : token.Trim((byte)'"');

    private static (int Type, int Extra)? Split(uint code)
    {
        var (thousands, type) = Math.DivRem((int)(code & ~(HasZ | HasM | HasSrid)), 1000);
        bool z = (code & HasZ) != 0 || thousands is 1 or 3, m = (code & HasM) != 0 || thousands is 2 or 3;
        return thousands <= 3 && type is >= 1 and <= Triangle ? (type, (z ? 1 : 0) + (m ? 1 : 0)) : null;
    }

    private static Geometry ReadGeometry(ByteScanner scanner, Allowance allowance, GeometryType? wanted, int depth, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (type, extra) = ReadHeader(scanner);
        if (wanted is not null && type != wanted) throw scanner.Error($"expected a {wanted}, but found a {type}");
        allowance.AddGeometry(depth);
        int inner = type == GeometryType.GeometryCollection ? depth + 1 : depth;
        return type switch
        {
            // WKB has no other way to say POINT EMPTY than NaN for both coordinates.
            GeometryType.Point => Geometry.Chain(type, Position() is var at && double.IsNaN(at.Nearest.X) && double.IsNaN(at.Nearest.Y) ? [] : [at]),
            GeometryType.LineString => Line(),
            GeometryType.Polygon => Geometry.Group(type, Counted(scanner, "rings", sizeof(int), Ring)),
            _ => Geometry.Group(type, Counted(scanner, "parts", HeaderLength, () => ReadGeometry(scanner, allowance, Geometry.PartOf(type), inner, cancellation))),
        };

        Geometry Line() => Geometry.Chain(GeometryType.LineString, Counted(scanner, "points", sizeof(double) * (2 + extra), Position));

        Geometry Ring()
        {
            allowance.AddGeometry(depth);
            return Line();
        }

        ExactPoint2 Position()
        {
            allowance.AddPoints(1);
            ExactPoint2 point = new(scanner.ReadDouble(), scanner.ReadDouble());
            scanner.Take(sizeof(double) * extra);
            return point;
        }
    }

    private static (GeometryType Type, int Extra) ReadHeader(ByteScanner scanner)
    {
        if (scanner.Rest is [> 1 and var order, ..]) throw scanner.Error($"expected a geometry's byte order, 0 or 1, but found {order}");
        scanner.BigEndian = scanner.ReadByte() == 0;
        uint code = scanner.ReadUInt32();
        var (type, extra) = Split(code) ?? throw scanner.Error($"{code} is not the code of a geometry type");
        if (type is > (int)GeometryType.GeometryCollection and < Triangle) throw scanner.Error(Geometry.Refusal(UnreadTypes[type - 8])!);
        if ((code & HasSrid) != 0) scanner.ReadInt32();
        return (type == Triangle ? GeometryType.Polygon : (GeometryType)type, extra);
    }

    private static List<T> Counted<T>(ByteScanner scanner, string what, int leastLength, Func<T> read)
    {
        long count = scanner.ReadUInt32();
        if (count * leastLength > scanner.Remaining)
        {
            throw scanner.Error($"{count} {what} do not fit in the {scanner.Remaining} bytes that are left; the file may be cut short");
        }

        List<T> items = [];
        while (items.Count < count) items.Add(read());
        return items;
    }
}
