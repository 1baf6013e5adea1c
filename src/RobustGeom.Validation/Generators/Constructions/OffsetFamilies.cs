using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Planar;
using RobustGeom.Validation.Problems.Constructions;
using static RobustGeom.Validation.Generators.Planar.Outlines;

namespace RobustGeom.Validation.Generators.Constructions;

/// <summary>
/// Seeded valid shapes, each with a radius. On a grid the radius is half a step or a whole one, at which slots close,
/// necks part and holes vanish all at once.
/// </summary>
internal static class OffsetFamilies
{
    private static readonly FamilyTable<Drawn> Table = new(
        ("convex", (dice, _) => new(PlanarSumFamilies.Convex(dice), dice.Real(0.02, 0.1))),
        ("stars", (dice, _) => new(Figure.Of(Star(dice, nearest: 0.2)), dice.Real(0.02, 0.6))),
        ("small-grid", (dice, _) => OnGrid(GridFigures.SmallGrid(dice)?.A, dice)),
        ("rectilinear", (dice, _) => OnGrid(GridFigures.Rectilinear(dice).A, dice)),
        ("collinear-runs", (dice, _) => OnGrid(GridFigures.CollinearRuns(dice).A, dice)),
        ("tight-passage", (dice, _) => OnGrid(PlanarSumFamilies.Keep(dice), dice)),
        ("touching-holes", (dice, _) => OnGrid(GridFigures.TouchingHoles(dice).A, dice)),
        ("multi-part", (dice, _) => OnGrid(dice.OneIn(2) ? GridFigures.MultiPart(dice)?.A : GridFigures.Fan(dice), dice)),
        ("tilted-grids", (dice, _) => OnGrid((dice.OneIn(2) ? PlanarSumFamilies.Keep(dice) : GridFigures.Rectilinear(dice).A).Moved(dice.AnyTurn()), dice)),
        ("vanishing", (dice, _) => Vanishing(dice)),
        ("short-edges", ShortEdges),
        ("spikes", (dice, precision) => OnGrid(ThinFigures.Spikes(dice, precision)?.A, dice)));

    public static IReadOnlyList<string> Names => Table.Names;

    /// <summary>The error is from 1/16 to 1/64 of the radius, which is about what libraries give by default.</summary>
    public static OffsetProblem Generate(string family, long seed, int index, Precision precision) =>
        Table.Generate<OffsetProblem>(family, seed, index, precision, Posed, problem => precision.Admits(problem.Shapes[0])).Operands[0];

    private static OffsetProblem[] Posed(Drawn drawn, Dice dice, Precision precision)
    {
        // The radius is a double, so a rational scale would undo the coincidences.
        Figure figure = drawn.Figure.Rounded(precision);
        PlanarShape shape = PlanarFamilies.Disguised(new(figure, figure), dice, Precision.Float64)[0];
        double size = precision.Round(new(drawn.Size, 0, 0)).X;
        return [new(dice.Pick(-size, size), Math.ScaleB(size, -dice.Between(4, 6))) { Shapes = [shape] }];
    }

    private static Drawn? OnGrid(Figure? figure, Dice dice) => figure is null ? null : new(figure, dice.Pick(0.25, 0.5, 0.5, 1, 1));

    /// <summary>A round shape, or a round hole, that is about as large as the disc or smaller, so that its offset curve turns inside out.</summary>
    private static Drawn Vanishing(Dice dice)
    {
        Vec3[] ring = Solids.Circle(dice.Between(3, 12), 1, 0);
        return new(dice.OneIn(2) ? Figure.Of(ring) : Figure.Of(Rectangle(At(-4, -4), At(4, 4)), ring), dice.Real(0.5, 2));
    }

    /// <summary>Edges that are far shorter than the radius, and may point anywhere.</summary>
    private static Drawn ShortEdges(Dice dice, Precision precision) => new(
        Figure.Of([.. Solids.GridPolygon(dice).SelectMany(p => dice.OneIn(2) ? [p] : new[] { p, p + (dice.RealSpot(1) * dice.Tiny(precision, 3)) })]),
        dice.Real(0.1, 1));

    /// <summary>A figure, and the size of the radius.</summary>
    private sealed record Drawn(Figure Figure, double Size);
}
