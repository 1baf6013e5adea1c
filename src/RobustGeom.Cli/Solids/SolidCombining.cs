using RobustGeom.Booleans;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Rounding;

namespace RobustGeom.Cli.Solids;

/// <summary><c>boolean</c> on solids.</summary>
internal static class SolidCombining
{
    public static ExitCode Run(CommandContext context, SolidMethod method, BooleanOperation operation, ShapeFile[] files, SolidOutput? output)
    {
        Combining run = new(context, operation, files);
        Mesh result = run.Compute(() => method.Compute(operation, [.. files.Select(file => file.Solid!)], new(context.Logger, context.Cancellation)));
        Rational volume = context.Stage("Measuring the volume", result.SignedVolume);
        RoundedSolid? rounded = output?.Write(context, result, UnitNotes.Shared(files));
        return run.Answer(
            ("volume", method.IsExact ? "exactVolume" : null, volume),
            [("vertices", result.Points.Length), ("triangles", result.FaceCount)],
            output is null ? null : (output.Path, rounded is null),
            rounded);
    }
}
