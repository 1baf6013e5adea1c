using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Tests.Regression.Constructions;

public sealed class HullJudgeTests
{
    private const string Square = "0 0, 8 0, 8 8, 0 8, 4 0, 4 4, 8 8";

    [Theory]
    [InlineData(Square, "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))", 0, "exact")]
    [InlineData(Square, "POLYGON ((0 8, 8 8, 8 8, 8 0, 4 0, 0 0, 0 8))", 0, "exact")]
    [InlineData(Square + ", 4 8.001", "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))", 0.001, "pass")]
    [InlineData(Square + ", 4 7.999", "POLYGON ((0 0, 8 0, 8 8, 4 7.999, 0 8, 0 0))", 0.0011, "pass")]
    [InlineData(Square + ", 4 8.001", "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))", 0.0001, "stray-surface")]
    [InlineData(Square + ", 4 8.000000000000002", "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))", 0, "stray-surface")]
    [InlineData(Square, "POLYGON ((0 0, 8 0, 8 8, 4 4, 0 8, 0 0))", 0.1, "stray-surface")]
    [InlineData(Square, "POLYGON ((0 0, 9 -1, 8 8, 0 8, 0 0))", 0.1, "stray-surface")]
    [InlineData(Square, "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0, 8 0, 8 8, 0 8, 0 0))", 0.1, "region")]
    [InlineData(Square, "POLYGON EMPTY", 0.1, "region")]
    [InlineData(Square, "POLYGON ((0 0, 8 0, NaN 8, 0 0))", 0.1, "malformed")]
    [InlineData("0 0, 1 1, 3 3", "POLYGON EMPTY", 0, "exact")]
    [InlineData("0 0, 1 1, 3 3", "POLYGON ((0 0, 3 3, 1 1, 0 0))", 0, "exact")]
    [InlineData("0 0, 1 1, 3 3", "POLYGON ((0 0, 4 4, 1 1, 0 0))", 0.01, "stray-surface")]
    [InlineData("0 0, 0 0, 0 0", "POLYGON ((0 0, 1 0, 0 1, 0 0))", 0, "stray-surface")]
    public void Planar_hulls_get_their_verdicts(string points, string result, double tolerance, string expected) =>
        Assert.Equal(expected, new PlanarHullProblem { Cloud = Asked.Points(points) }.Gets(result, tolerance));

    [Fact]
    public void Solid_hulls_get_their_verdicts()
    {
        Mesh cube = Shapes.Cube(side: 4), split = Validation.Generators.Building.Reshaping.Subdivided(cube);
        SolidHullProblem problem = new() { Cloud = [.. split.Points, new(1, 1, 1)] };
        Assert.Equal("exact", problem.Gets(split, 0, Promises.Closed | Promises.Regular));
        Assert.Equal("pass", problem.Gets(Shapes.Cube(side: 4.001), 0.002));
        Assert.Equal("stray-surface", problem.Gets(Shapes.Cube(side: 4.01), 0.002));
        Assert.Equal("stray-surface", problem.Gets(Shapes.Box(0, 0, 0, 4, 4, 3.99), 0.002));
        Assert.Equal("region", problem.Gets(cube.Flipped(), 0.002));
        Assert.Equal("missing-surface", problem.Gets(new Mesh(cube.Points, cube.Corners[3..]), 0.002));
    }

    [Theory]
    [InlineData(4, 4)]
    [InlineData(4, 0)]
    [InlineData(0, 0)]
    public void A_flat_hull_may_be_empty_or_a_sheet_but_no_more(double width, double depth)
    {
        Mesh sheet = Shapes.Box(1, 1, 1, 1 + width, 1 + depth, 1);
        SolidHullProblem problem = new() { Cloud = sheet.Points };
        Assert.Equal("exact", problem.Gets(Mesh.Empty, 0, Promises.Regular));
        Assert.Equal("exact", problem.Gets(sheet, 0));
        Assert.Equal("pass", problem.Gets(Shapes.Box(1, 1, 1, 1.001 + width, 1.001 + depth, 1.001), 0.002));
        Assert.Equal("stray-surface", problem.Gets(Shapes.Box(1, 1, 1, 2 + width, 2 + depth, 1), 0.002));
    }

    [Fact]
    public void A_false_hint_proves_nothing()
    {
        ExactPoint[] points = Asked.Points(Square);
        Site inside = Site.Of(new(7, 7, 0)), outside = Site.Of(new(9, 1, 0));
        Assert.False(HullOracle.InPlane(points, Wkt.Parse("POLYGON ((0 0, 8 0, 0 8, 0 0))"), 0).IsDeep(inside));
        Assert.False(HullOracle.InPlane(points, Wkt.Parse("POLYGON ((0 0, 20 0, 0 8, 0 0))"), 0).Holds(outside));
        Assert.False(HullOracle.InSpace(Shapes.Cube(side: 8).Points, Shapes.Cube(-1, -1, -1, 12), 0).Holds(outside));
    }
}
