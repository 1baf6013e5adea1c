using RobustGeom.Formats;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Tests.Regression.Minkowski;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class OffsetCommandTests : CommandTests
{
    public OffsetCommandTests() => File.WriteAllText(Folder.PathOf("ell.wkt"), PlanarSumTests.Ell);

    [Fact]
    public void An_inset_keeps_its_promise_in_the_answer_and_in_the_file()
    {
        var answer = Run(0, "offset ell.wkt --radius -1/4 --error 0.001 --side inside --exact -o inset.wkt --json").Json;
        Assert.InRange((21.0 / 16) - (Math.PI / 64) - answer.GetProperty("area").GetDouble(), 0, 0.001);
        var (ell, inset) = (PlanarFile.Read(Folder.PathOf("ell.wkt")), PlanarFile.Read(Folder.PathOf("inset.wkt")));
        Assert.Empty(PlanarOffsetCheck.Run(ell, new(-1, 4), Rational.FromDouble(answer.GetProperty("errorBound").GetDouble()), OffsetSide.Inside, inset));
    }

    [Theory]
    [InlineData("a.off --radius 1", "only for planar shapes")]
    [InlineData("ell.wkt --radius 1 --error 0", "--error needs a finite number above 0")]
    public void Bad_input_is_refused(string arguments, string reason) => Assert.Contains(reason, Run(2, $"offset {arguments}").Error);
}
