using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using RobustGeom.Tests.Regression.Engines;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class CertifyCommandTests : IDisposable
{
    private static readonly string WrongEngine = Mock.Line("first-operand", "difference");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Reports_do_not_depend_on_threads_and_each_saved_case_proves_itself()
    {
        var one = Certify("--command", WrongEngine, "--cases", "40", "--shrink", "20", "--seed", "-7", "--threads", "1", "--out", "one", "--json");
        var three = Certify("--command", WrongEngine, "--cases", "40", "--shrink", "20", "--seed", "-7", "--threads", "3", "--out", "three");
        Assert.Equal((1, 1), (one.ExitCode, three.ExitCode));
        Assert.Equal(File.ReadAllText(folder.PathOf("three/report.json")), File.ReadAllText(folder.PathOf("one/report.json")));
        Assert.True(JsonElement.DeepEquals(Read("one/report.json"), one.Json));
        Assert.StartsWith("Warning: mock failed", three.Output);
        Assert.Contains("probably broken", one.Json.GetProperty("warnings")[0].GetString());

        var engine = one.Json.GetProperty("engines")[0];
        Assert.Equal(40, engine.GetProperty("counts").EnumerateObject().Sum(count => count.Value.GetInt32()));
        Assert.Equal(engine.GetProperty("counts").GetProperty("wrong").GetInt32(), Findings(one.Json).Sum(finding => finding.GetProperty("count").GetInt32()));
        foreach (var finding in Findings(one.Json))
        {
            var saved = Read("one/" + finding.Text("case"));
            var problem = (SolidProblem)Problem.Read(saved);
            Assert.Equal(("solid.difference", "wrong"), (problem.Operation, saved.Text("verdict")));
            var (witness, result) = (ShapeJson.ReadWitness(saved.Required("witness"))!, ShapeJson.ReadSolid(saved.Required("result")));
            Assert.True(WitnessChecker.Holds(witness, problem.Boolean, problem.Operands, result, saved.Required("tolerance").GetDouble()));
        }

        string path = "one/" + Findings(one.Json)[0].Text("case");
        var again = CommandLine.Run(folder.Root, "replay", path, "--command", WrongEngine, "--json");
        var fixedUp = CommandLine.Run(folder.Root, "replay", path, "--engine", "exact", "--json");
        Assert.Equal((1, "wrong", 0, "exact"), (again.ExitCode, again.Json.Text("verdict"), fixedUp.ExitCode, fixedUp.Json.Text("verdict")));
    }

    [Fact]
    public void A_new_case_cannot_hide_in_a_known_group_even_when_the_gate_is_run_twice()
    {
        string[] run = ["--command", Mock.Line("refuse", "union"), "--operation", "union", "--cases", "12", "--shrink", "0", "--out", ".", "--json"];
        string[] gate = [.. run, "--baseline", "report.json"];
        Assert.Equal(1, Certify(run).ExitCode);
        Assert.Equal(0, Certify(gate).ExitCode);

        var baseline = JsonNode.Parse(File.ReadAllText(folder.PathOf("report.json")))!;
        var cases = baseline["engines"]![0]!["findings"]!.AsArray().Select(finding => finding!["cases"]!.AsArray()).First(group => group.Count > 1);
        string forgotten = (string)cases[^1]!["hash"]!;
        cases.RemoveAt(cases.Count - 1);
        folder.Write("report.json", baseline.ToJsonString());
        var failed = Certify(gate);
        Assert.Equal(1, failed.ExitCode);
        var fresh = Assert.Single(Findings(failed.Json), finding => finding.GetProperty("new").GetInt32() > 0);
        Assert.Equal(forgotten, Read(fresh.Text("case")).Text("hash"));
        Assert.Equal(1, Certify(gate).ExitCode);
    }

    [Fact]
    public void A_malformed_result_survives_in_its_case_file_and_only_our_own_stale_files_are_removed()
    {
        var broken = Certify("--command", Mock.Line("nan", "union"), "--cases", "1", "--out", ".", "--json");
        var result = Read(Findings(broken.Json).Single().Text("case")).Required("result");
        Assert.Equal("""{"vertices":[["NaN","NaN","Infinity"],[0,"-Infinity",0],[0,0,1]],"faces":[[0,1,2],[0,1,7]]}""", result.GetRawText());

        string mine = folder.Write("cases/0123456789ab.json", "mine");
        Assert.Equal(0, Certify("--command", Mock.Line("none"), "--cases", "1", "--out", ".").ExitCode);
        Assert.Equal([Path.GetFullPath(mine)], Directory.GetFiles(folder.PathOf("cases")));

        string foreign = folder.Write("report.json", """{"sales": 3}""");
        Assert.Equal(2, Certify("--command", Mock.Line("none"), "--cases", "1", "--out", ".").ExitCode);
        Assert.Equal("""{"sales": 3}""", File.ReadAllText(foreign));
    }

    [Fact]
    public void Engines_keep_their_order_and_their_names_stay_text()
    {
        var run = Certify("--command", Mock.Line("markup"), "--engine", "exact", "--command", Mock.Line("markup"), "--cases", "1");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(@"[red]\u001B[2J<b>", run.Output);
        Assert.DoesNotContain('\u001b', run.Output);
        Assert.Equal(
            ["[red]\u001b[2J<b>", "exact", "[red]\u001b[2J<b>#2"], Read("robustgeom-report/report.json").Items("engines").Select(engine => engine.Text("name")));
    }

    [Theory]
    [InlineData("--shard", "2/2", "I/N")]
    [InlineData("--cases", "0", "whole number")]
    [InlineData("--timeout", "NaN", "seconds")]
    [InlineData("--operation", "solid.add", "solid.union")]
    [InlineData("--engine", "nobody", "float-bsp")]
    [InlineData("--baseline", "absent.json", "absent.json")]
    public void A_bad_option_gives_exit_code_2_and_writes_nothing(string option, string value, string told)
    {
        var run = Certify(option, value);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(told, run.Error);
        Assert.Empty(folder.Entries);
    }

    [Fact]
    public void An_engine_is_never_certified_on_no_cases()
    {
        var run = Certify("--command", Mock.Line("none"), "--operation", "solid.xor");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("none of the operations", run.Error);
    }

    [SkippableFact]
    public void An_interrupted_run_ends_its_children_and_marks_its_report()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Needs signals and /proc.");
        string notes = folder.PathOf("ids");
        using var run = CommandLine.Start(
            folder.Root, "certify", "--command", Mock.Line("hang", "union", notes), "--timeout", "300", "--threads", "1", "--out", "out");
        Assert.True(SpinWait.SpinUntil(() => new FileInfo(notes) is { Exists: true, Length: > 0 }, TimeSpan.FromMinutes(2)));

        // SIGTERM takes the same path as Ctrl-C, whose own signal is ignored by whatever a shell starts in the background.
        using (var signal = Process.Start("sh", ["-c", $"kill -TERM {run.Id}"])) signal.WaitForExit();
        Assert.Equal(130, CommandLine.Finish(run).ExitCode);
        Assert.False(Mock.HasSurvivor(notes));
        Assert.False(Read("out/report.json").Required("complete").GetBoolean());
        Assert.Empty(Findings(Read("out/report.json")));
    }

    private static JsonElement[] Findings(JsonElement report) => [.. report.GetProperty("engines")[0].Items("findings")];

    private CommandOutput Certify(params string[] arguments) => CommandLine.Run(folder.Root, ["certify", .. arguments]);

    private JsonElement Read(string path) => JsonElement.Parse(File.ReadAllBytes(folder.PathOf(path)));
}
