using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace RobustGeom.Engines.Clusters;

/// <summary>One task of a job array, in the state that <c>squeue</c> names.</summary>
internal sealed record SlurmTask(long Job, int Index, string State, string Reason)
{
    public bool HasEnded => State is "COMPLETED" or "FAILED" or "CANCELLED" or "TIMEOUT" or "NODE_FAIL" or "OUT_OF_MEMORY" or "BOOT_FAIL" or "DEADLINE" or "PREEMPTED";
}

/// <summary>This user's jobs of one name. Going by the name finds a job even if <c>sbatch</c> was interrupted before it told the id.</summary>
internal sealed class SlurmQueue(string name)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public string Name => name;

    /// <summary>Submits a script as an array. Its arguments are handed over as they are, and are never part of its text.</summary>
    /// <exception cref="InvalidInputException">Slurm is absent, or turns the job down.</exception>
    public void Submit(IEnumerable<int> indices, IEnumerable<string> options, IEnumerable<string> scriptAndArguments, CancellationToken cancellation) =>
        Call("sbatch", [.. options, $"--job-name={name}", $"--array={Ranges(indices)}", "--no-requeue", "--output=/dev/null", .. scriptAndArguments], cancellation);

    /// <summary>The tasks that wait or run, and those that ended so lately that Slurm remembers them.</summary>
    /// <exception cref="InvalidInputException">Slurm is absent, or does not answer.</exception>
    public List<SlurmTask> Tasks(CancellationToken cancellation)
    {
        string listing = Call("squeue", [.. Selection, "--noheader", "--array", "--all", "--states=all", "--format=%F|%K|%T|%r"], cancellation);
        List<SlurmTask> tasks = [];
        foreach (string line in listing.Split('\n', StringSplitOptions.TrimEntries))
        {
            if (line.Split('|', 4) is [var job, var task, var state, var reason]
                && long.TryParse(job, CultureInfo.InvariantCulture, out long id) && int.TryParse(task, CultureInfo.InvariantCulture, out int index))
            {
                tasks.Add(new(id, index, state, reason));
            }
        }

        return tasks;
    }

    public void Cancel() => Call("scancel", Selection, CancellationToken.None);

    private string[] Selection => [$"--name={name}", $"--user={Environment.UserName}"];

    private static string Ranges(IEnumerable<int> indices) => string.Join(',', indices.Order().Index().GroupBy(pair => pair.Item - pair.Index, pair => pair.Item)
        .Select(run => string.Create(CultureInfo.InvariantCulture, $"{run.First()}-{run.Last()}")));

    // Not a ProcessTree: sbatch exports its environment, so the job's processes would be taken for its orphans, and ended.
    private static string Call(string program, string[] arguments, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's default filters would hide our jobs, and their default questions would never be answered.
        foreach (string variable in start.Environment.Keys.Where(key => key.Split('_')[0] is "SQUEUE" or "SCANCEL" || key == "SBATCH_WAIT").ToList())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using var process = Process.Start(start)!;
            process.StandardInput.Close();
            Task<string> output = process.StandardOutput.ReadToEndAsync(CancellationToken.None), errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            bool hasEnded;
            using (cancellation.Register(process.Kill)) hasEnded = process.WaitForExit(Patience);
            if (!hasEnded) process.Kill();
            cancellation.ThrowIfCancellationRequested();
            return hasEnded && process.ExitCode == 0 ? output.Result
                : throw new InvalidInputException(hasEnded ? $"{program} failed: {errors.Result.Trim().ReplaceLineEndings("; ")}" : $"{program} gave no answer.");
        }
        catch (Win32Exception error)
        {
            throw new InvalidInputException(
                $"--slurm needs Slurm's sbatch, squeue and scancel on the PATH, and cannot run {program}: {Marshal.GetPInvokeErrorMessage(error.NativeErrorCode)}. "
                + "Without Slurm, split a run with --shard and merge.",
                error);
        }
    }
}
