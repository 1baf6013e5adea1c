using Microsoft.Extensions.Logging;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Campaigns;

/// <summary>How far one engine of a campaign has come. The fraction is null if the run has no end.</summary>
internal readonly record struct CampaignProgress(string Engine, long Done, double? Fraction, int Findings = 0, int Unshrunk = 0, string? ChainStep = null);

/// <summary>Runs engines on a suite or a search, one at a time and each on every thread, and keeps what it finds in a folder.</summary>
internal static class Campaign
{
    // When the clock or Ctrl-C ends a run, engines take turns, so that all have had their share whenever that is.
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(30), LeastGrace = TimeSpan.FromSeconds(15);

    /// <summary>The report, which does not depend on the number of threads. If the run is cancelled, it is that of the cases so far.</summary>
    /// <exception cref="InvalidInputException">An engine can no longer be started, or the folder cannot be written or resumed.</exception>
    public static Report Run(
        IReadOnlyList<IEngine> engines, CampaignOptions options, Baseline? baseline, ReportFolder folder,
        Action<CampaignProgress>? progress, ILogger logger, CancellationToken cancellation)
    {
        var ledger = Ledger.Open(folder, CasePlan.Blank(engines, options, baseline), options.Resume);
        if (ledger.IsFinished && !File.Exists(folder.CheckpointPath)) return ledger.Report;

        using var deadline = new CancellationTokenSource();
        CampaignScope scope = new(options, baseline, ledger, progress, logger, deadline.Token, cancellation);
        List<EngineRun> runs = [.. engines.Select((engine, index) => new EngineRun(engine, index, scope))];
        if (options.Time is { } time)
        {
            var left = time - ledger.Searched.Aggregate((sum, searched) => sum + searched);
            deadline.CancelAfter((left > TimeSpan.Zero ? left : TimeSpan.Zero) + (time / 10 > LeastGrace ? time / 10 : LeastGrace));
        }

        TimeSpan? turn = engines.Count > 1 && options.Fuzz is not null && (options.Time is not null || options.Cases is null) ? Turn : null;
        while (!cancellation.IsCancellationRequested && runs.Where(run => !run.HasSearched).MinBy(run => turn is null ? default : run.Searched) is { } next)
        {
            next.Search(turn);
        }

        foreach (var run in runs.TakeWhile(_ => !cancellation.IsCancellationRequested)) run.Shrink();
        ledger.Close(isComplete: !cancellation.IsCancellationRequested);
        return ledger.Report;
    }
}
