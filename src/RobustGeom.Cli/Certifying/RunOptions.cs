using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RobustGeom.Cli.Commands;
using RobustGeom.Formats;
using RobustGeom.Support;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Cli.Certifying;

/// <summary>The options that choose a campaign's cases, and say where its report goes and what it is compared with.</summary>
internal sealed class RunOptions
{
    public const string DefaultFolder = "robustgeom-report";

    private readonly Option<long?> seed = Integer("--seed", long.MinValue, long.MaxValue, $"Chooses the generated cases. Default: {CampaignOptions.DefaultSeed}.");
    private readonly Option<long?> cases;
    private readonly CrossCheckOption crossCheck = new(", for every case and not only for findings");

    private readonly Option<long?> shrink = Integer(
        "--shrink", 0, 1_000_000_000, $"Engine calls that shrinking one finding may cost. 0 turns it off. Default: {ShrinkBudget.Default.Calls}.");

    private readonly Option<long?> threads = Integer("--threads", 1, 1024, "Engine processes at a time. Default: one for each core.");
    private readonly Option<string[]> operations = new("--operation") { HelpName = "NAME", Description = "Only this operation, such as solid.union. Repeatable." };
    private readonly Option<Shard?> shard = new("--shard") { HelpName = "I/N", Description = "Only part I, from 0, of N.", CustomParser = ParseShard };
    private readonly Option<string> folder = FolderOption();
    private readonly Option<bool> resume = new("--resume") { Description = "Go on with the unfinished run in the folder, if there is one." };
    private readonly Option<string> baseline = new("--baseline") { HelpName = "REPORT.json", Description = "Fail only on what this earlier report does not hold." };

    public RunOptions(Command command, string casesHelp)
    {
        cases = Integer("--cases", 1, 1_000_000_000, casesHelp);
        foreach (Option option in (Option[])[seed, cases, operations, shrink, crossCheck, shard, threads, folder, baseline, resume]) command.Add(option);
    }

    public static Option<string> FolderOption() => new("--out") { HelpName = "DIR", Description = $"The folder for the report. Default: {DefaultFolder}." };

    public CampaignOptions Campaign(ParseResult arguments) => new()
    {
        Seed = arguments.GetValue(seed) ?? CampaignOptions.DefaultSeed,
        Cases = (int?)arguments.GetValue(cases),
        Operations = [.. (arguments.GetValue(operations) ?? []).SelectMany(OperationsNamed).Distinct().Order(StringComparer.Ordinal)],
        CrossCheck = arguments.GetValue(crossCheck),
        Shrink = (int?)arguments.GetValue(shrink) ?? ShrinkBudget.Default.Calls,
        Resume = arguments.GetValue(resume),
        Shard = arguments.GetValue(shard) ?? Shard.Whole,
        Threads = (int?)arguments.GetValue(threads) ?? Environment.ProcessorCount,
    };

    public string Folder(ParseResult arguments) => arguments.GetValue(folder) ?? DefaultFolder;

    public string? BaselinePath(ParseResult arguments) => arguments.GetValue(baseline);

    /// <summary>
    /// The baseline, if one was given. When the run is about to overwrite it, cases that it marks as new stay new:
    /// otherwise running a failed gate a second time would pass it.
    /// </summary>
    public Baseline? ReadBaseline(ParseResult arguments)
    {
        if (BaselinePath(arguments) is not { } path) return null;
        if (!OverwritesBaseline(arguments)) return Baseline.Read(path);
        if (KeptBaseline(arguments) is { } kept) return Baseline.Read(kept, skipNew: true);

        // With no copy left, the run to resume is finished, and its report has taken the place of the baseline that it names.
        var known = Baseline.Read(path, skipNew: true);
        if (arguments.GetValue(resume) && ReportReader.Read(path) is { IsComplete: true, Baseline: { } used }) known.Summary = used;
        return known;
    }

    /// <summary>A run writes its report as it goes, so if that is its baseline too, it keeps a copy until it is finished.</summary>
    public void KeepBaseline(ParseResult arguments, ReportFolder target) => StoredJson.Saving(target.Root, () =>
    {
        if (!OverwritesBaseline(arguments) || KeptBaseline(arguments) is not null) return;
        Directory.CreateDirectory(target.WorkFolder);
        using var report = File.OpenRead(target.ReportPath);
        AtomicFile.Write(ReportFolder.KeptBaselineIn(target.Root), report.CopyTo);
    });

    private string? KeptBaseline(ParseResult arguments)
    {
        string root = Folder(arguments), kept = ReportFolder.KeptBaselineIn(root);
        bool isOpen = File.Exists(kept) && File.Exists(ReportFolder.CheckpointIn(root));
        return isOpen && (arguments.GetValue(resume) || !ReportReader.Read(BaselinePath(arguments)!).IsComplete) ? kept : null;
    }

    public bool OverwritesBaseline(ParseResult arguments) =>
        BaselinePath(arguments) is { } path && StoredJson.IsSameFile(path, Path.Combine(Folder(arguments), ReportFolder.ReportName));

    // A name with no prefix, such as union, means that operation on every kind of shape.
    private static string[] OperationsNamed(string name)
    {
        string[] all = [.. ProblemKind.All.SelectMany(kind => kind.Operations)];
        return Array.FindAll(all, operation => operation == name || operation.EndsWith("." + name, StringComparison.Ordinal)) is [_, ..] named
            ? named
            : throw new InvalidInputException(
                $"--operation '{name}' is not one of {string.Join(", ", all)}.{Suggestion.For(name, all.Select(one => name.Contains('.') ? one : one.Split('.')[^1]))}");
    }

    public static Option<long?> Integer(string name, long least, long most, string description) => new(name)
    {
        HelpName = "N",
        Description = description,
        CustomParser = result =>
        {
            string text = result.Tokens[^1].Value;
            if (long.TryParse(text, CultureInfo.InvariantCulture, out long value) && value >= least && value <= most) return value;
            result.AddError($"{name} needs a whole number from {least} to {most}, not '{text}'.");
            return null;
        },
    };

    private static Shard? ParseShard(ArgumentResult result)
    {
        string text = result.Tokens[^1].Value;
        if (Shard.Parse(text) is { } parsed) return parsed;
        result.AddError($"--shard needs I/N with I from 0 to N - 1, such as 0/4, not '{text}'.");
        return null;
    }
}
