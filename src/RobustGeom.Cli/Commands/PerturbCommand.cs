using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using RobustGeom.Cli.Certifying;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Perturbation;
using RobustGeom.Rounding;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Json;

namespace RobustGeom.Cli.Commands;

internal sealed class PerturbCommand : ToolCommand
{
    private const long DefaultSeed = 1;

    private readonly Argument<string[]> files = new("FILE") { Description = "Manifold surfaces, closed or open. They may cross themselves and each other.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<double?> epsilon = new("--epsilon")
    {
        Description = "Features that are not incident must end up farther apart than this.",
        HelpName = "E",
        Required = true,
        CustomParser = Values.Magnitude,
    };

    private readonly Option<double?> delta = new("--delta")
    {
        Description = "The farthest that a vertex may move. By default a small one is found by doubling.",
        HelpName = "D",
        CustomParser = Values.Magnitude,
    };

    private readonly Option<long?> seed = RunOptions.Integer("--seed", long.MinValue, long.MaxValue, $"Chooses the random moves. Default: {DefaultSeed}.");
    private readonly Option<bool> terrains = new("--terrains") { Description = "Cut every surface that must move into terrains, even one that could move whole." };
    private readonly Option<bool> axes = new("--axes") { Description = "Also find axes under which a vertical decomposition meets no degeneracy. The output is not turned." };
    private readonly Option<bool> noWeld = new("--no-weld") { Description = "Keep the files' own indices, even where vertices have equal coordinates." };

    private readonly OutputOption output = new("Write all the surfaces as one mesh, in the format that the extension names.");

    private readonly Option<bool> exact = new("--exact") { Description = "Keep the rationals p/q of vertices that need not move (OFF and OBJ)." };

    public PerturbCommand()
        : base(
            "perturb",
            "Move surfaces a little, so that no features touch or nearly touch.",
            "perturb a.off b.off --epsilon 1e-9 -o twins.off",
            "perturb facets.obj --epsilon 1e-8 --delta 1e-4 --seed 7 --axes --json")
    {
        Add(files);
        foreach (Option option in (Option[])[epsilon, delta, seed, terrains, axes, noWeld, output, exact]) Add(option);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        SolidOutput? target = arguments.GetValue(output) is { } path ? new(path, arguments.GetValue(exact), ascii: false) : null;
        ShapeFile[] shapes = [.. arguments.GetRequiredValue(files).Select(name => ShapeFiles.Read(context, name))];
        Mesh[] meshes = Array.ConvertAll(shapes, shape => Manifold(shape, weld: !arguments.GetValue(noWeld)));
        UnitNotes.WarnIfMixed(shapes);
        PerturbationOptions options = new(arguments.GetRequiredValue(epsilon)!.Value, arguments.GetValue(seed) ?? DefaultSeed)
        {
            FirstDelta = arguments.GetValue(delta),
            MostDelta = arguments.GetValue(delta),
            Grid = target?.Grid ?? FloatGrid.Doubles,
            KeepsRationals = arguments.GetValue(exact),
            AlwaysCuts = arguments.GetValue(terrains),
        };

        long start = Stopwatch.GetTimestamp();
        PerturbedSurfaces result = context.Stage("Perturbing", () => ShapeFiles.NamingOperands(shapes, () => Perturber.Run(meshes, options, context.Logger, context.Cancellation)));
        (Axes Axes, double Sine)? turned = !arguments.GetValue(axes) ? null
            : context.Stage("Choosing axes", () => Axes.Choose(result.Mesh, options.Epsilon, options.Seed, context.Cancellation));
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;

        // Not through a rounding, which would mend the crossings. The guarantee holds for these very coordinates.
        target?.Save(context, result.Mesh, UnitNotes.Shared(shapes));
        (string Name, int Value)[] counts =
        [
            ("vertices", result.Mesh.Points.Length), ("triangles", result.Mesh.FaceCount), ("redrawn", result.Redrawn), ("terrains", result.Terrains), ("connectors", result.Connectors),
        ];
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                writer.WriteNumber("delta", result.Delta);
                writer.WriteNumber("epsilon", options.Epsilon);
                foreach (var (name, value) in counts) writer.WriteNumber(name, value);
                if (turned is var (found, sine)) WriteAxes(writer, found, sine);
                writer.WriteNumber("seconds", seconds);
                writer.WriteEndObject();
            });
            return ExitCode.NothingToReport;
        }

        Terminal.Line($"{string.Join(", ", shapes.Select(shape => shape.Path))}: {(result.Delta == 0 ? "unchanged" : "perturbed")}, with no degeneracy within {options.Epsilon}");
        Answers.Row("delta", result.Delta);
        foreach (var (name, value) in counts) Answers.Row(name, value);
        if (turned is var ((w, x, y, z), angle)) Answers.Row("axes", $"turned by the quaternion ({w}, {x}, {y}, {z}), clear by an angle of {angle:G3}");
        Answers.Row("seconds", $"{seconds:F3}");
        if (target is not null) Answers.Row("written to", target.Path);
        return ExitCode.NothingToReport;
    }

    private static void WriteAxes(Utf8JsonWriter writer, Axes found, double sine)
    {
        writer.WriteStartObject("axes");
        foreach (var (name, row) in "xyz".Zip(found.Rows))
        {
            writer.WriteStrings($"{name}", Enumerable.Range(0, 3).Select(axis => new Rational((long)row[axis], found.Norm).ToString()));
        }

        writer.WriteNumber("sine", sine);
        writer.WriteEndObject();
    }

    private Mesh Manifold(ShapeFile shape, bool weld)
    {
        Mesh mesh = shape.Solid ?? throw ShapeFiles.DoesNotApply(Name, shape), joined = weld ? mesh.Welded() : mesh;
        if (SolidCheck.Manifoldness(mesh, weld).FirstOrDefault(finding => finding.Code.StartsWith("non-manifold", StringComparison.Ordinal)) is not { } defect) return joined;
        string hint = weld && joined != mesh ? $" With {noWeld.Name}, equal vertices stay apart." : "";
        throw new InvalidInputException($"{shape.Path}: the surface is not manifold ({defect.Code} {PlaceText.Of(defect.Where[0])}).{hint}");
    }
}
