using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Epug;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Tests.Fuzz.Methods;

public sealed class AgreementProperties
{
    [SeededProperty(50)]
    public void The_three_exact_methods_agree(Seed seed)
    {
        var dice = seed.Dice();
        var (family, precision) = (SolidFamilies.Names[dice.Below(SolidFamilies.Names.Count)], dice.Pick(Enum.GetValues<Precision>()));
        var operation = dice.Pick(Enum.GetValues<BooleanOperation>());
        var operands = SolidFamilies.Generate(family, seed.Value(), 0, precision).Operands;
        Exception? failure = Record.Exception(() =>
        {
            Mesh truth = CrossCheck.Solids(operation, operands, default);
            CrossCheck.RequireSame(truth, "epug", EpugBoolean.Compute(operation, operands), default);
        });
        Assert.True(failure is null, $"{operation} of SolidFamilies.Generate(\"{family}\", {seed.Value()}, 0, Precision.{precision}): {failure}");
    }
}
