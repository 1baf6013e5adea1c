using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Cli.Solids;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Validation;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

internal sealed class MinkowskiCommand : ToolCommand
{
    private const string What = "Minkowski sum";

    private static readonly string[] MethodNames = [.. Enum.GetValues<SolidSumMethod>().Select(WireNames.Of), .. Enum.GetValues<PlanarSumMethod>().Select(WireNames.Of)];

    private readonly Argument<string> first = new("A") { Description = $"The first operand: {ShapeFiles.Formats}." };
    private readonly Argument<string> second = new("B") { Description = "The shape to add to it." };
    private readonly MethodOption method = new(MethodNames, WireNames.Of(SolidSumMethod.Auto));
    private readonly Option<bool> check = new("--check") { Description = "Test the result against the definition of the sum." };
    private readonly FillOption fill = new("Read the operands");

    private readonly Option<bool> keepContacts = new("--keep-contacts")
    {
        Description = "Keep the lines and points inside a planar sum, where one shape fits the other exactly.",
    };

    private readonly OutputOption output = new("Write the sum, in the format that the extension names.");

    private readonly ExactOption exact = new("OFF, OBJ, WKT and GeoJSON");
    private readonly AsciiOption ascii = new();

    public MinkowskiCommand()
        : base(
            "minkowski",
            "Compute a Minkowski sum exactly.",
            "minkowski part.stl ball.stl -o grown.stl",
            "minkowski a.off b.off --method pieces --check --exact -o sum.off",
            "minkowski room.wkt robot.wkt --keep-contacts -o blocked.wkt")
    {
        Add(first);
        Add(second);
        Add(method);
        Add(check);
        Add(fill);
        Add(keepContacts);
        Add(output);
        Add(exact);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        ShapeFile[] files = [ShapeFiles.Read(context, arguments.GetRequiredValue(first)), ShapeFiles.Read(context, arguments.GetRequiredValue(second))];
        if (!ShapeFiles.ArePlanar(files, arguments, solidOnly: [ascii], planarOnly: [fill, keepContacts])) return AddSolids(arguments, context, files);
        string name = arguments.GetRequiredValue(method);
        PlanarSumMethod chosen = name == WireNames.Of(SolidSumMethod.Auto)
            ? PlanarSumMethod.Convolution
            : WireNames.Parse<PlanarSumMethod>(name) ?? throw ShapeFiles.DoesNotApply($"--method {name}", files[0]);
        return new PlanarSumming(chosen, arguments.GetValue(fill), arguments.GetValue(keepContacts), arguments.GetValue(output), arguments.GetValue(exact))
            .Run(context, files, arguments.GetValue(check));
    }

    private ExitCode AddSolids(ParseResult arguments, CommandContext context, ShapeFile[] files)
    {
        string name = arguments.GetRequiredValue(method);
        SolidSumMethod chosen = WireNames.Parse<SolidSumMethod>(name) ?? throw ShapeFiles.DoesNotApply($"--method {name}", files[0]);
        SolidOutput? target = arguments.GetValue(output) is { } path ? new(path, arguments.GetValue(exact), arguments.GetValue(ascii)) : null;
        Combining run = new(context, What, files);
        Mesh a = files[0].Solid!, b = files[1].Solid!, sum = run.Compute(() => SolidSum.Compute(a, b, chosen, context.Cancellation));
        if (arguments.GetValue(check) && context.Stage("Checking the sum", () => SolidSumCheck.Run(a, b, sum, cancellation: context.Cancellation)) is [var fault, ..])
        {
            throw new InvalidOperationException($"The sum failed its check with {fault.Code}: {string.Join("; ", fault.Where.Take(1).Select(PlaceText.Of))}.");
        }

        return SolidCombining.Answer(context, run, SolidMethods.Exact, sum, files, target);
    }
}
