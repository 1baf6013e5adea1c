using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Tests.Regression.Constructions;

public sealed class SumJudgeTests
{
    private const string Unit = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))", Block = "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))", Sum = "(0 0, 9 0, 9 9, 0 9, 0 0)";

    // The unit square just fits its slot, along x = 4.
    private const string Slotted = "POLYGON ((0 0, 8 0, 8 8, 4 8, 4 4, 3 4, 3 8, 0 8, 0 0))";
    private const string Spiked = "POLYGON ((0 0, 8 0, 8 8, 4.0001 8, 4 12, 4 8, 0 8, 0 0))";

    [Theory]
    [InlineData(Block, "POLYGON ((9 9, 9 0, 4 0, 0 0, 0 9, 9 9))", 0, "exact")]
    [InlineData(Block, "POLYGON ((0 0, 9.001 0, 9 9, 0 9, 0 0))", 0.001, "pass")]
    [InlineData(Block, "POLYGON ((0 0, 9.01 0, 9 9, 0 9, 0 0))", 0.001, "stray-surface")]
    [InlineData(Block, "POLYGON ((0 0, 9 0, 9 8.99, 0 8.99, 0 0))", 0.001, "stray-surface")]
    [InlineData(Block, "POLYGON (" + Sum + ", (1 1, 8 1, 8 8, 1 8, 1 1))", 0.001, "region")]
    [InlineData(Block, "POLYGON (" + Sum + ", (4 4, 4.0001 4, 4 5, 4 4))", 0.001, "stray-surface")]
    [InlineData(Block, "POLYGON EMPTY", 0.001, "region")]
    [InlineData(Slotted, "POLYGON (" + Sum + ")", 0, "exact")]
    [InlineData(Slotted, "POLYGON ((0 0, 9 0, 9 9, 4.0005 9, 4.0005 5, 4 5, 4 9, 0 9, 0 0))", 0.001, "pass")]
    [InlineData(Slotted, "POLYGON ((0 0, 9 0, 9 9, 4.01 9, 4.01 5, 4 5, 4 9, 0 9, 0 0))", 0.001, "stray-surface")]
    [InlineData(Spiked, "POLYGON (" + Sum + ")", 0.001, "pass")]
    [InlineData(Spiked, "POLYGON (" + Sum + ")", 0.000001, "region|stray-surface")]
    [InlineData(Spiked, "POLYGON EMPTY", 0.001, "region")]
    public void Sums_with_a_unit_square_get_their_verdicts(string shape, string result, double tolerance, string expected) =>
        Assert.Contains(new PlanarSumProblem { Shapes = [Wkt.Parse(shape), Wkt.Parse(Unit)] }.Gets(result, tolerance), expected.Split('|'));

    [Fact]
    public void Sums_of_solids_get_their_verdicts()
    {
        SolidSumProblem boxes = new() { Solids = [Shapes.Cube(side: 4), Shapes.Cube(2, 2, 2)] };
        Mesh sum = Shapes.Cube(2, 2, 2, 5);
        Assert.Equal("exact", boxes.Gets(sum, 0, Promises.Closed | Promises.Regular));
        Assert.Equal("pass", boxes.Gets(Shapes.Cube(2, 2, 2, 5.001), 0.002));
        Assert.Equal("stray-surface", boxes.Gets(Shapes.Box(2, 2, 2, 7, 7, 6.98), 0.002));
        Assert.Equal("stray-surface", boxes.Gets(Mesh.Concat(sum, Shapes.Cube()), 0.002));

        // The sum of the surfaces alone, whose cavity is bounded by walls all round.
        Assert.Equal("region", boxes.Gets(Mesh.Concat(sum, Shapes.Cube(3, 3, 3, 3).Flipped()), 0.002));
    }

    [Fact]
    public void A_tool_that_just_fits_a_cavity_may_leave_a_speck_of_it()
    {
        SolidSumProblem snug = new() { Solids = [Mesh.Concat(Shapes.Cube(side: 3), Shapes.Cube(1, 1, 1).Flipped()), Shapes.Cube()] };
        Mesh speckled = Mesh.Concat(Shapes.Cube(side: 4), Shapes.Cube(2, 2, 2, 0.001).Flipped());
        Assert.Equal("pass", snug.Gets(speckled, 0.002));
        Assert.Equal("flawed", snug.Gets(speckled, 0.002, Promises.Regular));
        Assert.Equal("stray-surface", snug.Gets(speckled, 0.00001));
    }

    [Theory]
    [InlineData(0.002, "pass")]
    [InlineData(0.00001, "region")]
    public void A_plate_that_is_thinner_than_the_tolerance_may_vanish(double tolerance, string expected) =>
        Assert.Equal(expected, new SolidSumProblem { Solids = [Shapes.Box(0, 0, 0, 4, 4, 0.001), Shapes.Cube()] }.Gets(Mesh.Empty, tolerance));
}
