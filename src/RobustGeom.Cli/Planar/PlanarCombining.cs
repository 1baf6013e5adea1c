using RobustGeom.Booleans;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Numbers;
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
        PlanarOutput? target = PlanarOutput.To(Output, Exact);
        Combining run = new(context, operation, files);
        PlanarShape[] operands = PlanarShapes.Operands(files);
        PlanarShape result = run.Compute(() => Method(operation, operands, Fill, KeepContacts, context.Cancellation));
        if (crossCheck) context.Stage("Cross-checking", () => CrossCheck.Planar(operation, operands, Fill, context.Cancellation));
        Rational area = context.Stage("Measuring the area", result.Area);
        return run.Answer(("area", "exactArea", area), PlanarShapes.Counts(result), target?.Write(context, result));
    }
}
