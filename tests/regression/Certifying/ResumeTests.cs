using System.Diagnostics;
using RobustGeom.Booleans;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Reports;
using static RobustGeom.Tests.Regression.Certifying.ScriptedEngine;

namespace RobustGeom.Tests.Regression.Certifying;

public sealed class ResumeTests : IDisposable
{
    // Quick, and wrong on about a third of its cases.
    private static readonly string[] Search = ["fuzz", "--engine", "float-predicates", "--cases", "1200", "--shrink", "50", "--resume", "--out"];

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_run_that_is_killed_at_random_moments_loses_no_finding()
    {
        Assert.Equal(1, CommandLine.Run(folder.Root, [.. Search, "whole"]).ExitCode);
        string killed = folder.PathOf("killed"), checkpoint = ReportFolder.CheckpointIn(killed);
        Dice dice = new("kills", 1);
        for (int kill = 0; kill < 5; kill++)
        {
            DateTime before = File.GetLastWriteTimeUtc(checkpoint);
            using var run = CommandLine.Start(folder.Root, [.. Search, "killed", "--threads", $"{dice.Between(1, 3)}"]);
            Assert.True(SpinWait.SpinUntil(() => run.HasExited || File.GetLastWriteTimeUtc(checkpoint) != before, TimeSpan.FromMinutes(2)));
            Thread.Sleep(dice.Below(500));
            run.Kill(entireProcessTree: true);
            run.WaitForExit();
            foreach (string file in Directory.GetFiles(killed, "*.json", SearchOption.AllDirectories)) Assert.Equal(1, Read(killed, file).Integer("format"));
            Assert.Subset(Names("whole"), Names("killed"));
        }

        Assert.Equal(1, CommandLine.Run(folder.Root, [.. Search, "killed"]).ExitCode);
        AssertSameFiles(folder.PathOf("whole"), killed);

        HashSet<string?> Names(string run) => [.. Directory.GetFiles(folder.PathOf($"{run}/cases"), "*.json").Select(Path.GetFileName)];
    }

    [SkippableFact]
    public void A_run_goes_on_after_a_full_disk()
    {
        string disk = Directory.CreateDirectory(folder.PathOf("disk")).FullName;
        Skip.IfNot(OperatingSystem.IsLinux() && Succeeds("mount", "-t", "tmpfs", "-o", "size=160k", "tmpfs", disk), "Needs the right to mount a tmpfs.");
        try
        {
            var full = CommandLine.Run(folder.Root, [.. Search, "disk"]);
            Assert.Equal(2, full.ExitCode);
            Assert.Contains("--resume", full.Error);
            Assert.NotEmpty(Directory.GetFiles(Path.Combine(disk, "cases")));
            Assert.True(Succeeds("mount", "-o", "remount,size=20m", disk));
            Assert.Equal(1, CommandLine.Run(folder.Root, [.. Search, "disk"]).ExitCode);
            CommandLine.Run(folder.Root, [.. Search, "whole"]);
            AssertSameFiles(folder.PathOf("whole"), disk);
        }
        finally
        {
            Succeeds("umount", disk);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_interrupted_run_leaves_a_whole_report_that_blames_no_engine_for_the_signal(bool losesWorkFolder)
    {
        var (steady, options, broken) = (Refusing(BooleanOperation.Union), Fuzz(40) with { Shrink = 10, Threads = 1 }, folder.PathOf("broken"));
        using var signal = new CancellationTokenSource();
        int asked = 0;
        ScriptedEngine signalled = new((problem, _) =>
        {
            if (++asked == 30)
            {
                // The signal reaches the engine first, and RobustGeom a moment later.
                SpinWait.SpinUntil(() => Directory.GetFiles(Path.Combine(broken, "cases"), "*.json").Length > 0, TimeSpan.FromMinutes(1));
                return Failure(Verdict.Crash);
            }

            if (asked == 34) signal.Cancel();
            return problem.Boolean == BooleanOperation.Union ? Failure(Verdict.Refused) : Right(problem);
        });
        var counts = signalled.Run(broken, options, cancellation: signal.Token).Engines[0].Counts;
        Assert.False(Read(broken).Required("complete").GetBoolean());
        Assert.Equal((0, true), (counts[(int)Verdict.Crash], counts[(int)Verdict.Refused] > 0));

        if (losesWorkFolder) Directory.Delete(Path.GetDirectoryName(ReportFolder.CheckpointIn(broken))!, recursive: true);
        steady.Run(broken, options with { Resume = true });
        steady.Run(folder.PathOf("whole"), options);
        AssertSameFiles(folder.PathOf("whole"), broken);
    }

    [Fact]
    public void Resuming_a_finished_run_does_nothing_and_resuming_another_is_refused()
    {
        var options = Fuzz(10) with { Resume = true };
        Refusing(BooleanOperation.Union).Run(folder.Root, options);
        DateTime written = File.GetLastWriteTimeUtc(folder.PathOf("report.json"));
        ScriptedEngine untouchable = new((_, _) => throw new InvalidOperationException("It was asked."));
        Assert.True(untouchable.Run(folder.Root, options).HasNewFindings);
        Assert.Contains("--cases is 11, not 10", Assert.Throws<InvalidInputException>(() => untouchable.Run(folder.Root, options with { Cases = 11 })).Message);
        Assert.Equal(written, File.GetLastWriteTimeUtc(folder.PathOf("report.json")));
    }

    [Fact]
    public void A_folder_takes_one_run_at_a_time()
    {
        using var first = ReportFolder.Prepare(folder.PathOf("out"));
        var second = CommandLine.Run(folder.Root, [.. Search, "out"]);
        Assert.Equal(2, second.ExitCode);
        Assert.Contains("another run is writing", second.Error);
    }

    [Fact]
    public void A_baseline_that_the_run_overwrites_survives_a_kill()
    {
        string[] gate = ["fuzz", "--engine", "float-predicates", "--cases", "300", "--shrink", "0", "--out", "."];
        Assert.Equal(1, CommandLine.Run(folder.Root, gate).ExitCode);
        gate = [.. gate, "--baseline", "report.json"];
        long whole = new FileInfo(folder.PathOf("report.json")).Length;
        using (var run = CommandLine.Start(folder.Root, gate))
        {
            Assert.True(SpinWait.SpinUntil(() => new FileInfo(folder.PathOf("report.json")).Length != whole, TimeSpan.FromMinutes(2)));
            run.Kill(entireProcessTree: true);
            run.WaitForExit();
        }

        Assert.Equal(0, CommandLine.Run(folder.Root, [.. gate, "--resume"]).ExitCode);
        Assert.Equal(0, CommandLine.Run(folder.Root, [.. gate, "--resume"]).ExitCode);
    }

    private static bool Succeeds(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("env", [program, .. arguments]) { RedirectStandardError = true })!;
        process.WaitForExit();
        return process.ExitCode == 0;
    }
}
