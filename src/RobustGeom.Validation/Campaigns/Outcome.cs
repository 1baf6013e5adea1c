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

    /// <summary>Takes in a failure, which may have come after the answer was judged. A proof or a fault outranks it.</summary>
    public Outcome After(Reply.Failed? failure) => failure is null || Fault is not null || Assessment?.Verdict == Verdict.Wrong
        ? this
        : this with { Assessment = failure.Assessment, ErrorTail = failure.ErrorTail };
}
