using RobustGeom.Tests.Regression.Minkowski;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class PlanarSumCommandTests : CommandTests
{
    public PlanarSumCommandTests()
    {
        File.WriteAllText(Folder.PathOf("cup.wkt"), PlanarSumTests.Cup);
        File.WriteAllText(Folder.PathOf("square.wkt"), PlanarSumTests.Square);
    }

    [Fact]
    public void An_antenna_is_written()
    {
        Assert.Equal("16", Run(0, "minkowski cup.wkt square.wkt --method decomposition --keep-contacts -o sum.wkt --json").Json.GetProperty("exactArea").GetString());
        Assert.Contains("LINESTRING (2 2, 2 4)", File.ReadAllText(Folder.PathOf("sum.wkt")));
    }

    [Fact]
    public void A_method_for_solids_is_refused() => Assert.Contains("only for solids", Run(2, "minkowski cup.wkt square.wkt --method pieces").Error);
}
