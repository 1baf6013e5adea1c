using RobustGeom.Points;

namespace RobustGeom.Validation.Generators.Constructions;

/// <summary>Seeded sets of points, in the plane or in space, in families named for the way in which they are degenerate.</summary>
internal static class PointFamilies
{
    private static readonly FamilyTable<Vec3[]> InPlane = TableFor(2), InSpace = TableFor(3);

    public static IReadOnlyList<string> Names => InPlane.Names;

    /// <summary>More points than the dimension, in any order, that the precision holds. Planar ones lie at z = 0.</summary>
    public static ExactPoint[] Generate(string family, long seed, int index, Precision precision, int dimension) => (dimension == 2 ? InPlane : InSpace)
        .Generate<ExactPoint[]>(family, seed, index, precision, (points, dice, _) => [Disguised(points, dice, precision, dimension)], points => points.Length > dimension)
        .Operands[0];

    private static FamilyTable<Vec3[]> TableFor(int dimension)
    {
        return new(
            Family("general-position", draw => draw.Scattered()),
            Family("small-grid", draw => draw.SmallGrid()),
            Family("repeated", draw => draw.Repeated()),
            Family("on-the-rim", draw => draw.OnTheRim()),
            Family("cocircular", draw => draw.Cocircular()),
            Family("flat", draw => draw.Flat()),
            Family("rounded-circle", draw => draw.RoundedCircle()),
            Family("tilted-grid", draw => draw.TiltedGrid()),
            Family("nearly-collinear", draw => draw.NearlyCollinear()),
            Family("ulp-clusters", draw => draw.UlpClusters()),
            Family("thin", draw => draw.Thin()),
            Family("far-away", draw => draw.FarAway()));

        (string, Func<Dice, Precision, Vec3[]?>) Family(string name, Func<PointClouds, IEnumerable<Vec3>> draw) =>
            (name, (dice, precision) => [.. draw(new(dice, precision, dimension))]);
    }

    /// <summary>Varies the axes, the order and a rational scale, which keeps every coincidence.</summary>
    private static ExactPoint[] Disguised(Vec3[] points, Dice dice, Precision precision, int dimension)
    {
        int[] axes = [.. dice.Shuffled(Enumerable.Range(0, dimension)), 2], signs = [dice.Pick(-1, 1), dice.Pick(-1, 1), dice.Pick(-1, 1)];
        var held = dice.Shuffled(points).Select(p => (ExactPoint)precision.Round(new(signs[0] * p[axes[0]], signs[1] * p[axes[1]], signs[2] * p[axes[2]])));
        return precision.AnyScale(dice) is { } factor ? [.. held.Select(p => ExactPoint.FromRationals(p.X * factor, p.Y * factor, p.Z * factor))] : [.. held];
    }
}
