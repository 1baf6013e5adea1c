using System.Diagnostics;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Formats.PointLists;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.PointSets;

/// <summary>One run of <c>hull</c> or <c>delaunay</c>: the finite points of a file, the time spent on them, and the answer.</summary>
internal sealed class GivenPoints
{
    public const string Description = "A point list (.xyz, .txt or .csv), or a solid or planar shape for its vertices.";

    private readonly CommandContext context;
    private readonly string what;
    private readonly PointList list;
    private double seconds;
    private bool isChecked;

    public GivenPoints(CommandContext context, string what, string path)
    {
        (this.context, this.what, File) = (context, what, ShapeFiles.ReadAny(context, path));
        list = Finite(File);
    }

    public ShapeFile File { get; }

    public int Dimension => list.Dimension;

    public static PointList Finite(ShapeFile file)
    {
        PointList points = file.Vertices();
        for (int point = 0; point < points.Count; point++)
        {
            for (int axis = 0; axis < points.Dimension; axis++)
            {
                if (!double.IsFinite(points[point, axis].Nearest)) throw new InvalidInputException($"{file.Path}: point {point} is not finite");
            }
        }

        return points;
    }

    /// <summary>The first two coordinates of each point.</summary>
    public ExactPoint2[] InPlane() => [.. Enumerable.Range(0, list.Count).Select(i => new ExactPoint2(NumberTokens.PointOf(list[i, 0], list[i, 1])))];

    public ExactPoint[] InSpace() => list.InSpace();

    /// <summary>The first few coordinates of each point.</summary>
    public Rational[][] Rationals(int dimension) =>
        [.. Enumerable.Range(0, list.Count).Select(i => Enumerable.Range(0, dimension).Select(axis => list[i, axis].Exact ?? Rational.FromDouble(list[i, axis].Nearest)).ToArray())];

    public bool VariesOn(int axis) => Enumerable.Range(0, list.Count).Any(i => list[i, axis] != list[0, axis]);

    public T Compute<T>(Func<T> compute) => context.Stage($"Computing the {what}", () =>
    {
        long start = Stopwatch.GetTimestamp();
        T result = compute();
        seconds += Stopwatch.GetElapsedTime(start).TotalSeconds;
        return result;
    });

    /// <summary>A finding in our own answer is a fault of ours.</summary>
    public void Check(Func<IReadOnlyList<Finding>> check)
    {
        if (context.Stage($"Checking the {what}", check) is [var finding, ..]) throw new InvalidOperationException($"The {what} fails its check: {finding.Code}.");
        isChecked = true;
    }

    /// <summary>Prints the answer. A count that does not apply is null.</summary>
    public ExitCode Answer((string Name, int? Value)[] counts, Rational? volume, string? written)
    {
        counts = [("points", list.Count), .. counts];
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                foreach (var (name, value) in counts)
                {
                    if (value is { } count) writer.WriteNumber(name, count);
                    else writer.WriteNull(name);
                }

                if (volume is not null) Answers.WriteMeasure(writer, "volume", "exactVolume", volume);
                writer.WriteBoolean("checked", isChecked);
                writer.WriteNumber("seconds", seconds);
                writer.WriteEndObject();
            });
            return ExitCode.NothingToReport;
        }

        Terminal.Line($"{what} of {File.Path}");
        foreach (var (name, value) in counts.Where(count => count.Value is not null)) Answers.Row(name, value!);
        if (volume is { } measure) Answers.Row(Dimension switch { 1 => "length", 2 => "area", _ => "volume" }, Answers.Measure(measure));
        if (isChecked) Answers.Row("checked", "yes");
        Answers.Row("seconds", $"{seconds:F3}");
        if (written is not null) Answers.Row("written to", written);
        return ExitCode.NothingToReport;
    }
}
