using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Tests.Regression.Judging;

public sealed class CrossCheckTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public CrossCheckTests()
    {
        MeshFile.Write(folder.PathOf("a.off"), Shapes.Cube());
        MeshFile.Write(folder.PathOf("b.off"), Shapes.Cube(0.5));
        MeshFile.Write(folder.PathOf("both.off"), Shapes.Box(0, 0, 0, 1.5, 1, 1));
        folder.Write("a.wkt", "POLYGON ((0 0, 1 0, 0 1, 0 0))");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Another_volume_another_place_and_a_hole_are_each_a_disagreement()
    {
        Mesh cube = Shapes.Cube(), withScrap = Mesh.Concat(cube, Mesh.FromTriangles([new(0, 0, 0), new(-1, 0, 0), new(0, -1, 0)], [0, 1, 2]));
        CrossCheck.RequireSame(cube, "other", cube.Unwelded(), default);
        Assert.Contains("volumes", Disagreement(Shapes.Cube(side: 2)));
        Assert.Contains("point sets", Disagreement(Shapes.Cube(Math.ScaleB(1, -30))));
        Assert.Contains("point sets", Disagreement(withScrap));

        string Disagreement(Mesh other) => Assert.Throws<InvalidOperationException>(() => CrossCheck.RequireSame(cube, "other", other, default)).Message;
    }

    [Theory]
    [InlineData("boolean union a.off b.off --cross-check", 0, true)]
    [InlineData("boolean xor a.off b.off --method epug --cross-check", 0, true)]
    [InlineData("boolean union a.wkt a.wkt --cross-check", 0, true)]
    [InlineData("boolean union a.off b.off --method hybrid --cross-check", 2, false)]
    [InlineData("judge union a.off b.off --result both.off", 0, false)]
    [InlineData("judge union a.off b.off --result both.off --cross-check", 0, true)]
    [InlineData("judge union a.off b.off --result a.off", 1, true)]
    public void Commands_cross_check_when_asked_and_before_any_finding(string command, int exitCode, bool isChecked)
    {
        CommandOutput run = CommandLine.Run(folder.Root, [.. command.Split(' '), "--verbose"]);
        Assert.Equal((exitCode, isChecked), (run.ExitCode, run.Error.Contains("Cross-checking took", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_run_records_that_every_case_was_cross_checked()
    {
        CommandOutput run = CommandLine.Run(folder.Root, "fuzz", "--engine", "exact", "--cases", "40", "--cross-check", "--json");
        Assert.Equal((0, JsonValueKind.True), (run.ExitCode, run.Json.GetProperty("run").GetProperty("crossCheck").ValueKind));
    }
}
