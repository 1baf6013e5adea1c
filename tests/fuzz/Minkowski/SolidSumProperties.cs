using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Minkowski;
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
