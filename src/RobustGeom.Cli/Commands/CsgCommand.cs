using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Csg;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hybrid;

namespace RobustGeom.Cli.Commands;

internal sealed class CsgCommand : ToolCommand
{
    private readonly Argument<string> expression = new("EXPRESSION")
    {
        Description = "Calls of union, intersection, difference and xor over file(\"solid.off\"), translate(S, X, Y, Z), scale(S, FACTOR), "
            + "scale(S, X, Y, Z), mirror(S, X, Y, Z) and rotate(S, X, Y, Z, DEGREES).",
    };

    private readonly MethodOption method = new();
    private readonly DepthOption depth = new();
    private readonly OutputOption output = new("Write the solid, in the format that the extension names.");
    private readonly ExactOption exact = new("OFF and OBJ");
    private readonly AsciiOption ascii = new();

    public CsgCommand()
        : base(
            "csg",
            "Evaluate an expression of Booleans and transforms over solids.",
            "csg 'difference(file(\"block.stl\"), translate(file(\"drill.stl\"), 1/2, 0, 0))' -o part.stl",
            "csg 'union(file(\"a.off\"), rotate(file(\"a.off\"), 0, 0, 1, 30))' --method hybrid --depth 10 --json")
    {
        foreach (Option option in (Option[])[method, depth, output, exact, ascii]) Add(option);
        Add(expression);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        SolidMethod chosen = SolidMethods.Named(arguments.GetRequiredValue(method))!;
        int? levels = depth.For(arguments, chosen.Name);
        SolidOutput? file = arguments.GetValue(output) is { } path ? new(path, arguments.GetValue(exact), arguments.GetValue(ascii)) : null;
        OrderedDictionary<string, ShapeFile> read = [];
        CsgNode root = CsgParser.Parse(arguments.GetRequiredValue(expression), Read);
        ShapeFile[] files = [.. read.Values];
        UnitNotes.WarnIfMixed(files);

        Combining run = new(context, "expression", files);
        CsgSolid? solid = null;
        Mesh result = run.Compute(() =>
        {
            solid = new(root, context.Cancellation);
            return levels is null
                ? solid.InSteps((operation, operands) => chosen.Compute(operation, operands, new(context.Logger, context.Cancellation)))
                : solid.AtOnce(levels.Value, context.Logger, context.Cancellation).Mesh;
        });
        if (levels is not null) run.VoxelSize = HybridBoolean.VoxelSize(solid!.Operands, levels.Value);
        return SolidCombining.Answer(context, run, chosen, result, files, file);

        Mesh Read(string name)
        {
            if (!read.TryGetValue(name, out ShapeFile? shape)) read[name] = shape = ShapeFiles.Read(context, name);
            return shape.Solid ?? throw new InvalidInputException($"{name} is a planar shape, but csg takes only solids; 'nef' evaluates planar expressions");
        }
    }
}
