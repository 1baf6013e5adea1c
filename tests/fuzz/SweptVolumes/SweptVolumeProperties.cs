using RobustGeom.Booleans;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Rounding;
using RobustGeom.SweptVolumes;
using RobustGeom.SweptVolumes.Thinning;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Generators.Constructions;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Witnesses.Independent;
using Surface = RobustGeom.Validation.Witnesses.Independent.Surface;

namespace RobustGeom.Tests.Fuzz.SweptVolumes;

public sealed class SweptVolumeProperties
{
    [SeededProperty(8)]
    public void A_translation_is_the_union_of_the_hulls_of_its_convex_pieces(Seed seed)
    {
        var dice = seed.Dice();
        Mesh solid = SolidBoolean.Compute(BooleanOperation.Union, [Solids.OnGrid(dice), Solids.OnGrid(dice).Scaled(new(1, dice.Between(1, 3)))]);
        Pose[] path = [.. Enumerable.Range(0, dice.Between(2, 5)).Select(_ => new Pose(dice.GridPoint(-2, 2).ToPoint()))];
        var hulls =
            from piece in ConvexPieces.Of(solid, default)
            from leg in path.Zip(path.Skip(1))
            select Convexity.AsPolytope(ConvexHull.InSpace(piece.Points.SelectMany(point => new[] { point.Plus(leg.First.Translation), point.Plus(leg.Second.Translation) })))!;
        Mesh swept = SweptVolume.Compute(solid, path);
        CrossCheck.RequireSame(swept, "hulls", ConvexUnion.Of([.. hulls], default), default);
        Assert.Empty(RoundingDamage.In(SolidCheck.Run(swept)));
    }

    [SeededProperty(8)]
    public void The_result_keeps_the_bound_that_it_states(Seed seed)
    {
        var (dice, problem) = Draw(seed);
        Rational error = Rational.FromDouble(problem.LargestCoordinate) / dice.Pick(4, 20, 60);
        var (swept, bound) = PartUnion.Of(new(problem.Solids[0], problem.Path, error, default), default);
        Assert.True(bound <= (problem.Turns ? error : 0));
        Assert.Empty(SweptVolumeCheck.Run(problem.Solids[0], problem.Path, swept, bound, samples: 12));

        // The solid's corners are deep in nothing, and must still be near the result.
        Surface result = new(swept);
        Assert.All(problem.Turns ? problem.Solids[0].Points.Take(8) : [], corner =>
        {
            Site place = Site.Of(dice.Pick<Motion>(Motion.Along(problem.Path)).Forward(corner.Nearest, dice.Real(0, 1)).ToPoint());
            Assert.True(result.ComesWithin(bound.ToDouble(), place) || result.Winding(place) > 0);
        });
    }

    [SeededProperty(3)]
    public void The_method_perturbed_gives_the_exact_one_with_its_voids_filled(Seed seed)
    {
        var (_, problem) = Draw(seed);
        Rational error = Rational.FromDouble(problem.LargestCoordinate) / 8;
        var (swept, bound) = PerturbedSweep.Of(new(problem.Solids[0], problem.Path, error, default), error, null, default);
        Assert.True(bound <= error);
        Assert.DoesNotContain(SweptVolumeCheck.Run(problem.Solids[0], problem.Path, SolidRounding.Resolved(swept, default), bound, samples: 12), finding => finding.Code != "extra-point");

        // A void whose walls just meet may be opened.
        Mesh exact = SweptVolume.Compute(problem.Solids[0], problem.Path, error);
        double volume = SweptVolume.RoundedVolume(swept).ToDouble(), slack = (problem.Turns ? 0.1 : 1e-3) * volume;
        Assert.InRange(volume, SweptVolume.RoundedVolume(exact).ToDouble() - slack, SweptVolume.RoundedVolume(SweptVolume.Outer(exact, default)).ToDouble() + slack);
    }

    [SeededProperty(4)]
    public void Thinning_changes_nothing_beyond_its_tolerance(Seed seed)
    {
        var dice = seed.Dice();
        double tolerance = dice.Pick(0.01, 0.05, 0.2), noise = tolerance * dice.Pick(0.01, 0.1, 0.5);
        Mesh round = dice.OneIn(2) ? Solids.Sphere(Solids.Octahedron(dice), 3) : Solids.ConvexOnGrid(dice).Subdivided().Subdivided();
        Mesh rough = round.Moved(point => point + (dice.RealPoint(-1, 1) * noise)), thinned = Ripples.Removed(rough, tolerance, default);
        Surface given = new(rough);
        Assert.Empty(SolidCheck.Closedness(thinned));
        Assert.All(thinned.Corners.Select(vertex => (Vec3)thinned.Points[vertex].Nearest).Chunk(3), corners =>
        {
            Vec3 point = corners[0] + ((corners[1] - corners[0]) * dice.Real(0, 0.5)) + ((corners[2] - corners[0]) * dice.Real(0, 0.5));
            Assert.True(given.ComesWithin(tolerance, Site.Of(point.ToPoint())));
        });
    }

    private static (Dice Dice, SweepProblem Problem) Draw(Seed seed)
    {
        var dice = seed.Dice();
        return (dice, SweepFamilies.Generate(dice.Pick([.. SweepFamilies.Names]), dice.Below(int.MaxValue), 0, Precision.Float64));
    }
}
