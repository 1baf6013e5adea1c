using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Campaigns;

/// <summary>An engine under test, wherever it runs.</summary>
internal interface IEngine
{
    Declaration Declaration { get; }

    /// <summary>Whether this is one of our own references, whose failure is a fault in RobustGeom and never a verdict.</summary>
    bool IsReference { get; }

    /// <summary>A line to the engine for one thread. Several may be open at once.</summary>
    IEngineSession Open();
}

/// <summary>Puts problems to an engine one at a time, and survives whatever it does.</summary>
internal interface IEngineSession : IDisposable
{
    /// <summary>The end of what the engine has logged since it was last asked.</summary>
    string ErrorTail();

    /// <summary>
    /// The reply to this problem. An engine can also fail after it has answered, which shows only now:
    /// <c>Previous</c> is then the failure that belongs to the problem before.
    /// </summary>
    (Reply Reply, Reply.Failed? Previous) Ask(long id, Problem problem, CancellationToken cancellation);

    /// <summary>The reply, without the further tries that tell which problem a failure belongs to.</summary>
    Reply AskOnce(long id, Problem problem, CancellationToken cancellation) => Ask(id, problem, cancellation).Reply;

    /// <summary>Ends the session, and returns the failure that followed its last answer, if one did.</summary>
    Reply.Failed? Finish(CancellationToken cancellation);
}

/// <summary>An answer to judge, or the assessment of a failure to give one.</summary>
internal abstract record Reply
{
    public sealed record Answered(Answer Answer) : Reply;

    public sealed record Failed(Assessment Assessment, string ErrorTail) : Reply;
}

/// <summary>What an engine says of itself before the first request.</summary>
internal sealed record Declaration(string Name, string Version, IReadOnlyList<string> Operations, Precision Precision, Tolerance Tolerance, Promises Promises);

/// <summary>How far an engine may stray: a length, and a fraction of the operands' largest coordinate.</summary>
internal readonly record struct Tolerance(double Relative, double Absolute)
{
    public double For(Problem problem) => Math.Min(Absolute + (Relative == 0 ? 0 : Relative * problem.LargestCoordinate), double.MaxValue);
}
