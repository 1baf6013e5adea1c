using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Rounding;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Tests.Fuzz.Rounding;

public sealed class RoundingProperties
{
    [SeededProperty(20)]
    public void Booleans_of_every_family_round_well(Seed seed)
    {
        var dice = seed.Dice();
        var (family, precision) = (SolidFamilies.Names[dice.Below(SolidFamilies.Names.Count)], dice.Pick(Enum.GetValues<Precision>()));
        AssertRoundsWell(SolidFamilies.Generate(family, seed.Value(), 0, precision).Operands, dice.Pick(FloatGrid.Doubles, FloatGrid.Floats), dice);
    }

    [SeededProperty(6)]
    public void Copies_turned_by_a_few_ulps_round_well(Seed seed)
    {
        var dice = seed.Dice();
        FloatGrid grid = dice.Pick(FloatGrid.Doubles, FloatGrid.Floats);
        var tilt = Rotations.Any(dice);
        double angle = Math.ScaleB(1, dice.Between(-2, 4) - grid.FractionBits);
        AssertRoundsWell([Copy(), Copy(), Copy()], grid, dice);

        Mesh Copy()
        {
            var turn = Rotations.By(1, dice.RealPoint(-angle, angle));
            return Shapes.Cube(-0.5, -0.5, -0.5).Transformed(point => turn(tilt(point.Nearest)).ToPoint());
        }
    }

    [SeededProperty(6)]
    public void Tangles_only_some_ulps_across_round_well(Seed seed)
    {
        var dice = seed.Dice();
        var (width, length) = (Math.ScaleB(1, dice.Between(2, 7) - 23), Math.ScaleB(1, -dice.Between(0, 20)));
        var tilt = Rotations.Any(dice);
        AssertRoundsWell([Piece(), Piece(), Piece(), Piece()], FloatGrid.Floats, dice);

        Mesh Piece()
        {
            Mesh piece = Shapes.Tetrahedron(Corner(), Corner(), Corner(), Corner());
            return piece.SignedVolume() < 0 ? piece.Flipped() : piece;
        }

        ExactPoint Corner() => (new Vec3(1.5, 1.5, 1.5) + tilt(new(dice.Real(0, length), dice.Real(0, width), dice.Real(0, width)))).ToPoint();
    }

    private static void AssertRoundsWell(IReadOnlyList<Mesh> operands, FloatGrid grid, Dice dice)
    {
        Mesh truth = SolidBoolean.Compute(dice.Pick(Enum.GetValues<BooleanOperation>()), operands);
        if (grid.RangeFault(truth) is not null) return;
        RoundedSolid rounded = SolidRounding.OfResolved(truth, grid, null, default);
        Mesh mesh = rounded.Mesh;
        Assert.All(mesh.Points, point => Assert.True(point.IsDouble && (grid == FloatGrid.Doubles || IsFloat(point.Nearest))));
        Assert.Empty(RoundingDamage.In(SolidCheck.Run(mesh)));
        Assert.InRange(rounded.ErrorInUlps, 0, 16);

        // The judge and the witness checker share no code with the tracking of errors.
        Mesh[] alone = [truth, Mesh.Empty];
        Judgement judgement = SolidJudge.Judge(BooleanOperation.Union, alone, mesh, rounded.Error);
        Assert.True(judgement.Verdict is Verdict.Pass or Verdict.Exact, $"{judgement}");
        for (int sample = 0; sample < Math.Min(mesh.FaceCount, 8); sample++)
        {
            int[] face = mesh.Face(dice.Below(mesh.FaceCount)).ToArray();
            ExactPoint point = Constructions.Centroid(mesh.Points[face[0]], mesh.Points[dice.Pick(face[0], face[1])], mesh.Points[dice.Pick<int>(face)]);
            Assert.False(WitnessChecker.Holds(new(WitnessKind.StraySurface, point), BooleanOperation.Union, alone, mesh, rounded.Error), $"{point} is too far off.");
        }

        static bool IsFloat(Point3 p) => new Point3((float)p.X, (float)p.Y, (float)p.Z) == p;
    }
}
