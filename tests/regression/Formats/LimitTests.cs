using System.Text;
using RobustGeom.Formats;
using RobustGeom.Formats.Planar;
using RobustGeom.Meshes;
using RobustGeom.Nef.Expressions;
using RobustGeom.Polygons;
using RobustGeom.Validation.Suites;
using static RobustGeom.Tests.Regression.Formats.Samples;

namespace RobustGeom.Tests.Regression.Formats;

/// <summary>Each reader takes input that is exactly at a limit, and refuses it under a limit one lower.</summary>
public sealed class LimitTests
{
    [Theory]
    [InlineData("a.off", false)]
    [InlineData("a.obj", false)]
    [InlineData("a.stl", false)]
    [InlineData("a.stl", true)]
    [InlineData("a.ply", false)]
    [InlineData("a.ply", true)]
    public void Meshes_are_held_to_size_triangles_and_vertices(string name, bool ascii)
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf(name);
        MeshFile.Write(path, Pyramid, ascii: ascii);
        AssertLimit((int)new FileInfo(path).Length, most => new() { FileBytes = most }, () => MeshFile.Read(path), "the file is larger .* --max-file-size");
        AssertLimit(6, most => new() { Elements = most }, () => MeshFile.Read(path), @"(line|offset) \d+: there are more triangles .* --max-elements");
        MeshFile.Write(path, Samples.Side, ascii: ascii);
        AssertLimit(3, most => new() { Elements = most }, () => MeshFile.Read(path), @"(line|offset) \d+: there are more vertices");
    }

    [Theory]
    [InlineData("Wkt")]
    [InlineData("Wkb")]
    [InlineData("HexWkb")]
    [InlineData("GeoJson")]
    public void Planar_shapes_are_held_to_vertices(string format)
    {
        using MemoryStream stream = new();
        PlanarFile.Write(stream, Wkt.Parse("MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((2 2, 3 2, 2 3, 2 2)))"), Enum.Parse<PlanarFormat>(format), exact: false);
        AssertLimit(8, most => new() { Elements = most }, () => Planar(stream.ToArray()), @"^(line|offset|at \$).*there are more vertices");
    }

    [Fact]
    public void Empty_things_count_too()
    {
        AssertLimit(4, most => new() { Elements = most }, () => Wkt.Parse("MULTIPOINT (EMPTY, EMPTY, EMPTY)"), "more geometries and rings");
        AssertLimit(3, most => new() { Elements = most }, () => Read("v 0 0 0\nf\nf 1\nf\n"), "line 4: there are more triangles");
    }

    [Theory]
    [InlineData("GEOMETRYCOLLECTION(", "MULTIPOINT(1 2)", ")")]
    [InlineData("010700000001000000", "010400000001000000010100000000000000000000000000000000000000", "")]
    [InlineData("{\"type\":\"GeometryCollection\",\"geometries\":[", "{\"type\":\"MultiPoint\",\"coordinates\":[[1,2]]}", "]}")]
    public void Collections_are_held_to_their_depth(string open, string inner, string close)
    {
        foreach (int depth in (int[])[3, ReadLimits.MostNesting])
        {
            AssertLimit(depth, most => new() { Nesting = most }, () => Planar(Nested(depth)), "deeper than the limit .* --max-nesting");
        }

        Assert.Contains("deeper than the limit of 64", Assert.Throws<InvalidInputException>(() => Planar(Nested(100_000))).Message);

        byte[] Nested(int depth) => Encoding.ASCII.GetBytes(Times(open, depth) + inner + Times(close, depth));
    }

    [Fact]
    public void Deep_XML_is_refused()
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("a.xml", $"<run><case><test><op name='x'>{Times("<i>", 100_000)}{Times("</i>", 100_000)}</op></test></case></run>");
        Assert.Contains("line 1: the nesting is deeper", Assert.Throws<InvalidInputException>(() => JtsFile.Read(path)).Message);
    }

    [Fact]
    public void Every_reader_of_rationals_counts_their_digits()
    {
        Action[] readers =
        [
            () => Read("v 0 0 -12/345"),
            () => Read("OFF 1 0 0\n0 0 -12/345"),
            () => Wkt.Parse("POINT (0 -12/345)"),
            () => Planar([.. """{"type":"Point","coordinates":[0,"-12/345"]}"""u8]),
            () => JsonInput.ParseLine("""{"result":"12345"}"""u8),
            () => JsonInput.ParseFile([.. """{"tolerance":"\u0031\u0032\/345"}"""u8]),
            () => Expression("x < 12 / 345"),
        ];
        Assert.All(readers, read => AssertLimit(5, most => new() { RationalDigits = most }, read, @"(line|column) \d.*more digits .* --max-digits"));
    }

    [Fact]
    public void An_expression_cannot_multiply_its_way_past_the_digits() =>
        Assert.Contains("--max-digits", Assert.Throws<InvalidInputException>(() => Expression("x < 1" + Times("*1e300", 20_000))).Message);

    [Fact]
    public void Cases_and_answers_are_held_to_elements_and_depth()
    {
        AssertLimit(3, most => new() { Elements = most }, () => JsonInput.ParseLine("""{"vertices":[[0,0,0],[0,0,0]],"faces":[[0,1,0,1],[0,0,0]]}"""u8), "triangles");
        AssertLimit(3, most => new() { Elements = most }, () => JsonInput.ParseLine("""{"polygons":[[[[0,0],[1,0]],[[2,2]]]]}"""u8), "line 1, column 34: there are more vertices");
        AssertLimit(2, most => new() { Nesting = most }, () => JsonInput.ParseFile(Encoding.ASCII.GetBytes(Times("[", 20) + Times("]", 20))), "--max-nesting");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_streamed_STL_file_is_the_mesh_that_was_written(bool ascii)
    {
        Mesh cubes = Mesh.Concat(Enumerable.Range(0, 200).Select(at => Shapes.Cube(2 * at))).Triangulated();
        using MemoryStream stream = new();
        new MeshWriter(MeshFormat.Stl, Ascii: ascii).Write(stream, cubes);
        stream.Position = 0;
        Mesh read = StlReader.TryStream(stream, default)!;
        Assert.Equal(cubes.Corners.Select(vertex => cubes.Points[vertex]), read.Corners.Select(vertex => read.Points[vertex]));

        using MemoryStream other = new(Bytes(cubes, MeshFormat.Obj));
        Assert.Equal((null, 0), (StlReader.TryStream(other, default), other.Position));
    }

    [SkippableFact]
    public void Huge_files_are_refused_by_the_tool_in_a_small_heap()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It needs sparse files and /dev/zero.");
        using var folder = new TemporaryFolder();
        Sparse("huge.off", 5L << 30, []);
        Sparse("large.obj", 1L << 30, [.. "v 0 0 0\n"u8]);
        Sparse("many.stl", 84 + (50 * 60_000_000L), [.. new byte[80], .. BitConverter.GetBytes(60_000_000)]);
        AssertRefused("huge.off: the file is larger than the limit of 4 GiB; --max-file-size raises it", "check", "huge.off");
        AssertRefused("many.stl: offset 80: there are more triangles than the limit of 50,000,000", "boolean", "union", "many.stl", "many.stl");
        AssertRefused("large.obj: there is not enough memory to read this file; the heap may grow to 512 MiB", "check", "large.obj");
        AssertRefused("/dev/zero: cannot be used as a case: the file is larger than the limit of 1536 KiB", "replay", "/dev/zero", "--engine", "exact", "--max-file-size", "1.5MB");
        AssertRefused("--max-nesting needs a whole number from 1 to 500, not '501'", "check", "huge.off", "--max-nesting", "501");

        void Sparse(string name, long length, byte[] start)
        {
            using FileStream file = File.Create(folder.PathOf(name));
            file.Write(start);
            file.SetLength(length);
        }

        void AssertRefused(string message, params string[] arguments)
        {
            using var tool = CommandLine.StartProgram(folder.Root, [CommandLine.Dotnet, CommandLine.ToolAssembly, .. arguments], ("DOTNET_GCHeapHardLimit", "0x20000000"));
            CommandOutput run = CommandLine.Finish(tool);
            Assert.True(run.ExitCode == 2 && run.Error.StartsWith($"error: {message}", StringComparison.Ordinal), run.ToString());
        }
    }

    [SkippableTheory]
    [InlineData("exec \"$@\" check a.off >/dev/full", "writing or reading failed: No space left")]
    [InlineData("ulimit -f 8; DOTNET_EnableWriteXorExecute=0 exec \"$@\" convert a.off b.obj", "b.obj: cannot be written: it would be larger")]
    public void Output_that_does_not_fit_is_refused_and_leaves_nothing_behind(string script, string message)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "It needs a shell and /dev/full.");
        using var folder = new TemporaryFolder();
        MeshFile.Write(folder.PathOf("a.off"), Mesh.Concat(Enumerable.Range(0, 100).Select(at => Shapes.Cube(2 * at))));
        folder.Write("b.obj", "earlier");
        using var tool = CommandLine.StartProgram(folder.Root, ["sh", "-c", script, "sh", CommandLine.Dotnet, CommandLine.ToolAssembly]);
        CommandOutput run = CommandLine.Finish(tool);
        Assert.True(run.ExitCode == 2 && run.Error.Contains($"error: {message}", StringComparison.Ordinal), run.ToString());
        Assert.Equal(["a.off", "b.obj"], folder.Entries);
        Assert.Equal("earlier", File.ReadAllText(folder.PathOf("b.obj")));
    }

    private static void AssertLimit(int needed, Func<int, ReadLimits> limits, Action read, string pattern)
    {
        using (limits(needed).Apply()) read();
        using (limits(needed - 1).Apply()) Assert.Matches(pattern, Assert.Throws<InvalidInputException>(read).Message);
    }

    private static PlanarShape Planar(byte[] bytes) => PlanarRecognition.Read(bytes, null, CancellationToken.None).ToShape();

    private static NefExpression Expression(string text) => new(text, _ => PlanarShape.Empty);

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
