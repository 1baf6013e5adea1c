using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Planar;
using static RobustGeom.Validation.Generators.Planar.Outlines;

namespace RobustGeom.Validation.Generators.Constructions;

/// <summary>Seeded pairs of valid planar shapes whose Minkowski sum is degenerate. The second is mostly small, as a tool or a robot is.</summary>
internal static class PlanarSumFamilies
{
    private static readonly FamilyTable<FigurePair> Table = new(
        ("convex", (dice, precision) => new FigurePair(Convex(dice), Convex(dice)).Rounded(precision)),
        ("stars", (dice, precision) => new FigurePair(Figure.Of(Star(dice)), Figure.Of(Star(dice)).Moved(p => p / 4)).Rounded(precision)),
        ("small-grid", (dice, _) => GridFigures.SmallGrid(dice)),
        ("rectilinear", (dice, _) => new(GridFigures.Rectilinear(dice).A, Tool(dice))),
        ("collinear-runs", (dice, _) => new(GridFigures.CollinearRuns(dice).A, Tool(dice))),
        ("reflected", (dice, _) => Figure.Of(Solids.GridPolygon(dice)) is var figure ? new(figure, figure.Moved(p => -p)) : null),
        ("tight-passage", (dice, _) => TightPassage(dice)),
        ("touching-holes", (dice, _) => new(GridFigures.TouchingHoles(dice).A, Tool(dice))),
        ("multi-part", (dice, _) => GridFigures.MultiPart(dice) is { } pair ? new(pair.A, Tool(dice)) : null),
        ("tilted-passage", (dice, precision) => TightPassage(dice).Moved(dice.AnyTurn()).Rounded(precision)),
        ("tiny-turns", TinyTurns),
        ("slivers", (dice, precision) => new FigurePair(Sliver(dice, precision), dice.OneIn(2) ? Sliver(dice, precision) : Tool(dice)).Rounded(precision)));

    public static IReadOnlyList<string> Names => Table.Names;

    public static PlanarShape[] Generate(string family, long seed, int index, Precision precision) =>
        Table.Generate(family, seed, index, precision, PlanarFamilies.Disguised, operand => precision.Admits(operand)).Operands;

    /// <summary>Some corners of a regular polygon, turned.</summary>
    public static Figure Convex(Dice dice)
    {
        var turn = dice.AnyTurn();
        return Figure.Of([.. Solids.Circle(12, dice.Real(0.5, 1), 0).Where((_, at) => at % 3 == 0 || dice.OneIn(3)).Select(turn)]);
    }

    /// <summary>A block with a square room, which is shut or opens through a slot 1 or 2 wide.</summary>
    public static Figure Keep(Dice dice)
    {
        double slot = dice.Pick(0.5, 1), room = dice.Pick(1, 1.5, 2);
        Vec3[] block = Rectangle(At(-3, -3), At(3, 3)), cell = Rectangle(At(-room, -room), At(room, room));
        return dice.OneIn(3)
            ? Figure.Of(block, cell)
            : Figure.Of([.. new[] { block[3], block[0], block[1], block[2], At(slot, 3), At(slot, room), cell[2], cell[1], cell[0], cell[3], At(-slot, room), At(-slot, 3) }.Distinct()]);
    }

    private static Figure Tool(Dice dice) => Figure.Of(dice.Below(3) switch
    {
        0 => Rectangle(default, dice.GridSpot(1, 4) / 2),
        1 => Diamond(dice.GridSpot(-1, 1), dice.Pick(0.5, 1)),
        _ => [.. Solids.GridPolygon(dice).Select(p => p / 2)],
    });

    /// <summary>A box that just fits the slot or the room one way or both, so that the sum has a slit or a pinhole of no width.</summary>
    private static FigurePair TightPassage(Dice dice) =>
        new(Keep(dice), Figure.Of(Rectangle(default, At(dice.Between(1, 3), dice.Between(1, 4)))).Shifted(dice.GridSpot(-2, 0)));

    /// <summary>Edges that are all but parallel.</summary>
    private static FigurePair TinyTurns(Dice dice, Precision precision)
    {
        var figure = Figure.Of(Solids.GridPolygon(dice));
        int sign = dice.Pick(-1, 1);
        return new FigurePair(figure, figure.Moved(Turn(dice.Tiny(precision, 8))).Moved(p => p * sign)).Rounded(precision);
    }

    private static Figure Sliver(Dice dice, Precision precision) =>
        Figure.Of([At(-1, 0), At(1, 0), At(dice.Real(-1, 1), dice.Tiny(precision, 6))]).Moved(dice.AnyTurn());
}
