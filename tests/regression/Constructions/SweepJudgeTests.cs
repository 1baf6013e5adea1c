using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.SweptVolumes;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Tests.Regression.Constructions;

public sealed class SweepJudgeTests
{
    private static readonly Mesh Cube = Shapes.Cube(-2, -2, -2, 4);

    [Fact]
    public void Translations_get_their_verdicts()
    {
        SweepProblem slid = new([default, new(new(1, 0, 0))], 0.5) { Solids = [Cube] };
        Mesh truth = Shapes.Box(-2, -2, -2, 3, 2, 2);
        Assert.Equal("exact", slid.Gets(truth, 0, Promises.Closed | Promises.Regular));
        Assert.Equal("pass", slid.Gets(Shapes.Box(-2, -2, -2, 3.001, 2, 2), 0.002));
        Assert.Equal("stray-surface", slid.Gets(Shapes.Box(-2, -2, -2, 2.99, 2, 2), 0.002));
        Assert.Equal("stray-surface", slid.Gets(Shapes.Box(-2, -2, -2, Math.BitDecrement(3), 2, 2), 0));
        Assert.Equal("region", slid.Gets(Mesh.Empty, 0.002));

        // The sweep of the surface alone.
        Assert.Equal("stray-surface", slid.Gets(Mesh.Concat(truth, Shapes.Box(-1, -1.9, -1.9, 2, 1.9, 1.9).Flipped()), 0.002));
    }

    [Theory]
    [InlineData(2.83, "pass")]
    [InlineData(2.92, "pass")]
    [InlineData(2.76, "pass")]
    [InlineData(3.9, "stray-surface")]
    [InlineData(1.8, "stray-surface")]
    public void A_quarter_turn_may_be_any_cylinder_within_the_error(double radius, string expected)
    {
        Mesh cylinder = Solids.Prism(new("cylinder", 0), Solids.Circle(32, radius, -2), Solids.By(Solids.Up * 4));
        Assert.Equal(expected, new SweepProblem([default, new(default, new(0, 0, 1), 90)], 0.1) { Solids = [Cube] }.Gets(cylinder, 1e-6));
    }

    [Fact]
    public void A_full_turn_is_not_the_shortest_way_and_no_turn_is_called_exact()
    {
        SweepProblem orbit = new([default, new(default, new(0, 0, 1), 360)], 0.25) { Solids = [Cube.Shifted(new(4, 0, 0))] };
        Assert.Equal("pass", orbit.Gets(orbit.Truth(), 0, Promises.Closed | Promises.Regular));
        Assert.Contains(orbit.Gets(orbit.Solids[0], 1e-6), (string[])["stray-surface", "region"]);
        Assert.Equal("pass", orbit.Gets(SweptVolume.Compute(orbit.Solids[0], orbit.Path, new Rational(1, 10)), 0));
    }
}
