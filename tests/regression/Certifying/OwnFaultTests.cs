using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;
using RobustGeom.Engines.Protocol;
using RobustGeom.Tests.Regression.Engines;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class OwnFaultTests
{
    [Fact]
    public void An_exception_in_the_judge_is_a_saved_case_and_no_verdict() => AssertFaults(new Unjudgeable(), 4, "judge broke");

    [Fact]
    public void A_failure_of_our_own_reference_is_a_saved_case_and_no_verdict()
    {
        using var engine = new ProcessEngine(Mock.Command("refuse", "union") with { IsReference = true }, TimeSpan.FromMinutes(1));
        AssertFaults(engine, 4, "not today");
    }

    private static void AssertFaults(IEngine engine, int cases, string message)
    {
        using var folder = new TemporaryFolder();
        using var output = ReportFolder.Prepare(folder.Root);
        var report = Campaign.Run([engine], new() { Cases = cases, Operations = ["solid.union"] }, null, output, null, NullLogger.Instance, default);
        Assert.True(report.HasFaults);
        Assert.Equal((0, 0, cases), (report.Engines[0].Counts.Sum(), report.Engines[0].Findings.Count, report.Engines[0].Faults.Count));
        string path = folder.PathOf(report.Engines[0].FaultPath(1));
        var saved = JsonText.Parse(File.ReadAllBytes(path));
        Assert.Null(saved.Optional("verdict"));
        Assert.Contains(message, saved.Text("message"));
        Assert.Equal("solid.union", CaseFile.Read(path).Operation);
    }

    private sealed class Unjudgeable : Answer, IEngine, IEngineSession
    {
        public Declaration Declaration => new("e", "1", ["solid.union"], Precision.Float64, default, default);

        public bool IsReference => false;

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation) => throw new InvalidOperationException("judge broke");

        public override void Write(Utf8JsonWriter writer) => writer.WriteNullValue();

        public IEngineSession Open() => this;

        public (Reply Reply, Reply.Failed? Previous) Ask(long id, Problem problem, CancellationToken cancellation) => (new Reply.Answered(this), null);

        public Reply.Failed? Finish(CancellationToken cancellation) => null;

        public string ErrorTail() => "";

        public void Dispose()
        {
        }
    }
}
