using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Expressions;
using RobustGeom.Formats;
using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Moving;

/// <summary>What the commands about moving among obstacles share: a checker, a picture, and the reading of their numbers and shapes.</summary>
internal abstract class MovingCommand : ToolCommand
{
    private readonly Option<bool> check = new("--check") { Description = "Confirm the answer by another method." };
    private readonly Option<string> picture = new("--picture") { Description = "Draw the answer.", HelpName = "FILE.svg" };

    protected MovingCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
    }

    public sealed override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string? path = arguments.GetValue(picture);
        if (path is not null && !Path.GetExtension(path).Equals(".svg", StringComparison.OrdinalIgnoreCase)) throw new InvalidInputException($"{path}: the extension must be .svg");
        if (path is not null) AtomicFile.CheckWritable(path);
        var solve = Read(arguments, context);
        long start = Stopwatch.GetTimestamp();
        Solution solution = context.Stage("Computing", solve);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        if (arguments.GetValue(check) && context.Stage("Checking the answer", solution.Check) is [var fault, ..])
        {
            throw new InvalidOperationException($"The answer failed its check with {fault.Code}. {fault.Message}");
        }

        Drawing? drawing = path is null ? null : context.Stage("Drawing", solution.Draw);
        solution.Save?.Invoke();
        if (path is not null) context.Stage($"Writing {path}", () => AtomicFile.Write(path, stream => drawing!.Write(stream, Name, solution.Headline)));
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                solution.Write(writer);
                writer.WriteNumber("seconds", seconds);
                writer.WriteEndObject();
            });
        }
        else
        {
            Terminal.Line(solution.Headline);
            foreach (var (label, value) in solution.Rows) Answers.Row(label, value);
            if (path is not null) Answers.Row("drawn in", path);
        }

        return solution.IsFinding ? ExitCode.Finding : ExitCode.NothingToReport;
    }

    protected static Argument<string> ObstaclesArgument() => new("OBSTACLES") { Description = "A planar shape (WKT, WKB or GeoJSON). Its lines and points are obstacles too." };

    protected static Option<string> Valued(string name, string helpName, string description, bool isRequired = false) =>
        new(name) { HelpName = helpName, Description = description, Required = isRequired };

    protected static ExactPoint2? Point(ParseResult arguments, Option<string> option) => arguments.GetValue(option) is { } text ? PointsOption.Parse(text, option.Name) : null;

    protected static Rational? Length(ParseResult arguments, Option<string> option)
    {
        if (arguments.GetValue(option) is not { } text) return null;
        try
        {
            Rational length = Token.ParseNumber(text);
            Obstacles.RequireLength(option.Name, length);
            return length;
        }
        catch (FormatException error)
        {
            throw new InvalidInputException($"{option.Name} needs a number such as 0.25 or 1/3. {error.Message}", error);
        }
    }

    /// <summary>Makes something of a file's content, and names the file if it is refused.</summary>
    protected static T From<T>(ShapeFile file, Func<T> make)
    {
        try
        {
            return ShapeFiles.NamingOperands([file, file], make);
        }
        catch (InvalidInputException error) when (error.InnerException is not InvalidOperandException)
        {
            throw new InvalidInputException($"{file.Path}: {error.Message}", error);
        }
    }

    protected T Planar<T>(CommandContext context, string path, Func<PlanarShape, T> make)
    {
        ShapeFile file = ShapeFiles.Read(context, path);
        return file.Planar is { } shape ? context.Stage($"Preparing {path}", () => From(file, () => make(shape))) : throw ShapeFiles.DoesNotApply(Name, file);
    }

    protected void AddAll(params Option[] options)
    {
        foreach (Option option in options.Append(check).Append(picture)) Add(option);
    }

    /// <summary>Reads the files and options, and gives the work that is left.</summary>
    protected abstract Func<Solution> Read(ParseResult arguments, CommandContext context);

    /// <summary>An answer, as text and as the fields of a JSON object, with the ways to check it and to draw it.</summary>
    protected sealed record Solution(
        bool IsFinding, string Headline, IEnumerable<(string Label, object Value)> Rows, Action<Utf8JsonWriter> Write, Func<IReadOnlyList<Finding>> Check, Func<Drawing> Draw)
    {
        public Action? Save { get; init; }
    }
}
