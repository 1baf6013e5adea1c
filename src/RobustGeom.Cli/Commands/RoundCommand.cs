using System.CommandLine;
using System.Diagnostics;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Rounding;
using RobustGeom.Validation;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Cli.Commands;

internal sealed class RoundCommand : ToolCommand
{
    private static readonly Precision[] Precisions = [Precision.Float32, Precision.Float64];

    private readonly Argument<string> file = new("FILE") { Description = "A closed solid. It may have rational coordinates, and may overlap itself." };

    private readonly OutputOption output = new("Write the rounded solid, in the format that the extension names.");

    private readonly Option<Precision?> precision = new("--precision")
    {
        Description = "What to round to. By default, the most that the output's format holds.",
        HelpName = Values.Names(Precisions),
        CustomParser = result => Values.OneOf(result, result.Tokens[0].Value, Precisions),
    };

    private readonly AsciiOption ascii = new();

    public RoundCommand()
        : base(
            "round",
            "Round a solid to floating point, and keep it closed and free of self-intersections.",
            "round exact.off -o part.stl",
            "round scan.obj --precision float32 -o clean.obj --json")
    {
        Add(file);
        Add(output);
        Add(precision);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        SolidOutput? target = arguments.GetValue(output) is { } path ? new(path, exact: false, arguments.GetValue(ascii)) : null;
        Precision most = target?.Grid == FloatGrid.Floats ? Precision.Float32 : Precision.Float64, chosen = arguments.GetValue(precision) ?? most;
        if (chosen != most && most == Precision.Float32) throw new InvalidInputException($"{target!.Path}: this format holds only float32");
        ShapeFile shape = ShapeFiles.Read(context, arguments.GetRequiredValue(file));
        if (shape.Solid is not { } given) throw ShapeFiles.DoesNotApply(Name, shape);

        long start = Stopwatch.GetTimestamp();
        Mesh truth = context.Stage("Resolving crossings", () => ShapeFiles.NamingOperands([shape], () => SolidRounding.Resolved(given, context.Cancellation)));
        if (truth.FaceCount == 0 && given.FaceCount > 0) Terminal.Warning($"{shape.Path}: the surface is flat or inside out, so the solid is empty");
        RoundedSolid rounded = SolidOutput.Round(context, truth, chosen == Precision.Float32 ? FloatGrid.Floats : FloatGrid.Doubles);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        Rational volume = context.Stage("Measuring the volume", truth.SignedVolume);
        target?.Save(context, rounded.Mesh, shape.Unit);

        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                Answers.WriteMeasure(writer, "volume", "exactVolume", volume);
                writer.WriteNumber("vertices", rounded.Mesh.Points.Length);
                writer.WriteNumber("triangles", rounded.Mesh.FaceCount);
                writer.WriteString("precision", WireNames.Of(chosen));
                SolidOutput.WriteError(writer, rounded);
                writer.WriteNumber("seconds", seconds);
                writer.WriteEndObject();
            });
            return ExitCode.NothingToReport;
        }

        Terminal.Line($"{shape.Path} in {WireNames.Of(chosen)}: {SolidOutput.Describe(rounded)}");
        Answers.Row("vertices", rounded.Mesh.Points.Length);
        Answers.Row("triangles", rounded.Mesh.FaceCount);
        Answers.Row("true volume", Answers.Measure(volume));
        Answers.Row("seconds", $"{seconds:F3}");
        if (target is not null) Answers.Row("written to", target.Path);
        return ExitCode.NothingToReport;
    }
}
