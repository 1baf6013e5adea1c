using System.Diagnostics;
using Microsoft.Extensions.Logging;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Campaigns;

/// <summary>What the engines of a campaign share.</summary>
/// <param name="Options">The campaign's options.</param>
/// <param name="Baseline">Null if there is none.</param>
/// <param name="Ledger">Where the results go.</param>
/// <param name="Progress">Called on the campaign's own thread.</param>
/// <param name="Logger">Gets a line for each case.</param>
/// <param name="Deadline">Ends all shrinking.</param>
/// <param name="Cancellation">Ends everything.</param>
internal sealed record CampaignScope(
    CampaignOptions Options, Baseline? Baseline, Ledger Ledger, Action<CampaignProgress>? Progress, ILogger Logger,
    CancellationToken Deadline, CancellationToken Cancellation);

/// <summary>One engine's part of a campaign. Workers run and shrink its cases, and the calling thread alone keeps the ledger.</summary>
internal sealed partial class EngineRun
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(20);

    private readonly IEngine engine;
    private readonly int index;
    private readonly CampaignScope scope;
    private readonly EngineReport report;
    private readonly WorkBoard board;
    private readonly long? total;
    private readonly TimeSpan? share;
    private volatile string? chainStep;
    private volatile bool isOutOfTime;

    public EngineRun(IEngine engine, int index, CampaignScope scope)
    {
        (this.engine, this.index, this.scope, report) = (engine, index, scope, scope.Ledger.Report.Engines[index]);
        (total, share) = (CasePlan.Count(engine.Declaration, scope.Options), scope.Options.Time / scope.Ledger.Searched.Length);
        long skipped = 0, done = report.Cases;
        board = new(CasePlan.For(engine.Declaration, scope.Options).SkipWhile(_ => skipped++ < done).GetEnumerator(), scope.Options.Threads);
        foreach (var finding in report.Findings.Where(finding => !finding.IsSettled)) board.Post(new ShrinkJob(finding.Id, finding.Example, null));
        Tell();
    }

    public bool HasSearched => scope.Ledger.Report.IsComplete || board.IsExhausted || report.Cases >= total || (report.Cases > 0 && Searched >= share);

    public ref TimeSpan Searched => ref scope.Ledger.Searched[index];

    /// <summary>
    /// Runs cases until they or the engine's time run out, or for one <paramref name="turn"/>. Cases that have begun are finished,
    /// but for a long chain when the time has run out.
    /// </summary>
    public void Search(TimeSpan? turn)
    {
        var (before, clock) = (Searched, Stopwatch.StartNew());
        Drive(WorkBoard.Phase.Search, () =>
        {
            Searched = before + clock.Elapsed;
            isOutOfTime = Searched >= share;
            return clock.Elapsed >= turn || isOutOfTime;
        });
    }

    public void Shrink()
    {
        if (report.Findings.Any(finding => !finding.IsSettled)) Drive(WorkBoard.Phase.Shrink, () => scope.Deadline.IsCancellationRequested);
    }

    [LoggerMessage(Level = LogLevel.Debug, Message = "{Engine}, case {Number}, {Origin}: {Verdict}")]
    private static partial void LogOutcome(ILogger logger, string engine, long number, CaseOrigin origin, Verdict? verdict);

    [LoggerMessage(Level = LogLevel.Warning, Message = "A fault in RobustGeom left the finding {Id} unshrunk")]
    private static partial void LogShrinkFault(ILogger logger, Exception error, string id);

    private void Drive(WorkBoard.Phase phase, Func<bool> isOver)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(scope.Cancellation);
        board.Enter(phase);

        // Workers spend their time waiting for a child, so they get threads of their own and leave the pool to the judge.
        Task[] workers = [.. Enumerable.Range(0, scope.Options.Threads).Select(_ =>
            Task.Factory.StartNew(() => Work(stop.Token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        try
        {
            while (!board.TryEnd() && !stop.Token.WaitHandle.WaitOne(Poll))
            {
                if (isOver()) board.Enter(WorkBoard.Phase.Pause);
                Record();
                if (Array.Find(workers, worker => worker.IsFaulted) is not { } failed || stop.IsCancellationRequested) continue;
                scope.Ledger.Close();
                failed.GetAwaiter().GetResult();
            }

            // A worker may be slow to stop, and the report must not wait for it.
            if (scope.Cancellation.IsCancellationRequested) scope.Ledger.Close();
        }
        finally
        {
            board.Enter(WorkBoard.Phase.Pause);
            stop.Cancel();
            Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private void Record()
    {
        var (cases, shrunk) = board.Collect();

        // Ctrl-C reaches the engines too, and their deaths must not be reported as crashes.
        if (scope.Cancellation.IsCancellationRequested) return;
        foreach (var result in cases)
        {
            if (scope.Ledger.Add(report, result) is { IsSettled: false } finding) board.Post(new ShrinkJob(finding.Id, finding.Example, result.Outcome));
        }

        foreach (var result in shrunk) scope.Ledger.Replace(report, result);
        scope.Ledger.Tick();
        Tell();
    }

    private void Tell()
    {
        double? byCases = total == 0 ? 1 : (double)report.Cases / total, byTime = Searched / share;
        scope.Progress?.Invoke(new(
            report.Engine.Name, report.Cases, new[] { byCases, byTime }.Max(), report.Findings.Count, report.Findings.Count(finding => !finding.IsSettled), chainStep));
    }

    private void Work(CancellationToken stop)
    {
        ChainWatch watch = new((done, all) => chainStep = done < all ? $"{done} of {all}" : null, () => isOutOfTime);
        for (var repeat = Repetition.Sample(scope.Options.Seed); !stop.IsCancellationRequested;)
        {
            if (board.TakeJob() is { } job)
            {
                long start = Stopwatch.GetTimestamp();
                board.Post(Shrunk(job, stop), Stopwatch.GetElapsedTime(start));
            }
            else if (board.HasCase)
            {
                foreach (var outcome in CaseRunner.Run(engine, board.Cases(), repeat, stop, watch, scope.Options.CrossCheck))
                {
                    LogOutcome(scope.Logger, report.Engine.Name, outcome.Case.Number, outcome.Case.Origin, outcome.Assessment?.Verdict);
                    board.Post(CaseResult.Of(outcome with { Engine = report.Engine }, scope.Baseline));
                }
            }
            else
            {
                stop.WaitHandle.WaitOne(Poll);
            }
        }
    }

    private ShrinkResult Shrunk(ShrinkJob job, CancellationToken stop)
    {
        try
        {
            var result = job.Run(engine, scope.Options, scope.Deadline, stop);
            return result with { Outcome = result.Outcome is { } outcome ? outcome with { Engine = report.Engine } : null };
        }
        catch (Exception error) when (error is not (OperationCanceledException or InvalidInputException))
        {
            // The finding and its proof stand without shrinking.
            LogShrinkFault(scope.Logger, error, job.Id);
            return new(job.Id, job.Example.Number, null, IsSettled: false);
        }
    }
}
