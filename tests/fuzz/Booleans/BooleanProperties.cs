using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Fuzz.Booleans;

public sealed class BooleanProperties
{
    private static readonly BooleanOperation[] Operations = Enum.GetValues<BooleanOperation>();

    [SeededProperty(400)]
    public void Volumes_add_up_and_results_are_clean(Seed seed) => OnAnyPair(seed, (a, b, _) =>
    {
        Rational first = a.SignedVolume(), second = b.SignedVolume(), common = CleanVolume(Of(Intersection, a, b));
        Assert.True(common >= 0 && common <= first && common <= second, "The intersection is larger than an operand, or negative.");
        Assert.Equal(first + second - common, CleanVolume(Of(Union, a, b)));
        Assert.Equal(first - common, CleanVolume(Of(Difference, a, b)));
        Assert.Equal(first + second - (2 * common), CleanVolume(Of(Xor, a, b)));
    });

    [SeededProperty(80)]
    public void Knowing_that_an_operand_is_a_result_changes_nothing(Seed seed) => OnAnyPair(seed, (a, b, dice) =>
    {
        Mesh known = Of(dice.Pick(Operations), a, b), unknown = Mesh.FromTriangles(known.Vertices, known.Corners), tool = dice.Pick(a, b);
        var operation = dice.Pick(Operations);
        Mesh quick = Of(operation, known, tool), slow = Of(operation, unknown, tool);
        Assert.True(known.IsResolved && !unknown.IsResolved);
        Assert.Equal(slow.Corners, quick.Corners);
        Assert.Equal(slow.Points, quick.Points);
    });

    [SeededProperty(80)]
    public void Operands_commute(Seed seed) => OnAnyPair(seed, (a, b, dice) =>
    {
        var operation = dice.Pick(Union, Intersection, Xor);
        AssertSameSet(Of(operation, a, b), Of(operation, b, a));
    });

    [SeededProperty(60)]
    public void A_result_combined_with_itself_is_itself_or_nothing(Seed seed) => OnAnyPair(seed, (a, b, dice) =>
    {
        Mesh solid = Of(dice.Pick(Operations), a, b), copy = solid.Renumbered(dice);
        AssertSameSet(solid, Of(dice.Pick(Union, Intersection), solid, copy));
        Assert.Equal(0, Of(dice.Pick(Difference, Xor), solid, copy).FaceCount);
    });

    [SeededProperty(60)]
    public void Union_and_intersection_absorb_each_other(Seed seed) => OnAnyPair(seed, (a, b, _) =>
    {
        AssertSameSet(a, Of(Union, a, Of(Intersection, a, b)));
        AssertSameSet(a, Of(Intersection, Of(Union, a, b), a));
    });

    [SeededProperty(50)]
    public void Rational_results_chain_back_to_their_operands(Seed seed) => OnAnyPair(seed, (a, b, _) =>
    {
        Mesh common = Of(Intersection, a, b), rest = Of(Difference, a, b), xor = Of(Xor, a, b);
        AssertSameSet(a, Of(Union, rest, common));
        AssertSameSet(a, Of(Xor, xor, b));
        AssertSameSet(xor, Of(Difference, Of(Union, a, b), common));
        Assert.Equal(0, Of(Intersection, rest, b).FaceCount);
    });

    [SeededProperty(60)]
    public void Three_operands_fold_from_the_left(Seed seed) => OnAnyPair(seed, (a, b, dice) =>
    {
        Mesh c = Symmetries.Apply(dice.Below(Symmetries.Count), dice.Pick(a, b));
        var operation = dice.Pick(Operations);
        AssertSameSet(Of(operation, Of(operation, a, b), c), Of(operation, a, b, c));
    });

    [SeededProperty(60)]
    public void One_operand_that_overlaps_itself_is_the_union_of_its_shells(Seed seed) => OnAnyPair(seed, (a, b, _) =>
    {
        AssertSameSet(Of(Union, a, b), Of(Union, Mesh.Concat(a, b), Mesh.Empty));
        AssertSameSet(Of(Difference, a, b), Of(Union, Mesh.Concat(a, b.Flipped()), Mesh.Empty));
    });

    [SeededProperty(150)]
    public void Exact_symmetries_and_scalings_carry_the_result_along(Seed seed) => OnAnyPair(seed, (a, b, dice) =>
    {
        var (operation, symmetry) = (dice.Pick(Operations), dice.Below(Symmetries.Count));
        int exponent = dice.Pick(0, dice.Between(-40, 40), dice.Between(-1100, 1100));
        Mesh result = Of(operation, a, b), image = Of(operation, Map(a), Map(b));
        Assert.Equal(result.SignedVolume().ScaleB(3 * exponent), image.SignedVolume());
        AssertSameSet(Map(result), image);

        Mesh Map(Mesh solid) => Symmetries.Apply(symmetry, solid).Scaled(Rational.One.ScaleB(exponent));
    });

    [SeededProperty(100)]
    public void Polycubes_give_the_cells_that_counting_gives(Seed seed)
    {
        var dice = seed.Dice();
        Polycube first = Polycube.Grown(dice, dice.Between(1, 20)), second = Polycube.Grown(dice, dice.Between(1, 20));
        Vec3 shift = dice.GridPoint(-1, 1);
        HashSet<Vec3> a = [.. first.Cells], b = [.. second.Cells.Select(cell => cell + shift)];
        Func<ExactPoint, ExactPoint> turn = dice.OneIn(3) ? Rotations.AnyRational(dice) : p => p;
        IEnumerable<Vec3>[] answers = [a.Union(b), a.Intersect(b), a.Except(b), a.Union(b).Except(a.Intersect(b))];
        foreach (var (operation, cells) in Operations.Zip(answers))
        {
            Mesh result = Of(operation, first.Surface(dice).Transformed(turn), second.Surface(dice).Shifted(shift).Transformed(turn));
            var (volume, moment) = Moments(result);
            Assert.Equal(cells.Count(), volume);
            Assert.Equal(cells.Aggregate(default(Exact3), (sum, cell) => sum + Exact3.Of(turn((cell + new Vec3(0.5, 0.5, 0.5)).ToPoint()))), moment);
            Assert.Equal(volume, CleanVolume(result));
        }
    }

    [Fact]
    public void The_symmetries_are_all_different_and_keep_solids_outward()
    {
        Mesh box = Shapes.Box(1, 2, 3, 2, 3, 4);
        Mesh[] images = [.. Enumerable.Range(0, Symmetries.Count).Select(symmetry => Symmetries.Apply(symmetry, box))];
        Assert.Equal(48, images.Select(image => image.Vertices[0]).Distinct().Count());
        Assert.All(images, image => Assert.Equal(1, image.SignedVolume()));
    }

    /// <summary>Runs a check on a pair of any family and precision. A failure names the call that makes the pair again.</summary>
    private static void OnAnyPair(Seed seed, Action<Mesh, Mesh, Dice> check)
    {
        var dice = seed.Dice();
        var (family, precision) = (SolidFamilies.Names[dice.Below(SolidFamilies.Names.Count)], dice.Pick(Enum.GetValues<Precision>()));
        var operands = SolidFamilies.Generate(family, seed.Value(), 0, precision).Operands;
        if (Record.Exception(() => check(operands[0], operands[1], dice)) is { } failure)
        {
            Assert.Fail($"SolidFamilies.Generate(\"{family}\", {seed.Value()}, 0, Precision.{precision}): {failure}");
        }
    }

    private static Mesh Of(BooleanOperation operation, params Mesh[] operands) => SolidBoolean.Compute(operation, operands);

    /// <summary>The volume of a result that is welded and has no defect, except where the true result is not a manifold.</summary>
    private static Rational CleanVolume(Mesh result)
    {
        var report = SolidCheck.Run(result);
        Assert.DoesNotContain(report.Findings, finding => !finding.Code.StartsWith("non-manifold", StringComparison.Ordinal));
        Assert.Equal(result.Vertices.Length, report.Vertices);
        return report.ExactVolume!.Value;
    }

    // The volumes keep an xor that is always empty from passing.
    private static void AssertSameSet(Mesh expected, Mesh actual)
    {
        Assert.Equal(expected.SignedVolume(), CleanVolume(actual));
        Assert.Equal(0, Of(Xor, expected, actual).FaceCount);
    }

    /// <summary>The integrals of 1 and of the position over a solid, summed over the tetrahedra from the origin.</summary>
    private static (Rational Volume, Exact3 Moment) Moments(Mesh solid)
    {
        Exact3[] points = [.. solid.Vertices.Select(Exact3.Of)];
        (Rational Volume, Exact3 Moment) total = default;
        foreach (Exact3[] p in solid.Corners.Select(vertex => points[vertex]).Chunk(3))
        {
            Rational volume = p[0].Cross(p[1]).Dot(p[2]) / 6;
            total = (total.Volume + volume, total.Moment + ((p[0] + p[1] + p[2]) * (volume / 4)));
        }

        return total;
    }
}
