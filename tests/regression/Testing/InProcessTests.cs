using System.Globalization;
using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Testing;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Tests.Regression.Testing;

public sealed class InProcessTests
{
    private static readonly Mesh A = Shapes.Cube(side: 2), B = Shapes.Cube(1, 1, 1, 2);

    private static readonly InProcessEngine Right = new("right") { Solids = Exact, Promises = Promises.Closed };

    [Fact]
    public void A_right_engine_passes_through_plain_arrays()
    {
        InProcessEngine engine = Right with
        {
            Solids = (operation, a, b) => Copied(Exact(operation, Copied(a), Copied(b)).Transformed(point => point.Nearest)),
            Polygons = (operation, a, b) => PlanarBoolean.Compute(operation, [PlainArrays.ToShape(a.ToArrays()), PlainArrays.ToShape(b.ToArrays())]),
        };
        engine.AssertSuite(cases: 12);
        engine.AssertFuzz(cases: 20);

        static Mesh Copied(Mesh mesh) => PlainArrays.ToMesh(mesh.ToArrays().Xyz, mesh.ToArrays().Triangles);
    }

    [Fact]
    public void Every_other_function_is_asked_and_judged()
    {
        InProcessEngine none = new("queries");
        (InProcessEngine Right, InProcessEngine Wrong)[] pairs =
        [
            (none with { IsValid = shape => PlanarCheck.Run(shape).Valid }, none with { IsValid = _ => true }),
            (none with { Orient2d = (a, b, c) => (int)Orientation.Of(a, b, c) }, none with { Orient2d = (_, _, _) => 1 }),
            (none with { Orient3d = (a, b, c, d) => (int)Orientation.Of(a, b, c, d) }, none with { Orient3d = (_, _, _, _) => 1 }),
            (none with { InCircle = (a, b, c, d) => (int)Circumsphere.InCircle(a, b, c, d) }, none with { InCircle = (_, _, _, _) => 1 }),
            (none with { InSphere = (a, b, c, d, e) => (int)Circumsphere.InSphere(a, b, c, d, e) }, none with { InSphere = (_, _, _, _, _) => 1 }),
            (none with { TrianglesMeet = (p, q) => TriangleIntersection.Intersects([p[0], p[1], p[2]], [q[0], q[1], q[2]]) },
                none with { TrianglesMeet = (_, _) => true }),
        ];
        Assert.All(pairs, pair =>
        {
            pair.Right.AssertSuite(cases: 30);
            Assert.Equal(Verdict.Wrong, Fails(() => pair.Wrong.AssertSuite(cases: 30)).Verdict);
        });
        Assert.Equal(Verdict.Wrong, Fails(() => (none with { Triangulate = shape => shape }).AssertSuite(cases: 30)).Verdict);
    }

    [Fact]
    public void A_search_shrinks_and_its_message_repeats_the_case()
    {
        var faulty = Right with { Solids = (operation, a, b) => a.Vertices.Intersect(b.Vertices).Any() ? Exact(operation, a, b).Flipped() : Exact(operation, a, b) };
        var failure = Fails(() => faulty.AssertFuzz());

        var saved = JsonElement.Parse(failure.Case);
        var problem = (SolidProblem)Problem.Read(saved);
        var witness = ShapeJson.ReadWitness(saved.GetProperty("witness"))!;
        Assert.InRange(problem.Operands.Sum(solid => solid.FaceCount), 8, 24);
        Assert.True(WitnessChecker.Holds(
            witness, problem.Boolean, problem.Operands, ShapeJson.ReadSolid(saved.GetProperty("result")), saved.GetProperty("tolerance").GetDouble()));
        Assert.Contains($"({witness.Point!.Value.X}, {witness.Point.Value.Y}, {witness.Point.Value.Z})", failure.Message, StringComparison.Ordinal);

        string quoted = failure.Message.Split("\"\"\"")[1];
        Assert.Equal(Verdict.Wrong, Fails(() => faulty.AssertCase(quoted)).Verdict);
        Right.AssertCase(quoted);
        Assert.Equal(failure.Message, Fails(() => faulty.AssertFuzz()).Message);
    }

    [Fact]
    public void What_goes_wrong_in_the_function_is_a_verdict()
    {
        Assert.Equal(Verdict.Crash, VerdictOf((_, _, _) => null!));
        Assert.Equal(Verdict.Refused, VerdictOf((_, _, _) => throw new OperationCanceledException()));
        Assert.Equal(Verdict.Refused, VerdictOf((_, _, _) => PlainArrays.ToMesh([0, 0], [])));
        Assert.Equal(Verdict.Wrong, VerdictOf((_, _, _) => PlainArrays.ToMesh([0, 0, double.NaN], [0, 1, 2])));
        var unwelded = Right with { Solids = (operation, a, b) => Exact(operation, a, b).Unwelded() };
        unwelded.AssertRight(BooleanOperation.Union, A, B);
        Assert.Equal(Verdict.Flawed, Fails(() => (unwelded with { Promises = Promises.Manifold }).AssertRight(BooleanOperation.Union, A, B)).Verdict);

        static Verdict VerdictOf(Func<BooleanOperation, Mesh, Mesh, Mesh> solids) =>
            Fails(() => (Right with { Solids = solids }).AssertRight(BooleanOperation.Union, A, B)).Verdict;
    }

    [Fact]
    public void After_a_hang_nothing_more_is_asked()
    {
        TaskCompletionSource<Mesh> never = new();
        int calls = 0;
        var engine = Right with { Solids = (_, _, _) => Interlocked.Increment(ref calls) > 0 ? never.Task.Result : A, Timeout = TimeSpan.FromMilliseconds(20) };
        Assert.Equal(Verdict.Timeout, Fails(() => engine.AssertSuite()).Verdict);
        Assert.InRange(calls, 0, 1);
        never.SetResult(A);
    }

    [Fact]
    public void The_tolerance_and_the_operations_are_the_engines()
    {
        var shifted = Right with { Solids = (operation, a, b) => Exact(operation, a, b).Mapped((x, y, z) => new(x + 0.01, y, z)) };
        Fails(() => shifted.AssertRight(BooleanOperation.Union, A, B));
        (shifted with { AbsoluteTolerance = 0.02 }).AssertRight(BooleanOperation.Union, A, B);
        (shifted with { RelativeTolerance = 0.005 }).AssertRight(BooleanOperation.Union, A, B);

        var unites = Right with { Solids = (_, a, b) => Exact(BooleanOperation.Union, a, b) };
        Fails(() => unites.AssertSuite(cases: 8));
        (unites with { Operations = [BooleanOperation.Union] }).AssertFuzz(cases: 12);
    }

    [Fact]
    public void What_is_unfair_or_asserts_nothing_is_bad_input() => Assert.All<Action>(
    [
        () => new InProcessEngine("idle").AssertSuite(),
        () => (Right with { Operations = [] }).AssertFuzz(),
        () => (Right with { AbsoluteTolerance = double.NaN }).AssertSuite(),
        () => (Right with { Timeout = TimeSpan.Zero }).AssertSuite(),
        () => (Right with { Precision = Precision.Float32 }).AssertRight(BooleanOperation.Union, A, Shapes.Cube(0.1)),
        () => Right.AssertRight(BooleanOperation.Union, A, B.WithFaces(faces => faces.RemoveAt(0))),
        () => Right.AssertRight(BooleanOperation.Union, PlainArrays.ToShape([[[0, 0, 1, 0, 0, 1]]]), PlainArrays.ToShape([[[0, 0, 1, 0, 0, 1]]])),
        () => Right.AssertCase("{"),
        () => A.WithPoint(0, ExactPoint.FromRationals(new Rational(1, 3), 0, 0)).ToArrays(),
    ], action => Assert.Throws<InvalidInputException>(action));

    [Fact]
    public void Canonical_text_is_exact_in_any_locale()
    {
        var before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign, odd.NumberFormat.NaNSymbol) = (",", "\u2212", "?");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Mesh broken = new([new(1.5, -0.0, 0), ExactPoint.FromRationals(new Rational(-1, 3), 0, 0), new(double.NaN, 1, 0), new(9, 9, 9)], [[0, 1, 2], [0, 7, 1]]);
            Assert.Equal("OFF\n3 2 0\nNaN 1 0\n-1/3 0 0\n1.5 0 0\n3 -1 1 2\n3 0 2 1\n", CanonicalText.Of(broken));
            Assert.Equal(
                "POLYGON ((-4 0, 4 0, 0 4.5, -4 0),\n  (0 1, 0 2, 1 1, 0 1))\n",
                CanonicalText.Of(PlainArrays.ToShape([[[4, 0, -4, 0, 0, 4.5], [1, 1, 0, 2, 0, 1]]])));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static Mesh Exact(BooleanOperation operation, Mesh a, Mesh b) => SolidBoolean.Compute(operation, [a, b]);

    private static EngineFailedException Fails(Action assertion) => Assert.Throws<EngineFailedException>(assertion);
}
