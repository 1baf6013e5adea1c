using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Planar;

/// <summary><c>minkowski</c> on planar shapes.</summary>
internal sealed record PlanarSumming(PlanarSumMethod Method, FillRule Fill, bool KeepContacts, string? Output, bool Exact)
{
    public ExitCode Run(CommandContext context, ShapeFile[] files, bool check)
    {
        PlanarOutput? target = PlanarOutput.To(Output, Exact);
        Combining run = new(context, "Minkowski sum", files);
        PlanarShape a = files[0].Planar!, b = files[1].Planar!, sum = run.Compute(() => PlanarSum.Compute(a, b, Method, Fill, KeepContacts, context.Cancellation));
        if (check && context.Stage("Checking the sum", () => PlanarSumCheck.Run(a, b, sum, Fill, context.Cancellation)) is [var fault, ..])
        {
            throw new InvalidOperationException($"The sum failed its check with {fault.Code}: {PlaceText.Of(fault.Where[0])}.");
        }

        Rational area = context.Stage("Measuring the area", sum.Area);
        return run.Answer(("area", "exactArea", area), PlanarShapes.Counts(sum), target?.Write(context, sum));
    }
}
