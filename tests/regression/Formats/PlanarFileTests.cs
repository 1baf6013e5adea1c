using System.Text;
using RobustGeom.Formats;
using RobustGeom.Polygons;

namespace RobustGeom.Tests.Regression.Formats;

public sealed class PlanarFileTests : IDisposable
{
    private const string Triangle = "POLYGON ((0 0, 1.5 0, 0 2, 0 0))", Json = """{"type":"Polygon","coordinates":[[[0,0],[1.5,0],[0,2],[0,0]]]}""";
    private const string Zero = "0000000000000000", Hex = $"01030000000100000004000000{Zero}{Zero}000000000000F83F{Zero}{Zero}0000000000000040{Zero}{Zero}";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("# a comment\r\n\tpolygon(\r(0 0 ,+1.5E+000 -0,0 4/2,0. .0))\r\n")]
    [InlineData("SRID=4326;POLYGON Z ((0 0 7, 1.5 0 7, 0 2 7, 0 0 8))")]
    [InlineData("POLYGONM((0 0 7, 1.5 0 7, 0 2 7, 0 0 7));")]
    [InlineData("\"TRIANGLE ((0 0 1 2, 1.5 0 1 2, 0 2 1 2, 0 0 1 2))\"")]
    [InlineData("GEOMETRYCOLLECTION (POINT ZM EMPTY, MULTIPOINT (EMPTY), GEOMETRYCOLLECTION (MULTIPOLYGON (EMPTY, ((0 0, 1.5 0, 0 2, 0 0)))))")]
    [InlineData(Hex)]
    [InlineData($"\\x{Hex}\r\n")]
    [InlineData(Json)]
    [InlineData($$"""{"features":[{"geometry":null,"type":"Feature"},{"properties":{"type":"é"},"geometry":{{Json}},"type":"Feature"}],"type":"FeatureCollection"}""")]
    [InlineData($"\u001E{Json}\n\u001E{{\"type\":\"Point\",\"coordinates\":[]}}\n")]
    [InlineData("""{"type":"MultiPolygon","bbox":[0,0,2,2],"coordinates":[[[[0,0,5],["3/2",0,5],[0,2e0,5],[0,0,5],]]]} // edited""")]
    public void Every_spelling_reads_alike_in_any_encoding_and_under_any_name(string text)
    {
        foreach (Encoding encoding in new[] { Encoding.Latin1, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            foreach (string path in new[] { "shape", "shape.stl", "shape.wkb", "shape.geojson" }.Select(folder.PathOf))
            {
                File.WriteAllText(path, text, encoding);
                Assert.Equal(Triangle, Wkt.Format(PlanarFile.Read(path), exact: true));
                Assert.Equal(Triangle, Wkt.Format(ShapeFile.Read(path).Planar!, exact: true));
            }
        }
    }

    [Theory]
    [InlineData("a.wkt", " \n", "the file is empty")]
    [InlineData("a.wkt", "<html></html>", "this is a web page")]
    [InlineData("a.wkt", "POLYGON ((0 0,\n 1 0", "line 2, column 5: expected ',' or ')', but the file ends")]
    [InlineData("a.wkt", "POLYGON ((0 0, 1,5 0, 0 2, 0 0))", "decimal commas")]
    [InlineData("a.wkt", "POLYGON ((0 0, 1 0 0 2, 0 0))", "a comma may be missing")]
    [InlineData("a.wkt", "POINT (1/0 2)", "zero denominator")]
    [InlineData("a.wkt", "POINT (1 2))", "line 1, column 12: expected a geometry")]
    [InlineData("a.txt", "CurvePolygon Z (CIRCULARSTRING (0 0 0, 2 0 0, 0 0 0))", "CURVEPOLYGON is a curved type")]
    [InlineData("a.txt", "010A00000000000000", "CurvePolygon is a curved type")]
    [InlineData("a.wkb", "0103000000FFFFFFFF", "offset 9: 4294967295 rings do not fit")]
    [InlineData("a.wkb", $"{Hex}0", "digits is odd")]
    [InlineData("a.wkb", $"010400000001000000{Hex}", "expected a Point, but found a Polygon")]
    [InlineData("a.json", """{"type":"Polygon","coordinates":[[[0,0],[1""", "line 1, column 43: not valid JSON: it ends too soon")]
    [InlineData("a.json", """{"type":"Polygon","coordinates":[[[0,0],[1]]]}""", "at $.coordinates[0][1]: expected a position")]
    [InlineData("a.json", """{"type":"Point","coordinates":["1/0",0]}""", "zero denominator")]
    [InlineData("a.json", """{"type":"Point","coordinates":[0,0],"coordinates":[1,1]}""", "given twice")]
    [InlineData("a.json", """{"type":"Topology"}""", "TopoJSON")]
    public void A_broken_file_is_refused_with_its_name_and_the_cause(string name, string text, string cause)
    {
        string path = folder.Write(name, text), message = Assert.Throws<InvalidInputException>(() => ShapeFile.Read(path)).Message;
        Assert.StartsWith($"{path}: ", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("GEOMETRYCOLLECTION (")]
    [InlineData("010700000001000000")]
    [InlineData("""{"type":"GeometryCollection","geometries":[""")]
    public void Endless_nesting_is_refused(string level)
    {
        string path = folder.Write("deep", string.Concat(Enumerable.Repeat(level, 100_000)));
        Assert.Matches("deeper than the limit|maximum configured depth", Assert.Throws<InvalidInputException>(() => PlanarFile.Read(path)).Message);
    }

    [Theory]
    [InlineData("a.wkt", "MULTIPOLYGON EMPTY\n")]
    [InlineData("a.hex", "010600000000000000\n")]
    [InlineData("a.wkb", "\u0001\u0006\0\0\0\0\0\0\0")]
    [InlineData("a.geojson", "{\"type\":\"MultiPolygon\",\"coordinates\":[]}\n")]
    public void The_empty_shape_is_a_well_formed_file(string name, string content)
    {
        PlanarFile.Write(folder.PathOf(name), PlanarShape.Empty);
        Assert.Equal(content, File.ReadAllText(folder.PathOf(name)));
        Assert.Empty(PlanarFile.Read(folder.PathOf(name)).Polygons);
    }

    [Theory]
    [InlineData("a.wkt")]
    [InlineData("a.geojson")]
    public void Rationals_and_broken_rings_read_back_as_they_were(string name)
    {
        const string Text =
            "GEOMETRYCOLLECTION (POLYGON ((-1/3 0.1, 9007199254740993/1 5E-324), EMPTY), POLYGON ((NaN -Infinity)), LINESTRING (1 2), POINT (1/7 0))";
        PlanarFile.Write(folder.PathOf(name), Wkt.Parse(Text), exact: true);
        Assert.Equal(Text, Wkt.Format(PlanarFile.Read(folder.PathOf(name)), exact: true));
    }

    [Fact]
    public void A_backslash_inside_a_Shift_JIS_character_escapes_nothing()
    {
        File.WriteAllText(folder.PathOf("a.json"), $"{{\"name\":\"\u0095\\\",{Json[1..]}", Encoding.Latin1);
        Assert.Equal(Triangle, Wkt.Format(PlanarFile.Read(folder.PathOf("a.json")), exact: true));
    }

    [Fact]
    public void A_mesh_is_a_solid_whatever_its_name_or_title_says()
    {
        MeshFile.Write(folder.PathOf("a.stl"), Shapes.Cube());
        byte[] bytes = File.ReadAllBytes(folder.PathOf("a.stl"));
        "Polygon mesh "u8.CopyTo(bytes);
        File.WriteAllBytes(folder.PathOf("a.wkt"), bytes);
        File.WriteAllBytes(folder.PathOf("a.stl"), [.. bytes, 0, 0]);
        Assert.All(folder.Entries, name => Assert.Equal(12, ShapeFile.Read(folder.PathOf(name)).Solid?.FaceCount));
    }
}
