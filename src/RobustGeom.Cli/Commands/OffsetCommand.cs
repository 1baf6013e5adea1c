using System.CommandLine;
using RobustGeom.Cli.Curved;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.CurvedShapes;
using RobustGeom.Formats;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Svg;

namespace RobustGeom.Cli.Commands;

internal sealed class OffsetCommand : ToolCommand
{
    private readonly Argument<string> file = new("SHAPE") { Description = "A planar shape (WKT, WKB, GeoJSON, or SVG with no curves). Its lines and points grow too." };

    private readonly Option<Rational> radius = new("--radius")
    {
        Description = "How far to grow the shape, as a decimal or p/q. A negative radius insets.",
        HelpName = "R",
        Required = true,
        CustomParser = result => Values.Number(result, "--radius", mustBePositive: false),
    };

    private readonly Option<Rational?> error = new("--error")
    {
        Description = "The most that the radius and the area may each be out. By default, what arcs of several hundred edges to the turn achieve.",
        HelpName = "E",
        CustomParser = result => Values.Number(result, "--error", mustBePositive: true),
    };

    private readonly Option<OffsetSide> side = new("--side")
    {
        Description = "Whether the polygons hold the true offset (outside, the default) or lie within it.",
        HelpName = Values.Names(Enum.GetValues<OffsetSide>()),
        CustomParser = result => Values.OneOf(result, result.Tokens[0].Value, Enum.GetValues<OffsetSide>()),
    };

    private readonly Option<bool> arcs = new("--arcs") { Description = "Give the exact offset, with true arcs. Writing to .svg implies it." };

    private readonly FillOption fill = new("Read the shape");

    private readonly OutputOption output = new("Write the offset, in the format that the extension names.");

    private readonly ExactOption exact = new("WKT and GeoJSON");

    public OffsetCommand()
        : base(
            "offset",
            "Grow or shrink a planar shape by a radius, within a guaranteed error or with true arcs.",
            "offset part.wkt --radius 0.5 -o grown.wkt",
            "offset pocket.geojson --radius -1/8 --error 1e-6 --side inside --exact -o path.wkt",
            "offset part.wkt --radius 0.5 --arcs -o grown.svg")
    {
        Add(file);
        Add(radius);
        Add(error);
        Add(side);
        Add(arcs);
        Add(fill);
        Add(output);
        Add(exact);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var (source, path, rule) = (arguments.GetRequiredValue(file), arguments.GetValue(output), arguments.GetValue(fill));
        CurvedOutput? curved = arguments.GetValue(arcs) || SvgReader.IsNamedBy(path) ? new(path, arguments, error, side, exact) : null;
        PlanarOutput? target = curved is null ? PlanarOutput.To(path, arguments.GetValue(exact)) : null;
        ShapeFile shape = SvgReader.IsNamedBy(source) ? CurvedFiles.ReadPolygons(context, source, rule) : ShapeFiles.Read(context, source);
        if (shape.Planar is null) throw ShapeFiles.DoesNotApply(Name, shape);
        Combining run = new(context, "offset", [shape]);
        if (curved is not null) return curved.Answer(context, run, () => ExactOffset.Compute(shape.Planar, arguments.GetValue(radius), rule, context.Cancellation));
        var (offset, bound) = run.Compute(() => PlanarOffset.WithError(
            shape.Planar, arguments.GetValue(radius), arguments.GetValue(error), arguments.GetValue(side), rule, context.Cancellation));
        run.ErrorBound = Math.Max(bound.ToDouble(), bound.Sign * double.Epsilon);
        Rational area = context.Stage("Measuring the area", () => PlanarOffset.Area(offset, bound, context.Cancellation));
        (string, int)[] counts = [.. PlanarShapes.Counts(offset)[..2], ("vertices", offset.Rings.Sum(ring => ring.Length - 1))];
        return run.Answer(("area", null, area), counts, target?.Write(context, offset));
    }
}
