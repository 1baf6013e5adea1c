using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Engines.Protocol;

/// <summary>
/// Keeps one process for as long as it behaves, and works out whose fault it is when it does not. An engine can answer a case
/// and only then die, hang or print rubbish, which looks just like a failure of the next case. So when a used process fails,
/// each of the two cases is tried alone in a fresh one.
/// </summary>
internal sealed class ProcessSession(ProcessEngine engine) : IEngineSession
{
    // Keeps a repeated request's id apart from those of the run.
    private const long RepeatOffset = 1_000_000_000;

    private Conversation? conversation;

    // The last case that the present process replied to.
    private (long Id, Problem Problem)? last;

    public string ErrorTail() => conversation?.ErrorTail() ?? "";

    public (Reply Reply, Reply.Failed? Previous) Ask(long id, Problem problem, CancellationToken cancellation)
    {
        var before = last;
        var reply = AskOnce(id, problem, cancellation);
        if (conversation is not null || before is not { } suspect) return (reply, null);

        var previous = FailureAfter(suspect.Id, suspect.Problem, cancellation);
        var alone = AskOnce(id, problem, cancellation);
        if (conversation is null || previous is not null) return (alone, previous);

        // Neither case fails alone. The engine did fail, and that must be told, but as a fault of its history.
        Dispose();
        return (Recast((Reply.Failed)reply, Repetition.Unrepeatable, "This happened in a process that had run other cases, and not again in a fresh one."), null);
    }

    public Reply AskOnce(long id, Problem problem, CancellationToken cancellation)
    {
        conversation ??= engine.Fresh(cancellation);
        var reply = conversation.Ask(id, problem, engine.Timeout, cancellation);
        last = (id, problem);
        if (!conversation.IsUsable) Dispose();
        return reply;
    }

    public Reply.Failed? Finish(CancellationToken cancellation)
    {
        var (suspect, isClean) = (last, conversation?.EndsCleanly(cancellation) ?? true);
        Dispose();
        return isClean || suspect is not var (id, problem) ? null : FailureAfter(id, problem, cancellation);
    }

    public void Dispose()
    {
        conversation?.Dispose();
        (conversation, last) = (null, null);
    }

    private static Reply.Failed Recast(Reply.Failed failure, string cause, string explanation) =>
        failure with { Assessment = failure.Assessment with { Causes = [cause], Message = $"{explanation} {failure.Assessment.Message}" } };

    // A case spoils its process if a fresh one answers it once and then cannot answer the same case again.
    private Reply.Failed? FailureAfter(long id, Problem problem, CancellationToken cancellation)
    {
        using var probe = engine.Fresh(cancellation);
        probe.Ask(id, problem, engine.Timeout, cancellation);
        if (!probe.IsUsable) return null;
        string log = probe.ErrorTail();
        return probe.Ask(id + RepeatOffset, problem, engine.Timeout, cancellation) is Reply.Failed failure && !probe.IsUsable
            ? Recast(failure, "after-answer", "The engine answered this case, and was then unfit for another.") with { ErrorTail = log + failure.ErrorTail }
            : null;
    }
}
