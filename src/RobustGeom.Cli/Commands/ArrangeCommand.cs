using System.CommandLine;
using System.Diagnostics;
using RobustGeom.Arrangements;
using RobustGeom.Arrangements.Pictures;
using RobustGeom.Cli.Arranging;
using RobustGeom.Cli.Frame;
using RobustGeom.Curves;
using RobustGeom.Formats;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

internal sealed class ArrangeCommand : ToolCommand
{
    private const string Sweep = "sweep";

    private readonly Argument<string> input = new("CURVES.json") { Description = "Points, segments, polylines, rays, lines, circles, arcs, conics, graphs and Bézier curves." };
    private readonly MethodOption method = new([Sweep, "incremental"], Sweep);
    private readonly PointsOption points = new("Name the vertex, edge or face that holds this point.");
    private readonly Option<bool> envelopes = new("--envelopes") { Description = "Also give the lowest and the highest curves at each x." };
    private readonly Option<bool> trapezoids = new("--trapezoids") { Description = "Also cut the faces by vertical walls, which a picture shows." };
    private readonly Option<bool> check = new("--check") { Description = "Validate the arrangement, which can take quadratic time." };
    private readonly Option<bool> noFilter = new("--no-filter") { Description = "Decide everything about Bézier curves by algebra: slower, with the same answer." };
    private readonly OutputOption output = new("Draw the arrangement (.svg), or list its cells (.json).");
    private readonly Option<bool> exact = new("--exact") { Description = "List the vertices as rationals p/q, if they all are." };

    public ArrangeCommand()
        : base(
            "arrange",
            "Cut the plane into vertices, edges and faces along exact curves.",
            "arrange curves.json -o picture.svg",
            "arrange curves.json --at 1/2,0 --envelopes --json",
            "arrange curves.json --method incremental --check -o cells.json")
    {
        Add(input);
        foreach (Option option in new Option[] { method, points, envelopes, trapezoids, check, noFilter, output, exact }) Add(option);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string file = arguments.GetRequiredValue(input);
        string[] asked = arguments.GetValue(points) ?? [];
        ExactPoint2[] queries = Array.ConvertAll(asked, PointsOption.Parse);
        string? path = arguments.GetValue(output);
        bool isPicture = path is not null && IsPicture(path, file, arguments.GetValue(exact));
        CancellationToken cancellation = context.Cancellation;
        IReadOnlyList<Curve> curves = context.Stage($"Reading {file}", () => CurveFile.Read(file, cancellation));

        CurveGeometry geometry = new(usesFilter: !arguments.GetValue(noFilter));
        long start = Stopwatch.GetTimestamp();
        CurveArrangement arrangement = arguments.GetValue(method) == Sweep
            ? context.Stage("Sweeping the curves", () => CurveArrangement.Of(curves, geometry, cancellation))
            : OneByOne(curves, geometry, context);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        ArrangementAnswer answer = new(arrangement, seconds, geometry.FilteredDecisions, geometry.ExactDecisions)
        {
            IsChecked = arguments.GetValue(check) && context.Stage("Checking", () => IsSound(arrangement, cancellation)),
            Located = context.Stage("Locating the points", () => asked.Zip(queries.Select(arrangement.Locate)).ToArray()),
            Trapezoids = arguments.GetValue(trapezoids) ? context.Stage("Cutting the faces", () => arrangement.Trapezoids(cancellation).Count) : null,
            Envelopes = arguments.GetValue(envelopes)
                ? context.Stage("Finding the envelopes", () => new[] { ("lower", Envelope(isUpper: false)), ("upper", Envelope(isUpper: true)) })
                : [],
        };

        if (path is not null)
        {
            context.Stage($"Writing {path}", () => AtomicFile.Write(path, stream =>
            {
                if (isPicture) ArrangementPicture.Of(arrangement, answer.Trapezoids is not null, cancellation).Write(stream, Path.GetFileName(file), answer.Summary);
                else CellList.Write(stream, arrangement, arguments.GetValue(exact), path, cancellation);
            }));
        }

        if (context.Json) context.PrintJson(answer.Write);
        else answer.Print(path);
        return ExitCode.NothingToReport;

        Envelope Envelope(bool isUpper) => new(curves, geometry, isUpper, cancellation);
    }

    /// <summary>Checks the path and its format now, so that no work is done in vain.</summary>
    private static bool IsPicture(string path, string input, bool isExact)
    {
        AtomicFile.CheckWritable(path);
        if (input.Length > 0 && Path.GetFullPath(path) == Path.GetFullPath(input)) throw new InvalidInputException($"{path}: this is the input, whose curves would be lost");
        return Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".SVG" => isExact ? throw new InvalidInputException($"{path}: a picture cannot hold exact rationals; leave out --exact, or write .json") : true,
            ".JSON" => false,
            _ => throw new InvalidInputException($"{path}: the extension must be .svg or .json"),
        };
    }

    private static CurveArrangement OneByOne(IReadOnlyList<Curve> curves, CurveGeometry geometry, CommandContext context)
    {
        ArrangementEditor editor = new(geometry);
        int done = 0;
        context.Stages(() => $"Inserting the curves: {done:N0} of {curves.Count:N0}", () =>
        {
            for (; done < curves.Count; done++)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                editor.Insert(curves[done]);
            }
        });
        return editor.ToArrangement();
    }

    private static bool IsSound(CurveArrangement arrangement, CancellationToken cancellation) => ArrangementCheck.Run(arrangement, cancellation) is [var finding, ..]
        ? throw new InvalidOperationException($"The arrangement fails its check ({finding.Code}): {finding.Message}")
        : true;
}
