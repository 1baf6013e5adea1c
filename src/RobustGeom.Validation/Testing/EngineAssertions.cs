using System.Text;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Polygons;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Reports;
using RobustGeom.Validation.Shrinking;

namespace RobustGeom.Validation.Testing;

/// <summary>
/// Assertions for any test framework. Each returns when every verdict is exact or pass, and throws <see cref="EngineFailedException"/>
/// at the first that is not. A setting or an operand that would be unfair to the engine throws <see cref="InvalidInputException"/>.
/// </summary>
public static class EngineAssertions
{
    /// <summary>Runs the fixed suite of <c>robustgeom certify</c>, and shrinks the first failure.</summary>
    /// <param name="engine">The engine.</param>
    /// <param name="cases">The number of cases for each kind of problem. Null means the whole suite.</param>
    /// <param name="seed">The same seed gives the same cases everywhere.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static void AssertSuite(this InProcessEngine engine, int? cases = null, long seed = 1, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cases ?? 1, nameof(cases));
        InProcessSession session = new(engine);
        Search(session, Suite.For(session.Declaration, new() { Seed = seed, Cases = cases }), $"the suite with seed {seed}", cancellation);
    }

    /// <summary>Runs the first cases of <c>robustgeom fuzz</c>, mutated shapes and chains among them, and shrinks the first failure.</summary>
    /// <param name="engine">The engine.</param>
    /// <param name="cases">The number of cases in all.</param>
    /// <param name="seed">The same seed gives the same cases everywhere.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static void AssertFuzz(this InProcessEngine engine, int cases = 300, long seed = 1, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cases);
        InProcessSession session = new(engine);
        Search(session, FuzzCases.For(session.Declaration, new(seed, [])).Take(cases), $"the fuzz run with seed {seed}", cancellation);
    }

    /// <summary>Judges one Boolean of two closed solids, as they are.</summary>
    public static void AssertRight(this InProcessEngine engine, BooleanOperation operation, Mesh a, Mesh b) =>
        engine.AssertRight(new SolidCase("", operation, [a, b]));

    /// <summary>Judges one Boolean of two valid planar shapes, as they are.</summary>
    public static void AssertRight(this InProcessEngine engine, BooleanOperation operation, PlanarShape a, PlanarShape b) =>
        engine.AssertRight(new PlanarCase("", operation, [a, b]));

    /// <summary>Judges one case, such as one of <see cref="DegenerateShapes.SolidPairs()"/>.</summary>
    public static void AssertRight(this InProcessEngine engine, SolidCase pair) => AssertOne(
        engine,
        new SolidProblem(pair.Operation, [.. pair.Operands.Select(solid => solid.Corners.All(solid.HasVertex) ? solid.Triangulated() : solid)]),
        pair.Operands);

    /// <summary>Judges one case, such as one of <see cref="DegenerateShapes.PolygonPairs()"/>.</summary>
    public static void AssertRight(this InProcessEngine engine, PlanarCase pair) =>
        AssertOne(engine, new PlanarProblem(pair.Operation, pair.Operands), pair.Operands);

    /// <summary>Judges a saved case afresh, under the engine's own tolerance and promises.</summary>
    /// <param name="engine">The engine.</param>
    /// <param name="json">The text of a case file, or any JSON object with its <c>operation</c> and <c>operands</c>.</param>
    /// <param name="times">How often to ask, for a fault that does not show every time.</param>
    public static void AssertCase(this InProcessEngine engine, string json, int times = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(times);
        Problem problem = Problem.Read(JsonText.Parse(Encoding.UTF8.GetBytes(json)));
        for (int time = 0; time < times; time++) AssertOne(engine, problem, []);
    }

    private static void AssertOne(InProcessEngine engine, Problem problem, IEnumerable<object> shapes)
    {
        InProcessSession session = new(engine);
        var declared = session.Declaration;
        string? obstacle = declared.Operations.Contains(problem.Operation) ? problem.DefectIn(declared.Precision) : $"it has no function for {problem.Operation}";
        if (obstacle is not null) throw new InvalidInputException($"The case cannot be put to {declared.Name}: {obstacle}.");
        var outcome = Run(session, new(new(problem.Operation, "given"), () => problem), CancellationToken.None);
        if (session.HasHung) DegenerateShapes.NoteHang(shapes);
        if (IsFinding(outcome)) throw Failure(outcome, history: null);
    }

    private static void Search(InProcessSession session, IEnumerable<PlannedCase> cases, string run, CancellationToken cancellation)
    {
        if (cases.Select(planned => Run(session, planned, cancellation)).FirstOrDefault(IsFinding) is not { } found) return;
        var origin = found.Case.Origin;
        string history = $"Found in case {found.Case.Number} of {run} ({origin.Family}{(origin.Name is null ? "" : ", " + origin.Name)}).";
        if (found.Step is { } step) history += $" It is step {step.Number} of a chain of {step.Count}.";
        if (found.Case.IsEasy) history += " That is an easy case, so first check how shapes are converted and which way faces and rings turn.";
        if (session.HasHung) throw Failure(found, $"{history} It is not shrunk, since the call that hangs cannot be stopped.");

        var shrunk = Shrinker.Shrink(
            found, problem => Run(session, new(origin, () => problem, Number: found.Case.Number), cancellation), ShrinkBudget.Default, cancellation);
        var (before, after) = (SizeOf(found.Problem!), SizeOf(shrunk.Problem!));
        throw Failure(shrunk == found ? found : shrunk with { Original = found }, before == after ? history : $"{history} Shrunk from {before} to {after}.");
    }

    // One case at a time, so that nothing more is asked of an engine that has just hung.
    private static Outcome Run(InProcessSession session, PlannedCase planned, CancellationToken cancellation) =>
        CaseRunner.Run(session, [planned], cancellation).Single();

    private static bool IsFinding(Outcome outcome) => outcome.Assessment?.IsFinding ?? throw new InvalidOperationException(
        $"A fault in RobustGeom itself, which says nothing about {outcome.Engine.Name}. Please report it.\n{outcome.Fault}\n{CaseText(outcome)}");

    private static EngineFailedException Failure(Outcome outcome, string? history) =>
        new(FailureMessage.Of(outcome, history), outcome.Assessment!.Verdict, CaseText(outcome));

    private static string CaseText(Outcome outcome)
    {
        using MemoryStream text = new();
        CaseFile.Write(text, outcome);
        return Encoding.UTF8.GetString(text.ToArray());
    }

    private static string SizeOf(Problem problem) => problem switch
    {
        SolidProblem solids => $"{solids.Operands.Sum(solid => solid.FaceCount)} triangles",
        PlanarProblem planar => $"{planar.Operands.Sum(Corners)} corners",
        ShapeProblem one => $"{Corners(one.Shape)} corners",
        CurvedProblem curved => $"{curved.Operands.Sum(path => path.Pieces.Count())} curves",
        Construction made => $"{Bulk.Of(made).Elements} {(made.Cloud is not null ? "points" : made.Dimension == 3 ? "triangles" : "corners")}",
        _ => $"{problem.Fingerprint().Size} bytes",
    };

    private static int Corners(PlanarShape shape) => shape.Rings.Sum(ring => ring.Length - 1);
}
