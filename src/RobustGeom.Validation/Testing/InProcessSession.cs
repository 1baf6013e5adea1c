using System.Diagnostics;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Testing;

/// <summary>Calls a user's functions for one assertion. It keeps nothing between calls that needs closing, so it is its own session.</summary>
internal sealed class InProcessSession(InProcessEngine engine) : IEngine, IEngineSession
{
    // As much as a main thread has on Linux. An overflow cannot be caught, and BSP trees recurse deeply.
    private const int StackBytes = 8 << 20;

    private readonly Dictionary<string, Func<Problem, Answer?>> functions = engine.Functions();

    public Declaration Declaration { get; } = engine.Declare();

    public bool IsReference => false;

    /// <summary>Whether a call was given up. It may still run and hold locks, so later failures prove nothing.</summary>
    public bool HasHung { get; private set; }

    public IEngineSession Open() => this;

    public string ErrorTail() => "";

    public (Reply Reply, Reply.Failed? Previous) Ask(long id, Problem problem, CancellationToken cancellation)
    {
        if (HasHung) return (TimedOut(), null);

        // A thread cannot be killed, so one that hangs is left behind. As a background thread it lets the process end.
        TaskCompletionSource<Reply> reply = new();
        new Thread(() => reply.SetResult(Call(problem)), StackBytes) { IsBackground = true, Name = "RobustGeom engine" }.Start();
        int limit = Debugger.IsAttached ? Timeout.Infinite : (int)Math.Min(Math.Ceiling(engine.Timeout.TotalMilliseconds), int.MaxValue);
        if (reply.Task.Wait(limit, cancellation)) return (reply.Task.Result, null);
        HasHung = true;
        return (TimedOut(), null);
    }

    public Reply.Failed? Finish(CancellationToken cancellation) => null;

    public void Dispose()
    {
    }

    private static Reply.Failed Failed(Verdict verdict, string cause, string message, string log = "") => new(new(verdict, [cause]) { Message = message }, log);

    private Reply.Failed TimedOut() =>
        Failed(Verdict.Timeout, "no-answer", FormattableString.Invariant($"The engine gave no answer in {engine.Timeout.TotalSeconds} s."));

    private Reply Call(Problem problem)
    {
        try
        {
            return functions[problem.Operation](problem) is { } answer ? new Reply.Answered(answer) : Failed(Verdict.Crash, "garbled", "The engine returned null.");
        }
        catch (Exception error)
        {
            // With the type as the cause, shrinking does not wander from one exception to another.
            return Failed(Verdict.Refused, error.GetType().Name, $"The engine threw {error.GetType().Name}: {error.Message}", error.StackTrace ?? "");
        }
    }
}
