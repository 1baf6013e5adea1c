using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace RobustGeom.Engines.Clusters;

/// <summary>How far a job array has come. <paramref name="WaitsFor"/> is Slurm's reason for holding back the waiting shards.</summary>
internal readonly record struct ArrayProgress(int Finished, int Running, int Waiting, string? WaitsFor);

/// <summary>Runs the shards of a command as a Slurm job array, and submits again those that end unfinished.</summary>
/// <param name="Folders">Where the shards work, which every node must see.</param>
/// <param name="Count">The number of shards.</param>
/// <param name="Command">The program and arguments that every shard shares.</param>
internal sealed record SlurmArray(ShardFolders Folders, int Count, IReadOnlyList<string> Command)
{
    public const int DefaultTries = 3;

    // A controller that restarts keeps its jobs, so a silent spell is waited out.
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan LongestEnding = TimeSpan.FromMinutes(1);

    // Named by the folder, so that a second run into it finds the jobs of the first, and no shard ever has two writers.
    private readonly SlurmQueue queue = new("robustgeom-" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Folders.Root)), 0, 6));

    /// <summary>Further options of <c>sbatch</c>.</summary>
    public IReadOnlyList<string> Options { get; init; } = [];

    /// <summary>How often a shard is submitted, at most.</summary>
    public int Tries { get; init; } = DefaultTries;

    /// <summary>Whether to go on with the shards that the folder holds, and with their jobs if those still run.</summary>
    public bool Resume { get; init; }

    /// <summary>Returns when every shard is finished. If it throws instead, the jobs have been cancelled.</summary>
    /// <exception cref="InvalidInputException">Slurm cannot be used, or a shard stayed unfinished after all its tries.</exception>
    public void Run(Action<ArrayProgress> progress, Action<string> warn, CancellationToken cancellation)
    {
        var live = queue.Tasks(cancellation).FindAll(task => !task.HasEnded);
        if (live.Count > 0 && !Resume)
        {
            throw new InvalidInputException($"{Folders.Root}: job {live[0].Job} still works here. Add --resume to wait for it, or end it with: scancel --name={queue.Name}");
        }

        Folders.Prepare(Resume);
        try
        {
            Watch(live, progress, warn, cancellation);
        }
        catch
        {
            Cancel(warn);
            throw;
        }
    }

    private void Watch(List<SlurmTask> tasks, Action<ArrayProgress> progress, Action<string> warn, CancellationToken cancellation)
    {
        int[] tries = new int[Count];
        HashSet<int> finished = [], givenUp = [];
        for (long start = Stopwatch.GetTimestamp(); ; tasks = Poll(Stopwatch.GetElapsedTime(start), warn, cancellation))
        {
            var live = tasks.FindAll(task => !task.HasEnded);
            List<int> due = [];
            foreach (int shard in Enumerable.Range(0, Count).Except(finished).Except(givenUp).Except(live.Select(task => task.Index)).ToList())
            {
                if (Folders.IsFinished(shard))
                {
                    finished.Add(shard);
                    continue;
                }

                if (tries[shard] > 0) warn($"Shard {shard} ended unfinished{StateOf(shard, tasks)} on try {tries[shard]} of {Tries}. {Folders.LastWords(shard)}");
                if (tries[shard]++ < Tries) due.Add(shard);
                else givenUp.Add(shard);
            }

            if (due.Count > 0) queue.Submit(due, Options, [Folders.ScriptPath, Folders.Root, Count.ToString(CultureInfo.InvariantCulture), .. Command], cancellation);
            var waiting = live.FindAll(task => task.State == "PENDING");
            progress(new(finished.Count, live.Count - waiting.Count, waiting.Count + due.Count, waiting.Find(task => task.Reason != "None")?.Reason));
            if (finished.Count == Count) return;
            if (finished.Count + givenUp.Count < Count) continue;
            throw new InvalidInputException(
                $"{givenUp.Count} of {Count} shards stayed unfinished, and --resume goes on with them. Of shard {givenUp.Min()}: {Folders.LastWords(givenUp.Min())}");
        }
    }

    // A task that Slurm calls completed is one whose script ran to its end, which says nothing of the shard.
    private static string StateOf(int shard, List<SlurmTask> tasks) =>
        tasks.Where(task => task.Index == shard).MaxBy(task => task.Job) is { State: not "COMPLETED" and var state } ? $" ({state})" : "";

    // Short runs end promptly, and long ones leave a shared controller in peace.
    private List<SlurmTask> Poll(TimeSpan elapsed, Action<string> warn, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        for (bool hasWarned = false; ; hasWarned = true)
        {
            cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(hasWarned ? 5 : Math.Clamp(elapsed.TotalSeconds / 20, 0.5, 30)));
            cancellation.ThrowIfCancellationRequested();
            try
            {
                return queue.Tasks(cancellation);
            }
            catch (InvalidInputException error) when (Stopwatch.GetElapsedTime(start) < LongestSilence)
            {
                if (!hasWarned && !cancellation.IsCancellationRequested) warn($"{error.Message.TrimEnd('.')}. Trying again for up to {LongestSilence.Minutes} minutes.");
            }
        }
    }

    private void Cancel(Action<string> warn)
    {
        try
        {
            queue.Cancel();

            // A cancelled shard saves its report before it ends.
            long start = Stopwatch.GetTimestamp();
            while (queue.Tasks(CancellationToken.None).Exists(task => !task.HasEnded) && Stopwatch.GetElapsedTime(start) < LongestEnding) Thread.Sleep(500);
        }
        catch (InvalidInputException error)
        {
            warn($"{error.Message.TrimEnd('.')}. Jobs may still run. End them with: scancel --name={queue.Name}");
        }
    }
}
