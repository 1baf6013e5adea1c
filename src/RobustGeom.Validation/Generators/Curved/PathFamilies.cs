using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators.Planar;
using RobustGeom.Validation.Judging.Curved;
using static RobustGeom.Validation.Generators.Curved.Contours;

namespace RobustGeom.Validation.Generators.Curved;

/// <summary>Seeded pairs of paths. Contacts are built from short binary fractions, so that they are exact, and the "nearly" families then spoil them a little.</summary>
internal static class PathFamilies
{
    private static readonly FamilyTable<Drawn> Table = new(
        ("general-position", (dice, _) => new([Blob(dice, dice.RealSpot(1), isOnGrid: false)], [Blob(dice, dice.RealSpot(2), isOnGrid: false)])),
        ("tangent", (dice, _) => Tangent(dice)),
        ("osculating", (dice, _) => Touching(dice, isOsculating: true)),
        ("overlapping", (dice, _) => Overlapping(dice)),
        ("identical", (dice, _) => Identical(dice)),
        ("nearly-tangent", (dice, precision) => Spoilt(Tangent(dice), dice, precision)),
        ("nearly-osculating", (dice, precision) => Spoilt(Touching(dice, isOsculating: true), dice, precision)),
        ("nearly-overlapping", (dice, precision) => Spoilt(dice.OneIn(3) ? Identical(dice) : Overlapping(dice), dice, precision)),
        ("circles", (dice, _) => new([Circle(dice)], [Circle(dice)])),
        ("cusps-and-loops", (dice, _) => Singular(dice)),
        ("holes", (dice, _) => Holed(dice)),
        ("small-grid", (dice, _) => new([Scribble(dice)], [Scribble(dice)])));

    public static IReadOnlyList<string> Names => Table.Names;

    public static CurvedPath[] Generate(string family, long seed, int index, Precision precision) =>
        Table.Generate<CurvedPath>(family, seed, index, precision, Disguised, path => !path.Pieces.Any(piece => piece.IsPoint)).Operands;

    /// <summary>By maps that round nothing, to the sizes of icons, glyphs and pages.</summary>
    private static CurvedPath[] Disguised(Drawn drawn, Dice dice, Precision precision)
    {
        double scale = dice.Pick(1, 16, 64), x = dice.Pick(-scale, scale), y = dice.Pick(-scale, scale);
        bool isSwapped = dice.OneIn(2);
        return dice.Shuffled(new[] { drawn.A, drawn.B }.Select(contours => new CurvedPath(
            [.. contours.Select(contour => CurvedPath.Joined([.. contour.Select(piece => Array.ConvertAll(piece, Placed))]))], dice.Pick(FillRule.NonZero, FillRule.EvenOdd))));

        ExactPoint2 Placed(Vec3 point) => new(precision.Round(isSwapped ? new(x * point.Y, y * point.X, 0) : new(x * point.X, y * point.Y, 0)));
    }

    /// <summary>A curve or a line that touches a curve, or that ends on it along its tangent.</summary>
    private static Drawn Tangent(Dice dice)
    {
        if (dice.OneIn(2)) return Touching(dice, isOsculating: false);
        Vec3[][] blob = Blob(dice, default);
        Cubic rest = Side(blob, 0).Between(dice.Below(4) / 4.0, 1);
        Vec3 along = (rest.B - rest.A) * dice.Between(1, 4), across = Spot(dice, 2) / 2;
        Vec3[] touching = dice.Pick<Vec3[]>(
            [rest.A - along, rest.A + along], [rest.A - along + across, rest.A - across, rest.A + along + across], [rest.A, rest.A + along, rest.A + along + across]);
        return new([blob], [Closed(touching, dice)]);
    }

    /// <summary>Adds to a curve a vector times a cubic with a double or a triple root. Along the tangent, that raises the order of contact once more.</summary>
    private static Drawn Touching(Dice dice, bool isOsculating)
    {
        Vec3[][] blob = Blob(dice, default);
        Cubic side = Side(blob, 0);
        double root = dice.Below(4) / 4.0, third = isOsculating ? root : dice.Pick(-1, 2), p = -root, q = 1 - root, r = -third, s = 1 - third;
        double[] weights = [3 * p * p * r, (2 * p * q * r) + (p * p * s), (2 * p * q * s) + (q * q * r), 3 * q * q * s];
        Vec3 push = (isOsculating && dice.OneIn(3) ? side.Between(root, 1).B - side.At(root) : Spot(dice, 2)) / dice.Pick(1, 4, 16);
        return new([blob], [Closed([.. side.Points.Zip(weights, (point, weight) => point + (push * weight))], dice)]);
    }

    /// <summary>Shares a part of a curve, and may go on along it beyond its end. A parabola may be shared with its cubic form.</summary>
    private static Drawn Overlapping(Dice dice)
    {
        Vec3[][] blob = Blob(dice, default);
        if (dice.OneIn(4))
        {
            Vec3[] parabola = [blob[0][0] * 3, blob[0][1] * 3, blob[1][0] * 3];
            Vec3[] raised = [parabola[0], blob[0][0] + (blob[0][1] * 2), blob[1][0] + (blob[0][1] * 2), parabola[2]];
            return new([Closed(parabola, dice)], [Closed(Part(Cubic.Of(raised)), dice)]);
        }

        return new([blob], [Closed(Part(Side(blob, 0)), dice)]);

        Vec3[] Part(Cubic curve) => curve.Between(dice.Between(-1, 3) / 8.0, dice.Between(4, 10) / 8.0).Points;
    }

    /// <summary>One outline, cut in other places.</summary>
    private static Drawn Identical(Dice dice)
    {
        Vec3[][] blob = Blob(dice, default);
        return new([blob], [Shifted(Recut(blob, dice), dice)]);
    }

    /// <summary>A cusp or a loop, and a contour with a corner or a straight side at the middle of that curve.</summary>
    private static Drawn Singular(Dice dice)
    {
        double reach = dice.Pick(2, 2, 3, 4);
        Cubic curve = new(new(0, 0, 0), new(reach, 2, 0), new(2 - reach, 2, 0), new(dice.Pick(2, 2, 0), 0, 0));
        Vec3 middle = curve.At(0.5), step = Spot(dice, 2) / 2;
        return new([Closed(curve.Points, dice)], [Closed(dice.Pick<Vec3[]>([middle, middle + step], [middle - step, middle + step], curve.Moved(step).Points), dice)]);
    }

    /// <summary>A ring like the letter O, and a shape that fills its hole exactly or lies across it.</summary>
    private static Drawn Holed(Dice dice)
    {
        Vec3[][] outer = Blob(dice, default), inner = Shifted(Moved(outer, point => point / 2), dice);
        return new([outer, inner], dice.OneIn(2) ? [Recut(inner, dice)] : [Blob(dice, Spot(dice, 2) / 2), .. dice.OneIn(2) ? new[] { inner } : []]);
    }

    /// <summary>Moves or turns the second path a little, or turns both a lot and leaves the rest to rounding.</summary>
    private static Drawn Spoilt(Drawn exact, Dice dice, Precision precision)
    {
        double tiny = Math.ScaleB(dice.Pick(-1, 1), -dice.Between(8, precision.MantissaBits() - 3));
        Vec3 shift = dice.RealSpot(1) * tiny;
        var turn = dice.AnyTurn();
        return dice.Below(3) switch
        {
            0 => exact with { B = All(exact.B, point => point + shift) },
            1 => exact with { B = All(exact.B, point => point + (new Vec3(-point.Y, point.X, 0) * tiny)) },
            _ => new(All(exact.A, turn), All(exact.B, turn)),
        };

        static Vec3[][][] All(Vec3[][][] contours, Func<Vec3, Vec3> map) => [.. contours.Select(contour => Moved(contour, map))];
    }

    private sealed record Drawn(Vec3[][][] A, Vec3[][][] B);
}
