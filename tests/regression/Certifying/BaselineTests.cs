using System.Text;
using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class BaselineTests
{
    [Theory]
    [InlineData("wrong region", "wrong stray-surface", true)]
    [InlineData("wrong region", "refused", true)]
    [InlineData("crash died", "flawed closed", true)]
    [InlineData("flawed closed manifold", "flawed manifold", true)]
    [InlineData("flawed manifold", "flawed closed manifold", false)]
    [InlineData("flawed closed", "wrong region", false)]
    [InlineData("flawed closed", "refused", false)]
    [InlineData("refused", "timeout no-answer", false)]
    [InlineData("wrong region", "wrong malformed", false)]
    [InlineData("wrong region", "crash died", false)]
    [InlineData("timeout no-answer", "wrong region", false)]
    public void A_known_case_stays_known_only_if_it_is_no_worse(string before, string now, bool isKnown)
    {
        string[] was = before.Split(' '), words = now.Split(' ');
        var baseline = Baseline.Of(new MemoryStream(Encoding.UTF8.GetBytes($$"""
            {"format": 1, "engines": [{"name": "e", "findings": [{"cases": [
                {"hash": "ab", "verdict": "{{was[0]}}", "causes": [{{string.Join(',', was[1..].Select(cause => $"\"{cause}\""))}}]}]}]}]}
            """)));
        var verdict = WireNames.Parse<Verdict>(words[0])!.Value;
        FailingCase failing = new("ab", verdict, words[1..], new("solid.union", "boxes"), 1, 100);
        var compared = baseline.Compare("e", failing, "any");
        Assert.Equal((!isKnown, isKnown ? null : WireNames.Parse<Verdict>(was[0])), (compared.IsNew, compared.Was));
        Assert.True(baseline.Compare("e", failing with { Hash = "cd" }, "any").IsNew);
        Assert.True(baseline.Compare("other", failing, "any").IsNew);
    }

    // From sha256sum of {"operation":"solid.xor","operands":[{"vertices":[[0.1,1E+21,-3]],"faces":[[0,0,0]]}]}. Users' baselines rest on it.
    [Fact]
    public void The_content_hash_never_changes() => Assert.Equal(
        "383cbdeb8eb5e367", new SolidProblem(BooleanOperation.Xor, [Mesh.FromTriangles([new ExactPoint(0.1, 1e21, -3)], [0, 0, 0])]).Fingerprint().Hash);

    [Fact]
    public void The_default_run_passes_and_the_shipped_baseline_is_current()
    {
        using var folder = new TemporaryFolder();
        var run = CommandLine.Run(folder.Root, "certify", "--shrink", "0", "--json");
        var shipped = JsonText.Parse(File.ReadAllBytes(Repository.PathOf("src/RobustGeom.Engines/BuiltIn/Baseline/report.json")));
        Assert.True(Failures(shipped).SequenceEqual(Failures(run.Json)), "The shipped baseline is out of date. docs/gate.md has the command that makes it.");
        Assert.Equal(0, run.ExitCode);
        Assert.All(run.Json.Items("engines"), engine => Assert.InRange(engine.Required("counts").EnumerateObject().Sum(count => count.Value.GetInt32()), 500, 5000));
        Assert.DoesNotContain(Failures(run.Json), failure => failure.Engine == "exact");
        Assert.True(File.Exists(folder.PathOf("robustgeom-report/report.json")));

        static IEnumerable<(string Engine, string Hash, string Verdict)> Failures(JsonElement report) =>
            (from engine in report.Items("engines")
             from finding in engine.Items("findings")
             from failing in finding.Items("cases")
             select (engine.Text("name"), failing.Text("hash"), failing.Text("verdict"))).Order();
    }
}
