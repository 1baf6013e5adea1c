using System.Numerics;
using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class BooleanCommandTests : CommandTests
{
    [Theory]
    [InlineData("union a.off b.stl", "r.stl", 15)]
    [InlineData("intersection a.off b.stl --method exact", "r.ply", 1)]
    [InlineData("difference a.off b.stl --ascii", "r.stl", 7)]
    [InlineData("xor a.off b.stl a.off", "r.off", 8)]
    [InlineData("difference a.off a.off", "r.obj", 0)]
    public void The_answer_and_the_file_have_the_true_volume(string problem, string file, int volume)
    {
        CommandOutput output = Run(0, $"boolean {problem} -o {file} --json");
        Assert.Equal(
            ($"{volume}", volume, ""),
            (output.Json.GetProperty("exactVolume").GetString(), output.Json.GetProperty("volume").GetDouble(), output.Error));
        Assert.Equal(JsonValueKind.Number, output.Json.GetProperty("seconds").ValueKind);
        Assert.Equal(volume, MeshFile.Read(Folder.PathOf(file)).SignedVolume());
    }

    [Fact]
    public void Without_welding_loose_triangles_are_not_closed()
    {
        Mesh cube = Shapes.Cube();
        Save("loose.off", Mesh.FromTriangles(cube.Corners.Select(vertex => cube.Points[vertex]), Enumerable.Range(0, cube.Corners.Length)));
        Run(0, "boolean union a.off loose.off");
        Run(0, "judge union a.off a.off --result a.off --no-weld");
        Assert.Contains("loose.off: without welding the surface is not closed", Run(2, "boolean union a.off loose.off --no-weld").Error);
    }

    [Fact]
    public void Exact_output_chains_with_no_rounding()
    {
        // Past x = 2 lies a copy of the corner at a third of its size, so the cube holds 26/27 of its volume of 1/2.
        Save("corner.off", Shapes.Tetrahedron(new(0, 0, 0), new(3, 0, 0), new(0, 1, 0), new(0, 0, 1)));
        Assert.Contains("(exactly 13/27)", Run(0, "boolean intersection a.off corner.off --exact -o r.obj").Output);
        Assert.Equal("1/54", Run(0, "boolean difference corner.off r.obj --json").Json.GetProperty("exactVolume").GetString());
    }

    [Fact]
    public void Rounding_warns_only_when_it_loses_the_solid()
    {
        Save("inner.off", Shapes.Cube(0.1, 0.1, 0.1));
        Assert.Equal("", Run(0, "boolean difference a.off inner.off -o r.stl").Error);

        // The wall that is left is thinner than a float can tell.
        Save("almost.off", Shapes.Box(-1, -1, -1, 3, 3, 2 - 1e-12));
        Assert.Equal("", Run(0, "boolean difference a.off almost.off -o r.off").Error);
        Assert.Matches("^warning: .*too thin for float32", Run(0, "boolean difference a.off almost.off -o r.stl").Error);
        Assert.Contains("valid, and empty", Run(0, "check r.stl").Output);
    }

    [Fact]
    public void The_volume_is_that_of_the_result_before_rounding()
    {
        Rational third = new(BigInteger.One, 3);
        MeshFile.Write(Folder.PathOf("third.off"), Shapes.Cube().Transformed(p => ExactPoint.FromRationals(p.X * third, p.Y, p.Z)), exact: true);
        Assert.Equal("1/3", Run(0, "boolean intersection a.off third.off -o r.stl --json").Json.GetProperty("exactVolume").GetString());
    }

    [Fact]
    public void An_open_operand_is_refused_by_name_and_the_earlier_output_is_kept()
    {
        string earlier = Folder.Write("r.off", "earlier");
        Assert.Matches(@"^error: open\.obj: .*\([01], [01], 0\)", Run(2, "boolean union a.off open.obj -o r.off").Error);
        Assert.Equal("earlier", File.ReadAllText(earlier));
    }

    [Theory]
    [InlineData("-o absent/r.off", "its folder does not exist")]
    [InlineData("-o r.stl --exact", "cannot hold exact rationals")]
    public void An_unusable_output_is_refused_before_any_work(string options, string cause) =>
        Assert.Contains(cause, Run(2, $"boolean union a.off open.obj {options}").Error);
}
