using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Hulls;

/// <summary>Points that are often repeated, collinear, coplanar or cospherical, or miss that by rounding, at any scale.</summary>
internal static class Clouds
{
    public static Rational[][] Of(Dice dice, int dimension, int most)
    {
        int side = dice.Pick(1, 2, 3, 6, 1000), span = dice.OneIn(4) ? dice.Below(dimension + 1) : dimension, power = dice.Pick(0, 0, 0, -1000, 330, 1100);
        bool isSkew = span < dimension || dice.OneIn(4), isRound = dice.OneIn(5), isRounded = dice.OneIn(3) && power < 1100;
        Rational step = dice.Pick<Rational>(1, 1, new(1, 10), new(1, 3)), shift = dice.Pick<Rational>(0, 0, 1L << 50, new(1, 7));
        int[][] map = [.. Enumerable.Range(0, dimension).Select(axis => Enumerable.Range(0, span).Select(i => isSkew ? dice.Between(-2, 2) : i == axis ? 1 : 0).ToArray())];
        return [.. Enumerable.Range(0, dice.OneIn(6) ? dice.Below(4) : dice.Below(most + 1)).Select(_ => Point())];

        Rational[] Point()
        {
            Rational[] cell = [.. Enumerable.Range(0, span).Select(_ => (Rational)dice.Between(isRound ? -side : 0, side))];
            if (isRound && span > 1 && !dice.OneIn(10))
            {
                // Stereographic projection gives rational points of the unit sphere.
                Rational square = Dot(cell[1..], cell[1..]);
                cell = [(square - 1) / (square + 1), .. cell[1..].Select(x => 2 * x / (square + 1))];
            }

            return [.. map.Select(row => ((Dot(cell, [.. row.Select(x => (Rational)x)]) * step) + shift).ScaleB(power)).Select(x => isRounded ? Rational.FromDouble(x.ToDouble()) : x)];
        }
    }

    public static ExactPoint2[] InPlane(Dice dice, int most) => [.. Of(dice, 2, most).Select(p => ExactPoint2.FromRationals(p[0], p[1]))];

    public static Rational Dot(IReadOnlyList<Rational> a, IReadOnlyList<Rational> b) => a.Zip(b, (x, y) => x * y).Aggregate(Rational.Zero, (sum, term) => sum + term);

    public static Rational SquaredDistance(IReadOnlyList<Rational> a, IReadOnlyList<Rational> b)
    {
        Rational[] apart = [.. a.Zip(b, (x, y) => x - y)];
        return Dot(apart, apart);
    }

    public static int Turn(ExactPoint2 a, ExactPoint2 b, ExactPoint2 c) => (((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X))).Sign;
}
