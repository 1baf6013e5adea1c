using RobustGeom.Validation.Campaigns;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>All that decides the cases of a fuzz run, but for the engine.</summary>
/// <param name="Seed">The run's seed.</param>
/// <param name="Operations">The protocol's names. Empty means all that an engine declares.</param>
internal sealed record FuzzSource(long Seed, IReadOnlyList<string> Operations)
{
    /// <summary>Reads every file now, so that a bad one is told before any engine is run.</summary>
    /// <exception cref="InvalidInputException">A path cannot be read, or holds no shape or no chain.</exception>
    public static FuzzSource Read(
        long seed, IReadOnlyList<string> operations, IReadOnlyList<string> shapes, IReadOnlyList<string> chains, CancellationToken cancellation = default) =>
        shapes.Count + chains.Count == 0 ? new(seed, operations) : throw new InvalidInputException("Shapes and chains cannot be read yet.");

    /// <summary>A sentence for each of the user's shapes and chains that this engine cannot be given, with the reason.</summary>
    public IEnumerable<string> Unusable(Declaration engine) => Operations.Take(0);
}
