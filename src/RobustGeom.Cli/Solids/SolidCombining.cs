using RobustGeom.Booleans;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hybrid;
using RobustGeom.Numbers;
using RobustGeom.Rounding;
using RobustGeom.Support;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Cli.Solids;

/// <summary><c>boolean</c> on solids.</summary>
internal static class SolidCombining
{
    public static ExitCode Run(CommandContext context, SolidMethod method, BooleanOperation operation, ShapeFile[] files, SolidOutput? output, int? depth, bool crossCheck)
    {
        if (crossCheck && !method.IsExact) throw new InvalidInputException($"--cross-check needs an exact method, which {method.Name} is not. Use judge on its result.");
        Combining run = new(context, operation, files);
        Mesh[] operands = [.. files.Select(file => file.Solid!)];
        Mesh result = run.Compute(() => method.Compute(operation, operands, new(context.Logger, context.Cancellation) { Depth = depth, OnDelta = delta => run.Delta = delta }));
        if (depth is { } levels) run.VoxelSize = HybridBoolean.VoxelSize(operands, levels);
        if (crossCheck)
        {
            context.Stage("Cross-checking", () => CrossCheck.RequireSame(CrossCheck.Solids(operation, operands, context.Cancellation), method.Name, result, context.Cancellation));
        }

        return Answer(context, run, method, result, files, output);
    }

    /// <summary>Measures a result, writes it if that was asked for, and prints the answer.</summary>
    public static ExitCode Answer(CommandContext context, Combining run, SolidMethod method, Mesh result, ShapeFile[] files, SolidOutput? output)
    {
        Garbage.Reclaim(result.FaceCount);
        Rational volume = context.Stage("Measuring the volume", result.SignedVolume);

        // A file holds a valid solid, whatever sheets or crossings the method leaves.
        bool isClean = output is null || method.Promises.HasFlag(Promises.NoSelfIntersection | Promises.Regular);
        Mesh clean = isClean ? result : context.Stage("Cleaning the surface", () => SolidRounding.Resolved(result, context.Cancellation));
        RoundedSolid? rounded = output?.Write(context, clean, UnitNotes.Shared(files));
        return run.Answer(
            ("volume", method.IsExact ? "exactVolume" : null, volume),
            [("vertices", result.Points.Length), ("triangles", result.FaceCount)],
            output is null ? null : (output.Path, rounded is null),
            rounded);
    }
}
