using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hybrid;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Tests.Fuzz.Methods;

public sealed class HybridProperties
{
    [SeededProperty(20)]
    public void A_result_is_closed_and_right_within_the_diagonal_of_a_voxel(Seed seed)
    {
        var dice = seed.Dice();
        var (family, precision) = (SolidFamilies.Names[dice.Below(SolidFamilies.Names.Count)], dice.Pick(Enum.GetValues<Precision>()));
        var (operation, depth) = (dice.Pick(Enum.GetValues<BooleanOperation>()), 2 + dice.Below(3));
        var operands = SolidFamilies.Generate(family, seed.Value(), 0, precision).Operands;
        Mesh result = HybridBoolean.Compute(operation, operands, depth);
        double diagonal = 1.733 * HybridBoolean.VoxelSize(operands, depth);
        Verdict verdict = SolidJudge.Judge(operation, operands, result, diagonal, Promises.Closed | Promises.Regular).Verdict;
        Assert.True(verdict is Verdict.Exact or Verdict.Pass, $"{operation} at depth {depth} of {family}, {seed.Value()}, {precision}: {verdict}");
    }
}
