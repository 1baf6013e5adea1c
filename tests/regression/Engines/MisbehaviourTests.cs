using RobustGeom.Booleans;
using RobustGeom.Engines.Processes;
using RobustGeom.Engines.Protocol;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Engines;

public sealed class MisbehaviourTests
{
    private const BooleanOperation Innocent = BooleanOperation.Union, Guilty = BooleanOperation.Difference;

    // Only where the mock hangs on purpose is the limit short.
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(1), Short = TimeSpan.FromSeconds(3);

    [Theory]
    [InlineData("die", "crash died", "code 42")]
    [InlineData("half-line", "crash garbled", "not valid JSON")]
    [InlineData("garble", "crash garbled", "Segmentation fault")]
    [InlineData("no-shape", "crash garbled", "vertices[0]")]
    [InlineData("wrong-id", "crash wrong-id", "request 2 with id 1")]
    [InlineData("flood", "crash flood", "32 MiB")]
    [InlineData("refuse", "refused", "not today")]
    [InlineData("nan", "wrong malformed", "non-finite")]
    [InlineData("then-die", "crash after-answer", "code 44")]
    [InlineData("then-leave", "crash after-answer", "code 0")]
    [InlineData("then-garble", "crash after-answer", "debug: done")]
    [InlineData("then-repeat", "crash after-answer", "with id 2")]
    public void A_failure_is_laid_on_its_own_case_and_the_run_goes_on(string fault, string expected, string message)
    {
        var outcomes = Run(Mock.Command(fault, "difference"), Ample, Innocent, Guilty, Innocent);
        Assert.Equal(["exact", expected, "exact"], outcomes.Select(Summary));
        Assert.Contains(message, outcomes[1].Assessment!.Message);
        if (expected.StartsWith("crash", StringComparison.Ordinal)) Assert.Contains("working on solid.difference", outcomes[1].ErrorTail);
    }

    [Theory]
    [InlineData("then-die")]
    [InlineData("then-garble")]
    public void A_failure_after_the_last_answer_is_seen_too(string fault) =>
        Assert.Equal(["crash after-answer"], Run(Mock.Command(fault, "difference"), Ample, Guilty).Select(Summary));

    [Theory]
    [InlineData("windows")]
    [InlineData("farewell")]
    public void Byte_order_marks_carriage_returns_and_a_noisy_exit_are_no_failures(string quirk) =>
        Assert.Equal(["exact", "exact"], Run(Mock.Command(quirk, "difference"), Ample, Innocent, Guilty).Select(Summary));

    [Fact]
    public void A_crash_that_needs_a_history_is_reported_as_such() => Assert.Equal(
        ["exact", "exact", "crash unrepeatable", "exact"],
        Run(Mock.Command("die-when-tired", "difference"), Ample, Innocent, Innocent, Guilty, Innocent).Select(Summary));

    [Fact]
    public void A_flood_on_standard_error_neither_blocks_the_engine_nor_is_kept()
    {
        var outcome = Run(Mock.Command("flood-log", "difference"), Ample, Guilty).Single();
        Assert.Equal("crash died", Summary(outcome));
        Assert.Equal(new string('x', LogTail.Capacity), outcome.ErrorTail);
    }

    [Fact]
    public void A_flood_of_blank_lines_is_a_flood() =>
        Assert.Equal(["crash flood"], Run(Mock.Command("flood-blank", "difference"), Ample, Guilty).Select(Summary));

    [Fact]
    public void A_whole_answer_past_the_limit_is_a_flood_too()
    {
        using var limits = new ReadLimits { EngineLineBytes = 50 }.Apply();
        var outcome = Run(Mock.Command("windows", "difference"), Ample, Innocent).Single();
        Assert.Equal("crash flood", Summary(outcome));
        Assert.Contains("50 bytes without finishing an answer; --max-engine-line", outcome.Assessment!.Message);
    }

    [Fact]
    public void A_hang_is_a_timeout_and_the_run_goes_on() =>
        Assert.Equal(["timeout no-answer", "refused"], Run(Mock.Command("hang-or-refuse", "difference"), Short, Guilty, Innocent).Select(Summary));

    [Fact]
    public void Time_for_which_we_were_stopped_is_not_charged_to_the_engine()
    {
        Countdown countdown = new(TimeSpan.FromSeconds(0.6));
        Thread.Sleep(TimeSpan.FromSeconds(1));
        Assert.False(countdown.HasRunOut());
        Assert.True(SpinWait.SpinUntil(countdown.HasRunOut, Ample));
    }

    [Fact]
    public void An_engine_that_never_reads_cannot_block_a_long_request()
    {
        Mesh many = Mesh.Concat(Enumerable.Range(0, 5000).Select(at => Shapes.Cube(2 * at)));
        using var engine = new ProcessEngine(Mock.Command("deaf"), TimeSpan.FromSeconds(0.2));
        PlannedCase planned = new(new("solid.union", "test"), () => new SolidProblem(Innocent, [many, many]));
        Assert.Equal(["timeout no-answer"], CaseRunner.Run(engine, [planned], default).Select(Summary));
    }

    [SkippableTheory]
    [InlineData("orphan")]
    [InlineData("hidden-orphan")]
    [InlineData("bare-orphan")]
    public void A_grandchild_that_outlives_its_parent_is_ended(string fault)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Orphans are traced only on Linux.");
        using var folder = new TemporaryFolder();
        Assert.Equal(["crash died"], Run(Mock.Command(fault, "difference", folder.PathOf("ids")), Ample, Guilty).Select(Summary));
        Assert.False(Mock.HasSurvivor(folder.PathOf("ids")));
    }

    private static List<Outcome> Run(EngineCommand command, TimeSpan timeout, params BooleanOperation[] operations)
    {
        using var engine = new ProcessEngine(command, timeout);
        var cases = operations.Select((operation, at) => new PlannedCase(
            new(SolidBooleans.NameOf(operation), "test"), () => new SolidProblem(operation, [Shapes.Cube(side: 2), Shapes.Cube(1, 1, 1, 2)]), Number: at + 1));
        return [.. CaseRunner.Run(engine, cases, default)];
    }

    private static string Summary(Outcome outcome) =>
        outcome.Fault ?? string.Join(' ', [WireNames.Of(outcome.Assessment!.Verdict), .. outcome.Assessment.Causes]);
}
