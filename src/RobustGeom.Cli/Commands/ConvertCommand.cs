using System.CommandLine;
using RobustGeom.Cli.Converting;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;

namespace RobustGeom.Cli.Commands;

internal sealed class ConvertCommand : ToolCommand
{
    private readonly Argument<string> input = new("FILE") { Description = $"What to read: {ShapeFiles.Formats}, or a point list (XYZ, TXT or CSV)." };
    private readonly Argument<string?> target = new("OUT") { Description = "What to write, in the format that its extension names.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> output = new("--output", "-o") { Description = "Another way to give OUT.", HelpName = "OUT" };
    private readonly ExactOption exact = new("OFF, OBJ, WKT, GeoJSON and point lists");
    private readonly AsciiOption ascii = new();
    private readonly Option<LengthUnit?> unit = UnitOption("--unit", "Scale a solid into this unit. Without it, nothing is scaled.");
    private readonly Option<LengthUnit?> fromUnit = UnitOption("--from-unit", "The unit of a solid whose file has none, or has the wrong one.");

    public ConvertCommand()
        : base(
            "convert",
            "Write a file's geometry in another format. Colours, names and properties are left behind.",
            "convert part.3mf part.stl",
            "convert part.stl part.glb --from-unit millimeter --unit meter",
            "convert parcels.geojson parcels.wkt",
            "convert survey.csv survey.ply")
    {
        Add(input);
        Add(target);
        Add(output);
        Add(exact);
        Add(ascii);
        Add(unit);
        Add(fromUnit);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string source = arguments.GetRequiredValue(input);
        if (new[] { arguments.GetValue(target), arguments.GetValue(output) }.OfType<string>().ToArray() is not [var path])
        {
            throw new InvalidInputException("name one file to write, as in: convert part.3mf part.stl");
        }

        Conversion conversion = new(context, path, arguments.GetValue(exact), arguments.GetValue(ascii));
        if (source.Length > 0 && Path.GetFullPath(source) == Path.GetFullPath(path))
        {
            throw new InvalidInputException($"{path}: this is the file to be read, and all in it but geometry would be lost; write another");
        }

        ShapeFile file = ShapeFiles.ReadAny(context, source);
        LengthUnit? from = arguments.GetValue(fromUnit) ?? file.Unit, to = arguments.GetValue(unit);
        if (file.Solid is null && (from ?? to) is not null) throw ShapeFiles.DoesNotApply((to is null ? fromUnit : unit).Name, file);
        if (from is null && to is not null) throw new InvalidInputException($"{source}: it has no unit to scale from; give one with {fromUnit.Name}");
        Print(context, source, path, conversion.Write(file, from, to ?? from), from, to ?? from);
        return ExitCode.NothingToReport;
    }

    private static Option<LengthUnit?> UnitOption(string name, string description) => new(name)
    {
        Description = description,
        HelpName = Values.Names(Enum.GetValues<LengthUnit>()),
        CustomParser = result => result.Tokens[0].Value.ToLowerInvariant() switch
        {
            "mm" or "millimetre" => LengthUnit.Millimeter,
            "cm" or "centimetre" => LengthUnit.Centimeter,
            "m" or "metre" => LengthUnit.Meter,
            "in" => LengthUnit.Inch,
            "ft" => LengthUnit.Foot,
            var other => Values.OneOf(result, other, Enum.GetValues<LengthUnit>()),
        },
    };

    private static void Print(CommandContext context, string source, string path, Written written, LengthUnit? from, LengthUnit? to)
    {
        var scale = from is null ? 1 : LengthUnits.Factor(from.Value, to!.Value);
        if (context.Json)
        {
            context.PrintJson(writer =>
            {
                writer.WriteStartObject();
                foreach (var (name, value) in written.Counts) writer.WriteNumber(name, value);
                writer.WriteBoolean("rounded", written.IsRounded);
                writer.WriteString("unit", to?.Name());
                writer.WriteString("scale", scale.ToString());
                writer.WriteEndObject();
            });
            return;
        }

        Terminal.Line(source);
        foreach (var (name, value) in written.Counts) Answers.Row(name, value);
        if (to is { } kept) Answers.Row("unit", from == to ? $"{kept.Name()} (not scaled)" : $"{kept.Name()} (scaled from {from!.Value.Plural()} by {scale})");
        Answers.Row("written to", $"{path} ({(written.IsRounded ? "rounded" : "exact")})");
    }
}
