using System.Runtime.CompilerServices;
using FsCheck;
using FsCheck.Fluent;
using RobustGeom.Meshes;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Validation.Testing;

/// <summary>
/// FsCheck generators of valid shapes from every degenerate family, whose shrinkers keep them valid and in the precision.
/// The class can be named in <c>[Property(Arbitrary = [typeof(DegenerateShapes)])]</c>, which gives doubles.
/// </summary>
public static class DegenerateShapes
{
    private const int Operations = 4;

    // FsCheck would go on shrinking a hang, and each further one costs a timeout and leaves a thread behind.
    private static readonly ConditionalWeakTable<object, object?> Hung = [];

    /// <summary>Closed triangle meshes in doubles.</summary>
    public static Arbitrary<Mesh> Solids() => Solids(Precision.Float64);

    /// <summary>Closed triangle meshes.</summary>
    public static Arbitrary<Mesh> Solids(Precision precision) => Arb.From(
        SolidPairs(precision).Generator.Select(pair => pair.Operands[0]),
        solid => UnlessHung([solid], SolidMoves.Simpler(solid, precision)));

    /// <summary>OGC-valid multi-polygons in doubles.</summary>
    public static Arbitrary<PlanarShape> Polygons() => Polygons(Precision.Float64);

    /// <summary>OGC-valid multi-polygons.</summary>
    public static Arbitrary<PlanarShape> Polygons(Precision precision) => Arb.From(
        PolygonPairs(precision).Generator.Select(pair => pair.Operands[0]),
        shape => UnlessHung([shape], PlanarMoves.Simpler(shape, precision)));

    /// <summary>An operation and two solids in doubles that touch, overlap or nearly do.</summary>
    public static Arbitrary<SolidCase> SolidPairs() => SolidPairs(Precision.Float64);

    /// <summary>An operation and two solids that touch, overlap or nearly do. They shrink together, which keeps their contact.</summary>
    public static Arbitrary<SolidCase> SolidPairs(Precision precision) => Arb.From(
        Cases(SolidFamilies.Names, (family, seed, index) => SolidFamilies.Generate(family, seed, index, precision)),
        pair => UnlessHung(pair.Operands, Moves.Simpler(new SolidProblem(pair.Operation, pair.Operands), precision).Cast<SolidProblem>()
            .Select(simpler => pair with { Operation = simpler.Boolean, Operands = simpler.Operands })));

    /// <summary>An operation and two planar shapes in doubles that touch, overlap or nearly do.</summary>
    public static Arbitrary<PlanarCase> PolygonPairs() => PolygonPairs(Precision.Float64);

    /// <summary>An operation and two planar shapes that touch, overlap or nearly do. They shrink together, which keeps their contact.</summary>
    public static Arbitrary<PlanarCase> PolygonPairs(Precision precision) => Arb.From(
        Cases(PlanarFamilies.Names, (family, seed, index) => PlanarFamilies.Generate(family, seed, index, precision)),
        pair => UnlessHung(pair.Operands, Moves.Simpler(new PlanarProblem(pair.Operation, pair.Operands), precision).Cast<PlanarProblem>()
            .Select(simpler => pair with { Operation = simpler.Boolean, Operands = simpler.Operands })));

    /// <summary>Ends the shrinking of whatever holds these shapes.</summary>
    internal static void NoteHang(IEnumerable<object> operands)
    {
        foreach (object operand in operands) Hung.AddOrUpdate(operand, null);
    }

    // FsCheck asks for the candidates before it tries the value, so the question must wait until they are read.
    private static IEnumerable<T> UnlessHung<T>(IEnumerable<object> operands, IEnumerable<T> candidates)
    {
        if (operands.All(operand => Hung.TryGetValue(operand, out _))) yield break;
        foreach (T candidate in candidates) yield return candidate;
    }

    private static Gen<T> Cases<T>(IReadOnlyList<string> families, Func<string, long, int, T> generate) =>
        from family in Gen.Elements(families.ToArray())
        from seed in Gen.Choose(0, 1 << 30)
        from index in Gen.Choose(0, Operations - 1)
        select generate(family, seed, index);
}
