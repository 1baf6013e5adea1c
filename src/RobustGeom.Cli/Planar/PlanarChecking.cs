using RobustGeom.Cli.Checking;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Numbers;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Planar;

/// <summary><c>check</c> on a planar shape.</summary>
internal static class PlanarChecking
{
    public static Examination Run(CommandContext context, PlanarShape shape, FillRule fill)
    {
        PlanarReport report = context.Stage("Checking", () => PlanarCheck.Run(shape, fill, context.Cancellation));
        Rational? area = context.Stage("Measuring the area", () => report.ExactArea);
        var counts = PlanarShapes.Counts(shape);
        return new(
            report.Findings,
            IsEmpty: counts.All(count => count.Value == 0),
            WriteFields: writer =>
            {
                foreach (var (name, value) in counts) writer.WriteNumber(name, value);
                Answers.WriteMeasure(writer, "area", "exactArea", area);
            },
            PrintRows: () =>
            {
                foreach (var (name, value) in counts) Answers.Row(name, value);
                if (area is { } covered) Answers.Row("area", Answers.Measure(covered));
            });
    }
}
