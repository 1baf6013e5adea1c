using System.Text.Json;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Constructions;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>One construction, with its cases.</summary>
/// <param name="name">The protocol's name.</param>
/// <param name="families">The first is the easy one.</param>
/// <param name="cases">The generated cases of a default run.</param>
/// <param name="generate">A case, from its family, seed, index and precision.</param>
/// <param name="form">What the operands are, in words.</param>
/// <param name="read">Null if the operands are too many or too few.</param>
internal sealed class ConstructionKind(
    string name, IReadOnlyList<string> families, int cases, Func<string, long, int, Precision, Problem> generate, string form, Func<JsonElement[], Problem?> read)
    : ProblemKind
{
    public static IReadOnlyList<ConstructionKind> Each { get; } =
    [
        OnPoints(new PlanarHullProblem(), cases: 48),
        OnPoints(new SolidHullProblem(), cases: 48),
        OnPoints(new DelaunayProblem(), cases: 48),
        new(PlanarSumProblem.Name, PlanarSumFamilies.Names, cases: 24,
            (family, seed, index, precision) => new PlanarSumProblem { Shapes = PlanarSumFamilies.Generate(family, seed, index, precision) },
            "two planar shapes", operands => operands.Length == 2 ? new PlanarSumProblem { Shapes = [.. operands.Select(ShapeJson.ReadPlanar)] } : null),
        new(SolidSumProblem.Name, SolidSumFamilies.Names, cases: 12,
            (family, seed, index, precision) => new SolidSumProblem { Solids = SolidSumFamilies.Generate(family, seed, index, precision) },
            "two solids", operands => operands.Length == 2 ? new SolidSumProblem { Solids = [.. operands.Select(ShapeJson.ReadSolid)] } : null),
        new(OffsetProblem.Name, OffsetFamilies.Names, cases: 24, OffsetFamilies.Generate,
            "a planar shape, and then its radius and error", operands => operands is [var shape, var settings] ? OffsetProblem.Read(shape, settings) : null),
        new(SweepProblem.Name, SweepFamilies.Names, cases: 12, SweepFamilies.Generate,
            "a solid, and then its path and error", operands => operands is [var solid, var settings] ? SweepProblem.Read(solid, settings) : null),
    ];

    public override IReadOnlyList<string> Operations { get; } = [name];

    public override IReadOnlyList<string> Families => families;

    public override string EasyFamily => families[0];

    public override int DefaultCases => cases;

    public override IEnumerable<(string Name, Func<string, Problem> Under)> Corpus(Precision precision) => [];

    public override Problem Generate(string operation, string family, long seed, int index, Precision precision) => generate(family, seed, index, precision);

    public override Problem Read(string operation, IReadOnlyList<JsonElement> operands) =>
        read([.. operands]) ?? throw new InvalidInputException($"\"operands\" must hold {form}");

    private static ConstructionKind OnPoints(Construction blank, int cases) => new(
        blank.Operation, PointFamilies.Names, cases,
        (family, seed, index, precision) => blank with { Cloud = PointFamilies.Generate(family, seed, index, precision, blank.Dimension) },
        "one set of points", operands => operands is [var points] ? blank with { Cloud = ShapeJson.ReadCloud(points, blank.Dimension) } : null);
}
