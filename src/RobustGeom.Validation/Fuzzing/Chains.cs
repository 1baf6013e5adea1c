using RobustGeom.Booleans;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>The chains that are generated.</summary>
internal static class Chains
{
    /// <summary>
    /// Adds unit cubes until they fill a block, the black ones of a checkerboard before the white, and takes them away in the same order.
    /// Cubes of one colour meet in edges and vertices, so the intermediates touch themselves.
    /// </summary>
    public static Chain CubeGrid(int side)
    {
        Dice dice = new(NamedChain.CubeGrid, 0);
        Operand[] cubes = [.. Places(side, side, side).OrderBy(Colour).Select(place => Stock.Block(dice, 3, place, place + new Vec3(1, 1, 1)))];
        return new(cubes[0], [.. Each(BooleanOperation.Union, cubes.Skip(1)), .. Each(BooleanOperation.Difference, cubes)], MayTouchItself: true);
    }

    /// <summary>The same with a few squares or cubes, at times turned and rounded. Cubes come in an order that keeps every intermediate valid.</summary>
    public static Chain SmallGrid(Dice dice, int dimension, Precision precision)
    {
        var (x, y, z) = dimension == 3 ? dice.Pick((2, 2, 1), (3, 1, 1), (1, 3, 2), (2, 2, 2)) : dice.Pick((2, 2, 1), (3, 2, 1), (3, 3, 1));
        var places = Places(x, y, z).OrderBy(place => dimension == 2 ? Colour(place) : (place.X % 2) + (place.Y % 2 * 2) + (place.Z % 2 * 4));
        Func<Vec3, Vec3> turn = dice.OneIn(2) ? Stock.AnyTurn(dice, dimension) : p => p;
        Operand[] cells = [.. places.Select(place => Stock.Block(dice, dimension, place, place + new Vec3(1, 1, 1)).Moved(turn).Rounded(precision))];
        return new(cells[0], [.. Each(BooleanOperation.Union, cells.Skip(1)), .. Each(BooleanOperation.Difference, dimension == 2 ? cells : cells.Reverse())]);
    }

    /// <summary>A few steps with small shapes, each of which touches an earlier one or is an earlier one again.</summary>
    public static Chain Short(Dice dice, int dimension, Precision precision, BooleanOperation first, BooleanOperation[] allowed)
    {
        Mutator mutator = new(dice, precision);
        List<Operand> shapes = [Stock.Any(dice, dimension, precision)];
        List<(BooleanOperation, Operand)> steps = [];
        for (int count = dice.Between(2, 4); steps.Count < count;)
        {
            Operand earlier = shapes[dice.Below(shapes.Count)];
            shapes.Add(steps.Count > 0 && dice.OneIn(4) ? earlier : mutator.Against(earlier, Stock.Any(dice, dimension, precision)));
            steps.Add((steps.Count == 0 ? first : dice.Pick<BooleanOperation>(allowed), shapes[^1]));
        }

        return new(shapes[0], steps);
    }

    private static double Colour(Vec3 place) => (place.X + place.Y + place.Z) % 2;

    private static IEnumerable<(BooleanOperation, Operand)> Each(BooleanOperation operation, IEnumerable<Operand> tools) =>
        tools.Select(tool => (operation, tool));

    private static IEnumerable<Vec3> Places(int width, int depth, int height) =>
        Enumerable.Range(0, width * depth * height).Select(at => new Vec3(at % width, at / width % depth, at / width / depth));
}
