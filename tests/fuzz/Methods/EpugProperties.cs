using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Epug;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Fuzz.Methods;

public sealed class EpugProperties
{
    private static readonly BooleanOperation[] Operations = Enum.GetValues<BooleanOperation>();

    [SeededProperty(150)]
    public void Degenerate_pairs_give_the_set_that_exact_gives(Seed seed)
    {
        var (a, b, dice) = AnyPair(seed);
        AssertAgrees(dice.Pick(Operations), a, b);
    }

    [SeededProperty(30)]
    public void Rational_and_extreme_operands_give_it_too(Seed seed)
    {
        var (a, b, dice) = AnyPair(seed);
        Rational scale = Rational.One.ScaleB(dice.Pick(0, dice.Between(-1100, 1100)));
        AssertAgrees(dice.Pick(Operations), SolidBoolean.Compute(dice.Pick(Operations), [a, b]).Scaled(scale), dice.Pick(a, b).Scaled(scale));
    }

    [SeededProperty(30)]
    public void More_operands_fold_from_the_left(Seed seed)
    {
        var (a, b, dice) = AnyPair(seed);
        AssertAgrees(dice.Pick(Operations), [a, b, .. Enumerable.Range(0, dice.Between(1, 2)).Select(_ => Symmetries.Apply(dice.Pick(0, dice.Below(Symmetries.Count)), dice.Pick(a, b)))]);
    }

    [SeededProperty(60)]
    public void Shells_of_an_operand_may_overlap_touch_and_be_inside_out(Seed seed)
    {
        var dice = seed.Dice();
        AssertAgrees(dice.Pick(Operations), Heap(), Heap());

        Mesh Heap() => Mesh.Concat(Enumerable.Range(0, dice.Between(1, 3)).Select(_ => dice.OneIn(4) ? Shell().Flipped() : Shell()));
        Mesh Shell() => dice.OneIn(2)
            ? Shapes.Cube(side: dice.Between(1, 2)).Shifted(dice.GridPoint(0, 1))
            : Shapes.Tetrahedron(Corner(), Corner(), Corner(), Corner()) is var shell && shell.SignedVolume() != 0 ? shell : Shell();
        ExactPoint Corner() => dice.GridPoint(0, 2).ToPoint();
    }

    [SeededProperty(30)]
    public void Regions_of_an_overlay_hold_the_cells_that_counting_gives(Seed seed)
    {
        var dice = seed.Dice();
        Func<ExactPoint, ExactPoint> turn = dice.OneIn(3) ? Rotations.AnyRational(dice) : p => p;

        // Cells of sides 2 and 3 are painted at random, and a material's cells need not be cut alike where they touch.
        var (a, b) = (Paint(3, 2), Paint(2, 3));
        var expected = (from x in Enumerable.Range(0, 6) from y in Enumerable.Range(0, 6) from z in Enumerable.Range(0, 6) select (A: a.At(x, y, z), B: b.At(x, y, z)))
            .Where(pair => pair != (null, null)).CountBy(pair => pair).Select(count => (count.Key.A, count.Key.B, (Rational)count.Value));
        OverlayRegion[] regions = new MaterialOverlay(a.Materials, b.Materials).Measure();
        Assert.Equal(expected.ToHashSet(), regions.Select(region => (region.First, region.Second, region.Volume)).ToHashSet());
        Assert.All(regions, region => Assert.True(SolidCheck.Run(region.Surface).Closed));

        (Mesh[] Materials, Func<int, int, int, int?> At) Paint(int count, int side)
        {
            int?[] paints = [.. Enumerable.Range(0, count * count * count).Select(_ => dice.Pick<int?>(null, 0, 1, 2))];
            bool isConforming = dice.OneIn(2);
            Mesh[] materials = [.. Enumerable.Range(0, 3).Select(paint => Mesh.Concat(Enumerable.Range(0, paints.Length).Where(cell => paints[cell] == paint).Select(Cell)))];
            return (materials, (x, y, z) => paints[(x / side) + (count * ((y / side) + (count * (z / side))))]);

            Mesh Cell(int cell) => Symmetries.Apply(isConforming ? 0 : dice.Below(Symmetries.Count), Shapes.Cube(-side / 2.0, -side / 2.0, -side / 2.0, side))
                .Shifted(new Vec3((cell % count) + 0.5, (cell / count % count) + 0.5, (cell / count / count) + 0.5) * side).Transformed(turn);
        }
    }

    private static (Mesh A, Mesh B, Dice Dice) AnyPair(Seed seed)
    {
        var dice = seed.Dice();
        var operands = SolidFamilies.Generate(SolidFamilies.Names[dice.Below(SolidFamilies.Names.Count)], seed.Value(), 0, dice.Pick(Enum.GetValues<Precision>())).Operands;
        return (operands[0], operands[1], dice);
    }

    // With the same set and the same signed volume, the winding number is 0 or 1 wherever it is positive.
    private static void AssertAgrees(BooleanOperation operation, params Mesh[] operands)
    {
        Mesh result = EpugBoolean.Compute(operation, operands), truth = SolidBoolean.Compute(operation, operands);
        SolidReport report = SolidCheck.Run(result);
        Assert.True(report.Closed);
        Assert.DoesNotContain(report.Findings, finding => finding.Code == "degenerate-face");
        Assert.Equal(truth.SignedVolume(), result.SignedVolume());
        Assert.Equal(0, SolidBoolean.Compute(Xor, [truth, result]).FaceCount);
    }
}
