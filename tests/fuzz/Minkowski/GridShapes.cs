using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Minkowski;

/// <summary>Points and shapes on a small grid, where parallel edges, pinches and exact fits are the rule.</summary>
internal static class GridShapes
{
    public static ExactPoint2[] Points(Dice dice, int count, int size) => [.. Enumerable.Range(0, count).Select(_ => new ExactPoint2(dice.Between(0, size), dice.Between(0, size)))];

    /// <summary>A map that keeps every degeneracy but leaves the doubles, or one that breaks them by a hair.</summary>
    public static Func<ExactPoint2, ExactPoint2> Placement(Dice dice)
    {
        Rational scale = dice.Pick<Rational>(1, 1, 1, new(5, 21), Rational.One.ScaleB(-1000), Rational.One.ScaleB(330));
        return dice.OneIn(6)
            ? p => new((0.6 * p.Nearest.X) - (0.8 * p.Nearest.Y), (0.8 * p.Nearest.X) + (0.6 * p.Nearest.Y))
            : p => ExactPoint2.FromRationals(p.X * scale, p.Y * scale);
    }

    public static PlanarShape Any(Dice dice) => dice.OneIn(4)
        ? new(dice.OneIn(2) ? [] : Polygons(dice).Polygons) { Lines = [[.. Points(dice, dice.Below(5), 3)]], Points = [.. Points(dice, dice.Below(2), 6)] }
        : Polygons(dice);

    public static PlanarShape Polygons(Dice dice) => dice.Below(4) switch
    {
        0 => Cells(dice, dice.Between(1, 4)),
        1 => new([new Polygon(Square(0, 0, 6), Points(dice, dice.Between(3, 4), 6), Square(dice.Between(1, 3), 1, dice.Between(1, 2)))]),
        2 => new([new Polygon([Points(dice, dice.Between(3, 4), 2)])]),
        _ => new([new Polygon([Points(dice, dice.Below(7), 5)])]),
    };

    public static PlanarShape Cells(Dice dice, int size) =>
        new([.. Enumerable.Range(0, size * size).Where(_ => dice.Below(5) < 3).Select(cell => new Polygon([Square(cell / size, cell % size, 1)]))]);

    private static ExactPoint2[] Square(int x, int y, int side) => [new(x, y), new(x + side, y), new(x + side, y + side), new(x, y + side)];
}
