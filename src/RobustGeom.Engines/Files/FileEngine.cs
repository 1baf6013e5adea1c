using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Engines.Files;

/// <summary>
/// A file-based program as an engine. It cannot say which operations it has, and to ask for one that it lacks would be a false accusation,
/// so each is tried on easy cases first.
/// </summary>
internal sealed class FileEngine : IEngine
{
    // A short limit on each case must not decide which operations are run.
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(5);

    private readonly FileProgram program;
    private readonly TimeSpan timeout;

    /// <exception cref="InvalidInputException">The program cannot be run, or its formats do not fit what is declared for it.</exception>
    public FileEngine(FileProgram program, TimeSpan timeout, CancellationToken cancellation = default)
    {
        (this.program, this.timeout) = (program, timeout);
        string[] doubtful = program.Operations.Count > 1 ? [.. program.Operations.Except(program.Required)] : [];
        (program with { Operations = [.. program.Operations.Except(doubtful)] }).Declare();

        // The trial's operands are floats, which every format holds.
        var failures = doubtful.AsParallel().WithCancellation(cancellation).ToDictionary(operation => operation, operation => Try(operation, cancellation));
        string[] working = [.. program.Operations.Where(operation => failures.GetValueOrDefault(operation) is null)];

        // A program that can do nothing keeps every operation, so that the report shows how it fails.
        LeftOut = working.Length == 0 ? [] : [.. doubtful.Where(operation => failures[operation] is { } failure
            && (IsRefusal(failure) || !working.Any(other => ProblemKind.Of(other) == ProblemKind.Of(operation))))];
        Declaration = (program with { Operations = [.. program.Operations.Except(LeftOut)] }).Declare();
    }

    public Declaration Declaration { get; }

    public bool IsReference => false;

    /// <summary>The operations that the program turned down in the trial, and those on a kind of shape for which it gave no result at all.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    public IEngineSession Open() => new FileSession(program, timeout);

    private static bool IsRefusal(Assessment failure) => failure.Verdict == Verdict.Refused || failure.Causes is ["no-output"];

    private Assessment? Try(string operation, CancellationToken cancellation)
    {
        var kind = ProblemKind.Of(operation)!;
        using var session = new FileSession(program, timeout > LeastPatience ? timeout : LeastPatience);
        Reply Ask(int index) => session.Ask(0, kind.Generate(operation, kind.EasyFamily, seed: 1, index, Precision.Float32), cancellation).Reply;

        // One refusal may be a fault on that very case, which must not excuse the program from the whole operation.
        return Ask(0) is Reply.Failed first && (!IsRefusal(first.Assessment) || Ask(1) is Reply.Failed) ? first.Assessment : null;
    }
}
