using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Tests.Regression.Engines;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;
using static RobustGeom.Tests.Regression.Certifying.ScriptedEngine;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class FuzzCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("die", "crash", "6")]
    [InlineData("then-leave", "crash", "20")]
    [InlineData("first-operand", "wrong", "30")]
    public void A_finding_is_shrunk_and_fails_again_in_replay(string fault, string verdict, string budget)
    {
        string engine = Mock.Line(fault, "union");
        var run = CommandLine.Run(folder.Root, "fuzz", "--command", engine, "--cases", "2", "--shrink", budget, "--out", ".", "--json");
        var report = run.Json.Items("engines").Single();
        Assert.Equal((1, 2), (run.ExitCode, report.Fields("counts").Sum(count => count.Value.GetInt32())));
        string path = report.Items("findings").Single().Text("case");
        var saved = Read(folder.Root, path);
        Assert.InRange(saved.Required("operands").GetRawText().Length, 1, saved.Required("original").Required("operands").GetRawText().Length - 1);
        Assert.Equal(verdict, CommandLine.Run(folder.Root, "replay", path, "--command", engine, "--json").Json.Text("verdict"));
        Assert.Equal(0, CommandLine.Run(folder.Root, "replay", path, "--original", "--engine", "exact").ExitCode);
    }

    [Fact]
    public void Replay_takes_no_solid_that_a_run_would_not_give()
    {
        Assert.Contains("operands[1] is not valid (inside-out)", Assert.Throws<InvalidInputException>(() => ReadBack(Shapes.Cube().Flipped())).Message);
        Assert.Contains("self-intersection", Assert.Throws<InvalidInputException>(() => ReadBack(WithCubeAt(0.5))).Message);
        Assert.Equal(24, Assert.IsType<SolidProblem>(ReadBack(WithCubeAt(1))).Operands[1].FaceCount);

        static Mesh WithCubeAt(double place) => Mesh.Concat([Shapes.Cube(), Shapes.Cube(place, place, place)]);

        Problem ReadBack(Mesh second)
        {
            StoredJson.Write(folder.PathOf("case.json"), new SolidProblem(BooleanOperation.Union, [Shapes.Cube(), second]).WriteFields);
            return CaseFile.Read(folder.PathOf("case.json"));
        }
    }

    [Fact]
    public void Every_engine_gets_its_share_of_the_time()
    {
        var run = CommandLine.Run(folder.Root, "fuzz", "--engine", "nef", "--engine", "exact", "--operation", "planar.xor", "--time", "0m1s", "--json");
        Assert.Equal((0, 1, true), (run.ExitCode, run.Json.Required("run").Integer("time"), run.Json.Required("complete").GetBoolean()));
        Assert.All(run.Json.Items("engines"), engine => Assert.InRange(engine.Integer("cases"), 1, long.MaxValue));
    }

    [Fact]
    public void Time_ends_a_long_chain_with_no_verdict_and_the_gate_keeps_its_known_failure()
    {
        string[] fuzz = ["fuzz", "--chain", "cube-grid", "--cases", "3", "--threads", "2", "--timeout", "60", "--shrink", "0", "--json"];
        CommandLine.Run(folder.Root, [.. fuzz, "--command", Mock.Line("refuse", "union"), "--out", "old"]);
        string[] timed = [.. fuzz, "--command", Mock.Line("none"), "--time", "1s", "--baseline", "old/report.json", "--out", "new", "--resume"];
        var run = CommandLine.Run(folder.Root, timed);
        var report = run.Json.Items("engines").Single();
        var cut = Assert.Single(report.Items("cutShort"));
        Assert.Equal((0, "cube-grid", 1999), (run.ExitCode, cut.Text("family"), cut.Integer("steps")));
        Assert.InRange(cut.Integer("done"), 1, 1998);
        Assert.Equal(report.Integer("cases") - 1, report.Fields("counts").Sum(count => count.Value.GetInt32()));
        Assert.Contains("has no verdict", run.Error);
        Assert.Equal(run, CommandLine.Run(folder.Root, timed));

        Assert.Equal(0, CommandLine.Run(folder.Root, "accept", "new", "--baseline", "old/report.json").ExitCode);
        Assert.Contains("cube-grid", Read(folder.Root, "old/report.json").Required("carried").GetRawText());
    }

    [Theory]
    [InlineData("0")]
    [InlineData("1h30")]
    [InlineData("-5s")]
    [InlineData("soon")]
    [InlineData("1s1h")]
    public void A_bad_time_is_refused(string time)
    {
        var run = CommandLine.Run(folder.Root, "fuzz", "--time", time);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("such as 90s", run.Error);
        Assert.Empty(folder.Entries);
    }
}
