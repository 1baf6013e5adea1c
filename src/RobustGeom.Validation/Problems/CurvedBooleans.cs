using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Curved;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Problems;

/// <summary>The four Boolean operations on paths of Bézier curves. It is no <see cref="BooleanKind"/>, whose operands the fuzzer mutates and chains.</summary>
internal sealed class CurvedBooleans : ProblemKind
{
    public static CurvedBooleans Kind { get; } = new();

    public override IReadOnlyList<string> Operations { get; } = [.. Enum.GetValues<BooleanOperation>().Select(one => $"curved.{WireNames.Of(one)}")];

    public override IReadOnlyList<string> Families => PathFamilies.Names;

    public override string EasyFamily => Families[0];

    public override IEnumerable<(string Name, Func<string, Problem> Under)> Corpus(Precision precision) => [];

    public override Problem Generate(string operation, string family, long seed, int index, Precision precision) =>
        new CurvedProblem(Parse(operation), PathFamilies.Generate(family, seed, index, precision));

    public override Problem Read(string operation, IReadOnlyList<JsonElement> operands) => operands.Count < 2
        ? throw new InvalidInputException("\"operands\" must hold two paths or more")
        : new CurvedProblem(Parse(operation), [.. operands.Select(ShapeJson.ReadCurved)]);

    private BooleanOperation Parse(string operation) => (BooleanOperation)Operations.ToList().IndexOf(operation);
}
