using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Shrinking;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Tests.Fuzz.Judging;

public sealed class ConstructionJudgeProperties
{
    // Half the tolerance goes to the operands and half to the result. Moved operands have slits, slivers and other diagonals that the truth lacks.
    [SeededProperty(30)]
    public void The_rounded_truth_of_moved_operands_is_never_wrong(Seed seed)
    {
        var (dice, problem) = Draw(seed);
        double tolerance = dice.Pick(1e-12, 1e-7, 1e-3) * problem.LargestCoordinate;
        var moved = (Construction)Coordinates.Moved(problem, Nudge(dice, tolerance / 4, problem.Dimension));
        var round = Nudge(dice, problem is DelaunayProblem ? 0 : tolerance / 2, problem.Dimension);
        Answer answer = (problem, moved) switch
        {
            (SolidConstruction solid, SolidConstruction other) => solid.AnsweredBy(other.Truth().Transformed(round)),
            _ => ((PlanarConstruction)problem).AnsweredBy(((PlanarConstruction)moved).Truth().Transformed(point => new(round(point.Lifted)))),
        };
        var assessment = answer.Judge(tolerance, Promises.None, default);
        Assert.False(assessment.IsFinding, $"{problem.Operation}: {assessment.Witness}");
    }

    [SeededProperty(20)]
    public void A_Delaunay_triangulation_of_moved_points_may_show_the_given_ones(Seed seed)
    {
        var (dice, problem) = Draw(seed, DelaunayProblem.Name);
        double tolerance = dice.Pick(1e-14, 1e-7, 1e-2, 0.2) * problem.LargestCoordinate;

        // Snapping to a grid also merges points.
        Func<ExactPoint, ExactPoint> move = dice.OneIn(2) || tolerance < 1e-9 ? Nudge(dice, tolerance, 2)
            : point => new(Math.Round(point.Nearest.X / tolerance) * tolerance, Math.Round(point.Nearest.Y / tolerance) * tolerance, 0);
        var origins = problem.Cloud!.DistinctBy(move).ToDictionary(move);
        var result = new DelaunayProblem { Cloud = [.. origins.Keys] }.Truth().Transformed(point => new(origins[point.Lifted]));
        Assert.False(((DelaunayProblem)problem).AnsweredBy(result).Judge(tolerance, Promises.None, default).IsFinding);
    }

    // The oracles share no code with the constructions, so each tests the other.
    [SeededProperty(24)]
    public void The_checker_and_the_reference_agree_on_every_deep_point(Seed seed)
    {
        var (dice, problem) = Draw(seed, PlanarHullProblem.Name, SolidHullProblem.Name, PlanarSumProblem.Name, SolidSumProblem.Name, OffsetProblem.Name);
        Mesh solid = (problem as SolidConstruction)?.Truth() ?? Mesh.Empty;
        PlanarShape shape = (problem as PlanarConstruction)?.Truth() ?? PlanarShape.Empty;
        ExactPoint[] corners = [.. solid.Points, .. shape.Vertices.Select(point => point.Lifted)];
        if (corners.Length == 0) return;
        corners = [.. corners, .. problem is OffsetProblem ? Coordinates.PointsOf(problem) : []];
        Oracle oracle = problem switch
        {
            PlanarHullProblem => HullOracle.InPlane(problem.Cloud!, shape, 0),
            SolidHullProblem => HullOracle.InSpace(problem.Cloud!, solid, 0),
            PlanarSumProblem => SumOracle.InPlane(problem.Shapes[0], problem.Shapes[1], 0, []),
            SolidSumProblem => SumOracle.InSpace(problem.Solids[0], problem.Solids[1], 0, []),
            _ => OffsetOracle.Of(problem.Shapes[0], ((OffsetProblem)problem).Radius, problem.Error, 0, []),
        };
        Site[] deep = [.. Enumerable.Range(0, 1000).Select(_ => Site.Of(Among(corners, dice))).Where(oracle.IsDeep).Take(6)];
        Assert.NotEmpty(deep);
        Assert.All(deep, point => Assert.Equal(
            problem.Dimension == 3 ? new Surface(solid).Winding(point) > 0 : new Outline(shape).Holds(point, FillRule.ShellsAndHoles), oracle.Holds(point)));
    }

    [SeededProperty(16)]
    public void A_small_box_that_is_added_or_cut_out_is_found(Seed seed)
    {
        var (dice, problem) = Draw(seed, PlanarHullProblem.Name, SolidHullProblem.Name, PlanarSumProblem.Name, SolidSumProblem.Name);
        double size = Math.Max(problem.LargestCoordinate, 1), side = size / 4096, tolerance = dice.Pick(0, 1e-13) * size;
        if (problem.Cloud is null && !(tolerance == 0 || IsStout(problem))) tolerance = 0;
        Point3 at = Among([.. Coordinates.PointsOf(problem)], dice).Nearest;
        Answer answer = problem is SolidConstruction solid
            ? solid.AnsweredBy(SolidBoolean.Compute(BooleanOperation.Xor, [solid.Truth(), Shapes.Cube(at.X, at.Y, at.Z, side)]))
            : ((PlanarConstruction)problem).AnsweredBy(PlanarBoolean.Compute(
                BooleanOperation.Xor, [((PlanarConstruction)problem).Truth(), new([new Polygon([[new(at.X, at.Y), new(at.X + side, at.Y), new(at.X, at.Y + side)]])])]));
        Assert.Equal(Verdict.Wrong, answer.Judge(tolerance, Promises.None, default).Verdict);

        static bool IsStout(Construction sum) =>
            sum.Solids.Select(one => one.SignedVolume()).Concat(sum.Shapes.Select(one => one.Area())).All(measure => measure.ToDouble() > 1e-6);
    }

    private static (Dice Dice, Construction Problem) Draw(Seed seed, params string[] operations)
    {
        Dice dice = seed.Dice();
        var kind = dice.Pick<ConstructionKind>([.. ConstructionKind.Each.Where(one => operations.Length == 0 || operations.Contains(one.Name))]);
        var problem = kind.Generate(kind.Name, dice.Pick<string>([.. kind.Families]), seed.Value(), 0, dice.Pick(Enum.GetValues<Precision>()));
        return (dice, (Construction)problem);
    }

    /// <summary>A point between two of these, or a little beyond.</summary>
    private static ExactPoint Among(ExactPoint[] points, Dice dice)
    {
        var (a, b, c) = (Any(), Any(), Any());
        return (a + ((b - a) * new Rational(dice.Between(-50, 150), 101)) + ((c - Any()) * new Rational(dice.Between(-20, 20), 103))).ToPoint();

        RationalVector Any() => RationalVector.Of(dice.Pick<ExactPoint>(points));
    }

    /// <summary>Moves each point by less than a distance, and equal points alike.</summary>
    private static Func<ExactPoint, ExactPoint> Nudge(Dice dice, double distance, int dimension)
    {
        Dictionary<ExactPoint, ExactPoint> moved = [];
        return point => moved.TryGetValue(point, out var known) ? known
            : moved[point] = (RationalVector.Of(point) + new RationalVector(Step(), Step(), dimension == 3 ? Step() : 0)).ToPoint();

        Rational Step() => Rational.FromDouble((float)(distance * 0.57)) * dice.Between(-2, 2) / 2;
    }
}
