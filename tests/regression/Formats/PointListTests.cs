using RobustGeom.Formats;
using RobustGeom.Formats.PointLists;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Formats;

public sealed class PointListTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("1.5 2 -3\n4 0.25 6")]
    [InlineData("\uFEFF+1.5E+000,2,-3\r\n\r\n,,\r\n4, 1/4, 6,\r\n\u001A")]
    [InlineData("  1.5\t\t2  -3 # first\r# between\r4 .25\t6\r")]
    [InlineData("Polygon survey of 2024-05-01\nSite 7\n\n2\n1.5 2 -3\n4 0.25 6\n")]
    [InlineData("Solid, 2 points,,\n\"X (mm)\",\"Y (mm)\",\"Z (mm)\"\n\"1.5\",\"2\",\"-3\"\n4,0.25,6\n")]
    [InlineData("sep=;\nx;y;z\nm;m;m\n1,5;2;-3\n4;0,25;6\n")]
    [InlineData("1,5 2 -3\n4 2,5e-1 6\n")]
    [InlineData("1,500\t2\t-3\n4\t0,250\t6\n")]
    [InlineData("\"1,5\",2,-3\n4,\"0,25\",6\n")]
    [InlineData("name,z,note,Y,X\n\"a, \"\"b\"\"\",-3,,2,1.5\nc d,6,7,0.25,4\n")]
    [InlineData("id\tx\ty\tz\tremark\nP 1\t1.5\t2\t-3\nP 2\t4\t0.25\t6\tgood one\n")]
    [InlineData(",a,b,c\n0,1.5,2,-3\n1,4,0.25,6\n")]
    [InlineData("#,x,y,z\n1,1.5,2,-3\n2,4,0.25,6\n")]
    [InlineData("//X,Y,Z,R,G,B\n2\n1.5,2,-3,0,0,255\n4,0.25,6,9,9,9\n")]
    [InlineData("# columns: x y z\n1.5 2 -3\n4 0.25 6\n")]
    [InlineData("Point cloud export\n1.5 2 -3\n4 0.25 6\n")]
    [InlineData("id x [m] y [m] z [m]\nA 1.5 2 -3\nB 4 0.25 6\n")]
    [InlineData("Lat|Lon|Elevation\n2|1.5|-3\n0.25|4|6\n")]
    [InlineData("2 random points\n1.5 2 -3\n4 0.25 6\n")]
    [InlineData("id,x,y,z\n#1,1.5,2,-3\n#2,4,0.25,6\n")]
    [InlineData("x1,x2,x3\n1.5,2,-3\n4,0.25,6\n")]
    [InlineData(";1.5;2;-3\n;4;0.25;6\n")]
    [InlineData("(1.5, 2, -3),\n(4, 0.25, 6)\n")]
    [InlineData("3 rbox 2 D3\n2\n1.5 2 -3\n4 0.25 6\n")]
    public void Every_spelling_gives_the_same_points_under_any_name(string text) => Assert.All(["a.csv", "a", "a.obj"], name =>
    {
        PointList points = ShapeFile.ReadAny(folder.Write(name, text)).Points!;
        Assert.Equal(3, points.Dimension);
        Assert.Equal([new(1.5, 2, -3), new ExactPoint(4, 0.25, 6)], points.InSpace());
    });

    [Theory]
    [InlineData("1,5\n2,5\n", 2, 2, null)]
    [InlineData("x\n3\n1\n2\n", 1, 3, null)]
    [InlineData("x,y,z,w\n1,2,3,4\n", 4, 1, null)]
    [InlineData("x,y\n", 2, 0, null)]
    [InlineData("1 2 3 4 5\n", 5, 1, "all its 5 columns")]
    [InlineData("x,y,depth\n1,2,3\n", 2, 1, "not read as coordinates: depth")]
    [InlineData("1,5;2,5\n", 2, 1, "decimal commas")]
    public void The_columns_give_the_dimension_and_a_note_tells_of_each_choice(string text, int dimension, int count, string? note)
    {
        ShapeFile file = Read(text);
        Assert.Equal((dimension, count), (file.Points!.Dimension, file.Points.Count));
        if (note is null) Assert.Empty(file.Notes);
        else Assert.Contains(note, Assert.Single(file.Notes));
    }

    [Theory]
    [InlineData("x,y\n1,5,2,5\n", "line 2: the row has 4 fields, but the header has 2; where commas separate fields, a number cannot have a decimal comma")]
    [InlineData("1,5,2\n3,5,4,5\n", "line 2: the row has 4 fields, where 3 are expected; where commas")]
    [InlineData("1,5, 2,5\n", "line 1: some commas have a space after them and others do not, as with decimal commas")]
    [InlineData("1;2\n1,250;3\n", "line 2: '1,250' may have a decimal comma or a thousands separator")]
    [InlineData("1,5;2\n1.250;3\n", "line 2: with '1.250', the file has both decimal commas and decimal points")]
    [InlineData("x;y\n1.234,5;2\n", "line 2: '1.234,5' has both a comma and a point")]
    [InlineData("1.234,5;2\n1;2\n", "line 1: '1.234,5' has both a comma and a point")]
    [InlineData("1 2.O 3\n4 5 6\n", "line 1: expected a coordinate, but found '2.O'")]
    [InlineData("\u22121 \u22122\n4 5\n", "line 1: expected a coordinate, but '\u22121' holds the character U+2212")]
    [InlineData("NA,2\n4,5\n", "line 1: expected a coordinate, but found 'NA'")]
    [InlineData("x,y,z\n1,,3\n4,5,6\n", "line 2: the coordinate in column 2 is missing")]
    [InlineData("x,y\nNA,NA\n4,5\n", "line 2: expected a coordinate, but found 'NA'")]
    [InlineData("1;2\n4,5\n", "line 2: the row has 1 fields")]
    [InlineData("1 2\nTotal 2\n", "line 2: expected a coordinate, but found 'Total'")]
    [InlineData("1,2\n#N/A,2\n", "line 2: expected a coordinate, but found '#N/A'")]
    [InlineData("id,x,y\nA,1,2\nTotal,1,2\n", "line 3: the row 'Total' sums up the others")]
    [InlineData("1 2\n3 nan\n", "line 2: the coordinate 'nan' is not finite")]
    [InlineData("1 2\n3 1/0\n", "line 2: '1/0' has a zero denominator")]
    [InlineData("3\n1 2\n3 4\n", "line 1: this line counts 3 points, but 2 follow it")]
    [InlineData("x,y,x\n1,2,3\n", "line 2: the header has more than one column named 'x'")]
    [InlineData("A 1 2\nB 3 4\n", "line 2: expected a row of numbers, or a header")]
    [InlineData("OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n", "line 2: the header counts")]
    [InlineData("POLYGON ((\n0 0,\n1 0", "line 3, column")]
    [InlineData("\n", "the file is empty")]
    public void What_could_be_misread_is_refused(string text, string message) =>
        Assert.Contains("a.txt: " + message, Assert.Throws<InvalidInputException>(() => Read(text)).Message);

    [Fact]
    public void Points_are_limited_and_are_no_shape()
    {
        Assert.Contains("list of points", Assert.Throws<InvalidInputException>(() => ShapeFile.Read(folder.Write("a.xyz", "1 2 3\n"))).Message);
        using IDisposable limits = new ReadLimits { Elements = 2 }.Apply();
        Assert.Equal(2, Read("1 2\n3 4\n").Points!.Count);
        Assert.Contains("line 3: there are more points", Assert.Throws<InvalidInputException>(() => Read("1 2\n3 4\n5 6\n")).Message);
    }

    [Fact]
    public void Any_shape_gives_its_vertices()
    {
        Assert.Equal(Samples.Pyramid.Points, Read(Samples.Off).Vertices().InSpace());
        PointList flat = Read("MULTIPOINT (1/3 2, 3 4)").Vertices();
        Assert.Equal((2, 2, new Rational(1, 3)), (flat.Dimension, flat.Count, flat[0, 0].Exact));
    }

    [Theory]
    [InlineData("b.xyz")]
    [InlineData("b.csv")]
    [InlineData("b.tsv")]
    public void What_is_written_reads_back(string name) => Assert.All(["1/3 0.1\n-1e300 2.9802322387695312e-8\n", "1 2 3 4 5/7\n", "x y z\n", "7\n8\n"], text =>
    {
        PointList given = Read(text).Points!;
        PointFile.Write(folder.PathOf(name), given, exact: true);
        PointList read = ShapeFile.ReadAny(folder.PathOf(name)).Points!;
        Assert.Equal((given.Dimension, given.Count), (read.Dimension, read.Count));
        for (int at = 0; at < given.Count * given.Dimension; at++) Assert.Equal(given[0, at], read[0, at]);
    });

    private ShapeFile Read(string text) => ShapeFile.ReadAny(folder.Write("a.txt", text));
}
