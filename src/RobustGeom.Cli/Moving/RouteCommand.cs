using System.CommandLine;
using System.Text.Json;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Motions;
using RobustGeom.Motions.Clearance;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Moving;

internal sealed class RouteCommand : MovingCommand
{
    private readonly Argument<string> scene = ObstaclesArgument();
    private readonly Option<string> clearance = Valued("--clearance", "C", "The distance to keep from the obstacles wherever there is room.", isRequired: true);
    private readonly Option<string> from = Valued("--from", "X,Y", "The start of a route. Without it, only the diagram is made."), to = Valued("--to", "X,Y", "The goal.");
    private readonly FillOption fill = new("Read the shape");

    private readonly Option<RouteMeasure> measure = new("--measure")
    {
        Description = "What to make least: the weighted length, which is the default and counts narrow places for more, or the plain length.",
        HelpName = Values.Names(Enum.GetValues<RouteMeasure>()),
        CustomParser = result => Values.OneOf(result, result.Tokens[0].Value, Enum.GetValues<RouteMeasure>()),
    };

    public RouteCommand()
        : base(
            "route",
            "Build the visibility-Voronoi diagram for a clearance, and find the shortest route on it.",
            "route room.wkt --clearance 1 --picture diagram.svg",
            "route room.wkt --clearance 1 --from 2,2 --to 10,2 --measure length --json")
    {
        Add(scene);
        AddAll(clearance, from, to, measure, fill);
    }

    protected override Func<Solution> Read(ParseResult arguments, CommandContext context)
    {
        CancellationToken cancellation = context.Cancellation;
        Rational room = Length(arguments, clearance)!.Value;
        ExactPoint2[] ends = [.. new[] { Point(arguments, from), Point(arguments, to) }.OfType<ExactPoint2>()];
        if (ends.Length == 1) throw new InvalidInputException("give both --from and --to, or neither");
        Obstacles obstacles = Planar(context, arguments.GetRequiredValue(scene), all => new Obstacles(all, arguments.GetValue(fill), cancellation));
        return () =>
        {
            VisibilityVoronoi diagram = new(obstacles, room, cancellation);
            List<RoutePiece>? route = ends is [] ? null : diagram.Route(ends[0], ends[1], arguments.GetValue(measure), cancellation);
            Point2[] chainPoints = [.. diagram.ChainPoints];
            int Count(PieceKind kind) => diagram.Edges.Count(edge => edge.Kind == kind);
            List<(string, object)> rows =
                [("segments", Count(PieceKind.Segment)), ("circular arcs", Count(PieceKind.CounterClockwise)), ("Voronoi arcs", Count(PieceKind.Voronoi)), ("chain points", chainPoints.Length)];
            double? length = route?.Sum(piece => piece.Length), weighted = route?.Sum(piece => piece.WeightedLength);
            if (route is not null) rows.AddRange(("length", length!.Value), ("weighted length", weighted!.Value));
            RouteCheck checker = new(obstacles, room, cancellation);
            return new(
                ends is not [] && route is null,
                ends is [] ? "the visibility-Voronoi diagram" : route is null ? "no route: the obstacles part the start from the goal" : "a route on the visibility-Voronoi diagram",
                rows,
                writer =>
                {
                    writer.WriteNumber("segments", Count(PieceKind.Segment));
                    writer.WriteNumber("circularArcs", Count(PieceKind.CounterClockwise));
                    writer.WriteNumber("voronoiArcs", Count(PieceKind.Voronoi));
                    writer.WriteStartArray("chainPoints");
                    foreach (Point2 point in chainPoints) WritePoint(writer, null, point);
                    writer.WriteEndArray();
                    WriteLengths(writer, length, weighted);
                    if (route is null) writer.WriteNull("route");
                    else WriteRoute(writer, route);
                },
                () => ends is [] ? checker.Run(diagram.Edges) : checker.Run(ends[0], ends[1], arguments.GetValue(measure), route),
                () => MotionPictures.Of(obstacles, room, diagram, route ?? [], ends, cancellation));
        };
    }

    private static void WriteRoute(Utf8JsonWriter writer, List<RoutePiece> route)
    {
        writer.WriteStartArray("route");
        foreach (RoutePiece piece in route)
        {
            writer.WriteStartObject();
            writer.WriteString("kind", WireNames.Of(piece.Kind));
            WritePoint(writer, "from", piece.From);
            if (piece.Kind != PieceKind.Segment) WritePoint(writer, piece.IsCircular ? "center" : "control", piece.Control);
            WritePoint(writer, "to", piece.To);
            WriteLengths(writer, piece.Length, piece.WeightedLength);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    private static void WriteLengths(Utf8JsonWriter writer, double? length, double? weighted)
    {
        foreach (var (name, value) in new[] { ("length", length), ("weightedLength", weighted) })
        {
            Answers.WriteMeasure(writer, name, null, value is { } known && double.IsFinite(known) ? Rational.FromDouble(known) : (Rational?)null);
        }
    }

    private static void WritePoint(Utf8JsonWriter writer, string? name, Point2 point)
    {
        if (name is not null) writer.WritePropertyName(name);
        writer.WriteStartArray();
        writer.WriteNumberValue(point.X);
        writer.WriteNumberValue(point.Y);
        writer.WriteEndArray();
    }
}
