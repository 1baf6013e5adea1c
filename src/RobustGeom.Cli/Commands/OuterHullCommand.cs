using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;

namespace RobustGeom.Cli.Commands;

internal sealed class OuterHullCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A closed surface. It may cross itself, and face either way." };

    private readonly Option<bool> orientationSensitive = new("--orientation-sensitive")
    {
        Description = "Let the outside pass through faces from behind, so that parts which are inside out vanish.",
    };

    private readonly OutputOption output = new("Write the hull, in the format that the extension names.");

    private readonly ExactOption exact = new("OFF and OBJ");
    private readonly AsciiOption ascii = new();

    public OuterHullCommand()
        : base(
            "outer-hull",
            "Keep what can be reached of a solid from outside: resolve its crossings and fill its cavities.",
            "outer-hull scan.obj -o skin.stl",
            "outer-hull front.off --orientation-sensitive --exact -o next.off")
    {
        Add(file);
        Add(orientationSensitive);
        Add(output);
        Add(exact);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        SolidOutput? target = arguments.GetValue(output) is { } path ? new(path, arguments.GetValue(exact), arguments.GetValue(ascii)) : null;
        ShapeFile shape = ShapeFiles.Read(context, arguments.GetRequiredValue(file));
        if (shape.Solid is null) throw ShapeFiles.DoesNotApply(Name, shape);
        bool isSensitive = arguments.GetValue(orientationSensitive);
        Combining run = new(context, "outer hull", [shape]);
        Mesh hull = run.Compute(() => OuterHull.Of(shape.Solid, isSensitive, context.Cancellation));
        return SolidCombining.Answer(context, run, SolidMethods.PlaneBsp, hull, [shape], target);
    }
}
