using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Fuzzing;

public sealed class ChainTests
{
    private static readonly Declaration Engine = FuzzCasesTests.Engine(Precision.Float64);

    private static readonly Chain Row =
        new(new SolidOperand(Shapes.Cube()), [.. Enumerable.Range(1, 5).Select(x => (BooleanOperation.Union, (Operand)new SolidOperand(Shapes.Cube(x))))]);

    private readonly List<SolidProblem> asked = [];

    [Fact]
    public void The_cube_grid_fills_its_block_one_colour_at_a_time_and_empties_it()
    {
        Assert.Equal(1999, FuzzCases.For(Engine, FuzzSource.Read(1, [], [], ["cube-grid"])).First().Chain!().Steps.Count);
        Outcome outcome = Run(Chains.CubeGrid(3), (truth, _) => truth);
        Assert.Equal((Verdict.Exact, 53), (outcome.Assessment!.Verdict, outcome.Step!.Number));
        Assert.Equal(Enumerable.Range(1, 53).Select(step => (Rational)Math.Min(step, 54 - step)), asked.Select(problem => problem.Operands[0].SignedVolume()));
        Assert.Equal(14 * 12, asked[13].Operands[0].FaceCount);
        Assert.All(outcome.Step.Feeds.Skip(1), feed => Assert.Equal(Feed.Own, feed));
    }

    [Fact]
    public void The_first_wrong_step_ends_the_chain_and_keeps_the_exact_intermediate()
    {
        Outcome outcome = Run(Row, (truth, step) => step >= 4 ? truth.Flipped() : step > 1 ? truth : truth.Mapped((x, y, z) => new(x == 0 ? -1e-9 : x, y, z)));
        Assert.Equal((Verdict.Wrong, 4), (outcome.Assessment!.Verdict, asked.Count));
        var json = JsonText.Parse(JsonText.CompactObject(writer => outcome.Step!.WriteFields(writer))).GetProperty("chain");
        Assert.Equal((4, 5, 2), (json.GetProperty("step").GetInt32(), json.GetProperty("steps").GetInt32(), json.GetProperty("driftedSince").GetInt32()));
        Assert.Equal(4, ShapeJson.ReadSolid(json.GetProperty("exactIntermediate")).SignedVolume());
        Assert.Equal(1e-9, json.GetProperty("drift").GetDouble(), 1e-12);
    }

    [Fact]
    public void A_chain_that_drifted_is_not_exact_even_if_its_last_step_is() =>
        Assert.Equal(Verdict.Pass, Run(Row, (truth, step) => step == 1 ? truth.Mapped((x, y, z) => new(x == 0 ? 1e-9 : x, y, z)) : truth).Assessment!.Verdict);

    [Fact]
    public void A_passing_result_that_is_no_valid_operand_gives_way_to_the_exact_intermediate()
    {
        Outcome outcome = Run(Row, (truth, step) => step == 2 ? truth.WithFaces(faces => faces.Add([0, 0, 1])) : truth);
        Assert.Equal([Feed.Start, Feed.Own, Feed.Exact, Feed.Own, Feed.Own], outcome.Step!.Feeds);
        Assert.Equal(Verdict.Exact, outcome.Assessment!.Verdict);
        Assert.All(asked, problem => FuzzCasesTests.AssertAdmitted(problem, Precision.Float64));
    }

    // The results keep their rational vertices, so all kinds of stand-in are needed.
    [Fact]
    public void Every_step_of_the_streams_chains_has_valid_operands()
    {
        var chains = FuzzCases.For(Engine, new(4, SolidBooleans.Kind.Operations)).Where(planned => planned.Chain is not null).Take(60);
        Outcome[] outcomes = [.. chains.Select(planned => Run(planned.Chain!(), (truth, _) => truth))];
        Assert.Equal([Feed.Start, Feed.Own, Feed.Rounded, Feed.Repeated], outcomes.SelectMany(outcome => outcome.Step!.Feeds).Distinct().Except([Feed.Exact]).Order().ToArray());
        Assert.All(outcomes, outcome => Assert.Equal(Verdict.Exact, outcome.Assessment!.Verdict));
        Assert.All(asked, problem => FuzzCasesTests.AssertAdmitted(problem, Precision.Float64));
    }

    [Fact]
    public void A_chain_stops_when_it_is_cancelled()
    {
        using CancellationTokenSource stop = new();
        ChainWatch watch = new((done, total) => ((done, total) == (2, 5) ? stop : null)?.Cancel(), () => false);
        Assert.Throws<OperationCanceledException>(() => ChainRunner.Run(Row, Engine, problem => Ask(problem, (truth, _) => truth), stop.Token, watch));
        Assert.Equal(2, asked.Count);
    }

    [Fact]
    public void A_folders_sweeps_are_subtracted_in_name_order_and_turned_over_if_inside_out()
    {
        using TemporaryFolder folder = new();
        Assert.Contains("workpiece", Assert.Throws<InvalidInputException>(() => FuzzSource.Read(1, [], [], [folder.Root])).Message);
        Directory.CreateDirectory(folder.PathOf("sweeps"));
        MeshFile.Write(folder.PathOf("workpiece.obj"), Shapes.Cube(side: 4));
        MeshFile.Write(folder.PathOf("sweeps/b.obj"), Shapes.Cube(3, 3, 3, 2));
        MeshFile.Write(folder.PathOf("sweeps/a.obj"), Shapes.Cube(side: 2).Flipped());
        var source = FuzzSource.Read(1, [], [], [folder.Root]);
        Outcome outcome = Run(FuzzCases.For(Engine, source).First().Chain!(), (truth, _) => truth);
        Assert.Equal((56, 55), (outcome.Step!.Exact.Value.Measure(), Operand.Of(outcome.Answer!).Measure()));
        Assert.Contains("solid.difference", Assert.Single(source.Unusable(Engine with { Operations = ["solid.union"] })));
    }

    [SkippableTheory]
    [InlineData("swept-capsules", 10)]
    [InlineData("swept-cylinders", 30)]
    public void The_machining_chains_are_read_whole(string name, int steps)
    {
        var source = FuzzSource.Read(1, [], [], [Repository.Shared($"data/solidean-sweeps/{name}")]);
        Assert.Equal(steps, FuzzCases.For(Engine, source).First().Chain!().Steps.Count(step => step.Tool.Measure().Sign > 0));
    }

    private Outcome Run(Chain chain, Func<Mesh, int, Mesh> spoil) => ChainRunner.Run(chain, Engine, problem => Ask(problem, spoil), CancellationToken.None);

    private Outcome Ask(Problem problem, Func<Mesh, int, Mesh> spoil)
    {
        var solid = (SolidProblem)problem;
        asked.Add(solid);
        Answer answer = solid.AnsweredBy(spoil(SolidBoolean.Compute(solid.Boolean, solid.Operands), asked.Count));
        return new(Engine, new(new(problem.Operation, "test"), () => problem))
        {
            Problem = problem,
            Answer = answer,
            Assessment = answer.Judge(Engine.Tolerance.For(problem), Promises.None, CancellationToken.None),
        };
    }
}
