using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class MinkowskiCommandTests : CommandTests
{
    [Fact]
    public void The_sum_is_measured_checked_and_written()
    {
        Save("pair.off", Mesh.Concat(Shapes.Cube(), Shapes.Cube(1, 1, 1)));
        var answer = Run(0, "minkowski pair.off b.stl --check -o sum.stl --json").Json;
        Assert.Equal(("46", 46), (answer.GetProperty("exactVolume").GetString(), answer.GetProperty("volume").GetDouble()));
        Assert.True(answer.GetProperty("seconds").GetDouble() > 0);
        Assert.Equal("46", Run(0, "check sum.stl --json").Json.GetProperty("exactVolume").GetString());
    }

    [Theory]
    [InlineData("a.off open.obj", "open.obj: the surface is not closed")]
    [InlineData("a.off hollow.off --method convex", "hollow.off: the solid is not convex")]
    [InlineData("hollow.off a.off --method envelopes", "needs a sum without fold")]
    public void Refusals_give_the_reason_and_write_nothing(string arguments, string reason)
    {
        Save("hollow.off", Mesh.Concat(Shapes.Cube(side: 5), Shapes.Cube(1, 1, 1, side: 3).Flipped()));
        Assert.Contains(reason, Run(2, $"minkowski {arguments} -o sum.off").Error);
        Assert.False(File.Exists(Folder.PathOf("sum.off")));
    }
}
