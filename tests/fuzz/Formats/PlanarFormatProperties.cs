using System.Text;
using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Converters;
using RobustGeom.Formats;
using RobustGeom.Formats.Planar;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using Geometry = NetTopologySuite.Geometries.Geometry;
using Polygon = NetTopologySuite.Geometries.Polygon;

namespace RobustGeom.Tests.Fuzz.Formats;

public sealed class PlanarFormatProperties
{
    private const string Mixed =
        "GEOMETRYCOLLECTION (MULTIPOLYGON (((0 0, 1/3 0, 0 0.1, 0 0), (1 1)), ((5 5, 6 6))), LINESTRING (1 2, 3 4), MULTIPOINT (1 2, 3 4))";

    private static readonly JsonSerializerOptions GeoJson =
        new() { Converters = { new GeoJsonConverterFactory(GeometryFactory.Default, false, null, RingOrientationOption.DoNotModify) } };

    private static readonly byte[][] Written = [.. Enum.GetValues<PlanarFormat>().Select(format => Bytes(Wkt.Parse(Mixed), format))];

    private static readonly byte[][] Originals =
    [
        .. Written,
        [.. "SRID=4326;MULTIPOINT ZM (EMPTY, (1 2 3 4))\n\"LINEARRING(0 0,1 1)\""u8],
        [.. """{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"a":"\u00e9"},"geometry":{"type":"Point","coordinates":[NaN,"1/3"]}}]}"""u8],
        new WKBWriter(ByteOrder.BigEndian, true, true, true).Write(RandomGeometry(new("sample", 1))),
    ];

    [SeededProperty(20_000)]
    public void A_damaged_file_is_read_or_refused_in_little_memory(Seed seed)
    {
        Dice dice = seed.Dice();
        byte[] original = dice.Pick(Originals);
        byte[] bytes = original == Written[(int)PlanarFormat.GeoJson] ? Damage.OfJson(original, dice) : Damage.Of(original, dice);
        Damage.AssertReadOrRefused(
            () =>
            {
                string text = Wkt.Format(Read(bytes, dice.OneIn(5) ? null : (PlanarFormat)dice.Below(4)), exact: true);
                Assert.Equal(text, Wkt.Format(Wkt.Parse(text), exact: true));
            },
            @"^(line [1-9][0-9]*(, column [0-9]+)?: |offset [0-9]+: |at \$|this |the file is empty)");
    }

    [Fact]
    public void A_cut_file_is_refused() => Assert.All(Written, bytes =>
    {
        for (int length = 0; length < bytes.Length - 1; length++) Assert.Throws<InvalidInputException>(() => Read(bytes[..length]));
    });

    [SeededProperty(500)]
    public void We_read_what_NetTopologySuite_writes(Seed seed)
    {
        Dice dice = seed.Dice();
        Geometry theirs = RandomGeometry(dice);
        ByteOrder order = dice.Pick(ByteOrder.BigEndian, ByteOrder.LittleEndian);
        byte[] binary = new WKBWriter(order, dice.OneIn(2), dice.OneIn(2), dice.OneIn(2)).Write(theirs);
        byte[][] files =
        [
            binary, Encoding.ASCII.GetBytes(WKBWriter.ToHex(binary)), Encoding.ASCII.GetBytes(new WKTWriter(dice.Between(2, 4)).Write(theirs)),
            JsonSerializer.SerializeToUtf8Bytes(theirs, GeoJson),
        ];
        Assert.All(files, bytes => AssertSame(theirs, Read(bytes)));
    }

    [SeededProperty(500)]
    public void NetTopologySuite_reads_what_we_write(Seed seed)
    {
        PlanarShape ours = Read(RandomGeometry(seed.Dice()).AsBinary());
        AssertSame(new WKBReader().Read(Bytes(ours, PlanarFormat.Wkb)), ours);
        AssertSame(new WKTReader().Read(Wkt.Format(ours, exact: false)), ours);
        AssertSame(JsonSerializer.Deserialize<Geometry>(Bytes(ours, PlanarFormat.GeoJson), GeoJson)!, ours);
    }

    /// <summary>The reason that the readers are our own.</summary>
    [Theory]
    [InlineData("POLYGON ((0 0, 1 0, 1 1, 0 1))")]
    [InlineData("POLYGON ((0 0, 0 0))")]
    [InlineData("POLYGON ((0 0, 1/3 0, 1 1, 0 0))")]
    public void We_hold_what_NetTopologySuite_refuses(string text)
    {
        Assert.NotNull(Record.Exception(() => new WKTReader().Read(text)));
        Assert.Equal(text, Wkt.Format(Wkt.Parse(text), exact: true));
    }

    private static void AssertSame(Geometry theirs, PlanarShape ours)
    {
        Geometry[] parts = [.. Leaves(theirs)];
        Assert.Equal(
            parts.OfType<Polygon>().Select(polygon => polygon.Holes.Prepend(polygon.Shell).Select(Points)),
            ours.Polygons.Select(polygon => polygon.Rings.Select(ring => ring.ToArray())));
        Assert.Equal(parts.OfType<LineString>().Select(Points), ours.Lines.Select(line => line.ToArray()));
        Assert.Equal(parts.OfType<Point>().SelectMany(Points), ours.Points);

        static IEnumerable<Geometry> Leaves(Geometry whole) => whole is GeometryCollection collection ? collection.Geometries.SelectMany(Leaves) : [whole];
        static ExactPoint2[] Points(Geometry part) => [.. part.Coordinates.Select(point => new ExactPoint2(point.X, point.Y))];
    }

    private static Geometry RandomGeometry(Dice dice)
    {
        Geometry geometry = dice.Below(6) switch
        {
            0 => new Point(Position()),
            1 => new MultiPoint(Some(() => new Point(Position()))),
            2 => new MultiLineString(Some(() => new LineString([Position(), Position()]))),
            3 => Area(),
            4 => new MultiPolygon(Some(Area)),
            _ => new GeometryCollection(Some(() => RandomGeometry(dice))),
        };
        geometry.SRID = 4326;
        return geometry;

        T[] Some<T>(Func<T> make) => [.. Enumerable.Range(0, dice.Below(4)).Select(_ => make())];
        Coordinate Position() => new CoordinateZM(Math.ScaleB(dice.Real(-1, 1), dice.Between(-60, 60)), dice.Real(-180, 180), dice.Below(9), dice.Below(9));
        LinearRing Ring(Coordinate first) => new([first, Position(), Position(), .. Some(Position), first]);
        Polygon Area() => new(Ring(Position()), Some(() => Ring(Position())));
    }

    private static PlanarShape Read(byte[] bytes, PlanarFormat? named = null) => PlanarRecognition.Read(bytes, named, CancellationToken.None).ToShape();

    private static byte[] Bytes(PlanarShape shape, PlanarFormat format)
    {
        using MemoryStream stream = new();
        PlanarFile.Write(stream, shape, format, exact: true);
        return stream.ToArray();
    }
}
