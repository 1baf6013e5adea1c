using System.Diagnostics;
using System.Globalization;

namespace RobustGeom.Tests.Regression.Clusters;

public sealed class SlurmTests(LocalSlurm slurm) : IClassFixture<LocalSlurm>
{
    // Wrong, as it hands back its first operand. While the file "hold" exists, task 1 stops at its fifth case and says so.
    private const string Engine = """
        if [ "$SLURM_ARRAY_TASK_ID" = 1 ] && [ -e hold ]; then
          echo >> calls
          if [ "$(wc -l < calls)" -ge 5 ]; then echo "$SLURM_JOB_ID" > id; mv id held; sleep 600; fi
        fi
        cat "$1"
        """;

    private const string Name = "it's \"$(touch made)\" `touch made`; %a\n#SBATCH --hold";

    private static readonly string[] Fuzz =
    [
        "fuzz", "--run", "sh engine.sh {a} {b}", "--run-name", Name, "--run-operation", "planar.union",
        "--seed", "-7", "--shrink", "4", "--threads", "1", "--timeout", "600", "--json",
    ];

    [SkippableFact]
    public void An_array_with_one_task_killed_gives_the_report_of_a_plain_run()
    {
        const string Out = "night's %j $HOME";
        using var folder = HoldingFolder();
        using var process = slurm.StartTool(folder.Root, [.. Fuzz, "--cases", "30", "--slurm", "3", "--sbatch=--time=10 --comment='a b'", "--out", Out]);
        string job = HeldJob(folder, process);
        Assert.Contains("a b|10:00", slurm.Run("squeue", "--noheader", "--format=%k|%l"));
        File.Delete(folder.PathOf("hold"));
        slurm.Run("scancel", "--signal=KILL", "--full", job);

        var (array, plain) = (CommandLine.Finish(process), CommandLine.Run(folder.Root, [.. Fuzz, "--cases", "30", "--out", "plain"]));
        Assert.True(array.ExitCode == 1 && plain.ExitCode == 1, $"{array}\n{plain}");
        Assert.Contains("Shard 1 ended unfinished", array.Error);
        Assert.Equal(plain.Output, array.Output);
        Assert.Equal(Name, array.Json.GetProperty("engines")[0].GetProperty("name").GetString());
        Assert.Equal(Cases("plain"), Cases(Out));
        Assert.DoesNotContain("made", folder.Entries);

        string[] Cases(string report) => [.. Directory.GetFiles(folder.PathOf(report + "/cases")).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
    }

    [SkippableFact]
    public void An_interrupted_run_cancels_its_own_jobs_and_no_other()
    {
        using var folder = HoldingFolder();
        string other = slurm.Run("sbatch", "--parsable", "--hold", "--output=/dev/null", "--wrap=true");
        using var process = slurm.StartTool(folder.Root, [.. Fuzz, "--cases", "30", "--slurm", "2"]);
        HeldJob(folder, process);
        slurm.Run("sh", "-c", "kill -TERM $0", process.Id.ToString(CultureInfo.InvariantCulture));
        var run = CommandLine.Finish(process);
        string left = slurm.Run("squeue", "--noheader", "--format=%i");
        slurm.Run("scancel", other);
        Assert.Equal((130, other), (run.ExitCode, left));
        Assert.Contains("--resume goes on", run.Error);
    }

    [SkippableFact]
    public void A_shard_that_cannot_finish_is_given_up_with_its_own_error()
    {
        using var folder = new TemporaryFolder();
        using var process = slurm.StartTool(folder.Root, "fuzz", "--command", "./absent", "--cases", "9", "--slurm", "1", "--slurm-tries", "2");
        var run = CommandLine.Finish(process);
        Assert.Equal(2, run.ExitCode);
        Assert.Matches("error: 1 of 1 shards stayed unfinished.*cannot run ./absent", run.Error);
        Assert.Equal(2, File.ReadAllLines(folder.PathOf("robustgeom-report/shards/0.log")).Count(line => line.StartsWith("error:", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("needs Slurm's sbatch", "--slurm", "2")]
    [InlineData("cannot go with --shard", "--slurm", "2", "--shard", "0/2")]
    [InlineData("cannot pass --array=1-9", "--slurm", "2", "--sbatch=--array=1-9")]
    [InlineData("only with --slurm", "--sbatch=--mem=1G")]
    public void Bad_use_is_told_on_a_machine_with_no_Slurm(string message, params string[] options)
    {
        using var folder = new TemporaryFolder();
        using var process = CommandLine.StartProgram(
            folder.Root, [CommandLine.Dotnet, CommandLine.ToolAssembly, "fuzz", "--engine", "nts", "--cases", "9", .. options], ("PATH", folder.Root));
        var run = CommandLine.Finish(process);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    private static TemporaryFolder HoldingFolder()
    {
        var folder = new TemporaryFolder();
        folder.Write("engine.sh", Engine);
        folder.Write("hold", "");
        return folder;
    }

    private static string HeldJob(TemporaryFolder folder, Process run)
    {
        for (int wait = 0; !File.Exists(folder.PathOf("held")); wait++)
        {
            if (wait == 3000) run.Kill();
            if (run.WaitForExit(100)) Assert.Fail(CommandLine.Finish(run).ToString());
        }

        return File.ReadAllText(folder.PathOf("held")).Trim();
    }
}
