using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Validation.Campaigns;

/// <summary>What became of a <see cref="ShrinkJob"/>. The outcome is null if the finding's case file is to stay as it is.</summary>
internal sealed record ShrinkResult(string Id, long Number, Outcome? Outcome, bool IsSettled)
{
    /// <summary>Whether the example was put to a fresh process, and did not fail in the same way.</summary>
    public bool IsUnrepeatable { get; init; }

    /// <summary>What perturbation does to the case that is saved.</summary>
    public Survival? Survival { get; init; }
}

/// <summary>A finding's example that waits to be shrunk.</summary>
/// <param name="Id">The finding's.</param>
/// <param name="Example">The case.</param>
/// <param name="Failing">Its outcome, or null if an earlier process met it.</param>
internal sealed record ShrinkJob(string Id, FailingCase Example, Outcome? Failing)
{
    // A failure that follows the answer takes several fresh processes to show.
    private const int AloneCost = 20;

    /// <summary>
    /// Works in processes of its own, so that the result does not depend on what the run did before.
    /// At <paramref name="deadline"/> it makes do with the best so far.
    /// </summary>
    public ShrinkResult Run(IEngine engine, CampaignOptions options, CancellationToken deadline, CancellationToken cancellation)
    {
        long number = Example.Number;
        var failing = Failing ?? CaseRunner.Run(
            engine, [CasePlan.For(engine.Declaration, options).First(planned => planned.Number == number)], Repetition.Sample(options.Seed), cancellation).Single();
        if (!FailsAlike(failing) || failing.Assessment!.Causes.Contains(Repetition.Unrepeatable))
        {
            return new(Id, number, null, true) { IsUnrepeatable = Dissent(failing) is not null };
        }

        var (best, isSettled, survival) = Search(engine, failing, options.Shrink, deadline, cancellation);

        // What is saved must fail again in replay, which starts a fresh process, or else the report must say that it did not.
        if (!ReferenceEquals(best, failing) && CaseRunner.Alone(engine, best, cancellation) is var shrunk && FailsAlike(shrunk))
        {
            return new(Id, number, shrunk with { Original = failing }, isSettled) { Survival = survival };
        }

        return Dissent(CaseRunner.Alone(engine, failing, cancellation)) is { } other
            ? new(Id, number, failing with { Difference = Difference.Verdict, Again = other }, true) { IsUnrepeatable = true }
            : new(Id, number, null, isSettled) { Survival = ReferenceEquals(best, failing) ? survival : null };

        // A timeout, or a fault of our own, shows no difference in the engine.
        Outcome? Dissent(Outcome outcome) => ((Outcome?[])[outcome, outcome.Again]).FirstOrDefault(
            one => one?.Assessment is { Verdict: not Verdict.Timeout and var verdict } && verdict != Example.Verdict);

        bool FailsAlike(Outcome outcome) => outcome.Assessment?.Verdict == Example.Verdict && outcome.Difference != Difference.Verdict;
    }

    private static (Outcome Best, bool IsSettled, Survival? Survival) Search(IEngine engine, Outcome failing, int calls, CancellationToken deadline, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(deadline, cancellation);
        using var runner = new CaseRunner(engine, stop.Token);
        bool isLate = failing.Assessment!.Causes.Contains("after-answer");
        var (best, likeness) = (failing, new Likeness(failing));
        try
        {
            best = Shrinker.Shrink(failing, Ask, ShrinkBudget.Default with { Calls = isLate ? calls / AloneCost : calls }, stop.Token);
            return (best, true, Twins.Probe(best, Put, stop.Token));
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return (best, false, null);
        }

        Outcome Put(Problem problem) => isLate ? CaseRunner.Alone(engine, failing.Posing(problem), stop.Token) : runner.AskOnce(failing.Posing(problem));

        Outcome Ask(Problem problem)
        {
            var outcome = Put(problem);
            if (likeness.Matches(outcome)) best = outcome;
            return outcome;
        }
    }
}
