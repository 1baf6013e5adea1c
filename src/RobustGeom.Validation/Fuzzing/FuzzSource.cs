using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Problems;
using static RobustGeom.Validation.Suites.GivenFiles;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>All that decides the cases of a fuzz run, but for the engine.</summary>
/// <param name="Seed">The run's seed.</param>
/// <param name="Operations">The protocol's names. Empty means all that an engine declares.</param>
internal sealed record FuzzSource(long Seed, IReadOnlyList<string> Operations)
{
    public IReadOnlyList<UserShape> Shapes { get; init; } = [];

    public IReadOnlyList<NamedChain> Chains { get; init; } = [];

    /// <summary>The distance at which the family <c>at-gap</c> places features. Without one there is no such family.</summary>
    public double? Gap { get; init; }

    /// <summary>The files that hold no valid shape, each with the reason.</summary>
    public IReadOnlyList<string> Rejected { get; init; } = [];

    /// <summary>Reads every file now, so that a bad one is told before any engine is run. A folder may hold bad files, if it also holds a good one.</summary>
    /// <exception cref="InvalidInputException">A path cannot be read, or holds no valid shape or no chain.</exception>
    public static FuzzSource Read(
        long seed, IReadOnlyList<string> operations, IReadOnlyList<string> shapes, IReadOnlyList<string> chains, CancellationToken cancellation = default)
    {
        if (shapes.Contains("") || chains.Contains("")) throw new InvalidInputException("the name of a shape or a chain is empty");
        List<UserShape> valid = [];
        List<string> rejected = [];
        foreach (string path in shapes)
        {
            var (validBefore, rejectedBefore) = (valid.Count, rejected.Count);
            if (Directory.Exists(path)) AddFolder(path, NameOf(path));
            else valid.Add(UserShape.Read(path, NameOf(path), cancellation));
            if (valid.Count > validBefore) continue;
            throw new InvalidInputException(string.Join("; ", [$"{path}: holds no valid solid or planar shape", .. rejected.Skip(rejectedBefore).Take(3)]));
        }

        return new(seed, operations) { Shapes = valid, Rejected = rejected, Chains = [.. chains.Select(chain => NamedChain.Read(chain, cancellation))] };

        void AddFolder(string folder, string name)
        {
            foreach (string file in UserShape.FilesOf(folder))
            {
                try
                {
                    valid.Add(UserShape.Read(file, $"{name}/{NameOf(file)}", cancellation));
                }
                catch (InvalidInputException error)
                {
                    rejected.Add(error.Message);
                }
            }

            foreach (string inner in FoldersIn(folder)) AddFolder(inner, $"{name}/{NameOf(inner)}");
        }
    }

    /// <summary>The operations that are known, declared and asked for, in an order that does not depend on the engine's.</summary>
    public string[] OperationsFor(Declaration engine) => [.. ProblemKind.All.SelectMany(kind => kind.Operations)
        .Where(operation => engine.Operations.Contains(operation) && (Operations.Count == 0 || Operations.Contains(operation)))];

    /// <summary>A sentence for each of the user's shapes and chains that this engine cannot be given, with the reason.</summary>
    public IEnumerable<string> Unusable(Declaration engine)
    {
        string[] operations = OperationsFor(engine);
        foreach (string why in Rejected) yield return why;
        if (Spacing.LeastGap(engine.Precision) is var least && Gap < least)
        {
            yield return FormattableString.Invariant($"{engine.Name} gets no at-gap cases, since its precision cannot place a gap below {least:G2}");
        }

        foreach (var shape in Shapes)
        {
            var kind = shape.Exact.Kind;
            if (!kind.Operations.Any(operations.Contains)) yield return $"{shape.Name}: the run has no {kind.Name} Boolean for {engine.Name}";
            else if (shape.In(engine.Precision) is null) yield return shape.SpoiltBy(engine.Precision);
        }

        foreach (var chain in Chains)
        {
            if (chain.Operations.Except(operations).FirstOrDefault() is { } missing)
            {
                yield return $"{chain.Name}: the run has no {missing} for {engine.Name}";
                continue;
            }

            string loss = chain.In(engine.Precision) is null ? "the chain" : "its step";
            foreach (var shape in chain.Shapes.Where(shape => shape.In(engine.Precision) is null))
            {
                yield return $"{shape.SpoiltBy(engine.Precision)}, so {loss} is left out";
            }
        }
    }
}
