using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>What a run has to say in a long chain.</summary>
/// <param name="Progress">Is told the steps done and their total, which are equal once the chain has ended.</param>
/// <param name="IsOutOfTime">Is asked after each right step, and makes it the last.</param>
internal sealed record ChainWatch(Action<int, int> Progress, Func<bool> IsOutOfTime);

/// <summary>
/// Feeds an engine its own results. Each step is judged on the operands that the engine was given, so the blame falls on one step and
/// needs no tolerance that grows along the chain.
/// </summary>
internal static class ChainRunner
{
    /// <summary>
    /// The outcome of the first step that fails, or else of the last, which is exact only if every step was.
    /// <paramref name="watch"/> may end it sooner.
    /// </summary>
    public static Outcome Run(Chain chain, Declaration engine, Func<Problem, Outcome> ask, CancellationToken cancellation, ChainWatch? watch = null)
    {
        // The exact result of the first steps. It is brought up to date only when it is wanted, as an exact engine's results can stand for it.
        (Operand Shape, int Steps) exact = (chain.Start, 0);
        Operand given = chain.Start;
        List<Feed> feeds = [Feed.Start];
        int? driftedSince = null;
        bool wereExact = true;
        for (int done = 1; ; done++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (operation, tool) = chain.Steps[done - 1];
            Outcome outcome = ask(given.Pose(operation, tool));
            if (outcome.Assessment is not { IsFinding: false } assessment || done == chain.Steps.Count || watch?.IsOutOfTime() == true)
            {
                watch?.Progress(chain.Steps.Count, chain.Steps.Count);
                int before = done - 1;
                outcome = outcome with { Step = new(done, chain.Steps.Count, feeds, driftedSince, given, new(() => ExactAfter(before))) };
                return !wereExact && outcome.Assessment is { Verdict: Verdict.Exact } last
                    ? outcome with { Assessment = last with { Verdict = Verdict.Pass } }
                    : outcome;
            }

            watch?.Progress(done, chain.Steps.Count);
            wereExact &= assessment.Verdict == Verdict.Exact;
            Operand? own = Operand.Of(outcome.Answer!).FitFor(engine.Precision, chain.MayTouchItself);
            (given, Feed feed) = own is not null ? (own, Feed.Own) : StandIn(ExactAfter(done), given, engine.Precision);
            feeds.Add(feed);
            bool isOnTrack = feed == Feed.Exact || (feed == Feed.Own && driftedSince is null && assessment.Verdict == Verdict.Exact);
            driftedSince = isOnTrack ? null : driftedSince ?? done + 1;
            if (isOnTrack) exact = (given, done);
        }

        Operand ExactAfter(int steps)
        {
            while (exact.Steps < steps)
            {
                exact = (exact.Shape.Combined(chain.Steps[exact.Steps].Operation, chain.Steps[exact.Steps].Tool, cancellation), exact.Steps + 1);
            }

            return exact.Shape;
        }
    }

    // What the engine did not make itself must be valid without any allowance.
    private static (Operand Operand, Feed Feed) StandIn(Operand exact, Operand previous, Precision precision) =>
        exact.FitFor(precision) is { } fit ? (fit, Feed.Exact)
        : !exact.Points.All(point => precision.Holds(point)) && exact.Rounded(precision).FitFor(precision) is { } rounded ? (rounded, Feed.Rounded)
        : (previous, Feed.Repeated);
}
