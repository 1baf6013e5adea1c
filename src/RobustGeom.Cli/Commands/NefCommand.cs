using System.CommandLine;
using System.Diagnostics;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Nef;
using RobustGeom.Nef.Expressions;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Cli.Commands;

internal sealed class NefCommand : ToolCommand
{
    // Below this many queries, looking at every edge is quicker than triangulating first.
    private const int FewPoints = 200;

    private readonly Argument<string> expression = new("EXPRESSION")
    {
        Description = "Calls of union, intersection, difference, xor, complement, interior, closure, boundary and regularize, "
            + "over file(\"shape.wkt\") and linear conditions in x and y with <, <=, =, >= or >.",
    };

    private readonly PointsOption points = new("Ask whether the set holds this point.");

    private readonly OutputOption output = new("Draw the set (.svg), or write a bounded closed one as a planar shape (.wkt, .wkb, .hex, .geojson).");

    private readonly ExactOption exact = new("WKT and GeoJSON");

    public NefCommand()
        : base(
            "nef",
            "Compute a planar point set that may be open, unbounded or without area.",
            "nef 'difference(2*x - y >= 1/3, boundary(x < 0))' --at 0,-1 --at -1/2,-2",
            "nef 'xor(interior(file(\"a.wkt\")), y > x)' -o picture.svg",
            "nef 'intersection(file(\"a.wkt\"), x + y = 1)' --exact -o cut.wkt")
    {
        Add(expression);
        Add(points);
        Add(output);
        Add(exact);
    }

    public override bool TakesLeadingMinus => true;

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string text = arguments.GetRequiredValue(expression);
        string[] asked = arguments.GetValue(points) ?? [];
        ExactPoint2[] queries = Array.ConvertAll(asked, PointsOption.Parse);
        string? path = arguments.GetValue(output);
        Action<NefPolygon>? write = path is null ? null : Writer(context, path, arguments.GetValue(exact), text);
        var parsed = new NefExpression(text, file => context.Stage($"Reading {file}", () => PlanarFile.Read(file, context.Cancellation)));

        long start = Stopwatch.GetTimestamp();
        NefPolygon set = context.Stage("Computing the set", () => parsed.Evaluate(context.Cancellation));
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        LocationMethod method = queries.Length < FewPoints ? LocationMethod.Naive : LocationMethod.Triangulation;
        NefCell[] cells = context.Stage("Locating the points", () => Array.ConvertAll(queries, point => set.Locate(point, method)));
        write?.Invoke(set);

        (string Name, int Value)[] counts = [("vertices", set.Vertices.Count()), ("edges", set.Edges.Count()), ("faces", set.Faces.Count())];
        (string Name, bool Value)[] traits = [("empty", set.IsEmpty), ("bounded", set.IsBounded), ("open", set.IsOpen), ("closed", set.IsClosed)];
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                foreach (var (name, value) in counts) writer.WriteNumber(name, value);
                foreach (var (name, value) in traits) writer.WriteBoolean(name, value);
                writer.WriteStartArray("contains");
                foreach (NefCell cell in cells) writer.WriteBooleanValue(cell.IsInSet);
                writer.WriteEndArray();
                writer.WriteNumber("seconds", seconds);
                writer.WriteEndObject();
            });
            return ExitCode.NothingToReport;
        }

        Terminal.Line(set.IsEmpty ? "the empty set" : set.IsPlane ? "the whole plane" : set.IsBounded ? "a bounded set" : "an unbounded set");
        foreach (var (name, value) in counts) Answers.Row(name, value);
        Answers.Row("open", Answers.YesOrNo(set.IsOpen));
        Answers.Row("closed", Answers.YesOrNo(set.IsClosed));
        foreach (var (point, cell) in asked.Zip(cells))
        {
            Answers.Row($"at {point} ", (cell.IsInSet ? "in the set" : "not in the set") + (cell.IsInBoundary ? ", on its boundary" : ""));
        }

        if (path is not null) Answers.Row("written to", path);
        return ExitCode.NothingToReport;
    }

    /// <summary>Checks the path and its format now, so that no work is done in vain.</summary>
    private static Action<NefPolygon> Writer(CommandContext context, string path, bool exact, string title)
    {
        AtomicFile.CheckWritable(path);
        if (Path.GetExtension(path).Equals(".svg", StringComparison.OrdinalIgnoreCase))
        {
            return exact
                ? throw new InvalidInputException($"{path}: a picture cannot hold exact rationals; leave out --exact, or write .wkt or .geojson")
                : set => context.Stage($"Drawing {path}", () => AtomicFile.Write(path, stream => NefPicture.Write(stream, set, title)));
        }

        if (PlanarFile.FormatNamedBy(path) is null) throw new InvalidInputException($"{path}: the extension must be .svg, .wkt, .wkb, .hex, .geojson or .json");
        PlanarFile.FormatToWrite(path, exact);
        return set =>
        {
            PlanarShape shape = Shape(set, path, context.Cancellation);
            PlanarShape stored = exact ? shape : context.Stage("Rounding", () => SnapRounding.ToDoubles(shape, context.Cancellation));
            context.Stage($"Writing {path}", () => PlanarFile.Write(path, stored, exact, context.Cancellation));
        };
    }

    private static PlanarShape Shape(NefPolygon set, string path, CancellationToken cancellation)
    {
        try
        {
            return set.Vertices.All(vertex => ((ExactPoint2)vertex.Point.Nearest).IsFinite)
                ? set.ToShape(cancellation)
                : throw new InvalidInputException("a vertex is beyond the range of doubles");
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{path}: {error.Message} (an .svg picture can show any set)", error);
        }
    }
}
