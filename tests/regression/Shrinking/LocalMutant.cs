using RobustGeom.Tests.MutantEngine;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Grouping;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Tests.Regression.Shrinking;

/// <summary>A mutant asked in this process, so that a hang or a death takes no time. It keeps all that it was asked.</summary>
internal sealed class LocalMutant(string kind, Precision precision, params string[] mutations)
{
    private readonly Mutant mutant = new(kind, precision, mutations);

    public List<Outcome> Asked { get; } = [];

    public int Timeouts => Asked.Count(outcome => outcome.Assessment!.Verdict == Verdict.Timeout);

    public static string SignatureOf(Outcome outcome) => Signature.Of(outcome, Contacts.Of(outcome.Problem!));

    public string? FaultOn(Problem problem) => mutant.FaultOn(problem);

    /// <summary>The findings among the first cases of a fuzz run.</summary>
    public IEnumerable<Outcome> Findings(int cases, long seed = 1) =>
        from planned in FuzzCases.For(mutant.Declaration, new(seed, [])).Take(cases)
        where planned.Chain is null
        let problem = planned.Make()
        where FaultOn(problem) is not null
        let outcome = Ask(problem) with { Case = planned }
        where outcome.Assessment!.IsFinding
        select outcome;

    public Outcome Shrink(Outcome failing, ShrinkBudget? budget = null)
    {
        Asked.Clear();
        return Shrinker.Shrink(failing, Ask, budget ?? ShrinkBudget.Default, CancellationToken.None);
    }

    public Outcome Ask(Problem problem)
    {
        var engine = mutant.Declaration;
        Outcome outcome = new(engine, new(new(problem.Operation, "test"), () => problem)) { Problem = problem, Tolerance = engine.Tolerance.For(problem) };
        Asked.Add(FaultOn(problem) switch
        {
            null => outcome with { Assessment = new(Verdict.Pass, []) },
            "hang" => outcome with { Assessment = new(Verdict.Timeout, ["no-answer"]) },
            "die" => outcome with { Assessment = new(Verdict.Crash, ["died"]) { Message = "The engine exited with code 139." } },
            _ => Judged(mutant.Solve(problem)),
        });
        return Asked[^1];

        Outcome Judged(Answer answer) =>
            outcome with { Answer = answer, Assessment = answer.Judge(outcome.Tolerance, engine.Promises, CancellationToken.None) };
    }
}
