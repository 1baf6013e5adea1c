using System.CommandLine;
using System.Text.Json;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Formats.PointLists;
using RobustGeom.Machining;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Moving;

internal sealed class CollideCommand : MovingCommand
{
    private const int MovesShown = 10;

    private readonly Argument<string> mesh = new("MESH") { Description = "A solid, or any triangles (OFF, OBJ, STL, PLY, 3MF or glTF)." };
    private readonly Option<string> profile = Valued("--tool", "PROFILE", "A table with a radius and a height on each row, from the tip up.", isRequired: true);
    private readonly Option<string> path = Valued("--path", "POSES", "A table with the tip's x, y, z and the axis's i, j, k on each row. With three columns the axis is z.", isRequired: true);
    private readonly Option<string> error = Valued("--error", "E", "How near a turning tool may come before it is reported. By default a thousandth of its reach from the tip.");

    public CollideCommand()
        : base(
            "collide",
            "Test a tool of revolution against a mesh, at a pose or along a path.",
            "collide part.stl --tool cutter.txt --path poses.txt --picture contact.svg",
            "collide part.stl --tool cutter.txt --path poses.txt --error 0.001 --json")
    {
        Add(mesh);
        AddAll(profile, path, error);
    }

    protected override Func<Solution> Read(ParseResult arguments, CommandContext context)
    {
        CancellationToken cancellation = context.Cancellation;
        Cutter tool = Table(context, arguments.GetRequiredValue(profile), "two columns, the radius and the height", [2], rows =>
            Cutter.OfProfile(Array.ConvertAll(rows, row => ExactPoint2.FromRationals(row[0], row[1]))));
        ToolMove[] moves = Table(context, arguments.GetRequiredValue(path), "six columns for the tip and the axis, or three for the tip", [3, 6], rows =>
            ToolMove.Through(Array.ConvertAll(rows, row => new ToolPose(
                ExactPoint.FromRationals(row[0], row[1], row[2]), row.Length == 3 ? new(0, 0, 1) : ExactPoint.FromRationals(row[3], row[4], row[5])))));
        Rational bound = Length(arguments, error) ?? (tool.SquaredReach.Sign == 0 ? 1 : SquareRoots.Of(tool.SquaredReach, 8, roundsUp: false) / 1000);
        ShapeFile file = ShapeFiles.Read(context, arguments.GetRequiredValue(mesh));
        if (file.Solid is null) throw ShapeFiles.DoesNotApply(Name, file);
        return () =>
        {
            Workpiece part = From(file, () => new Workpiece(file.Solid, cancellation));
            ToolContact?[] contacts = Array.ConvertAll(moves, move => ToolCollision.Find(part, tool, move, bound, cancellation));
            (int Move, ToolContact Contact)[] found = [.. contacts.Index().Where(one => one.Item is not null).Select(one => (one.Index, one.Item!))];
            string verdict = found.Length == 0 ? "clear" : found.All(one => one.Contact.Kind == ContactKind.Near) ? "near" : "collision";
            bool turns = moves.Any(move => move.Turns);
            List<(string, object)> rows = [("moves", moves.Length), .. found.Take(MovesShown).Select(one => ($"move {one.Move}", (object)Describe(one.Contact)))];
            if (found.Length > MovesShown) rows.Add(("not listed", found.Length - MovesShown));
            if (turns) rows.Add(("error at most", bound.ToDouble()));
            var (shown, contact) = found.FirstOrDefault();
            return new(
                found.Length > 0,
                verdict,
                rows,
                writer =>
                {
                    writer.WriteString("verdict", verdict);
                    writer.WriteNumber("moves", moves.Length);
                    Answers.WriteMeasure(writer, "errorBound", null, turns ? bound : 0);
                    writer.WriteStartArray("contacts");
                    foreach (var (move, one) in found) Write(writer, move, one);
                    writer.WriteEndArray();
                },
                () => [.. moves.Zip(contacts, new ToolCheck(part, tool, bound, cancellation).Run).SelectMany(findings => findings)],
                () => ToolPicture.Of(part, tool, moves[shown].Straightened(contact?.From ?? 0, contact?.To ?? (moves[shown].Turns ? 0 : 1)), contact?.Triangle, cancellation));
        };
    }

    /// <summary>A header that makes the reader leave columns out would silently drop the axis, so a table of three that needs a note is refused.</summary>
    private static T Table<T>(CommandContext context, string path, string expected, int[] widths, Func<Rational[][], T> make)
    {
        ShapeFile file = context.Stage($"Reading {path}", () => ShapeFile.ReadAny(path, new(Cancellation: context.Cancellation)));
        return From(file, () =>
        {
            if (file.Points is not PointList table || !widths.Contains(table.Dimension) || (table.Dimension < widths[^1] && file.Notes.Count > 0))
            {
                throw new InvalidInputException($"this must be a table with no header and {expected}");
            }

            return table.IsFinite
                ? make([.. Enumerable.Range(0, table.Count).Select(row => Enumerable.Range(0, table.Dimension).Select(at => table[row, at].Exact ?? Rational.FromDouble(table[row, at].Nearest)).ToArray())])
                : throw new InvalidInputException("a number is not finite");
        });
    }

    private static string Describe(ToolContact contact)
    {
        string when = contact.From == contact.To ? $" at {contact.From} of the way" : contact.To - contact.From == 1 ? "" : $" between {contact.From} and {contact.To} of the way";
        return contact.Kind == ContactKind.Buried ? "is inside the solid" : $"{(contact.Kind == ContactKind.Near ? "comes within the error of" : "touches")} triangle {contact.Triangle}{when}";
    }

    private static void Write(Utf8JsonWriter writer, int move, ToolContact contact)
    {
        writer.WriteStartObject();
        writer.WriteNumber("move", move);
        writer.WriteString("kind", WireNames.Of(contact.Kind));
        if (contact.Triangle is { } triangle) writer.WriteNumber("triangle", triangle);
        else writer.WriteNull("triangle");
        writer.WriteString("from", contact.From.ToString());
        writer.WriteString("to", contact.To.ToString());
        writer.WriteEndObject();
    }
}
