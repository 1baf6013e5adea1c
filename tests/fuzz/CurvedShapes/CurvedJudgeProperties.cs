using RobustGeom.CurvedShapes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging.Curved;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Tests.Fuzz.CurvedShapes;

/// <summary>The arrangement and the judge share no geometry, so each tests the other.</summary>
public sealed class CurvedJudgeProperties
{
    [SeededProperty(10)]
    public void The_truth_is_never_accused_when_its_points_move_within_the_tolerance(Seed seed)
    {
        Dice dice = seed.Dice();
        var (problem, tolerance) = Any(dice);
        Dictionary<ExactPoint2, ExactPoint2> moved = [];
        CurvedPath truth = problem.Truth();
        foreach (ExactPoint2 point in truth.Points) moved[point] = new(point.Nearest.X + Nudge(), point.Nearest.Y + Nudge());
        Assert.Null(new CurvedJudge(problem.Boolean, problem.Operands, tolerance, default).FindWitness(truth.Transformed(point => moved[point])));

        double Nudge() => tolerance * dice.Pick(-0.7, 0, 0.7);
    }

    [SeededProperty(10)]
    public void A_lost_contour_is_found_whenever_sampling_proves_it_four_tolerances_deep(Seed seed)
    {
        Dice dice = seed.Dice();
        var (problem, tolerance) = Any(dice);
        CurvedPath truth = problem.Truth();
        if (truth.Contours.Length == 0) return;
        PathPiece[] lost = dice.Pick(truth.Contours);
        CurvedPath result = truth with { Contours = [.. truth.Contours.Where(contour => contour != lost)] };
        if (new CurvedJudge(problem.Boolean, problem.Operands, tolerance, default).FindWitness(result) is not null) return;

        Rational step = Rational.FromDouble(5 * tolerance);
        var samples =
            from piece in lost.Take(4)
            from quarter in Enumerable.Range(1, 3)
            let point = Casteljau.At(piece.Points, new(quarter, 4))
            from offset in new (int X, int Y)[] { (1, 0), (-1, 0), (0, 1), (0, -1) }
            select new CurvedWitness(WitnessKind.Region, ExactPoint2.FromRationals(point.X + (step * offset.X), point.Y + (step * offset.Y)));
        Assert.DoesNotContain(samples, sample => CurvedWitnessChecker.Holds(sample, problem.Boolean, problem.Operands, result, 4 * tolerance));
    }

    private static (CurvedProblem Problem, double Tolerance) Any(Dice dice)
    {
        CurvedBooleans kind = CurvedBooleans.Kind;
        var precision = dice.Pick(Precision.Float32, Precision.Float64);
        var problem = (CurvedProblem)kind.Generate(dice.Pick<string>([.. kind.Operations]), dice.Pick<string>([.. kind.Families]), dice.Below(int.MaxValue), 0, precision);
        Assert.Null(problem.DefectIn(precision));
        return (problem, Math.ScaleB(problem.LargestCoordinate, -dice.Between(6, 22)));
    }
}
