using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class OuterHullCommandTests : CommandTests
{
    [Theory]
    [InlineData("", "160")]
    [InlineData("--orientation-sensitive", "120")]
    public void Crossings_are_resolved_and_cavities_filled(string option, string volume)
    {
        // Two cubes that share 8 units, one with a cavity, and a box of 40 that is inside out.
        Save("tangle.off", Mesh.Concat(Shapes.Cube(side: 4), Shapes.Cube(2, 2, 2, 4), Shapes.Cube(0.5, 0.5, 0.5).Flipped(), Shapes.Box(7, 0, 0, 9, 4, 5).Flipped()));
        var answer = Run(0, $"outer-hull tangle.off -o hull.stl --json {option}".TrimEnd()).Json;
        Assert.Equal(volume, answer.GetProperty("exactVolume").GetString());
        Assert.True(answer.GetProperty("seconds").GetDouble() > 0);
        Assert.Equal(volume, Run(0, "check hull.stl --json").Json.GetProperty("exactVolume").GetString());
    }

    [Fact]
    public void An_open_surface_is_refused() => Assert.Contains("open.obj: the surface is not closed", Run(2, "outer-hull open.obj").Error);
}
