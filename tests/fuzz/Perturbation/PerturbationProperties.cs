using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Perturbed;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Numbers;
using RobustGeom.Perturbation;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Tests.Fuzz.Perturbation;

public sealed class PerturbationProperties
{
    [SeededProperty(12)]
    public void The_detector_counts_what_trying_all_pairs_counts(Seed seed)
    {
        var dice = seed.Dice();
        int power = dice.Pick(0, 0, 0, -1000, 330);
        Rational factor = (dice.OneIn(3) ? new Rational(1, 3) : 1).ScaleB(power);
        Mesh mesh = new(
            Enumerable.Range(0, 12).Select(_ => (Exact3.Of(dice.GridPoint(-2, 2).ToPoint()) * factor).ToPoint()),
            Enumerable.Range(0, 6).Select(_ => dice.Shuffled(Enumerable.Range(0, 12)).Take(3)));
        double epsilon = Math.ScaleB(dice.Pick(0, 1e-9, 0.25, 1), power);
        int[] counts = new int[4];
        Detector.Search(mesh.Points, mesh.Corners, epsilon, found => ++counts[(int)found.Kind] > 0, out _, CancellationToken.None);
        Assert.Equal(BruteDegeneracies.Count(mesh, epsilon), counts);
    }

    [SeededProperty(3)]
    public void Perturbed_surfaces_keep_every_promise(Seed seed)
    {
        var dice = seed.Dice();
        int power = dice.OneIn(8) ? dice.Pick(-1000, 330) : 0;
        Mesh[] given = [.. Enumerable.Range(0, dice.Between(1, 2)).Select(_ => Crumpled(dice, mayBeOpen: true, range: 1))];

        // Brute force has no short cuts at the far scales.
        if (power != 0) given = [.. Enumerable.Repeat(Polyhedra.Tetrahedron.Transformed(point => point.ScaleB(power)), 2)];
        double epsilon = Math.ScaleB(dice.Pick(1e-12, 1e-9), power);
        PerturbedSurfaces result = Perturber.Run(given, new(epsilon, seed.Value()) { AlwaysCuts = dice.OneIn(2) });
        PerturbedAssert.Holds(Mesh.Concat(given), result.Mesh, epsilon, result.Delta);
        Assert.Equal(0, Perturber.Run([result.Mesh], new(epsilon)).Delta);
    }

    [SeededProperty(20)]
    public void The_Boolean_is_closed_and_right_within_its_own_delta(Seed seed)
    {
        var dice = seed.Dice();
        var operation = dice.Pick(Enum.GetValues<BooleanOperation>());
        List<Mesh> operands = [.. SolidFamilies.Generate(dice.Pick([.. SolidFamilies.Names]), seed.Value(), 0, dice.Pick(Enum.GetValues<Precision>())).Operands];
        if (dice.OneIn(4)) operands.Add(operands[0]);
        AssertRight(operation, operands);
    }

    [SeededProperty(5)]
    public void Operands_may_touch_cover_and_cross_themselves(Seed seed)
    {
        var dice = seed.Dice();
        AssertRight(dice.Pick(Enum.GetValues<BooleanOperation>()), [Any(), Any()]);

        Mesh Any() => dice.OneIn(2) ? Crumpled(dice, mayBeOpen: false, range: 2) : Mesh.Concat(Enumerable.Range(0, 3).Select(_ => Shapes.Cube().Shifted(dice.GridPoint(0, 1))));
    }

    [SeededProperty(4)]
    public void The_unbounded_cell_is_the_exact_outer_hull(Seed seed)
    {
        var dice = seed.Dice();
        Mesh[] solids = [.. Enumerable.Range(0, 4).Select(_ => Solids.Box(dice, dice.RealPoint(-3, -0.3), dice.RealPoint(0.3, 3)).Moved(Rotations.Any(dice)))];
        solids[0] = solids[0].Moved(p => p / 100).Flipped();
        solids[1] = solids[1].Shifted(dice.GridPoint(-6, 6));

        // A narrow sheet runs out of the solids, and encloses nothing.
        Mesh sheet = new([new(0, 0, 0), new(20, 0, 0), new(20, 0.001, 0)], [[0, 1, 2]]);
        Mesh hull = PerturbedCells.Compute([.. solids, solids[3], sheet], cells => cells.OuterBoundary(), 1e-5).Boundary;
        Assert.True(SolidCheck.Run(hull).Closed);
        Assert.Equal(OuterHull.Of(Mesh.Concat(solids), isOrientationSensitive: false).SignedVolume().ToDouble(), hull.SignedVolume().ToDouble(), tolerance: 1e-3);
    }

    [SeededProperty(3)]
    public void Shapes_are_drawn_apart_by_the_chosen_gap(Seed seed)
    {
        var dice = seed.Dice();
        var precision = dice.Pick(Enum.GetValues<Precision>());
        double gap = Math.Max(Spacing.LeastGap(precision), dice.Pick(1e-3, 1e-7, 1e-13));
        var (a, b) = Spacing.Apart(dice, precision, 3, dice.Pick<ContactKinds>([.. Contacts.Exact(3)]), gap);
        Mesh first = ((SolidOperand)a).Mesh, second = ((SolidOperand)b).Mesh;
        Assert.True(precision.Admits(first) && precision.Admits(second));
        Assert.Equal((false, true), (Between(gap * (1 - Spacing.Leeway)) > 0, Between(gap * (1 + Spacing.Leeway)) > 0));

        int Between(double epsilon) => Near(Mesh.Concat(first, second), epsilon) - Near(first, epsilon) - Near(second, epsilon);

        static int Near(Mesh mesh, double epsilon) => BruteDegeneracies.Count(mesh, epsilon)[..2].Sum();
    }

    private static void AssertRight(BooleanOperation operation, List<Mesh> operands)
    {
        var (result, delta) = PerturbedBoolean.Compute(operation, operands);
        double largest = SolidJudge.LargestCoordinate(operands);
        Assert.InRange(delta, 0, PerturbedBoolean.RelativeDelta * largest);
        Verdict verdict = SolidJudge.Judge(operation, operands, result, delta + (1e-14 * largest), Promises.Closed).Verdict;
        Assert.True(verdict is Verdict.Exact or Verdict.Pass, verdict.ToString());
    }

    /// <summary>A manifold whose vertices are thrown onto a few points of a grid, so that it is degenerate in every way.</summary>
    private static Mesh Crumpled(Dice dice, bool mayBeOpen, int range)
    {
        Mesh mesh = dice.Pick(Polyhedra.Tetrahedron, Polyhedra.TriangularPrism().Triangulated(), Polyhedra.Torus, mayBeOpen ? Polyhedra.MoebiusStrip : Shapes.Cube());
        if (mayBeOpen && dice.OneIn(3) && SolidCheck.Run(mesh).Closed) mesh = mesh.WithFaces(faces => faces.RemoveAt(0));
        return mesh.Transformed(_ => dice.GridPoint(-range, range).ToPoint());
    }
}
