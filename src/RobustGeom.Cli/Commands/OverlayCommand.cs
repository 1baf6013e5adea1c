using System.CommandLine;
using System.Diagnostics;
using RobustGeom.Booleans;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Overlaying;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;
using RobustGeom.Methods.Epug;
using RobustGeom.Numbers;

namespace RobustGeom.Cli.Commands;

internal sealed class OverlayCommand : ToolCommand
{
    private readonly Argument<string> first = new("A")
    {
        Description = "An OBJ file with a closed group for each material, a folder with a closed file for each, or one solid.",
    };

    private readonly Argument<string> second = new("B") { Description = "The other mesh, in any of the same forms." };

    private readonly Option<ObjLabel?> labels = new("--labels")
    {
        Description = "The OBJ statement that names materials. By default, the first of these that divides the file.",
        HelpName = Values.Names(Enum.GetValues<ObjLabel>()),
        CustomParser = result => Values.OneOf(result, result.Tokens[0].Value, Enum.GetValues<ObjLabel>()),
    };

    private readonly OutputOption output = new("Write the regions as the groups of an OBJ file.");
    private readonly Option<bool> exact = new("--exact") { Description = "Write rationals p/q instead of rounding." };

    public OverlayCommand()
        : base(
            "overlay",
            "Give the exact volume that each material of one mesh shares with each of another.",
            "overlay strata.obj pit.stl",
            "overlay parts zones.obj --labels usemtl -o regions.obj --json")
    {
        Add(first);
        Add(second);
        Add(labels);
        Add(output);
        Add(exact);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        RegionFile? file = arguments.GetValue(output) is { } path ? new(path, arguments.GetValue(exact)) : null;
        var a = LabelledMesh.Read(context, arguments.GetRequiredValue(first), arguments.GetValue(labels));
        var b = LabelledMesh.Read(context, arguments.GetRequiredValue(second), arguments.GetValue(labels));
        UnitNotes.WarnIfMixed([.. a.Files, .. b.Files]);

        var (regions, seconds) = Compute(context, a, b);
        Row[] rows = [.. regions.Select(region => new Row(NameOf(a, region.First), NameOf(b, region.Second), region.Volume))];
        file?.Write(context, rows.Zip(regions, (row, region) => new NamedMesh($"{row.A ?? "outside"}+{row.B ?? "outside"}", region.Surface)));
        if (context.Json)
        {
            PrintJson(context, rows, seconds);
            return ExitCode.NothingToReport;
        }

        Terminal.Line($"overlay of {a.Path}, {b.Path}{(rows.Length == 0 ? ": empty" : "")}");
        PrintTable(rows);
        Answers.Row("seconds", $"{seconds:F3}");
        if (file is not null) Answers.Row("written to", $"{file.Path} ({(arguments.GetValue(exact) ? "exact" : "rounded")})");
        return ExitCode.NothingToReport;

        static string? NameOf(LabelledMesh mesh, int? material) => material is int index ? mesh.Materials[index].Part.Name : null;
    }

    private static (OverlayRegion[] Regions, double Seconds) Compute(CommandContext context, LabelledMesh a, LabelledMesh b)
    {
        LabelledMesh.Material[] all = [.. a.Materials, .. b.Materials];
        try
        {
            long start = Stopwatch.GetTimestamp();
            MaterialOverlay overlay = context.Stage("Computing the overlay", () => new MaterialOverlay(
                [.. a.Materials.Select(material => material.Part.Mesh)], [.. b.Materials.Select(material => material.Part.Mesh)], context.Cancellation));
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            return (context.Stage("Measuring the regions", () => overlay.Measure(context.Cancellation)), seconds);
        }
        catch (InvalidOperandException error)
        {
            bool isPart = (error.Operand < a.Materials.Length ? a : b) is { Files.Length: 1, Materials.Length: > 1 };
            throw new InvalidInputException($"{all[error.Operand].Source}: {error.Cause}{(isPart ? ". If these names are not materials, use --labels" : "")}", error);
        }
        catch (MaterialsOverlapException error)
        {
            throw new InvalidInputException(
                $"{all[error.One].Source} overlaps {all[error.Another].Source}; a place can have only one material, so one that encloses another needs a cavity for it", error);
        }
    }

    private static void PrintJson(CommandContext context, Row[] rows, double seconds) => context.PrintJson(writer =>
    {
        writer.WriteStartObject();
        writer.WriteStartArray("regions");
        foreach (var (a, b, volume) in rows)
        {
            writer.WriteStartObject();
            writer.WriteString("a", a);
            writer.WriteString("b", b);
            Answers.WriteMeasure(writer, "volume", "exactVolume", volume);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        writer.WriteNumber("seconds", seconds);
        writer.WriteEndObject();
    });

    private static void PrintTable(Row[] rows)
    {
        if (rows.Length == 0) return;
        (string A, string B, string Volume)[] lines = [("A", "B", "volume"), .. rows.Select(row => (row.A ?? "(outside)", row.B ?? "(outside)", Answers.Measure(row.Volume)))];
        int left = lines.Max(line => line.A.Length), middle = lines.Max(line => line.B.Length);
        foreach (var (a, b, volume) in lines) Terminal.Line($"  {a.PadRight(left)}  {b.PadRight(middle)}  {volume}");
    }

    private sealed record Row(string? A, string? B, Rational Volume);
}
