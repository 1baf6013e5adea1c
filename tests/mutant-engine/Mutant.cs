using RobustGeom.Booleans;
using RobustGeom.Engines.Protocol;
using RobustGeom.Meshes;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.MutantEngine;

/// <summary>
/// The exact Boolean, rounded to a precision, with faults behind geometric triggers.
/// Arguments: solid|planar, a precision, then any number of FAULT@TRIGGER. The first whose trigger holds strikes.
/// </summary>
internal sealed class Mutant(string kind, Precision precision, params string[] mutations)
{
    public Declaration Declaration { get; } = new(
        "mutant",
        "1",
        kind == "solid" ? SolidBooleans.Kind.Operations : PlanarBooleans.Kind.Operations,
        precision,
        new(Relative: precision switch { Precision.Float32 => 1e-6, Precision.Float64 => 1e-14, _ => 0 }, Absolute: 0),
        precision == Precision.Exact ? Promises.Closed | Promises.NoSelfIntersection | Promises.Regular | Promises.Valid : Promises.Closed);

    public static void Main(string[] args)
    {
        var mutant = new Mutant(args[0], WireNames.Parse<Precision>(args[1])!.Value, args[2..]);
        EngineServer.Serve(mutant.Declaration, mutant.Solve, Console.OpenStandardInput(), Console.OpenStandardOutput(), TextWriter.Null);
    }

    public string? FaultOn(Problem problem) =>
        mutations.Select(mutation => mutation.Split('@')).FirstOrDefault(parts => Triggers.Hold(parts[1], problem))?[0];

    public Answer Solve(Problem problem)
    {
        string? fault = FaultOn(problem);
        Misbehave(fault, problem);
        return problem is SolidProblem solid
            ? solid.AnsweredBy(Solve(solid, fault))
            : ((PlanarProblem)problem).AnsweredBy(Solve((PlanarProblem)problem, fault));
    }

    // The messages hold what real ones do, which differs from case to case and from process to process.
    private static void Misbehave(string? fault, Problem problem)
    {
        switch (fault)
        {
            case "hang":
                Thread.Sleep(TimeSpan.FromMinutes(5));
                break;
            case "die":
                Environment.Exit(139);
                break;
            case "assert" or "overrun":
                Console.Error.WriteLine($"working on {problem.Operation}");
                Console.Error.WriteLine(fault == "assert"
                    ? $"/build/{Environment.ProcessId}/cut.cpp:88: Assertion `side != 0' failed at 0x{problem.Fingerprint().Hash} in {problem.Operation}"
                    : $"Fatal error: index {problem.Fingerprint().Size} is past the end");
                Environment.Exit(134);
                break;
            case "refuse":
                throw new InvalidOperationException($"{problem.Operation} found no ear near ({problem.LargestCoordinate}, {-problem.LargestCoordinate / 3})");
        }
    }

    private static BooleanOperation Operation(BooleanOperation asked, string? fault) =>
        fault == "other-operation" ? (BooleanOperation)(((int)asked + 1) % 4) : asked;

    private Mesh Solve(SolidProblem problem, string? fault)
    {
        Mesh right = SolidBoolean.Compute(Operation(problem.Boolean, fault), problem.Operands);
        return right.FaceCount == 0 && fault != "operand" ? right : fault switch
        {
            "empty" => Mesh.Empty,
            "operand" => problem.Operands[0],
            "flip" => Rounded().Flipped(),
            "flip-face" => Mesh.FromTriangles(Rounded().Points, [right.Corners[1], right.Corners[0], .. right.Corners[2..]]),
            "open" => Mesh.FromTriangles(Rounded().Points, right.Corners[3..]),
            "bad-index" => Mesh.FromTriangles(Rounded().Points, [right.Points.Length, .. right.Corners[1..]]),
            _ => Rounded(),
        };

        Mesh Rounded() => right.Transformed(point => Damaged(point, point == right.Points[right.Corners[0]], fault, problem));
    }

    private PlanarShape Solve(PlanarProblem problem, string? fault)
    {
        PlanarShape right = PlanarBoolean.Compute(Operation(problem.Boolean, fault), problem.Operands);
        PlanarShape rounded = right.Transformed(point => new(Damaged(point.Lifted, point == right.Polygons[0].Rings[0][0], fault, problem)));
        return fault switch
        {
            "empty" => PlanarShape.Empty,
            "operand" => problem.Operands[0],
            "fill-holes" => new(rounded.Polygons.Select(polygon => new Polygon([polygon.Rings[0]]))),
            _ => rounded,
        };
    }

    private ExactPoint Damaged(ExactPoint point, bool isFirst, string? fault, Problem problem) => fault switch
    {
        "nan" when isFirst => new(double.NaN, 0, 0),
        "shift" => point.Nearest with { X = point.Nearest.X + (problem.LargestCoordinate / 50) },
        "spike" when isFirst => point.Nearest with { X = point.Nearest.X + (problem.LargestCoordinate / 3) },
        _ => precision == Precision.Exact ? point : precision.Round(point.Nearest),
    };
}
