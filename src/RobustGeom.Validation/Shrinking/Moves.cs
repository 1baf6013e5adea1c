using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Shrinking;

/// <summary>The kinds of move, boldest first. Only a move that keeps a hang costs a timeout, so the boldest that works is the cheapest.</summary>
internal enum Pass
{
    DropOperands,
    SwapBoth,
    DropParts,
    SwapOne,
    DropVertices,
    RoundAll,
    RoundOne,
}

/// <summary>Simpler problems for any problem.</summary>
internal static class Moves
{
    /// <summary>Strictly simpler problems that an engine of this precision may be given, lazily and boldest first.</summary>
    public static IEnumerable<Problem> Simpler(Problem problem, Precision precision)
    {
        var bulk = Bulk.Of(problem);
        return Enum.GetValues<Pass>()
            .SelectMany(pass => Of(pass, problem, precision, null).Where(candidate => Bulk.Of(candidate).IsGainOn(bulk, pass)))
            .DistinctBy(candidate => candidate.Fingerprint().Hash)
            .Where(candidate => IsFair(candidate, problem, precision));
    }

    /// <summary>The candidates of one pass, not yet checked. Those that keep what lies near the focus come first.</summary>
    public static IEnumerable<Problem> Of(Pass pass, Problem problem, Precision precision, Point3? focus)
    {
        var lens = new Lens(problem, precision, focus);
        var candidates = (pass, problem) switch
        {
            (Pass.RoundAll, Construction made) => made.WithShorterSettings().Concat(new Rounding(problem, precision).OfAll()),
            (Pass.RoundAll, _) => new Rounding(problem, precision).OfAll(),
            (Pass.RoundOne, _) => new Rounding(problem, precision).OfOne(),
            (_, SolidProblem solid) => new SolidMoves(lens).Of(pass, solid.Operands).Select(operands => solid with { Operands = operands }),
            (_, PlanarProblem planar) => new PlanarMoves(lens).Of(pass, planar.Operands).Select(operands => planar with { Operands = operands }),
            (_, ShapeProblem query) => new PlanarMoves(lens).Of(pass, [query.Shape]).Select(shapes => Coordinates.With(query, shapes[0])),
            (_, CurvedProblem curved) => CurvedMoves.Of(pass, curved),
            (_, Construction made) => ConstructionMoves.Of(pass, made, lens),
            _ => [],
        };
        return candidates.Where(candidate => Coordinates.PointsOf(candidate).All(point => point.IsFinite));
    }

    /// <summary>Whether every operand that a move has changed is valid, by the exact checks, and needs no rounding.</summary>
    public static bool IsFair(Problem candidate, Problem before, Precision precision) => (candidate, before) switch
    {
        (SolidProblem solid, SolidProblem old) => solid.Operands.Except(old.Operands).All(operand => precision.Admits(operand)),
        (SweepProblem sweep, _) when sweep.SettingsDefect(precision) is not null => false,
        (Construction { Solids: [_, ..] solids }, Construction old) => solids.Except(old.Solids).All(operand => precision.Admits(operand)),
        (PredicateProblem or ValidityProblem or CurvedProblem or Construction { Cloud: not null }, _) => candidate.DefectIn(precision) is null,
        (Construction, _) when candidate.DefectIn(precision) is not null => false,

        // Rings may turn either way, or repeat a point, only if some did before.
        _ => Coordinates.ShapesOf(candidate).All(Admitted(precision))
            || (!Coordinates.ShapesOf(before).All(Admitted(precision)) && candidate.DefectIn(precision) is null),
    };

    private static Func<PlanarShape, bool> Admitted(Precision precision) => shape => precision.Admits(shape);
}
