using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Planar;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Generators.Constructions;

/// <summary>Seeded small valid solids, each with a path on which its sweep is degenerate.</summary>
internal static class SweepFamilies
{
    // The error is a sixteenth to a thirty-second of the largest coordinate, so that a result has some hundreds of triangles.
    private const int ErrorBits = 4;

    private static readonly FamilyTable<Drawn> Table = new(
        ("straight", (dice, _) => new(Solids.ConvexOnGrid(dice).Moved(Rotations.Any(dice)), [default, At(dice.RealPoint(-3, 3))])),
        ("grid-walk", (dice, _) => new(Solids.OnGrid(dice), [.. Enumerable.Range(0, 3).Select(_ => At(dice.GridPoint(-2, 2)))])),
        ("in-face-plane", (dice, _) => InFacePlane(dice)),
        ("stop-and-reverse", (dice, _) => At(dice.GridPoint(-3, 3)) is var far ? new(Solids.OnGrid(dice), [.. new[] { default, default, far, far, default }.Take(dice.Between(1, 5))]) : null),
        ("closed-loop", (dice, _) => ClosedLoop(dice)),
        ("cavity", (dice, _) => new(Mesh.Concat(Block(dice, 2), Block(dice, 1).Flipped()), [default, At(dice.GridPoint(0, 2))])),
        ("nearly-parallel", (dice, precision) => new(Solids.OnGrid(dice), [default, At(new Vec3(2, 0, 0) + (dice.RealPoint(-1, 1) * dice.Tiny(precision, 6)))])),
        ("spin", (dice, _) => new(Block(dice, 1), [default, At(default, Solids.Up, dice.Pick(45, 90, -90, 180))])),
        ("orbit", (dice, _) => new(Block(dice, 1).Shifted(new(dice.Between(1, 3), 0, 0)), [default, At(default, Solids.Up, dice.Pick(180, 360))])),
        ("hinge", (dice, _) => Hinge(dice)),
        ("screw", (dice, _) => new(Solids.OnGrid(dice), [default, At(dice.GridPoint(-2, 2), dice.GridPoint(-1, 1), dice.Between(-60, 60))])),
        ("tumble", (dice, _) => new(Solids.ConvexOnGrid(dice), [.. Enumerable.Range(0, 3).Select(_ => At(dice.RealPoint(-2, 2), dice.GridPoint(-2, 2), dice.Between(10, 40)))])));

    public static IReadOnlyList<string> Names => Table.Names;

    public static SweepProblem Generate(string family, long seed, int index, Precision precision) =>
        Table.Generate<SweepProblem>(family, seed, index, precision, Posed, problem => precision.Admits(problem.Solids[0])).Operands[0];

    private static SweepProblem[] Posed(Drawn drawn, Dice dice, Precision precision)
    {
        int power = dice.OneIn(3) ? dice.Between(-12, 12) : 0;
        Pose[] path = Array.ConvertAll(drawn.Path, pose => pose with { Translation = precision.Round(pose.Translation.ScaleB(power).Nearest) });
        SweepProblem problem = new(path, 0) { Solids = [drawn.Solid.Scaled(Rational.One.ScaleB(power)).Rounded(precision).Renumbered(dice)] };
        return [problem.Turns ? problem with { TurnError = Math.ScaleB(1, Math.ILogB(problem.LargestCoordinate) - ErrorBits) } : problem];
    }

    private static Pose At(Vec3 place, Vec3 axis = default, int degrees = 0) => axis == default ? new(place.ToPoint()) : new(place.ToPoint(), axis.ToPoint(), degrees);

    private static Mesh Block(Dice dice, double half) => Solids.Box(dice, new Vec3(1, 1, 1) * -half, new Vec3(1, 1, 1) * half);

    private static Drawn InFacePlane(Dice dice)
    {
        Mesh solid = Solids.OnGrid(dice);
        var (a, b, c) = solid.AnyTriangle(dice);
        return new(solid, [default, At(b - a), At(((b - a) * dice.Between(-1, 1)) + (c - a))]);
    }

    /// <summary>The tunnel in the middle is open, just closed, or overrun.</summary>
    private static Drawn ClosedLoop(Dice dice)
    {
        double side = dice.Between(1, 3);
        return new(dice.OneIn(2) ? Block(dice, 1) : Solids.Octahedron(dice), [default, At(new(side, 0, 0)), At(new(side, side, 0)), At(new(0, side, 0)), default]);
    }

    /// <summary>There and part of the way back, about one of the solid's own edges.</summary>
    private static Drawn Hinge(Dice dice)
    {
        Mesh solid = Solids.ConvexOnGrid(dice);
        var (a, b, _) = solid.AnyTriangle(dice);
        return new(solid.Shifted(-a), [default, At(default, b - a, 60), At(default, b - a, dice.Pick(30, 60))]);
    }

    private sealed record Drawn(Mesh Solid, Pose[] Path);
}
