using RobustGeom.Machining;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Machining;

public sealed class ToolProperties
{
    [SeededProperty(25)]
    public void Poses_and_translations_agree_with_brute_force(Seed seed) => Try(seed.Dice(), turns: false);

    [SeededProperty(3)]
    public void Turns_agree_with_brute_force(Seed seed) => Try(seed.Dice(), turns: true);

    /// <summary>On a small grid, where mere contact, flat triangles and edges along or across the axis are common.</summary>
    private static void Try(Dice dice, bool turns)
    {
        Rational scale = dice.Pick<Rational>(1, 1, 1, 1, new(5, 21), Rational.One.ScaleB(-1000), Rational.One.ScaleB(330)), error = scale / 8;
        ExactPoint[] points = [.. Enumerable.Range(0, 5).Select(_ => Point(3))];
        Workpiece part = new(Mesh.FromTriangles(points, Enumerable.Range(0, 3 * dice.Between(1, 4)).Select(_ => dice.Below(points.Length))));
        int[] heights = [0, .. Enumerable.Range(0, dice.Between(1, 3)).Select(_ => dice.Below(4)).Order()];
        Cutter tool = Cutter.OfProfile([.. heights.Select(height => ExactPoint2.FromRationals(dice.Below(3) * scale, height * scale))]);
        ToolPose from = new(Point(3), Axis()), to = new(dice.OneIn(3) ? from.Tip : Point(4), turns ? Axis() : from.Axis);
        ToolMove move = new(from, to);
        if (!move.Turns) move = new(from, to with { Axis = from.Axis });
        Assert.Empty(new ToolCheck(part, tool, error).Run(move, ToolCollision.Find(part, tool, move, error)));

        ExactPoint Point(int size) => ExactPoint.FromRationals(dice.Between(-size, size) * scale, dice.Between(-size, size) * scale, dice.Between(-size, size) * scale);

        ExactPoint Axis() => dice.Pick<ExactPoint>(new(0, 0, 1), new(0, 0, 1), new(0, -2, 0), new(3, 0, 4), new(1, 1, 0), new(dice.Between(-2, 2), dice.Between(-2, 2), 1));
    }
}
