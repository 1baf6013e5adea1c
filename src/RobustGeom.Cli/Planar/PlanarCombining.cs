using RobustGeom.Booleans;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Polygons;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Cli.Planar;

/// <summary>A method of the planar Boolean.</summary>
internal delegate PlanarShape PlanarMethod(
    BooleanOperation operation, IReadOnlyList<PlanarShape> operands, FillRule fill, bool keepContacts, CancellationToken cancellation);

/// <summary><c>boolean</c> on planar shapes.</summary>
internal sealed record PlanarCombining(PlanarMethod Method, FillRule Fill, bool KeepContacts, string? Output, bool Exact)
{
    public ExitCode Run(CommandContext context, BooleanOperation operation, ShapeFile[] files, bool crossCheck)
    {
        if (Output is not null)
        {
            PlanarFile.FormatToWrite(Output, Exact);
            AtomicFile.CheckWritable(Output);
        }

        Combining run = new(context, operation, files);
        PlanarShape[] operands = PlanarShapes.Operands(files);
        PlanarShape result = run.Compute(() => Method(operation, operands, Fill, KeepContacts, context.Cancellation));
        if (crossCheck) context.Stage("Cross-checking", () => CrossCheck.Planar(operation, operands, Fill, context.Cancellation));
        Rational area = context.Stage("Measuring the area", result.Area);
        return run.Answer(("area", "exactArea", area), PlanarShapes.Counts(result), Output is null ? null : (Output, Write(context, Output, result)));
    }

    /// <summary>Says whether the file holds the result exactly.</summary>
    private bool Write(CommandContext context, string path, PlanarShape result)
    {
        bool isExact = Exact || result.Vertices.All(point => point.IsDouble);
        PlanarShape written = isExact ? result : context.Stage("Rounding", () => SnapRounding.ToDoubles(result, context.Cancellation));
        context.Stage($"Writing {path}", () => PlanarFile.Write(path, written, Exact, context.Cancellation));
        return isExact;
    }
}
