using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.PointSets;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Support;
using RobustGeom.Validation;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

internal sealed class HullCommand : ToolCommand
{
    private static readonly Dictionary<string, PlanarHullMethod> Methods = Enum.GetValues<PlanarHullMethod>().ToDictionary(WireNames.Of);

    private readonly Argument<string> file = new("POINTS") { Description = GivenPoints.Description };

    private readonly Option<string> method = new("--method")
    {
        Description = $"In the plane, a classical algorithm instead of the fastest: {string.Join(", ", Methods.Keys)}.",
        HelpName = "M",
    };

    private readonly Option<bool> check = new("--check") { Description = "Confirm the hull with a checker that does not compute one." };

    private readonly OutputOption output = new("Write the hull as a planar shape or a solid, or its extreme points as a list, as the extension says.");

    private readonly ExactOption exact = new("OFF, OBJ, WKT, GeoJSON and point lists");
    private readonly AsciiOption ascii = new();

    public HullCommand()
        : base(
            "hull",
            "Compute the exact convex hull of points in any dimension.",
            "hull scan.ply -o hull.stl",
            "hull survey.csv --method jarvis -o hull.wkt",
            "hull samples.txt --check --json")
    {
        Add(file);
        Add(method);
        Add(check);
        Add(output);
        Add(exact);
        Add(ascii);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        PlanarHullMethod? named = arguments.GetValue(method) is not { } name ? null
            : Methods.TryGetValue(name, out var known) ? known
            : throw new InvalidInputException($"--method: {Suggestion.NotOneOf(name, Methods.Keys)}");
        GivenPoints given = new(context, "hull", arguments.GetRequiredValue(file));
        if (named is not null && given.Dimension != 2) throw new InvalidInputException($"--method is only for the plane, but the points of {given.File.Path} have dimension {given.Dimension}");
        HullOutput? target = arguments.GetValue(output) is { } path ? new(context, path, arguments.GetValue(exact), arguments.GetValue(ascii), given) : null;
        var (dimension, vertices, volume, written) = given.Dimension switch
        {
            2 => InPlane(context, given, named, arguments.GetValue(check), target),
            3 => InSpace(context, given, arguments.GetValue(check), target),
            _ => InAnyDimension(context, given, arguments.GetValue(check), target),
        };
        return given.Answer([("dimension", dimension), ("vertices", vertices)], volume, written);
    }

    private static Found InPlane(CommandContext context, GivenPoints given, PlanarHullMethod? named, bool isChecked, HullOutput? target)
    {
        ExactPoint2[] points = given.InPlane();
        ExactPoint2[] corners = [.. given.Compute(() => named is { } one ? ConvexHull.InPlane(points, one, context.Cancellation) : ConvexHull.InPlane(points, context.Cancellation))];
        if (isChecked) given.Check(() => HullCheck.InPlane(points, corners, context.Cancellation));
        return new(Math.Min(corners.Length - 1, 2), corners.Length, context.Stage("Measuring the area", () => RingArea.Of(corners)), target?.Write(corners));
    }

    private static Found InSpace(CommandContext context, GivenPoints given, bool isChecked, HullOutput? target)
    {
        ExactPoint[] points = given.InSpace();
        Mesh hull = given.Compute(() => ConvexHull.InSpace(points, context.Cancellation));
        if (isChecked) given.Check(() => HullCheck.InSpace(points, hull, context.Cancellation));
        Rational volume = context.Stage("Measuring the volume", () => Volume.Of(hull, context.Cancellation));
        return new(hull.FaceCount > 0 ? 3 : Math.Min(hull.Points.Length - 1, 2), hull.Points.Length, volume, target?.Write(hull));
    }

    private static Found InAnyDimension(CommandContext context, GivenPoints given, bool isChecked, HullOutput? target)
    {
        Rational[][] points = given.Rationals(given.Dimension);
        IncrementalHull hull = given.Compute(() => new IncrementalHull(given.Dimension, points, context.Cancellation));
        var extreme = given.Compute(() => hull.ExtremePoints(context.Cancellation));
        Rational volume = context.Stage("Measuring the volume", () => hull.Volume(context.Cancellation));
        if (isChecked) given.Check(() => HullCheck.InAnyDimension(points, hull.Dimension, hull.Facets, extreme, volume, context.Cancellation));
        return new(hull.Dimension, extreme.Length, volume, target?.Write(given.Dimension, extreme.SelectMany(point => points[point])));
    }

    private readonly record struct Found(int Dimension, int Vertices, Rational Volume, string? Written);
}
