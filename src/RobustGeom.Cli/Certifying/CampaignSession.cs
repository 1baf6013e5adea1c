using System.CommandLine;
using System.Diagnostics;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Cli.Certifying;

/// <summary>What <c>certify</c> and <c>fuzz</c> do once their options are read: start the engines, run them, and tell the report.</summary>
internal sealed class CampaignSession(EngineOptions engineOptions, RunOptions runOptions, ParseResult arguments, CommandContext context)
{
    /// <summary>With no engine named, runs the built-in ones. <paramref name="inspect"/> sees each engine before the run.</summary>
    public ExitCode Run(CampaignOptions options, Func<Baseline?>? defaultBaseline = null, Action<Declaration>? inspect = null)
    {
        var named = engineOptions.Named(arguments);
        var baseline = runOptions.ReadBaseline(arguments) ?? (named.Count == 0 ? defaultBaseline?.Invoke() : null);
        options = options with { Timeout = engineOptions.Timeout(arguments).TotalSeconds };
        var wanted = named.Count == 0 ? engineOptions.BuiltIn(arguments) : named;
        return engineOptions.With(wanted, arguments, context, started =>
        {
            var engines = CasePlan.RequireWork(started, options, dropIdle: named.Count == 0);
            foreach (var engine in engines) inspect?.Invoke(engine.Declaration);
            using var folder = ReportFolder.Prepare(runOptions.Folder(arguments));
            folder.EngineOptions =
                [.. started.Zip(wanted).Where(pair => engines.Contains(pair.First)).Select(pair => engineOptions.ForReplay(pair.Second, arguments))];
            runOptions.KeepBaseline(arguments, folder);

            // A night's report takes a while to write, and the user who cannot wait has a second Ctrl-C.
            context.FinishesByItself = true;
            long start = Stopwatch.GetTimestamp();
            var report = CampaignBar.Show(context, progress => Campaign.Run(engines, options, baseline, folder, progress, context.Logger, context.Cancellation));
            return Tell(report, folder.Root, context, options.Resume ? null : Stopwatch.GetElapsedTime(start), runOptions.BaselinePath(arguments));
        });
    }

    /// <summary>Prints the report that a folder holds, and gives its exit code.</summary>
    public static ExitCode Tell(Report report, string folder, CommandContext context, TimeSpan? elapsed = null, string? baseline = null)
    {
        if (context.Json)
        {
            foreach (string warning in report.Warnings) Terminal.Warning(warning);
            context.PrintJsonFile(Path.Combine(folder, ReportFolder.ReportName));
        }
        else
        {
            ReportPrinter.Print(report, folder, elapsed, baseline);
        }

        if (report.HasFaults)
        {
            var saved = report.Engines.SelectMany(engine => engine.Faults.Select(number => Path.Combine(folder, engine.FaultPath(number))));
            return context.Fail(ExitCode.Fault, $"a fault in RobustGeom itself left cases without a verdict. Please report it, with {string.Join(", ", saved)}.");
        }

        return !report.IsComplete && context.Cancellation.IsCancellationRequested ? context.Fail(ExitCode.Interrupted, "interrupted")
            : report.HasNewFindings ? ExitCode.Finding
            : ExitCode.NothingToReport;
    }
}
