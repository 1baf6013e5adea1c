using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Campaigns;

/// <summary>What became of one case on one engine: an assessment, or a fault of our own.</summary>
internal sealed record Outcome(Declaration Engine, PlannedCase Case)
{
    /// <summary>Null only when the generator failed.</summary>
    public Problem? Problem { get; init; }

    /// <summary>The absolute tolerance.</summary>
    public double Tolerance { get; init; }

    public Answer? Answer { get; init; }

    /// <summary>Null exactly when there is a <see cref="Fault"/>.</summary>
    public Assessment? Assessment { get; init; }

    /// <summary>What went wrong in our generator, reference or judge. It says nothing about the engine.</summary>
    public string? Fault { get; init; }

    public string ErrorTail { get; init; } = "";

    /// <summary>Which step this is, if the case is a chain.</summary>
    public ChainStep? Step { get; init; }

    /// <summary>How a second answer to the problem differed, if there was one to compare.</summary>
    public Difference? Difference { get; init; }

    /// <summary>The other answer, if it differed.</summary>
    public Outcome? Again { get; init; }

    /// <summary>What the run met, if this was shrunk from it.</summary>
    public Outcome? Original { get; init; }

    public bool IsFinding => Assessment?.IsFinding == true;

    /// <summary>Whether this is a chain that was right so far when the run's time ran out.</summary>
    public bool IsCutShort => Assessment is { IsFinding: false } && Step?.Number < Step?.Count;

    /// <summary>The outcome of asking the same engine another problem on behalf of the same case, before it is asked.</summary>
    public Outcome Posing(Problem problem) => new(Engine, Case) { Problem = problem, Tolerance = Engine.Tolerance.For(problem) };

    /// <summary>Runs one of our own steps, whose failure must not end the run or count against the engine.</summary>
    public Outcome Guarded(Func<Outcome, Outcome> step)
    {
        try
        {
            return step(this);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return this with { Assessment = null, Fault = error.ToString() };
        }
    }

    /// <summary>Takes in a failure, which may have come after the answer was judged. A proof or a fault outranks it.</summary>
    public Outcome After(Reply.Failed? failure) => failure is null || Fault is not null || Assessment?.Verdict == Verdict.Wrong
        ? this
        : this with { Assessment = failure.Assessment, ErrorTail = failure.ErrorTail };
}
