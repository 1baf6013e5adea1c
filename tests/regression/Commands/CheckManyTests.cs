using System.Text.Json;
using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class CheckManyTests : CommandTests
{
    private const string Bowtie = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";

    [Fact]
    public void A_folder_gives_each_shape_once_and_goes_on_past_a_broken_file()
    {
        Directory.CreateDirectory(Folder.PathOf("sub"));
        Folder.Write("sub/BOW.WKT", Bowtie);
        Folder.Write("sub/cut.off", "OFF\n8 12 0\n");
        Folder.Write("sub/place.json", """{"type": "Point", "coordinates": [1, 2]}""");
        Folder.Write("sub/package.json", """{"type": "module"}""");
        Folder.Write("notes.txt", "");
        Folder.Write("._a.off", "");
        if (!OperatingSystem.IsWindows()) Directory.CreateSymbolicLink(Folder.PathOf("sub/loop"), Folder.Root);

        CommandOutput run = Run(2, "check open.obj . --no-weld --fill nonzero --json");
        JsonElement[] files = [.. run.Json.GetProperty("files").EnumerateArray()];
        Assert.Equal(["open.obj", "a.off", "b.stl", "BOW.WKT", "cut.off", "place.json"], files.Select(file => Path.GetFileName(file.GetProperty("path").GetString())));
        Assert.Equal(OperatingSystem.IsWindows() ? 2 : 3, run.Json.GetProperty("skipped").GetInt32());
        Assert.False(run.Json.GetProperty("valid").GetBoolean());
        Assert.Equal($"error: {files[4].GetProperty("error").GetString()}\n", run.Error);
        Assert.Equal("""{"path":"open.obj",""" + Run(1, "check open.obj --no-weld --json").Output[1..^1], files[0].GetRawText());
    }

    [Fact]
    public void Repeats_are_folded_by_code()
    {
        for (int copy = 0; copy < 6; copy++) File.Copy(Folder.PathOf("open.obj"), Folder.PathOf($"open-{copy}.obj"));
        string folded = Run(1, "check .").Output;
        Assert.StartsWith("open-edge: 21 in 7 files\n", folded);
        Assert.EndsWith("  and 2 more files, which --all lists\n\n9 files: 2 valid, 7 with findings.\n", folded);
        Assert.Equal(7, Run(1, "check . --all").Output.Split('\n').Count(line => line.Contains(".obj (3): at ", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_folder_with_no_shape_is_not_a_pass()
    {
        Directory.CreateDirectory(Folder.PathOf("empty"));
        Assert.StartsWith("error: empty: no file there", Run(2, "check empty").Error);
    }

    [Fact]
    public void An_ignored_code_passes_but_does_not_make_the_shape_valid()
    {
        Folder.Write("bow.wkt", Bowtie);
        Assert.StartsWith(
            """{"valid":false,"findings":[],"ignored":[{"code":"open-edge","count":3}],""", Run(0, "check open.obj --ignore inside-out --ignore open-edge --json").Output);
        Assert.Equal(
            """[{"code":"self-intersection","files":1,"count":1}]""", Run(1, "check . --only self-intersection,inside-out --json").Json.GetProperty("codes").GetRawText());
    }

    [Fact]
    public void The_page_does_not_lengthen_the_answer_but_all_does()
    {
        Mesh cube = Shapes.Cube();
        Save("&lt.off", Mesh.FromTriangles(cube.Corners.Select(vertex => cube.Points[vertex]), Enumerable.Range(0, 36)));
        int Places(string options) => Run(1, $"check &lt.off --no-weld --only open-edge --json {options}").Json.GetProperty("findings")[0].GetProperty("where").GetArrayLength();
        Assert.Equal((10, 36), (Places("--html page.html"), Places("--all")));
        Assert.Contains("<b>&amp;lt.off</b>", File.ReadAllText(Folder.PathOf("page.html")));
    }
}
