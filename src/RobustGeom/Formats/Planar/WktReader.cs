using System.Buffers;
using System.Text;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats.Planar;

/// <summary>Reads well-known text, with the ISO and PostGIS additions. Several geometries in a row are a collection.</summary>
internal sealed class WktReader
{
    private static readonly SearchValues<byte> Delimiters = SearchValues.Create(" \t\r\n\v\f\u001A(),;=\""u8);
    private static readonly string[] Tags = ["", "ZM", "Z", "M"];

    private readonly ArraySegment<byte> text;
    private readonly TextScanner scanner;
    private readonly Allowance allowance;

    // How many numbers each position of this geometry has, once a tag or the first position has told. A lost comma shows as a change.
    private int dimension;

    public WktReader(ArraySegment<byte> text, CancellationToken cancellation)
    {
        (this.text, scanner) = (text, new(text, cancellation) { ShowsColumn = true });
        allowance = new(scanner.Error);
    }

    public static bool Recognizes(ArraySegment<byte> text)
    {
        WktReader reader = new(text, CancellationToken.None);
        reader.Accept("\""u8);
        return TextScanner.Is(reader.Peek(), "SRID"u8) || Keyword(reader.Peek()) is not null;
    }

    public Geometry Read()
    {
        List<Geometry> all = [];
        do
        {
            // Spreadsheets and database shells put quotes round a value.
            bool quoted = Accept("\""u8);
            all.Add(Tagged(0));
            if (quoted) Expect("\""u8, "a closing quote");
            _ = Accept(";"u8) || Accept(","u8);
        }
        while (!Peek().IsEmpty);
        return Geometry.Group(GeometryType.GeometryCollection, all);
    }

    /// <summary>Splits a word such as <c>POLYGONZ</c> into a type's name and a tag.</summary>
    private static (string Name, string Tag)? Keyword(ReadOnlySpan<byte> token)
    {
        string word = Encoding.Latin1.GetString(token[..Math.Min(token.Length, 32)]).ToUpperInvariant();
        foreach (string tag in Tags.Where(tag => word.EndsWith(tag, StringComparison.Ordinal)))
        {
            string name = word[..^tag.Length];
            if (Geometry.TypeNamed(name) is not null || Geometry.Refusal(name) is not null) return (name, tag);
        }

        return null;
    }

    private Geometry Tagged(int depth)
    {
        if (Accept("SRID"u8))
        {
            Expect("="u8, "'=' after SRID");
            if (!NumberTokens.TryParseInteger(Peek(), out _)) throw scanner.Expected("the number of an SRID", Peek());
            Skip();
            Expect(";"u8, "';' after the SRID");
        }

        var (name, tag) = Keyword(Peek()) ?? throw scanner.Expected("a geometry such as POLYGON", Peek());
        GeometryType type = Geometry.TypeNamed(name) ?? throw scanner.Error(Geometry.Refusal(name)!);
        Skip();

        // NetTopologySuite leaves out the space after the tag.
        if (Accept("ZEMPTY"u8) || Accept("MEMPTY"u8) || Accept("ZMEMPTY"u8))
        {
            allowance.AddGeometry(depth);
            return Geometry.Group(type, []);
        }

        int extra = tag.Length > 0 ? tag.Length : Accept("ZM"u8) ? 2 : (Accept("Z"u8) ? 1 : 0) + (Accept("M"u8) ? 1 : 0);
        dimension = extra > 0 ? 2 + extra : 0;
        return Body(type, depth);
    }

    private Geometry Body(GeometryType type, int depth)
    {
        allowance.AddGeometry(depth);
        if (Accept("EMPTY"u8)) return Geometry.Group(type, []);
        Expect("("u8, "'(' or EMPTY");
        Geometry geometry = type switch
        {
            GeometryType.Point => Geometry.Chain(type, [Position()]),
            GeometryType.LineString or GeometryType.LinearRing => Geometry.Chain(type, Separated(Position)),
            GeometryType.GeometryCollection => Geometry.Group(type, Separated(() => Tagged(depth + 1))),
            _ => Geometry.Group(type, Separated(() => Part(Geometry.PartOf(type)!.Value, depth))),
        };
        Expect(")"u8, type == GeometryType.Point ? "')'" : "',' or ')'");
        return geometry;
    }

    // The points of a multi-point come with parentheses or without.
    private Geometry Part(GeometryType type, int depth) => type == GeometryType.Point && Peek() is not [(byte)'('] && !TextScanner.Is(Peek(), "EMPTY"u8)
        ? Geometry.Chain(type, [Position()])
        : Body(type, depth);

    private List<T> Separated<T>(Func<T> read)
    {
        List<T> items = [read()];
        while (Accept(","u8)) items.Add(read());
        return items;
    }

    private ExactPoint2 Position()
    {
        allowance.AddPoints(1);
        var x = Coordinate();
        if (Peek() is [(byte)',' or (byte)')'])
        {
            throw scanner.Error("a position has only one number; write decimal points, not decimal commas, and a space between x and y");
        }

        var y = Coordinate();
        int count = 2;
        for (; Peek() is not ([] or [(byte)',' or (byte)')' or (byte)'(']); count++) Coordinate();
        if (dimension == 0) dimension = Math.Min(count, 4);
        if (count != dimension && !Peek().IsEmpty)
        {
            throw scanner.Error($"a position has {count} numbers where {dimension} are expected; a comma may be missing");
        }

        return new(NumberTokens.PointOf(x, y));
    }

    private (double, Rational?) Coordinate()
    {
        ReadOnlySpan<byte> token = Peek();
        var value = token is [(byte)','] ? throw scanner.Expected("a coordinate", token) : scanner.ParseCoordinate(token);
        scanner.Position += token.Length;
        return value;
    }

    /// <summary>The next word or mark, or nothing at the end.</summary>
    private ReadOnlySpan<byte> Peek()
    {
        if (!scanner.SeekToken()) return [];
        ReadOnlySpan<byte> rest = text.Array.AsSpan(scanner.Position, scanner.Remaining);
        int length = rest.IndexOfAny(Delimiters);
        return length < 0 ? rest : rest[..Math.Max(length, 1)];
    }

    private void Skip()
    {
        int length = Peek().Length;
        scanner.Position += length;
    }

    private bool Accept(ReadOnlySpan<byte> token)
    {
        if (!TextScanner.Is(Peek(), token)) return false;
        scanner.Position += token.Length;
        return true;
    }

    private void Expect(ReadOnlySpan<byte> token, string what)
    {
        if (!Accept(token)) throw scanner.Expected(what, Peek());
    }
}
