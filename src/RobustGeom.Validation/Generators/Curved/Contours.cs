using RobustGeom.Points;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Judging.Curved;

namespace RobustGeom.Validation.Generators.Curved;

/// <summary>Closed contours in doubles. As in the protocol, a piece lists all its control points but the last.</summary>
internal static class Contours
{
    // The handle with which drawing programs make a quarter of a circle.
    private const double Kappa = 0.5522847498307936;

    public static Vec3 Spot(Dice dice, int reach) => dice.GridPoint(-reach, reach) with { Z = 0 };

    /// <summary>A smooth loop of cubics round a centre.</summary>
    public static Vec3[][] Blob(Dice dice, Vec3 center, bool isOnGrid = true)
    {
        Vec3[] anchors = [.. Solids.Circle(dice.Between(3, 5), 1, 0).Select(spoke => center + (spoke * dice.Real(1.5, 3)))
            .Select(point => isOnGrid ? new Vec3(Math.Round(4 * point.X), Math.Round(4 * point.Y), 0) / 4 : point)];
        return [.. anchors.Select((anchor, at) => new[] { anchor, anchor + Handle(at), Anchor(at + 1) - Handle(at + 1) })];

        Vec3 Anchor(int at) => anchors[(at + anchors.Length) % anchors.Length];

        Vec3 Handle(int at) => (Anchor(at + 1) - Anchor(at - 1)) / 4;
    }

    /// <summary>Four cubics, with a centre and a radius on a grid, and perhaps turned, so that circles touch and nearly coincide.</summary>
    public static Vec3[][] Circle(Dice dice)
    {
        Vec3 center = Spot(dice, 1), spoke = dice.Pick<Vec3>(new(1, 0, 0), new(1, 0, 0), new(0.6, 0.8, 0)) * dice.Pick(0.5, 1, 1, 2);
        Vec3[] spokes = [spoke, new(-spoke.Y, spoke.X, 0), spoke * -1, new(spoke.Y, -spoke.X, 0), spoke];
        return [.. spokes.Zip(spokes.Skip(1), (from, to) => new[] { center + from, center + from + (to * Kappa), center + to + (from * Kappa) })];
    }

    /// <summary>Pieces of any degree on a few points, which cross, retrace and come to rest.</summary>
    public static Vec3[][] Scribble(Dice dice) =>
        [.. Enumerable.Range(0, dice.Between(2, 4)).Select(_ => Enumerable.Range(0, dice.Between(1, 3)).Select(_ => Spot(dice, 2)).ToArray())];

    /// <summary>A contour that has a given curve, and comes back by way of some point.</summary>
    public static Vec3[][] Closed(Vec3[] curve, Dice dice)
    {
        Vec3 apex = Spot(dice, 4);
        return Shifted(dice.OneIn(2) ? [curve[..^1], [curve[^1]], [apex]] : [curve[..^1], [curve[^1], apex]], dice);
    }

    public static Cubic Side(Vec3[][] contour, int at) => Cubic.Of([.. contour[at], contour[(at + 1) % contour.Length][0]]);

    public static Vec3[][] Moved(Vec3[][] contour, Func<Vec3, Vec3> map) => [.. contour.Select(piece => piece.Select(map).ToArray())];

    /// <summary>The same loop of cubics, with some of them cut in two.</summary>
    public static Vec3[][] Recut(Vec3[][] contour, Dice dice) => [.. contour.SelectMany((piece, at) => dice.Below(4) / 4.0 is > 0 and var cut
        ? new[] { Side(contour, at).Between(0, cut).Points[..^1], Side(contour, at).Between(cut, 1).Points[..^1] }
        : [piece])];

    /// <summary>The same contour from any start, in either direction.</summary>
    public static Vec3[][] Shifted(Vec3[][] contour, Dice dice)
    {
        int start = dice.Below(contour.Length);
        Vec3[][] pieces = [.. contour[start..], .. contour[..start]];
        return dice.OneIn(2) ? pieces : [.. pieces.Select((piece, at) => piece.Skip(1).Append(pieces[(at + 1) % pieces.Length][0]).Reverse().ToArray()).Reverse()];
    }
}
