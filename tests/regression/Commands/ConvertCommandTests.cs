using RobustGeom.Formats;
using RobustGeom.Numbers;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class ConvertCommandTests : CommandTests
{
    public ConvertCommandTests() => MeshFile.Write(Folder.PathOf("inch.3mf"), Shapes.Cube(), unit: LengthUnit.Inch);

    [Fact]
    public void Nothing_is_scaled_unasked_and_a_unit_is_kept_or_its_loss_told()
    {
        Assert.Contains("inch (not scaled)", Run(0, "convert inch.3mf copy.3mf").Output);
        Assert.Equal(LengthUnit.Inch, MeshFile.ReadDocument(Folder.PathOf("copy.3mf")).Unit);
        Assert.Contains("count as meters, but the numbers are still inches", Run(0, "convert inch.3mf -o raw.glb").Error);
        Assert.Equal(1, MeshFile.Read(Folder.PathOf("raw.glb")).SignedVolume());
        Assert.Contains("inch.3mf is in inches but raw.glb is in meters", Run(0, "boolean union inch.3mf raw.glb").Error);
        Assert.Contains("its lengths are in inches, and are not converted", Run(0, "boolean union inch.3mf a.off -o both.3mf").Error);
        Assert.Equal(LengthUnit.Inch, MeshFile.ReadDocument(Folder.PathOf("both.3mf")).Unit);
    }

    [Fact]
    public void Check_names_the_unit_of_its_volume()
    {
        var answer = Run(0, "check inch.3mf --json").Json;
        Assert.Equal(("inch", "1"), (answer.GetProperty("unit").GetString(), answer.GetProperty("exactVolume").GetString()));
    }

    [Fact]
    public void Scaling_is_exact()
    {
        Assert.Equal(
            """{"vertices":8,"faces":12,"rounded":false,"unit":"millimeter","scale":"127/5"}""", Run(0, "convert inch.3mf mm.off --unit mm --exact --json").Output.Trim());
        Assert.Equal(new Rational(16_387_064, 1000), MeshFile.Read(Folder.PathOf("mm.off")).SignedVolume());
    }

    [Fact]
    public void Rounding_that_spoils_a_shape_is_told()
    {
        Save("thin.off", Shapes.Box(1, 0, 0, 1 + 1e-12, 1, 1));
        Assert.Contains("rounding adds these defects: degenerate-face", Run(0, "convert thin.off thin.stl").Error);
    }

    [Fact]
    public void Planar_shapes_and_point_lists_convert_too()
    {
        Folder.Write("a.csv", "name;y;x\nA;0,5;1/3\n");
        Run(0, "convert a.csv a.geojson --exact");
        Run(0, "convert a.geojson a.wkt --exact");
        Assert.Equal("POINT (1/3 0.5)\n", File.ReadAllText(Folder.PathOf("a.wkt")));
    }

    [Theory]
    [InlineData("a.off a.wkt", "this format is for planar shapes, but a.off is a solid")]
    [InlineData("a.off a.step", "the extension must say which format")]
    [InlineData("a.off a.off", "this is the file to be read")]
    [InlineData("a.off c.glb --unit meter", "give one with --from-unit")]
    public void A_conversion_that_makes_no_sense_writes_nothing(string arguments, string cause)
    {
        string[] before = Folder.Entries;
        Assert.Contains(cause, Run(2, "convert " + arguments).Error);
        Assert.Equal(before, Folder.Entries);
    }
}
