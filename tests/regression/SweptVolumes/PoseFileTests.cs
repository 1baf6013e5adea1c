using System.Text;
using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.SweptVolumes;

public sealed class PoseFileTests
{
    [Fact]
    public void Every_part_is_optional_and_fractions_are_exact() => Assert.Equal(
        [default, default, new(new(0.1, 2, 3)), new(default, new(0, 0, 1), new Rational(1, 3)), new(default, new(1, 0, 0))],
        Parse("""
            [{}, {"translate": null, "rotate": {}}, {"translate": [0.1, "2", 3e0]}, // Edited by hand.
             {"rotate": {"degrees": "1/3", "axis": [0, 0, 1]}}, {"rotate": {"axis": [1, 0, 0]}},]
            """));

    [Theory]
    [InlineData("[]", "no pose")]
    [InlineData("""{"translate": [1, 2, 3]}""", "the path must be a list of poses")]
    [InlineData("[[1, 2, 3]]", "[0] must be an object")]
    [InlineData("""[{"translate": [1, 2]}]""", "[0].translate must be three numbers")]
    [InlineData("""[{}, {"translate": [1, NaN, 2]}]""", "[1].translate[1] must be a finite number")]
    [InlineData("""[{"translate": [1, null, 1e999]}]""", "[0].translate[1] must be a finite number")]
    [InlineData("""[{"translate": [1, 2, 3], "translate": [0, 0, 0]}]""", "twice")]
    [InlineData("""[{"rotate": {"axis": [0, 0, 1], "radians": 1}}]""", "radians")]
    [InlineData("""[{"\ud800": 1}]""", "[0]")]
    [InlineData("""[{"rotate": {"degrees": 90}}]""", "[0].rotate: a turn needs an \"axis\"")]
    [InlineData("""[{"translate": [1, 2""", "line 1")]
    public void A_bad_path_is_refused_with_its_place(string text, string reason) => Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => Parse(text)).Message);

    private static Pose[] Parse(string text) => PoseFile.Parse(JsonInput.ParseFile(Encoding.UTF8.GetBytes(text)));
}
