using RobustGeom.Points;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Planar;

namespace RobustGeom.Validation.Generators.Constructions;

/// <summary>The ways to draw points, written once for the plane and for space. The points are rounded to the precision afterwards.</summary>
internal sealed class PointClouds(Dice dice, Precision precision, int dimension)
{
    public Vec3[] Scattered() => Many(8, 24, Anywhere);

    public Vec3[] SmallGrid() => dice.Shuffled(Lattice(dimension == 2 ? 2 : 1))[..dice.Between(6, 25)];

    /// <summary>A few places, each several times over.</summary>
    public Vec3[] Repeated()
    {
        Vec3[] places = dice.OneIn(2) ? Many(4, 8, Anywhere) : Many(4, 8, () => OnGrid(2));
        return [.. places, .. Many(4, 16, () => dice.Pick<Vec3>(places))];
    }

    /// <summary>A simplex, and points exactly on its edges and faces.</summary>
    public Vec3[] OnTheRim()
    {
        Vec3[] corners = Many(dimension + 1, dimension + 1, () => OnGrid(4));
        return [.. corners, .. Many(6, 20, () => dice.Shuffled(corners)[..dimension].Aggregate((a, b) => Between(a, b, dice.Between(0, 8) / 8.0)))];
    }

    /// <summary>Integer points of one circle or sphere, and at times its centre.</summary>
    public Vec3[] Cocircular()
    {
        int square = dimension == 2 ? dice.Pick(5, 25, 65, 325) : dice.Pick(3, 6, 9, 14);
        Vec3 centre = OnGrid(3);
        var round = dice.Shuffled(Lattice((int)Math.Sqrt(square)).Where(p => p.Dot(p) == square)).Take(dice.Between(5, 24));
        return [.. round.Concat(dice.OneIn(3) ? [default] : []).Select(p => p + centre)];
    }

    /// <summary>Points that span less than they might: a plane, a line or one place.</summary>
    public Vec3[] Flat()
    {
        Vec3 origin = OnGrid(3), along = OnGrid(2), across = dimension == 3 && !dice.OneIn(3) ? OnGrid(2) : default;
        return Many(4, 12, () => origin + (along * dice.Between(-4, 4)) + (across * dice.Between(-2, 2)));
    }

    /// <summary>A regular polygon, or the rims of a cone or a cylinder, as modelling programs round them.</summary>
    public Vec3[] RoundedCircle()
    {
        int sides = dice.Between(5, dimension == 2 ? 32 : 14);
        Vec3[] rim = Solids.Circle(sides, dice.Real(0.5, 2), 0);
        Vec3[] rest = dimension == 2 ? dice.OneIn(3) ? [default] : [] : dice.OneIn(3) ? [Solids.Up] : [.. rim.Select(p => p + Solids.Up)];
        return dice.OneIn(3) ? [.. rim, .. rest] : Turned([.. rim, .. rest]);
    }

    public Vec3[] TiltedGrid() => Turned(dice.OneIn(2) ? SmallGrid() : OnTheRim());

    /// <summary>
    /// Rounded points of a few lines through common corners, some of them close together. After Kettner, Mehlhorn, Pion, Schirra and Yap,
    /// "Classroom Examples of Robustness Problems in Geometric Computations".
    /// </summary>
    public Vec3[] NearlyCollinear()
    {
        Vec3[] corners = Many(dimension + 1, dimension + 2, Anywhere);
        int lines = dice.Between(1, corners.Length - 1);
        return [.. corners, .. Many(6, 20, () => Between(corners[0], corners[dice.Between(1, lines)], dice.OneIn(3) ? Tiny(4) : dice.Real(0, 1)))];
    }

    /// <summary>Points a few units in the last place apart, about places of which three are in line.</summary>
    public Vec3[] UlpClusters()
    {
        Vec3 along = dice.OneIn(2) ? OnGrid(2) : Anywhere(), start = Anywhere();
        Vec3[] places = [start, start + (along * 12), start + (along * 24), .. Many(dimension - 1, dimension + 1, () => Anywhere() * 24)];
        return [.. places, .. Many(6, 18, () => Nudged(dice.OneIn(2) ? start : dice.Pick<Vec3>(places)))];
    }

    /// <summary>A cloud that is pressed nearly flat, along an axis or not.</summary>
    public Vec3[] Thin()
    {
        double width = Tiny(6), depth = dice.OneIn(3) ? width : 1;
        Vec3[] pressed = [.. Scattered().Select(p => new Vec3(p.X, p.Y * width, p.Z * depth))];
        return dice.OneIn(3) ? pressed : Turned(pressed);
    }

    /// <summary>A cloud that has lost up to half of its digits to its distance from the origin.</summary>
    public Vec3[] FarAway()
    {
        Vec3 offset = Anywhere() * Math.ScaleB(1, dice.Between(6, precision.MantissaBits() / 2));
        return [.. dice.Pick<Func<Vec3[]>>(Scattered, RoundedCircle, TiltedGrid)().Select(p => p + offset)];
    }

    private static Vec3 Between(Vec3 from, Vec3 to, double share) => from + ((to - from) * share);

    private Vec3[] Many(int least, int most, Func<Vec3> draw) => [.. Enumerable.Range(0, dice.Between(least, most)).Select(_ => draw())];

    private Vec3 Anywhere() => dimension == 2 ? dice.RealSpot(1) : dice.RealPoint(-1, 1);

    private Vec3 OnGrid(int reach) => dimension == 2 ? dice.GridSpot(-reach, reach) : dice.GridPoint(-reach, reach);

    private double Tiny(int leastBits) => dice.Tiny(precision, leastBits);

    private Vec3[] Turned(Vec3[] points) => [.. points.Select(Stock.AnyTurn(dice, dimension))];

    private Vec3 Nudged(Vec3 place) => place + (OnGrid(6) * Math.ScaleB(1, Math.ILogB(place.LargestMagnitude) + 1 - precision.MantissaBits()));

    private IEnumerable<Vec3> Lattice(int reach) =>
        from x in Enumerable.Range(-reach, (2 * reach) + 1)
        from y in Enumerable.Range(-reach, (2 * reach) + 1)
        from z in dimension == 2 ? [0] : Enumerable.Range(-reach, (2 * reach) + 1)
        select new Vec3(x, y, z);
}
