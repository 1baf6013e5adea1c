using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Tests.Fuzz.Shrinking;

public sealed class MoveProperties
{
    [SeededProperty(60)]
    public void Any_walk_through_simpler_problems_stays_fair_and_ends(Seed seed)
    {
        var dice = seed.Dice();
        var kind = dice.Pick<ProblemKind>([.. ProblemKind.All]);
        var precision = dice.Pick(Enum.GetValues<Precision>());
        Problem problem = kind.Generate(dice.Pick<string>([.. kind.Operations]), dice.Pick<string>([.. kind.Families]), seed.Value(), 0, precision);
        for (int steps = 0; Moves.Simpler(problem, precision).Take(12).ToArray() is { Length: > 0 } simpler; steps++)
        {
            Assert.InRange(steps, 0, 1000);
            Assert.All(simpler, candidate =>
            {
                Assert.Equal(problem.Operation, candidate.Operation);
                Assert.Null(candidate.DefectIn(precision));
                var solids = (candidate as SolidProblem)?.Operands ?? [];
                Assert.All(solids, operand => Assert.True(SolidCheck.Run(operand) is { Valid: true, ExactVolume.Sign: > 0 }));
            });
            problem = dice.Pick(simpler);
        }

        // With nothing to hold it back, each operand ends as a tetrahedron.
        Assert.All((problem as SolidProblem)?.Operands ?? [], operand => Assert.Equal(4, operand.FaceCount));
    }

    [SeededProperty(40)]
    public void A_lone_shape_shrinks_to_a_simplex(Seed seed)
    {
        var dice = seed.Dice();
        var solid = SolidFamilies.Generate(dice.Pick<string>([.. SolidFamilies.Names]), seed.Value(), 0, Precision.Float32).Operands[0];
        while (SolidMoves.Simpler(solid, Precision.Float32).FirstOrDefault() is { } simpler) solid = simpler;
        Assert.True(solid.FaceCount == 4 && Precision.Float32.Admits(solid));

        var shape = PlanarFamilies.Generate(dice.Pick<string>([.. PlanarFamilies.Names]), seed.Value(), 0, Precision.Float32).Operands[0];
        while (PlanarMoves.Simpler(shape, Precision.Float32).FirstOrDefault() is { } simpler) shape = simpler;
        Assert.True(shape.Vertices.Count() == 4 && Precision.Float32.Admits(shape));
    }
}
