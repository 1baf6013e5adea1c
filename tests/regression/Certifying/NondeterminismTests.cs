using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;
using RobustGeom.Validation.Witnesses;
using static RobustGeom.Tests.Regression.Certifying.ScriptedEngine;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class NondeterminismTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Another_order_is_told_but_is_no_accusation()
    {
        var report = Run((problem, times) => Answer(problem, times == 0 ? Truth(problem) : Reordered(Truth(problem))));
        Assert.Equal([Difference.Order], report.Engines[0].Unsteady.Keys);
        Assert.Empty(report.Warnings);
        Assert.False(report.HasNewFindings);
    }

    [Fact]
    public void Another_right_shape_is_a_warning_and_no_finding()
    {
        var report = Run((problem, times) => Answer(problem, times == 0 ? Truth(problem) : new(Truth(problem).Polygons.Select(WithDoubledCorner))));
        Assert.Equal([Difference.Shape], report.Engines[0].Unsteady.Keys);
        Assert.Contains("nondeterministic", Assert.Single(report.Warnings));
        Assert.False(report.HasNewFindings);
        var saved = Read(folder.Root, report.Engines[0].PathOf(Difference.Shape));
        Assert.NotEqual(saved.Required("result").GetRawText(), saved.Required("again").Required("result").GetRawText());

        static Polygon WithDoubledCorner(Polygon polygon) => new(polygon.Rings.Select(ring => ring.Prepend(ring[0])));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_flaky_failure_is_a_finding_with_its_proof(int wrongTime)
    {
        // These few cases are all asked again in the same session, where the script can count.
        var report = Run((problem, times) => times == wrongTime ? Answer(problem, PlanarShape.Empty) : Right(problem), cases: 6);
        Assert.Contains(report.Warnings, warning => warning.Contains("nondeterministic"));
        Assert.Equal(6, report.Engines[0].Counts.Sum());
        Assert.Equal(7, Read(folder.Root).Items("engines").Single().Fields("counts").Count());
        var finding = report.Findings.First(finding => finding.Example.IsFlaky);
        var saved = Read(folder.Root, finding.Path);
        var problem = (PlanarProblem)Problem.Read(saved);
        Assert.True(PlanarWitnessChecker.Holds(
            ShapeJson.ReadWitness(saved.Required("witness"))!, problem.Boolean, problem.Operands, ShapeJson.ReadPlanar(saved.Required("result")),
            saved.Required("tolerance").GetDouble()));
        Assert.Contains("--tries 100", File.ReadAllText(folder.PathOf("summary.md")));
        Assert.Equal(("verdict", "exact"), (saved.Required("again").Text("difference"), saved.Required("again").Text("verdict")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void An_engine_near_the_time_limit_is_not_called_nondeterministic(int slowTime)
    {
        var engine = Run((problem, times) => times == slowTime ? Failure(Verdict.Timeout) : Right(problem)).Engines[0];
        Assert.Empty(engine.Unsteady);
        Assert.Equal(slowTime == 0 ? 30 : 0, engine.Counts[(int)Verdict.Timeout]);
    }

    // The run asks twice and gets one wrong answer. All later sessions get another reply.
    [Theory]
    [InlineData(Verdict.Exact, true)]
    [InlineData(Verdict.Refused, true)]
    [InlineData(Verdict.Timeout, false)]
    public void A_finding_that_a_fresh_process_does_not_show_says_so(Verdict later, bool isTold)
    {
        int asked = 0;
        Run((problem, _) => ++asked <= 2 ? Answer(problem, PlanarShape.Empty) : later == Verdict.Exact ? Right(problem) : Failure(later), cases: 1);
        var report = ReportReader.Read(folder.PathOf(ReportFolder.ReportName));
        var finding = Assert.Single(report.Findings);
        Assert.Equal((isTold, isTold), (finding.IsUnrepeatable, Read(folder.Root).Items("engines").Single().Required("nondeterministic").GetBoolean()));
        Assert.Equal(isTold, report.Warnings.Any(warning => warning.Contains("its replay may pass")));
        var saved = Read(folder.Root, finding.Path);
        Assert.Equal(("wrong", isTold ? WireNames.Of(later) : null), (saved.Text("verdict"), saved.Optional("again")?.Text("verdict")));
    }

    [Fact]
    public void An_engine_that_is_steadily_wrong_is_asked_again_and_found_steady()
    {
        var engine = Run((problem, _) => Answer(problem, PlanarShape.Empty)).Engines[0];
        Assert.InRange(engine.Repeats[Difference.None], engine.Counts[(int)Verdict.Wrong], 30);
        Assert.Empty(engine.Unsteady);
    }

    /// <summary>The polygons backwards, and each ring from its second corner.</summary>
    internal static PlanarShape Reordered(PlanarShape shape) =>
        new(shape.Polygons.Reverse().Select(polygon => new Polygon(polygon.Rings.Select(IEnumerable<ExactPoint2> (ring) => [.. ring.Skip(1), ring[1]]))));

    private Report Run(Func<PlanarProblem, int, Reply> script, int cases = 30) => new ScriptedEngine(script).Run(folder.Root, Fuzz(cases) with { Shrink = 5 });
}
