using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class SweepCommandTests : CommandTests
{
    [Fact]
    public void Voids_are_kept_unless_they_are_to_be_filled()
    {
        Save("hollow.off", Mesh.Concat(Shapes.Cube(side: 4), Shapes.Cube(1, 1, 1, 2).Flipped()));
        Folder.Write("path.json", """[{}, {"translate": ["1/3", 0, 0]}]""");
        Assert.Equal("188/3", Run(0, "sweep hollow.off --path path.json --check --json").Json.GetProperty("exactVolume").GetString());
        Assert.Equal("208/3", Run(0, "sweep hollow.off --path path.json --outer --json").Json.GetProperty("exactVolume").GetString());
    }

    [Fact]
    public void A_turn_has_an_error_and_no_exact_volume_and_is_written_as_a_valid_solid()
    {
        Save("cube.off", Shapes.Cube(-1, -1, -1, 2));
        Folder.Write("path.json", """[{}, {"rotate": {"axis": [0, 0, 1], "degrees": 90}}]""");
        var answer = Run(0, "sweep cube.off --path path.json --error 0.05 -o out.stl --json").Json;
        Assert.False(answer.TryGetProperty("exactVolume", out _));
        Assert.InRange(answer.GetProperty("errorBound").GetDouble(), 1e-9, 0.05);
        Assert.InRange(answer.GetProperty("volume").GetDouble(), 2 * Math.PI * Math.Pow(Math.Sqrt(2) - 0.05, 2), 4 * Math.PI);
        Assert.True(SolidCheck.Run(MeshFile.Read(Folder.PathOf("out.stl"))).Valid);
    }

    [Fact]
    public void A_bad_path_is_named_and_nothing_is_written()
    {
        Save("cube.off", Shapes.Cube());
        Folder.Write("path.json", """[{}, {"translation": [1, 0, 0]}]""");
        Assert.Contains("path.json: [1]: 'translation'", Run(2, "sweep cube.off --path path.json -o out.off").Error);
        Assert.False(File.Exists(Folder.PathOf("out.off")));
    }
}
