using System.CommandLine;
using System.Diagnostics;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.Clusters;
using RobustGeom.Engines.Protocol;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Cli.Certifying;

/// <summary><c>--slurm</c>: has a job array run the rest of the command line in shards, and tells the merged report as a plain run would.</summary>
internal sealed class SlurmOptions
{
    // These would change which tasks run, or take them out of our sight.
    private static readonly string[] Reserved = ["--array", "--job-name", "--output", "--chdir", "--clusters", "--wait", "--wrap", "--test-only", "--requeue"];
    private static readonly string[] ReservedLetters = ["-a", "-J", "-o", "-D", "-M", "-W"];

    private readonly Option<long?> shards = RunOptions.Integer("--slurm", 1, 100_000, "Run N shards as a Slurm job array, wait for them, and merge them.");
    private readonly Option<long?> tries = RunOptions.Integer("--slurm-tries", 1, 1000, $"How often a shard is submitted, at most. Default: {SlurmArray.DefaultTries}.");
    private readonly Option<string[]> extra = new("--sbatch")
    {
        HelpName = "OPTIONS",
        Description = "Further options for sbatch, after an equals sign: --sbatch=\"--time=9:00:00 --cpus-per-task=8\". Repeatable.",
    };

    public SlurmOptions(Command command)
    {
        foreach (Option option in (Option[])[shards, tries, extra]) command.Add(option);
    }

    /// <summary>Null if the run is to be done here.</summary>
    public ExitCode? Run(EngineOptions engineOptions, RunOptions runOptions, ParseResult arguments, CommandContext context)
    {
        var given = EngineOptions.Given(arguments);
        if (arguments.GetValue(shards) is not long count)
        {
            return given.Find(pair => pair.Option == tries.Name || pair.Option == extra.Name).Option is { } stray
                ? throw new InvalidInputException($"{stray} applies only with --slurm.")
                : null;
        }

        // What every shard would refuse is told before any of them waits in a queue.
        engineOptions.Named(arguments);
        runOptions.ReadBaseline(arguments);
        var (folder, baseline) = (runOptions.Folder(arguments), runOptions.BaselinePath(arguments));
        if (given.Exists(pair => pair.Option == "--shard")) throw new InvalidInputException("--slurm makes the shards itself, so it cannot go with --shard.");
        if (runOptions.OverwritesBaseline(arguments))
        {
            throw new InvalidInputException($"{baseline}: the merged report would overwrite this baseline. Copy it elsewhere, or choose another --out.");
        }

        string[] own = [shards.Name, tries.Name, extra.Name, "--out", "--resume", "--json", "--verbose", "-v"];
        var shared = given.Where(pair => !own.Contains(pair.Option))
            .SelectMany(pair => pair.Value.StartsWith('-') ? [$"{pair.Option}={pair.Value}"] : (string[])[pair.Option, pair.Value]);
        string[] command = [.. ServeCommand.Invocation.SkipLast(1), arguments.CommandResult.Command.Name, .. shared];
        var array = new SlurmArray(new(Path.Combine(folder, "shards")), (int)count, command)
        {
            Options = SbatchOptions(arguments),
            Tries = (int?)arguments.GetValue(tries) ?? SlurmArray.DefaultTries,
            Resume = runOptions.Campaign(arguments).Resume,
        };

        context.FinishesByItself = true;
        long start = Stopwatch.GetTimestamp();
        return CampaignSession.Tell(RunAndMerge(array, folder, context), folder, context, array.Resume ? null : Stopwatch.GetElapsedTime(start), baseline);
    }

    private static Report RunAndMerge(SlurmArray array, string folder, CommandContext context)
    {
        string[] folders = [.. Enumerable.Range(0, array.Count).Select(array.Folders.PathOf)];
        try
        {
            ArrayProgress? shown = null;
            using (ReportFolder.Prepare(folder)) array.Run(progress => shown = Show(progress, shown, array.Count), Terminal.Warning, context.Cancellation);
        }
        catch (OperationCanceledException)
        {
            // A run with no bound always ends so, and its shards can be merged as they stand.
            try
            {
                return Merger.Merge(folders, folder);
            }
            catch (InvalidInputException)
            {
                Terminal.Warning($"The shards are not merged. Their reports so far are in {array.Folders.Root}, and --resume goes on with them.");
            }

            throw;
        }

        return context.Stage("Merging", () => Merger.Merge(folders, folder, context.Cancellation));
    }

    // A line for each change, which reads as well in the morning's log as on a terminal.
    private static ArrayProgress Show(ArrayProgress now, ArrayProgress? before, int count)
    {
        string reason = now.WaitsFor is null ? "" : $" ({Terminal.Printable(now.WaitsFor)})";
        if (now != before) Console.Error.WriteLine($"Slurm: {now.Finished} of {count} shards finished, {now.Running} running, {now.Waiting} waiting{reason}.");
        return now;
    }

    private string[] SbatchOptions(ParseResult arguments)
    {
        string[] words = [.. (arguments.GetValue(extra) ?? []).Where(text => !string.IsNullOrWhiteSpace(text)).SelectMany(text => EngineCommand.Parse(text).Words)];
        if (words is [[not '-', ..] first, ..]) throw new InvalidInputException($"--sbatch takes options of sbatch, such as --partition=long, not '{first}'.");
        return Array.Find(words, word => Reserved.Contains(word.Split('=')[0]) || (word.Length >= 2 && ReservedLetters.Contains(word[..2]))) is { } taken
            ? throw new InvalidInputException($"--sbatch cannot pass {taken}, since --slurm must be able to find and follow its own tasks.")
            : words;
    }
}
