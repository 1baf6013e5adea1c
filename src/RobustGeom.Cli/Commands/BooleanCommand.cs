using System.CommandLine;
using RobustGeom.Cli.Curved;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Cli.Solids;
using RobustGeom.CurvedShapes;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Nef;
using RobustGeom.Overlay;
using RobustGeom.Svg;

namespace RobustGeom.Cli.Commands;

internal sealed class BooleanCommand : ToolCommand
{
    private readonly BooleanArguments problem;

    private readonly MethodOption method = new(MethodOption.Nef);

    private readonly DepthOption depth = new();

    private readonly CrossCheckOption crossCheck = new();
    private readonly FillOption fill = new("Read the operands");

    private readonly Option<bool> keepContacts = new("--keep-contacts")
    {
        Description = "Keep the lines and points of an intersection, where planar shapes only touch.",
    };

    private readonly OutputOption output = new("Write the result, in the format that the extension names.");

    private readonly ExactOption exact = new("OFF, OBJ, WKT and GeoJSON");
    private readonly AsciiOption ascii = new();

    public BooleanCommand()
        : base(
            "boolean",
            "Compute a Boolean exactly.",
            "boolean difference block.stl drill.stl -o part.stl",
            "boolean union a.off b.off c.off --exact -o all.off",
            "boolean intersection a.obj b.obj --json",
            "boolean xor a.wkt b.geojson --fill nonzero -o changes.geojson",
            "boolean difference glyph.svg disc.svg -o cut.svg")
    {
        problem = new(this);
        Add(method);
        Add(depth);
        Add(crossCheck);
        Add(fill);
        Add(keepContacts);
        Add(output);
        Add(exact);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        if (problem.Paths(arguments).Append(arguments.GetValue(output)).Any(SvgReader.IsNamedBy)) return RunCurved(arguments, context);
        int? levels = depth.For(arguments, arguments.GetRequiredValue(method));
        ShapeFile[] files = problem.ReadOperands(arguments, context);
        var (operation, chosen, path) = (problem.Operation(arguments), arguments.GetRequiredValue(method), arguments.GetValue(output));
        if (ShapeFiles.ArePlanar(files, arguments, solidOnly: [ascii], planarOnly: [fill, keepContacts]))
        {
            PlanarMethod compute = chosen == MethodOption.Nef ? NefBoolean.Compute
                : chosen == SolidMethods.Exact.Name ? PlanarBoolean.Compute
                : throw ShapeFiles.DoesNotApply($"--method {chosen}", files[0]);
            return new PlanarCombining(compute, arguments.GetValue(fill), arguments.GetValue(keepContacts), path, arguments.GetValue(exact))
                .Run(context, operation, files, arguments.GetValue(crossCheck));
        }

        SolidMethod solidMethod = SolidMethods.Named(chosen) ?? throw ShapeFiles.DoesNotApply($"--method {chosen}", files[0]);
        SolidOutput? written = path is null ? null : new(path, arguments.GetValue(exact), arguments.GetValue(ascii));
        return SolidCombining.Run(context, solidMethod, operation, files, written, levels, arguments.GetValue(crossCheck));
    }

    private ExitCode RunCurved(ParseResult arguments, CommandContext context)
    {
        Option[] otherMethod = arguments.GetRequiredValue(method) == SolidMethods.Exact.Name ? [] : [method];
        CurvedOutput target = new(arguments.GetValue(output), arguments, [.. otherMethod, depth, crossCheck, keepContacts, exact, ascii, problem.NoWeld]);
        string[] paths = problem.Paths(arguments);
        var operands = Array.ConvertAll(paths, path => CurvedFiles.Read(context, path, arguments.GetValue(fill)));
        Combining run = new(context, problem.Operation(arguments), [.. paths.Select(path => new ShapeFile(path, null, null))]);
        return target.Answer(context, run, () => CurvedBoolean.Compute(problem.Operation(arguments), operands, context.Cancellation));
    }
}
