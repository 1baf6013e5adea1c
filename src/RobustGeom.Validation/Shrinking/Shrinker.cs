using System.Text.Json;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>Searches greedily for a simpler problem on which an engine fails in the same way.</summary>
internal sealed class Shrinker
{
    private const int ElementsPerCall = 2000;

    // A pass that has spent this share of the budget in vain lets the others have a turn. The swaps are few and gain most, so they do not.
    private const int Turns = 12;

    private readonly Func<Problem, Outcome> ask;
    private readonly ShrinkBudget budget;
    private readonly CancellationToken cancellation;
    private readonly Likeness likeness;
    private readonly HashSet<string> seen = [];
    private Outcome best;
    private Bulk bulk;
    private double spent;

    private Shrinker(Outcome failing, Func<Problem, Outcome> ask, ShrinkBudget budget, CancellationToken cancellation)
    {
        (this.ask, this.budget, this.cancellation) = (ask, budget, cancellation);
        (best, bulk, likeness) = (failing, Bulk.Of(failing.Problem!), new(failing));
    }

    /// <summary>
    /// The outcome of the simplest problem found, which is <paramref name="failing"/> itself if there is none.
    /// <paramref name="ask"/> runs the engine and judges it, with the tolerance of the problem that it is given.
    /// </summary>
    public static Outcome Shrink(Outcome failing, Func<Problem, Outcome> ask, ShrinkBudget budget, CancellationToken cancellation) =>
        failing is { Problem: not null, Assessment.IsFinding: true } ? new Shrinker(failing, ask, budget, cancellation).Run() : failing;

    /// <summary>Where the failure shows: at the witness, or else at the first defect.</summary>
    private static Point3? FocusOf(Assessment assessment)
    {
        if (assessment.Witness is { } witness && witness.TryGetProperty("point", out var point) && point.ValueKind == JsonValueKind.Array)
        {
            double[] at = [.. point.EnumerateArray().Select(text => Rational.Parse(text.ToString()).ToDouble())];
            return new(at[0], at[1], at.ElementAtOrDefault(2));
        }

        var place = assessment.Findings.SelectMany(finding => finding.Where).FirstOrDefault();
        return place?.PlanarPoint is { } flat ? new(flat.X, flat.Y, 0) : place?.Point;
    }

    private Outcome Run()
    {
        // Fewer elements matter more than shorter numbers, so they get most of the budget. Each can open the way for the other.
        var passes = Enum.GetValues<Pass>();
        Repeat([.. passes.Where(pass => pass < Pass.RoundAll)], budget.Calls * 0.75);
        Repeat([.. passes.OrderBy(pass => pass < Pass.RoundAll)], budget.Calls);
        return best;
    }

    /// <summary>Goes through some passes until they have nothing new to try, or so much is spent.</summary>
    private void Repeat(Pass[] passes, double limit)
    {
        for (int known = -1; seen.Count > known;)
        {
            known = seen.Count;
            foreach (var pass in passes)
            {
                // After a success the pass goes on from the same place, since the bolder moves before it have only just failed.
                for (int? place = 0; place is int from && spent < limit;) place = Advance(pass, from);
            }
        }
    }

    /// <summary>Takes the first candidate that still fails and returns its place in the pass, or null.</summary>
    private int? Advance(Pass pass, int from)
    {
        var (problem, precision) = (best.Problem!, best.Engine.Precision);
        double limit = pass is Pass.SwapBoth or Pass.SwapOne ? budget.Calls : Math.Min(budget.Calls, spent + ((double)budget.Calls / Turns));
        foreach (var (place, candidate) in Moves.Of(pass, problem, precision, FocusOf(best.Assessment!)).Index().Skip(from))
        {
            cancellation.ThrowIfCancellationRequested();
            if (spent >= limit) break;
            if (!seen.Add(candidate.Fingerprint().Hash)) continue;
            var size = Bulk.Of(candidate);
            spent += (double)size.Elements / ElementsPerCall;
            if (!size.IsGainOn(bulk, pass) || !Moves.IsFair(candidate, problem, precision) || !likeness.Allows(candidate)) continue;

            var outcome = ask(candidate);
            spent += outcome.Assessment?.Verdict != Verdict.Timeout ? 1 : budget.TimeoutCost * (pass < Pass.RoundAll ? 1 : 4);
            if (!likeness.Matches(outcome)) continue;
            (best, bulk) = (outcome, size);
            return place;
        }

        return null;
    }
}
