using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hoffmann;
using RobustGeom.Methods.XuKeyser;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Tests.Fuzz.Methods;

public sealed class RoundedMethodProperties
{
    // The others have features under the nominal precision, or contacts just about as close.
    private static readonly string[] HoffmannFamilies = [.. SolidFamilies.Names.Except(["slivers", "needles", "turned-cube", "far-away"])];

    [SeededProperty(80)]
    public void Before_rounding_xu_keyser_gives_the_exact_set(Seed seed)
    {
        var dice = seed.Dice();
        var operation = dice.Pick(Enum.GetValues<BooleanOperation>());
        List<Mesh> operands = [.. SolidFamilies.Generate(dice.Pick([.. SolidFamilies.Names]), seed.Value(), 0, dice.Pick(Enum.GetValues<Precision>())).Operands];
        if (dice.OneIn(4)) operands.Add(Symmetries.Apply(dice.Below(Symmetries.Count), operands[0]));
        Mesh result = XuKeyserBoolean.Unrounded(operation, operands), truth = SolidBoolean.Compute(operation, operands);
        Assert.All(SolidCheck.Run(result).Findings, finding => Assert.StartsWith("non-manifold", finding.Code, StringComparison.Ordinal));
        Assert.Equal(truth.SignedVolume(), result.SignedVolume());
        Assert.Equal(0, SolidBoolean.Compute(BooleanOperation.Xor, [result, truth]).FaceCount);
    }

    [SeededProperty(50)]
    public void Hoffmann_is_closed_and_right_within_its_tolerance(Seed seed)
    {
        var dice = seed.Dice();
        var operation = dice.Pick(Enum.GetValues<BooleanOperation>());
        var operands = SolidFamilies.Generate(dice.Pick(HoffmannFamilies), seed.Value(), 0, Precision.Float64).Operands;
        Verdict verdict = SolidJudge.Judge(operation, operands, HoffmannBoolean.Compute(operation, operands), 2e-6 * SolidJudge.LargestCoordinate(operands), Promises.Closed).Verdict;
        Assert.True(verdict is Verdict.Exact or Verdict.Pass, verdict.ToString());
    }

    [SeededProperty(30)]
    public void The_hash_stores_a_box_once_within_four_levels_and_finds_what_trying_all_finds(Seed seed)
    {
        var dice = seed.Dice();
        double scale = Math.ScaleB(1, dice.Pick(0, dice.Between(-8, 8), dice.Between(-1000, 1000)));
        Box[] boxes = [.. Enumerable.Range(0, 60).Select(_ => Any())];
        SpatialHash shifted = new(boxes, dice.Between(1, 100)), plain = new(boxes, dice.Between(1, 100), isShifted: false);
        Assert.Equal(boxes.Length, shifted.EntryCount);
        List<int> found = [];
        foreach (Box box in boxes)
        {
            Assert.InRange(SpatialHash.LevelOf(box) - SpatialHash.SizeLevel(box), 1, 4);
            foreach (SpatialHash hash in (SpatialHash[])[shifted, plain])
            {
                hash.Search(box, int.MinValue, found);
                Assert.Equal(Enumerable.Range(0, boxes.Length).Where(item => boxes[item].Meets(box)), found.Order());
            }
        }

        Box Any()
        {
            Vec3 corner = dice.OneIn(2) ? dice.GridPoint(-8, 8) / 4 : dice.RealPoint(-2, 2), size = dice.GridPoint(1, 4) / 4;
            return new((corner * scale).ToPoint(), ((corner + size) * scale).ToPoint());
        }
    }
}
