using System.Text.Json;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Tests.Regression.Constructions;

public sealed class DelaunayJudgeTests
{
    private const string Square = "0 0, 8 0, 8 8, 0 8", Kite = "0 0, 8 0, 8.01 8.01, 0 8";

    [Theory]
    [InlineData(Square, "[0, 1, 2], [0, 2, 3]", 0, "exact")]
    [InlineData(Square + ", 8 8", "[0, 3, 1], [1, 4, 3], [2, 4, 0]", 0, "exact")]
    [InlineData(Kite, "[0, 1, 3], [1, 2, 3]", 0, "exact")]
    [InlineData(Kite, "[0, 1, 2], [0, 2, 3]", 0.015, "pass")]
    [InlineData(Kite, "[0, 1, 2], [0, 2, 3]", 0.0001, "in-circle")]
    [InlineData("0 0, 8 0, 8.000000000000002 8, 0 8", "[0, 1, 2], [0, 2, 3]", 0, "in-circle")]
    [InlineData(Square, "[0, 1, 2], [0, 1, 3]", 0.01, "gap|overlap")]
    [InlineData(Square, "[0, 1, 2], [0, 2, 3], [2, 3, 0]", 0.01, "overlap")]
    [InlineData(Square + ", 4 4", "[0, 1, 4], [1, 2, 4], [2, 3, 4]", 0.01, "gap")]
    [InlineData(Square, "", 0.01, "gap")]
    [InlineData(Square + ", 4 0", "[0, 1, 2], [0, 2, 3]", 0.01, "lost-point")]
    [InlineData(Square + ", 8 7.999", "[0, 1, 2], [0, 2, 3]", 0.001, "pass")]
    [InlineData("0 0, 8 0, 4 8, 4 0.001", "[0, 3, 2], [3, 1, 2]", 0.001, "pass")]
    [InlineData("0 0, 8 0, 4 8, 4 0.001", "[0, 3, 2], [3, 1, 2]", 0.0001, "gap")]
    [InlineData("0 0, 8 0, 4 8, 4 -0.001", "[0, 3, 2], [3, 1, 2], [0, 1, 3]", 0.002, "pass")]
    [InlineData("0 0, 1 1, 2 2", "", 0, "exact")]
    [InlineData("0 0, 1 1, 2 2", "[0, 1, 2]", 0, "exact")]
    [InlineData("0 0, 1 1, 2 2.001, 3 3", "[0, 1, 2]", 0.001, "pass")]
    [InlineData(Square, "[0, 1, 2], [0, 2, 4]", 0.01, "malformed")]
    [InlineData(Square, "[0, 1, 2, 3]", 0.01, "malformed")]
    public void Triangles_on_the_points_get_their_verdicts(string points, string faces, double tolerance, string expected)
    {
        DelaunayProblem problem = new() { Cloud = Asked.Points(points) };
        string vertices = string.Join(", ", points.Split(", ").Select(point => $"[{point.Replace(' ', ',')}]"));
        Assert.Contains(problem.ReadAnswer(JsonElement.Parse($$"""{"vertices": [{{vertices}}], "faces": [{{faces}}]}""")).Gets(tolerance), expected.Split('|'));
    }

    [Theory]
    [InlineData(0.002, "pass")]
    [InlineData(0.0009, "foreign-vertex")]
    public void Corners_may_move_by_the_tolerance(double tolerance, string expected) =>
        Assert.Equal(expected, new DelaunayProblem { Cloud = Asked.Points("0 0, 8 0, 0 8") }.Gets("POLYGON ((0 0, 8.001 0, 0 8, 0 0))", tolerance));
}
