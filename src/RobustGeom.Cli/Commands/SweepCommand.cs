using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.Perturbed;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Rounding;
using RobustGeom.SweptVolumes;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

internal sealed class SweepCommand : ToolCommand
{
    private readonly Argument<string> file = new("SOLID") { Description = "A closed solid, convex or not." };

    private readonly Option<string> path = new("--path")
    {
        Description = """The poses, as JSON: [{"translate": [x, y, z], "rotate": {"axis": [x, y, z], "degrees": d}}, ...].""",
        HelpName = "POSES.json",
        Required = true,
    };

    private readonly Option<Rational?> error = new("--error")
    {
        Description = "How far the result may be from the true volume when the solid turns. By default, a thousandth of the diagonal of its box.",
        HelpName = "E",
        CustomParser = result => Values.Number(result, "--error", mustBePositive: true),
    };

    private readonly MethodOption method = new([SolidMethods.Exact.Name, PerturbedBoolean.Name], SolidMethods.Exact.Name);
    private readonly Option<bool> outer = new("--outer") { Description = "Fill the voids, as the method perturbed always does." };
    private readonly Option<bool> check = new("--check") { Description = "Test the result against the definition of the swept volume." };

    private readonly OutputOption output = new("Write the swept volume, in the format that the extension names.");

    private readonly ExactOption exact = new("OFF and OBJ");
    private readonly AsciiOption ascii = new();

    public SweepCommand()
        : base(
            "sweep",
            "Compute the space that a solid passes through: exactly, or within a guaranteed error if it turns.",
            "sweep part.stl --path poses.json -o swept.stl",
            "sweep arm.off --path poses.json --error 0.01 --outer --check")
    {
        Add(file);
        Add(path);
        Add(error);
        Add(method);
        Add(outer);
        Add(check);
        Add(output);
        Add(exact);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        SolidOutput? target = arguments.GetValue(output) is { } name ? new(name, arguments.GetValue(exact), arguments.GetValue(ascii)) : null;
        ShapeFile shape = ShapeFiles.Read(context, arguments.GetRequiredValue(file));
        if (shape.Solid is null) throw ShapeFiles.DoesNotApply(Name, shape);
        Pose[] poses = PoseFile.Read(arguments.GetRequiredValue(path));
        bool isPerturbed = arguments.GetValue(method) == PerturbedBoolean.Name, isFilled = isPerturbed || arguments.GetValue(outer);
        Combining run = new(context, "swept volume", [shape]);
        Sweeper? sweeper = null;
        var (swept, bound) = (Mesh.Empty, Rational.Zero);
        context.Stages(() => sweeper is null ? "Planning the steps" : $"Sweeping: step {sweeper.StepsTaken} of {sweeper.StepCount}", () => (swept, bound) = run.Compute(() =>
        {
            sweeper = new(shape.Solid, poses, arguments.GetValue(error), context.Cancellation);
            if (isPerturbed) return PerturbedSweep.Of(sweeper, arguments.GetValue(error), context.Logger, context.Cancellation);
            SweptSolid whole = PartUnion.Of(sweeper, context.Cancellation);
            return isFilled ? whole with { Surface = SweptVolume.Outer(whole.Surface, context.Cancellation) } : whole;
        }));

        bool isExact = sweeper!.IsExact && !isPerturbed;
        if (!isExact) run.ErrorBound = Math.Max(bound.ToDouble(), bound.Sign * double.Epsilon);
        Rational volume = context.Stage("Measuring the volume", () => isExact ? swept.SignedVolume() : SweptVolume.RoundedVolume(swept));
        Lazy<Mesh> clean = new(() => swept.IsResolved ? swept : context.Stage("Cleaning the surface", () => SolidRounding.Resolved(swept, context.Cancellation)));
        if (arguments.GetValue(check)) Check(context, shape.Solid, poses, clean.Value, bound, isFilled);
        RoundedSolid? rounded = target?.Write(context, clean.Value, UnitNotes.Shared([shape]));
        return run.Answer(
            ("volume", isExact ? "exactVolume" : null, volume),
            [("vertices", swept.Points.Length), ("triangles", swept.FaceCount)],
            target is null ? null : (target.Path, rounded is null),
            rounded);
    }

    private static void Check(CommandContext context, Mesh solid, Pose[] poses, Mesh swept, Rational bound, bool isFilled)
    {
        var findings = context.Stage("Checking the swept volume", () => SweptVolumeCheck.Run(solid, poses, swept, bound, cancellation: context.Cancellation));

        // The solid never comes near the points of a filled void.
        if (findings.FirstOrDefault(finding => !isFilled || finding.Code != SweptVolumeCheck.ExtraPoint) is not { } fault) return;
        throw new InvalidOperationException($"The swept volume failed its check with {fault.Code}: {string.Join("; ", fault.Where.Take(1).Select(PlaceText.Of))}.");
    }
}
