using System.Diagnostics;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Campaigns;

/// <summary>
/// Where one engine's workers fetch cases and shrinking jobs, and leave their results. Results are collected in the order of the cases,
/// so that what is on disk is always the start of the run, and one number says where to go on. Thread-safe.
/// </summary>
internal sealed class WorkBoard(IEnumerator<PlannedCase> cases, int threads)
{
    // While one case is slow, the results after it wait in memory. These bound them.
    private const int MostWaitingPerThread = 4096, MostWaitingBytes = 16 << 20;

    // A better example often comes soon, and the shrinking of the first would be wasted.
    private static readonly TimeSpan Ripening = TimeSpan.FromSeconds(5);

    // Ctrl-C may reach an engine before it reaches us. That looks like a failure that does not repeat, so such a one waits for the signal.
    private static readonly TimeSpan Quarantine = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Queue<long> handedOut = [];
    private readonly Dictionary<long, (CaseResult Result, TimeSpan Due)> results = [];
    private readonly List<(ShrinkJob Job, TimeSpan Due)> jobs = [];
    private readonly List<ShrinkResult> shrunk = [];
    private long waitingBytes;
    private int shrinking;
    private TimeSpan shrinkingTime;
    private Phase phase;

    public enum Phase
    {
        /// <summary>Nothing more is handed out.</summary>
        Pause,

        /// <summary>Cases are handed out, and shrinking gets up to a third of the time.</summary>
        Search,
        Shrink,
    }

    public bool IsExhausted { get; private set; }

    public bool HasCase
    {
        get
        {
            lock (gate) return phase == Phase.Search && !IsExhausted && handedOut.Count < MostWaitingPerThread * threads && waitingBytes < MostWaitingBytes;
        }
    }

    private bool HasJob => jobs.Count > 0 && phase != Phase.Pause && (phase == Phase.Shrink || (IsExhausted && handedOut.Count == 0)
        || (jobs[0].Due < clock.Elapsed && 3 * shrinking < threads && 3 * shrinkingTime < threads * clock.Elapsed));

    /// <summary>Ends the phase if all its work is done and collected.</summary>
    public bool TryEnd()
    {
        lock (gate)
        {
            if (handedOut.Count + shrinking + shrunk.Count > 0 || HasCase || HasJob) return false;
            phase = Phase.Pause;
            return true;
        }
    }

    public void Enter(Phase next)
    {
        lock (gate) phase = next;
    }

    /// <summary>Cases for one session. They end, and do not wait, when there is none for now: the session may be holding back the result that is next due.</summary>
    public IEnumerable<PlannedCase> Cases()
    {
        while (NextCase() is { } planned) yield return planned;
    }

    public ShrinkJob? TakeJob()
    {
        lock (gate)
        {
            if (!HasJob) return null;
            var job = jobs[0].Job;
            jobs.RemoveAt(0);
            shrinking++;
            return job;
        }
    }

    public void Post(ShrinkJob job)
    {
        lock (gate)
        {
            jobs.RemoveAll(waiting => waiting.Job.Id == job.Id);
            jobs.Add((job, clock.Elapsed + Ripening));
        }
    }

    public void Post(CaseResult result)
    {
        bool isSuspect = result.Outcome is { Difference: Difference.Verdict } flaky
            && (flaky.Assessment?.Verdict is not (Verdict.Wrong or Verdict.Flawed) || flaky.Again!.Answer is null);
        lock (gate)
        {
            results.Add(result.Number, (result, isSuspect ? clock.Elapsed + Quarantine : TimeSpan.Zero));
            waitingBytes += result.Size;
        }
    }

    public void Post(ShrinkResult result, TimeSpan cost)
    {
        lock (gate)
        {
            shrunk.Add(result);
            (shrinking, shrinkingTime) = (shrinking - 1, shrinkingTime + cost);
        }
    }

    public (List<CaseResult> Cases, List<ShrinkResult> Shrunk) Collect()
    {
        lock (gate)
        {
            (List<CaseResult> Cases, List<ShrinkResult> Shrunk) ready = ([], [.. shrunk]);
            shrunk.Clear();
            while (handedOut.TryPeek(out long number) && results.TryGetValue(number, out var next) && next.Due <= clock.Elapsed)
            {
                results.Remove(handedOut.Dequeue());
                waitingBytes -= next.Result.Size;
                ready.Cases.Add(next.Result);
            }

            return ready;
        }
    }

    private PlannedCase? NextCase()
    {
        lock (gate)
        {
            if (!HasCase || HasJob || (IsExhausted = !cases.MoveNext())) return null;
            handedOut.Enqueue(cases.Current.Number);
            return cases.Current;
        }
    }
}
