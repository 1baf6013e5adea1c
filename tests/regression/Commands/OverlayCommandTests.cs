using RobustGeom.Formats;
using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class OverlayCommandTests : CommandTests
{
    private static readonly Mesh Lower = Shapes.Box(0, 0, 0, 2, 2, 1.5), Upper = Shapes.Box(0, 0, 1.5, 2, 2, 2);

    [Fact]
    public void Groups_and_folders_label_materials_alike_and_the_output_is_labelled_too()
    {
        const string Expected = "clay b 1/2; clay - 11/2; sand b 1/2; sand - 3/2; - b 7";
        Folder.Write("ground.obj", "o ground\n" + Part("usemtl clay", Lower) + Part("usemtl sand", Upper));
        SaveFolder(("sand.stl", Upper), ("clay.off", Lower));
        Assert.Equal(Expected, Regions("ground.obj b.stl -o all.obj"));
        Assert.Equal(Expected, Regions("parts b.stl"));
        Assert.Equal("ground b 1; ground - 7; - b 7", Regions("ground.obj b.stl --labels o"));
        Assert.Equal("clay+b a 1/2; clay+outside a 11/2; sand+b a 1/2; sand+outside a 3/2; outside+b - 7", Regions("all.obj a.off"));
    }

    [Fact]
    public void Bad_materials_are_refused_by_name()
    {
        Folder.Write("torn.obj", Part("g clay", Lower) + Part("g wet sand", Mesh.FromTriangles(Upper.Points, Upper.Corners[3..])));
        Assert.Matches("^error: torn.obj, g 'wet sand': the surface is not closed.*--labels", Run(2, "overlay a.off torn.obj").Error);
        SaveFolder(("clay.off", Lower), ("stone.off", Shapes.Cube(0.5, 0.5, 0.5, 0.5)));
        Assert.Matches("^error: parts.clay.off overlaps parts.stone.off", Run(2, "overlay a.off parts -o r.obj").Error);
        Assert.False(File.Exists(Folder.PathOf("r.obj")));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--exact")]
    public void A_file_from_the_method_epug_has_no_sheet(string option)
    {
        Save("beside.off", Shapes.Cube(2, 0.5, 0.5));
        Assert.Equal("9", Run(0, $"boolean union a.off beside.off --method epug -o r.off --json {option}").Json.GetProperty("exactVolume").GetString());
        Assert.Equal("9", Run(0, "check r.off --json").Json.GetProperty("exactVolume").GetString());
    }

    private static string Part(string label, Mesh mesh) =>
        $"{label}\n{string.Concat(mesh.Points.Select(p => $"v {p.X} {p.Y} {p.Z}\n"))}"
        + string.Concat(mesh.Corners.Chunk(3).Select(face => FormattableString.Invariant($"f {face[0] - 8} {face[1] - 8} {face[2] - 8}\n")));

    private void SaveFolder(params (string Name, Mesh Mesh)[] files)
    {
        Directory.CreateDirectory(Folder.PathOf("parts"));
        foreach (var (name, mesh) in files) MeshFile.Write(Folder.PathOf("parts/" + name), mesh);
    }

    private string Regions(string arguments) => string.Join("; ", Run(0, $"overlay {arguments} --json").Json.GetProperty("regions").EnumerateArray()
        .Select(region => $"{region.GetProperty("a").GetString() ?? "-"} {region.GetProperty("b").GetString() ?? "-"} {region.GetProperty("exactVolume").GetString()}"));
}
