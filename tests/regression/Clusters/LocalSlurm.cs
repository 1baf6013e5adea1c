using System.Diagnostics;

namespace RobustGeom.Tests.Regression.Clusters;

/// <summary>A real Slurm on loopback, brought up when a test first needs it.</summary>
public sealed class LocalSlurm : IDisposable
{
    private static readonly string Script = Repository.PathOf("scripts/local-slurm");

    private TemporaryFolder? state;

    public void Dispose()
    {
        if (state is null) return;
        Run(Script, "down", state.Root);
        state.Dispose();
    }

    internal Process StartTool(string folder, params string[] arguments) => Start(folder, [CommandLine.Dotnet, CommandLine.ToolAssembly, .. arguments]);

    /// <summary>The output of a program that must succeed.</summary>
    internal string Run(params string[] words)
    {
        using var process = Start(Repository.Root, words);
        var run = CommandLine.Finish(process);
        Assert.True(run.ExitCode == 0, run.ToString());
        return run.Output.Trim();
    }

    private Process Start(string folder, string[] words)
    {
        if (state is null)
        {
            foreach (string program in (string[])["sbatch", "slurmctld", "slurmd", "munged"]) Installed.Require(program);
            Skip.IfNot(Environment.IsPrivilegedProcess, "Needs root.");
            state = new();
            Run(Script, "up", state.Root);
        }

        return CommandLine.StartProgram(folder, words, ("SLURM_CONF", state.PathOf("slurm.conf")));
    }
}
