using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Testing;

/// <summary>An engine failed an assertion. The message has the witness, the operands and the call that repeats the case.</summary>
public sealed class EngineFailedException : Exception
{
    internal EngineFailedException(string message, Verdict verdict, string caseJson)
        : base(message) => (Verdict, Case) = (verdict, caseJson);

    /// <summary>What became of the case.</summary>
    public Verdict Verdict { get; }

    /// <summary>The text of a case file, for <see cref="EngineAssertions.AssertCase"/> or the commands <c>export</c> and <c>replay</c>.</summary>
    public string Case { get; }
}
