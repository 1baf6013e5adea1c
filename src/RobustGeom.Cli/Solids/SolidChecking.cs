using System.Text.Json;
using RobustGeom.Cli.Checking;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Solids;

/// <summary><c>check</c> on a solid.</summary>
internal static class SolidChecking
{
    public static Examination Run(CommandContext context, Mesh mesh, LengthUnit? unit, bool weld)
    {
        SolidReport report = context.Stage("Checking", () => SolidCheck.Run(mesh, weld, context.Cancellation));
        Rational? volume = context.Stage("Measuring the volume", () => report.ExactVolume);
        return new(report.Findings, report.Triangles == 0, writer => Write(writer, report, volume, unit), () => Print(report, volume, unit));
    }

    private static void Write(Utf8JsonWriter writer, SolidReport report, Rational? volume, LengthUnit? unit)
    {
        writer.WriteNumber("vertices", report.Vertices);
        writer.WriteNumber("triangles", report.Triangles);
        writer.WriteBoolean("closed", report.Closed);
        writer.WriteBoolean("manifold", report.Manifold);
        writer.WriteNumber("selfIntersections", report.SelfIntersections);
        writer.WriteNumber("components", report.Components);
        if (report.Genus is { } genus) writer.WriteNumber("genus", genus);
        else writer.WriteNull("genus");
        Answers.WriteMeasure(writer, "volume", "exactVolume", volume);
        if (unit is { } named) writer.WriteString("unit", named.Name());
    }

    private static void Print(SolidReport report, Rational? volume, LengthUnit? unit)
    {
        Answers.Row("vertices", report.Vertices);
        Answers.Row("triangles", report.Triangles);
        Answers.Row("closed", Answers.YesOrNo(report.Closed));
        Answers.Row("manifold", Answers.YesOrNo(report.Manifold));
        Answers.Row("self-intersections", report.SelfIntersections);
        Answers.Row("components", report.Components);
        if (report.Genus is { } genus) Answers.Row("genus", genus);

        // The sum over an open surface is no volume, and would only mislead.
        if (report.Closed && volume is { } enclosed) Answers.Row("volume", Answers.Measure(enclosed));
        if (unit is { } named) Answers.Row("unit", $"{named.Name()} (not converted)");
    }
}
