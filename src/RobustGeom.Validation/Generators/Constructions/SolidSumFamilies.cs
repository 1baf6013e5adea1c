using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Planar;
using static RobustGeom.Validation.Generators.Planar.Outlines;

namespace RobustGeom.Validation.Generators.Constructions;

/// <summary>
/// Seeded pairs of small valid solids whose Minkowski sum is degenerate. Convex ones hold the origin in every family but one,
/// so that an engine which assumes so shows its other faults too.
/// </summary>
internal static class SolidSumFamilies
{
    private static readonly FamilyTable<Pair> Table = new(
        ("convex", (dice, precision) => new Pair(Turned(Convex(dice), dice), Turned(Convex(dice), dice)).Rounded(precision)),
        ("parallel-faces", (dice, _) => new(Convex(dice), Convex(dice))),
        ("reflected", (dice, _) => Convex(dice) is var solid ? new(solid, solid.Moved(p => -p).Flipped()) : null),
        ("split-faces", (dice, _) => new(Convex(dice).WithSplitEdges(dice, dice.Between(1, 3)), Convex(dice))),
        ("off-origin", (dice, _) => new(Convex(dice).Shifted(dice.GridPoint(-4, 4)), Convex(dice).Shifted(dice.GridPoint(3, 6)))),
        ("tilted", (dice, precision) => Rotations.Any(dice) is var turn ? new Pair(Convex(dice), Convex(dice)).Each(solid => solid.Moved(turn)).Rounded(precision) : null),
        ("tiny-turns", TinyTurns),
        ("slivers", (dice, precision) => new Pair(Turned(Pressed(Convex(dice), dice.Tiny(precision, 6)), dice), Convex(dice)).Rounded(precision)),
        ("notched", (dice, _) => new(Dart(dice), Small(Convex(dice), dice))),
        ("both-notched", (dice, _) => new(Dart(dice), Small(Symmetries.Apply(dice.Below(Symmetries.Count), Dart(dice)), dice))),
        ("tight-passage", (dice, _) => new(Channel(dice), Block(dice, At(1, dice.Between(1, 2)) with { Z = 1 }))),
        ("cavity", (dice, _) => new(Mesh.Concat(Block(dice, new(4, 4, 4)), Block(dice, new(2, 2, 2)).Flipped()), Block(dice, dice.GridPoint(1, 2)))));

    public static IReadOnlyList<string> Names => Table.Names;

    public static Mesh[] Generate(string family, long seed, int index, Precision precision) =>
        Table.Generate(family, seed, index, precision, SolidFamilies.Disguised, operand => precision.Admits(operand)).Operands;

    /// <summary>On a grid, with the origin near the mean of its corners.</summary>
    private static Mesh Convex(Dice dice)
    {
        Mesh solid = Solids.ConvexOnGrid(dice);
        Vec3 mean = solid.Points.Aggregate(default(Vec3), (sum, point) => sum + point.Rounded) * 16 / solid.Points.Length;
        return solid.Shifted(new Vec3(Math.Round(mean.X), Math.Round(mean.Y), Math.Round(mean.Z)) / -16);
    }

    private static Mesh Block(Dice dice, Vec3 size) => Solids.Box(dice, size / -2, size / 2);

    /// <summary>A pyramid or a prism on a quadrilateral with one reflex corner.</summary>
    private static Mesh Dart(Dice dice)
    {
        Vec3[] ring = [At(-2, -dice.Between(2, 3)), At(0, -1), At(dice.Between(1, 3), -2), At(0, dice.Between(2, 3))];
        return (dice.OneIn(3) ? Solids.Prism(dice, ring, Solids.By(Solids.Up * 2)) : Solids.Pyramid(dice, ring, Solids.Up * 3)).Shifted(-Solids.Up);
    }

    /// <summary>A prism with a slot that is 1 wide.</summary>
    private static Mesh Channel(Dice dice) =>
        Solids.Prism(dice, [At(-2, -1), At(2, -1), At(2, 3), At(0.5, 3), At(0.5, 1), At(-0.5, 1), At(-0.5, 3), At(-2, 3)], Solids.By(Solids.Up * 2)).Shifted(-Solids.Up);

    private static Pair TinyTurns(Dice dice, Precision precision)
    {
        Mesh solid = Convex(dice);
        return new Pair(solid, solid.Moved(Rotations.By(1, dice.RealPoint(-1, 1) * dice.Tiny(precision, 8)))).Rounded(precision);
    }

    private static Mesh Turned(Mesh solid, Dice dice) => solid.Moved(Rotations.Any(dice));

    private static Mesh Pressed(Mesh solid, double factor) => solid.Moved(p => p with { Z = p.Z * factor });

    private static Mesh Small(Mesh solid, Dice dice) => solid.Scaled(new(1, dice.Pick(2, 4)));
}
