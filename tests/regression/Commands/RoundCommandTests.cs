using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class RoundCommandTests : CommandTests
{
    [Theory]
    [InlineData("-o r.stl", "r.stl")]
    [InlineData("-o r.stl --ascii", "r.stl")]
    [InlineData("-o r.glb", "r.glb")]
    [InlineData("-o r.obj --precision float32", "r.obj")]
    public void A_solid_that_overlaps_itself_is_written_clean_in_floats(string options, string file)
    {
        Save("both.off", Mesh.Concat(Shapes.Cube(), Shapes.Box(0.1, 0, 0, 2, 1, 1)));
        var answer = Run(0, $"round both.off {options} --json").Json;
        Assert.Equal(("2", "float32"), (answer.GetProperty("exactVolume").GetString(), answer.GetProperty("precision").GetString()));
        Assert.Equal(answer.GetProperty("roundingUlps").GetDouble() / (1 << 22), answer.GetProperty("roundingError").GetDouble(), 1e-20);
        Assert.Equal("2", Run(0, $"check {file} --json").Json.GetProperty("exactVolume").GetString());
        Assert.Contains(new ExactPoint(0.1f, 0, 0), MeshFile.Read(Folder.PathOf(file)).Points);
    }

    [Fact]
    public void A_solid_beyond_the_range_is_a_finding_and_the_earlier_output_is_kept()
    {
        Save("huge.off", Shapes.Cube(side: 1e100));
        string earlier = Folder.Write("r.stl", "earlier");
        Assert.Contains("too large for the range of float32", Run(1, "round huge.off -o r.stl").Error);
        Assert.Contains("too large", Run(1, "boolean union a.off huge.off -o r.stl --json").Json.GetProperty("error").GetString());
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Theory]
    [InlineData("open.obj -o r.off", "open.obj: the surface is not closed")]
    [InlineData("a.off -o r.stl --precision float64", "holds only float32")]
    public void Bad_input_is_refused(string arguments, string cause) => Assert.Contains(cause, Run(2, $"round {arguments}").Error);
}
