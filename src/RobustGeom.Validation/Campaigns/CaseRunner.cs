using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Campaigns;

/// <summary>Makes, runs and judges cases on one thread.</summary>
internal sealed class CaseRunner(IEngine engine, CancellationToken cancellation, ChainWatch? watch = null, bool crossChecksAll = false) : IDisposable
{
    // Each further request of a case gets an id of its own, so that a stale answer is never taken for its answer. Ids still fit 32 bits.
    private const long IdStride = 1_000_000, IdsPerCase = 100;

    private IEngineSession? session;
    private (long Number, long Asked) last;

    private IEngineSession Session => session ??= engine.Open();

    /// <summary>One outcome for each case. An outcome is held back until the engine has shown that it survived the case.</summary>
    public static IEnumerable<Outcome> Run(IEngine engine, IEnumerable<PlannedCase> cases, CancellationToken cancellation) =>
        Run(engine, cases, _ => Repeat.Never, cancellation);

    /// <inheritdoc cref="Run(IEngine, IEnumerable{PlannedCase}, CancellationToken)"/>
    public static IEnumerable<Outcome> Run(
        IEngine engine, IEnumerable<PlannedCase> cases, Func<Outcome, Repeat> repeat, CancellationToken cancellation, ChainWatch? watch = null, bool crossChecksAll = false)
    {
        using var runner = new CaseRunner(engine, cancellation, watch, crossChecksAll);
        Outcome? held = null;
        foreach (var planned in cases)
        {
            cancellation.ThrowIfCancellationRequested();
            var outcome = new Outcome(engine.Declaration, planned).Guarded(blank => blank.Posing(planned.Make()));
            if (outcome.Problem is null)
            {
                yield return outcome;
                continue;
            }

            (outcome, var previous) = planned.Chain is null ? runner.Ask(outcome) : runner.Follow(outcome);
            if (held is not null) yield return runner.Settled(held.After(previous));
            held = outcome.Assessment is null or { Verdict: Verdict.Timeout } ? outcome : runner.Repeated(outcome, repeat(outcome));
        }

        if (held is not null) yield return runner.Settled(held.After(runner.Finish()));
    }

    /// <summary>Asks a process of its own, and twice, which also shows a failure that follows the answer.</summary>
    public static Outcome Alone(IEngine engine, Outcome posed, CancellationToken cancellation) =>
        Run(engine, [posed.Case with { Make = () => posed.Problem!, Chain = null }], _ => Repeat.InSameProcess, cancellation).Single();

    /// <summary>Asks and judges, and takes a crash or a hang at face value.</summary>
    public Outcome AskOnce(Outcome posed) => Judged(posed, Session.AskOnce(NextId(posed), posed.Problem!, cancellation));

    public void Dispose()
    {
        session?.Dispose();
        session = null;
    }

    private long NextId(Outcome posed)
    {
        last = (posed.Case.Number, last.Number == posed.Case.Number ? last.Asked + 1 : 0);
        return last.Number + (last.Asked % IdsPerCase * IdStride);
    }

    /// <summary>Asks and judges. <c>Previous</c> is a failure that turns out to belong to the problem before.</summary>
    /// <param name="posed">The problem and its tolerance.</param>
    /// <param name="earlier">An outcome of the same problem, which need not be judged again if the answer is the same.</param>
    private (Outcome Outcome, Reply.Failed? Previous) Ask(Outcome posed, Outcome? earlier = null)
    {
        var (reply, previous) = Session.Ask(NextId(posed), posed.Problem!, cancellation);
        bool isSame = earlier?.Answer is { } known && reply is Reply.Answered again && Repetition.AreAlike(known, again.Answer);
        return (isSame ? earlier! : Judged(posed, reply), previous);
    }

    private Outcome Judged(Outcome posed, Reply reply) =>
        reply is Reply.Answered answered ? (posed with { Answer = answered.Answer }).Guarded(Judge) : posed.After((Reply.Failed)reply);

    private Reply.Failed? Finish()
    {
        var failure = session?.Finish(cancellation);
        Dispose();
        return failure;
    }

    private Outcome Judge(Outcome outcome)
    {
        var assessment = outcome.Answer!.Judge(outcome.Tolerance, outcome.Engine.Promises, cancellation);
        if (crossChecksAll) outcome.Problem!.ConfirmTruth(cancellation);
        return outcome with { Assessment = assessment, ErrorTail = assessment.IsFinding ? Session.ErrorTail() : "" };
    }

    private (Outcome Outcome, Reply.Failed? Previous) Follow(Outcome first)
    {
        List<Reply.Failed?> late = [];
        var outcome = Chained(first, problem =>
        {
            var (step, previous) = Ask(first.Posing(problem));
            late.Add(previous);
            return step;
        });
        if (late.Skip(1).All(failure => failure is null)) return (outcome, late.FirstOrDefault());

        // Some step spoilt the process after it was answered. Only a process for each step can show that in time to stop the chain there.
        Dispose();
        return (Chained(first, problem => Alone(engine, first.Posing(problem), cancellation) with { Case = first.Case }), late[0]);
    }

    private Outcome Chained(Outcome first, Func<Problem, Outcome> ask)
    {
        try
        {
            // The chains that a seed makes are over too soon to show, or to be worth cutting short.
            return ChainRunner.Run(first.Case.Chain!(), first.Engine, ask, cancellation, first.Case.Origin.Seed is null ? watch : null);
        }
        catch (Exception error) when (error is not (OperationCanceledException or InvalidInputException))
        {
            // What is let through is an engine that no longer starts, which ends the run.
            return first with { Fault = error.ToString() };
        }
    }

    private Outcome Repeated(Outcome first, Repeat repeat)
    {
        if (repeat == Repeat.Never) return first;
        if (repeat == Repeat.InFreshProcess && Finish() is { } failure) return first.After(failure);
        var (second, previous) = Ask(first.Posing(first.Problem!), first);
        return previous is not null ? first.After(previous) : first.Guarded(_ => Repetition.Combine(first, second));
    }

    private Outcome Settled(Outcome outcome)
    {
        // A timeout says only that the limit was short; any other failure of a reference means that our own routes disagree.
        if (engine.IsReference && outcome.Assessment is { IsFinding: true, Verdict: not Verdict.Timeout } failure)
        {
            return outcome with { Assessment = null, Fault = $"The reference engine would be judged {WireNames.Of(failure.Verdict)}. {failure.Message}" };
        }

        return !outcome.IsFinding ? outcome : outcome.Guarded(failing =>
        {
            // Only these two verdicts rest on the truth.
            if (!crossChecksAll && failing.Assessment!.Verdict is Verdict.Wrong or Verdict.Flawed) failing.Problem!.ConfirmTruth(cancellation);

            // A case file is written in haste after Ctrl-C, so the exact intermediate must be ready by then.
            _ = failing.Step?.Exact.Value;
            return failing;
        });
    }
}
