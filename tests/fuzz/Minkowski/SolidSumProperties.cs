using RobustGeom.Booleans;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;

namespace RobustGeom.Tests.Fuzz.Minkowski;

public sealed class SolidSumProperties
{
    private const int MostFaces = 60;

    [SeededProperty(60)]
    public void A_convex_sum_is_the_hull_of_the_vertex_sums(Seed seed)
    {
        var dice = seed.Dice();
        Mesh a = AnyHull(dice), b = dice.Below(6) switch { 0 => a, 1 => a.Scaled(-1).Flipped(), _ => AnyHull(dice) };
        AssertHullOfSums(a.Points, b.Points, SolidSum.Compute(a, b, SolidSumMethod.Convex));
        ExactPoint[] ends = a.Points[..2], corners = a.Points[..3];
        Polytope solid = Convexity.AsPolytope(b)!, triangle = Polytope.Triangle(corners, Direction.NormalOf(corners[0], corners[1], corners[2]));
        AssertHullOfSums(ends, b.Points, new ConvexSum(Polytope.Segment(ends[0], ends[1]), solid).ToMesh(default));
        AssertHullOfSums(corners, b.Points, new ConvexSum(triangle, solid).ToMesh(default));
    }

    [SeededProperty(10)]
    public void The_methods_agree_with_each_other_and_the_definition_in_either_order(Seed seed)
    {
        var dice = seed.Dice();
        var (a, b) = dice.OneIn(2) ? (AnySolid(dice), AnySolid(dice)) : FromAFamily(dice);
        Mesh sum = SolidSum.Compute(a, b);
        Assert.Empty(SolidSumCheck.Run(a, b, sum, samples: 20));
        AssertSame(sum, SolidSum.Compute(b, a, SolidSumMethod.Superset));
        AssertSame(sum, SolidSum.Compute(a, b, SolidSumMethod.Pieces));
    }

    [SeededProperty(10)]
    public void Envelopes_give_the_sum_or_refuse_a_fold(Seed seed)
    {
        var dice = seed.Dice();
        Mesh a = AnySolid(dice), b = Solids.ConvexOnGrid(dice), truth = SolidSum.Compute(a, b, SolidSumMethod.Pieces);
        Exception? refusal = Record.Exception(() => AssertSame(truth, SolidSum.Compute(a, b, SolidSumMethod.Envelopes)));
        Assert.True(refusal is null || (refusal is InvalidInputException && ConvexPieces.Of(truth, default).Count > 1), $"{refusal}");
    }

    [SeededProperty(8)]
    public void Sums_distribute_over_union(Seed seed)
    {
        var dice = seed.Dice();
        Mesh a = Solids.OnGrid(dice), b = Solids.OnGrid(dice).Shifted(dice.GridPoint(-3, 3)), c = Solids.OnGrid(dice).Scaled(new(1, dice.Between(1, 4)));
        AssertSame(Union(SolidSum.Compute(a, c), SolidSum.Compute(b, c)), SolidSum.Compute(Union(a, b), c));
    }

    [SeededProperty(15)]
    public void A_sum_of_unit_cells_has_the_cells_that_counting_gives(Seed seed)
    {
        var dice = seed.Dice();
        Vec3[] a = Cells(dice.Between(1, 40), 5), b = Cells(dice.Between(1, 3), 2);
        Vec3[] corners = [.. Shapes.Cube().Points.Select(point => (Vec3)point.Nearest)];
        int count = (from p in a from q in b from corner in corners select p + q + corner).Distinct().Count();
        Mesh sum = SolidSum.Compute(Cubes(a), Cubes(b), dice.Pick(SolidSumMethod.Superset, SolidSumMethod.Pieces));
        Assert.Equal(count, sum.SignedVolume());
        Assert.Empty(RoundingDamage.In(SolidCheck.Run(sum)));

        Vec3[] Cells(int many, int reach) => [.. Enumerable.Range(0, many).Select(_ => dice.GridPoint(0, reach))];
        static Mesh Cubes(Vec3[] cells) => Mesh.Concat(cells.Select(cell => Shapes.Cube(cell.X, cell.Y, cell.Z)));
    }

    [SeededProperty(15)]
    public void Convex_pieces_fill_their_solid_once_and_unite_to_it(Seed seed)
    {
        var dice = seed.Dice();
        Mesh solid = Union(dice.OneIn(2) ? AnySolid(dice) : FromAFamily(dice).A);
        var pieces = ConvexPieces.Of(solid, default);
        Assert.Equal(solid.SignedVolume(), pieces.Aggregate(Rational.Zero, (total, piece) => total + ConvexUnion.Of([piece], default).SignedVolume()));
        AssertSame(solid, ConvexUnion.Of(pieces, default));
    }

    private static Mesh Union(params Mesh[] solids) => SolidBoolean.Compute(BooleanOperation.Union, solids);

    private static void AssertSame(Mesh expected, Mesh actual)
    {
        Assert.Empty(RoundingDamage.In(SolidCheck.Run(actual)));
        Assert.Equal(0, SolidBoolean.Compute(BooleanOperation.Xor, [expected, actual]).FaceCount);
    }

    private static void AssertHullOfSums(ExactPoint[] a, ExactPoint[] b, Mesh sum)
    {
        Mesh hull = ConvexHull.InSpace(from p in a from q in b select ExactPoint.FromRationals(p.X + q.X, p.Y + q.Y, p.Z + q.Z));
        Assert.True(hull.Points.ToHashSet().SetEquals(sum.Points));
        Assert.Equal((hull.FaceCount, hull.SignedVolume()), (sum.FaceCount, sum.SignedVolume()));
        Assert.Empty(SolidCheck.Run(sum).Findings);
    }

    /// <summary>Small grids make parallel faces and edges common, and turning one makes them nearly parallel.</summary>
    private static Mesh AnyHull(Dice dice)
    {
        int reach = dice.Pick(1, 2, 3, 30);
        Func<Vec3, Vec3> map = dice.OneIn(4) ? p => new((0.6 * p.X) - (0.8 * p.Y), (0.8 * p.X) + (0.6 * p.Y), p.Z / 3) : p => p;
        Mesh hull = ConvexHull.InSpace(Enumerable.Range(0, dice.Between(4, 12)).Select(_ => (ExactPoint)map(dice.GridPoint(0, reach)).ToPoint()));
        return hull.FaceCount == 0 ? AnyHull(dice) : hull.Scaled(new(1, dice.Pick(1, 1, 3)));
    }

    /// <summary>Some have cavities or several components, touch or overlap themselves, or have parts that are inside out.</summary>
    private static Mesh AnySolid(Dice dice) => dice.Below(4) switch
    {
        0 => Mesh.Concat(Solids.ConvexOnGrid(dice), Solids.ConvexOnGrid(dice).Shifted(dice.GridPoint(-4, 4))),
        1 => Mesh.Concat(Shapes.Cube(-9, -9, -9, side: dice.Pick(12, 24)), Solids.OnGrid(dice).Scaled(dice.Between(1, 3)).Flipped()),
        _ => Solids.OnGrid(dice).Scaled(new(1, dice.Between(1, 3))),
    };

    private static (Mesh A, Mesh B) FromAFamily(Dice dice)
    {
        while (true)
        {
            var pair = SolidFamilies.Generate(dice.Pick([.. SolidFamilies.Names]), dice.Below(int.MaxValue), 0, dice.Pick(Enum.GetValues<Precision>())).Operands;
            if (pair[0].FaceCount + pair[1].FaceCount <= MostFaces) return (pair[0], pair[1]);
        }
    }
}
