using RobustGeom.Booleans;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Fuzzing;

public sealed class FuzzCasesTests
{
    private const string Tetrahedron = "OFF 4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n";

    [Theory]
    [InlineData(Precision.Float32, 1)]
    [InlineData(Precision.Float64, 2)]
    [InlineData(Precision.Exact, 3)]
    public void The_first_300_cases_are_valid_and_reach_every_contact_twice_under_every_operation(Precision precision, long seed)
    {
        PlannedCase[] cases = [.. FuzzCases.For(Engine(precision), new(seed, [])).Take(300)];
        Assert.All(cases, planned => AssertAdmitted(planned, precision));
        foreach (var problems in cases.Select(planned => planned.Make()).GroupBy(problem => problem.Operation))
        {
            var reached = problems.SelectMany(problem => Contacts.Each(Contacts.Of(problem))).CountBy(kind => kind).Where(count => count.Value >= 2);
            Assert.Equal(Contacts.Each(Contacts.PossibleIn(problems.Key)), reached.Select(count => count.Key).Order());
        }
    }

    [Fact]
    public void A_case_depends_on_its_seed_and_number_alone()
    {
        string[] first = Hashes(Engine(Precision.Float64), seed: 5, skip: 0);
        var reversed = Engine(Precision.Float64) with { Name = "other", Operations = [.. Engine(Precision.Float64).Operations.Reverse()] };
        Assert.Equal(first[100..], Hashes(reversed, seed: 5, skip: 100));
        Assert.InRange(first.Intersect(Hashes(reversed, seed: 6, skip: 0)).Count(), 0, 5);
        Assert.InRange(first.Distinct().Count(), 195, 200);

        static string[] Hashes(Declaration engine, long seed, int skip) =>
            [.. FuzzCases.For(engine, new(seed, [])).Take(200).Skip(skip).Select(planned => planned.Make().Fingerprint().Hash)];
    }

    [Fact]
    public void Easy_cases_come_first_and_only_the_wanted_operations_come_at_all()
    {
        PlannedCase[] cases = [.. FuzzCases.For(Engine(Precision.Float32), new(1, ["solid.union", "planar.is-valid"])).Take(100)];
        Assert.Equal(Enumerable.Range(1, 8), cases.Where(planned => planned.IsEasy).Select(planned => (int)planned.Number));
        Assert.Equal(["solid.union", "planar.is-valid"], cases.Select(planned => planned.Make().Operation).Distinct());
        Assert.Equal([BooleanOperation.Union], cases.SelectMany(planned => planned.Chain?.Invoke().Steps ?? []).Select(step => step.Operation).Distinct());
        Assert.Empty(FuzzCases.For(Engine(Precision.Float32) with { Operations = ["solid.xor"] }, new(1, ["solid.union"])));
    }

    [Fact]
    public void Own_shapes_are_used_or_else_told_with_the_reason()
    {
        using TemporaryFolder folder = new();
        folder.Write("good.off", Tetrahedron);
        folder.Write("open.off", Tetrahedron.Replace("4 4 0", "4 3 0").Replace("3 2 0 3\n", ""));
        folder.Write("thin.wkt", "POLYGON ((1 1, 2 1, 1 1.000000001, 1 1))");
        folder.Write("square.wkt", "POLYGON ((0.1 0.1, 0.1 70, 70 70, 70 0.1, 0.1 0.1))");
        folder.Write("notes.md", "Not a shape.");
        var source = FuzzSource.Read(1, [], [folder.Root], []);
        Assert.Collection(
            source.Unusable(Engine(Precision.Float32)),
            why => Assert.EndsWith("open.off: is not valid (open-edge)", why),
            why => Assert.EndsWith("thin.wkt: is no longer valid once rounded to float32", why));

        PlannedCase[] own = [.. FuzzCases.For(Engine(Precision.Float32), source).Take(400).Where(planned => planned.Origin.Family == "own-shapes")];
        Assert.Equal(["good.off", "square.wkt"], own.Select(planned => Path.GetFileName(planned.Origin.Name)).Distinct().Order());
        Assert.All(own, planned => AssertAdmitted(planned, Precision.Float32));
        Assert.InRange(own.Count(planned => Contacts.Of(planned.Make()) != ContactKinds.None), own.Length * 3 / 4, own.Length);
    }

    [Theory]
    [InlineData("open.off", "open-edge")]
    [InlineData("", "holds no valid solid or planar shape")]
    [InlineData("missing.off", "missing.off")]
    public void A_path_with_no_valid_shape_is_refused(string name, string reason)
    {
        using TemporaryFolder folder = new();
        folder.Write("open.off", "OFF 3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n");
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => FuzzSource.Read(1, [], [folder.PathOf(name)], [])).Message);
    }

    internal static Declaration Engine(Precision precision) =>
        new("test", "1", [.. ProblemKind.All.SelectMany(kind => kind.Operations)], precision, new(1e-6, 0), Promises.None);

    internal static void AssertAdmitted(Problem problem, Precision precision) => Assert.True(problem switch
    {
        SolidProblem solid => solid.Operands.All(operand => precision.Admits(operand)),
        PlanarProblem planar => planar.Operands.All(operand => precision.Admits(operand)),
        _ => problem.DefectIn(precision) is null,
    });

    private static void AssertAdmitted(PlannedCase planned, Precision precision)
    {
        AssertAdmitted(planned.Make(), precision);
        if (planned.Chain?.Invoke() is { } chain) Assert.All(chain.Steps, step => AssertAdmitted(chain.Start.Pose(step.Operation, step.Tool), precision));
    }
}
