using RobustGeom.Booleans;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Meshes;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Tests.Regression.Shrinking;

public sealed class ShrinkerTests
{
    // A contact needs only two tetrahedra. The last three triggers need more.
    [Theory]
    [InlineData("shared-vertex", 8)]
    [InlineData("touching-faces", 8)]
    [InlineData("crossing-edges", 8)]
    [InlineData("tiny-gap", 8)]
    [InlineData("sliver", 8)]
    [InlineData("concave-edge", 24)]
    [InlineData("busy-vertex", 24)]
    [InlineData("two-shells", 24)]
    public void A_hang_shrinks_in_a_few_timeouts(string trigger, int triangles)
    {
        LocalMutant mutant = new("solid", Precision.Float32, $"hang@{trigger}");
        List<Outcome> hangs = [.. mutant.Findings(300).Take(8)];
        Assert.NotEmpty(hangs);
        Assert.All(hangs, hang =>
        {
            var shrunk = mutant.Shrink(hang);
            Assert.Equal("hang", mutant.FaultOn(shrunk.Problem!));
            Assert.InRange(Triangles(shrunk), 8, triangles);
            Assert.InRange(mutant.Timeouts, 0, triangles == 8 ? 4 : 10);
        });
    }

    [Theory]
    [InlineData("hang@shared-vertex")]
    [InlineData("open@shared-vertex")]
    [InlineData("hang@concave-edge")]
    [InlineData("hang@two-shells")]
    public void Thousands_of_triangles_shrink_to_a_few(string mutation)
    {
        Mesh ball = Solids.Sphere(Solids.Octahedron(new("test", 1)), 4);
        Mesh dented = ball.Moved(p => p.X > 0.9 ? p with { X = 1.8 - p.X } : p);
        Mesh hollow = Mesh.Concat(dented, ball.Moved(p => p / 3).Flipped());
        LocalMutant mutant = new("solid", Precision.Float64, mutation);
        var failing = mutant.Ask(new SolidProblem(BooleanOperation.Union, [hollow, ball.Shifted(new(-1, 1, 0))]));
        Assert.Equal(6144, Triangles(failing));
        Assert.InRange(Triangles(mutant.Shrink(failing)), 8, 24);
    }

    [Fact]
    public void Far_and_long_coordinates_become_small_whole_numbers()
    {
        LocalMutant mutant = new("solid", Precision.Float64, "empty@touching-faces");
        Mesh[] boxes = [Shapes.Box(1000.1, 7.3, -5.9, 1001.7, 8.2, -4.4), Shapes.Box(1001.7, 7.3, -5.9, 1003.3, 8.9, -4.1)];
        var shrunk = mutant.Shrink(mutant.Ask(new SolidProblem(BooleanOperation.Union, boxes)));
        var numbers = Coordinates.PointsOf(shrunk.Problem!).SelectMany(point => new[] { point.Nearest.X, point.Nearest.Y, point.Nearest.Z });
        Assert.All(numbers, number => Assert.True(double.IsInteger(number) && Math.Abs(number) <= 4, $"{number}"));
        Assert.Equal(1e-14 * shrunk.Problem!.LargestCoordinate, shrunk.Tolerance);
    }

    [Fact]
    public void Operands_that_play_no_part_are_dropped()
    {
        LocalMutant mutant = new("solid", Precision.Float64, "flip@shared-vertex");
        var failing = mutant.Ask(new SolidProblem(BooleanOperation.Union, [.. Enumerable.Range(0, 5).Select(at => Shapes.Cube(at, at, at))]));
        Assert.Equal([4, 4], ((SolidProblem)mutant.Shrink(failing).Problem!).Operands.Select(operand => operand.FaceCount));
    }

    // Rounding soon makes a shared vertex, which would set off the first fault.
    [Theory]
    [InlineData("die@shared-vertex", "hang@always")]
    [InlineData("empty@shared-vertex", "flip@always")]
    [InlineData("hang@shared-vertex", "hang@always")]
    public void A_failure_does_not_slide_into_another(string other, string own)
    {
        LocalMutant mutant = new("solid", Precision.Float64, other, own);
        var failing = mutant.Ask(SolidBooleans.Kind.Generate("solid.union", "general-position", 1, 0, Precision.Float64));
        var shrunk = mutant.Shrink(failing);
        var operands = ((SolidProblem)shrunk.Problem!).Operands;
        Assert.Equal(8, Triangles(shrunk));
        Assert.Empty(operands[0].Vertices.Intersect(operands[1].Vertices));
        Assert.Equal(LocalMutant.SignatureOf(failing), LocalMutant.SignatureOf(shrunk));
    }

    [Fact]
    public void The_budget_is_kept_and_the_search_repeats_itself()
    {
        LocalMutant mutant = new("solid", Precision.Float64, "spike@busy-vertex");
        var failing = mutant.Findings(300).First();
        Assert.Same(failing, mutant.Shrink(failing, new(Calls: 0)));
        mutant.Shrink(failing, new(Calls: 150));
        string[] asked = [.. mutant.Asked.Select(outcome => outcome.Problem!.Fingerprint().Hash)];
        Assert.InRange(asked.Length, 100, 150);
        Assert.Distinct(asked);
        mutant.Shrink(failing, new(Calls: 150));
        Assert.Equal(asked, mutant.Asked.Select(outcome => outcome.Problem!.Fingerprint().Hash));
    }

    [Fact]
    public void A_polygon_keeps_the_one_hole_that_matters()
    {
        LocalMutant mutant = new("planar", Precision.Float64, "fill-holes@hole");
        var failing = mutant.Findings(300).MaxBy(outcome => Bulk.Of(outcome.Problem!).Elements)!;
        var shrunk = (PlanarProblem)mutant.Shrink(failing).Problem!;
        Assert.Equal([1, 2], shrunk.Operands.Select(operand => operand.Rings.Count()).Order());
        Assert.InRange(Bulk.Of(shrunk).Elements, 9, 12);
    }

    [Fact]
    public void A_wrong_sign_keeps_being_wrong_on_shorter_numbers()
    {
        var engine = BuiltInEngine.Named("float-predicates")!;
        var failing = Suite.For(engine.Declaration, new() { Operations = [Predicate.Orient3d.Operation] })
            .Select(planned => Ask(planned.Make())).First(outcome => outcome.Assessment!.IsFinding);
        var shrunk = Shrinker.Shrink(failing, Ask, ShrinkBudget.Default, CancellationToken.None);
        Assert.Equal(Verdict.Wrong, Ask(shrunk.Problem!).Assessment!.Verdict);
        Assert.True(Bulk.Of(shrunk.Problem!).Bits < Bulk.Of(failing.Problem!).Bits);

        Outcome Ask(Problem problem) => new(engine.Declaration, new(new(problem.Operation, "test"), () => problem))
        {
            Problem = problem,
            Assessment = engine.Solve(problem).Judge(0, Promises.None, CancellationToken.None),
        };
    }

    private static int Triangles(Outcome outcome) => ((SolidProblem)outcome.Problem!).Operands.Sum(operand => operand.FaceCount);
}
