using System.CommandLine;
using RobustGeom.Booleans;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Solids;
using RobustGeom.Formats;

namespace RobustGeom.Cli.Commands;

/// <summary>Reads the shapes that a command names, and holds the command to one kind of them.</summary>
internal static class ShapeFiles
{
    public const string Formats = "a solid (OFF, OBJ, STL, PLY, 3MF or glTF) or a planar shape (WKT, WKB or GeoJSON)";

    public static ShapeFile Read(CommandContext context, string path, bool keepBadIndices = false, bool tellsUnit = true, ObjLabels? labels = null)
    {
        ShapeFile file = context.Stage($"Reading {path}", () => ShapeFile.Read(path, new ReadOptions(keepBadIndices, context.Cancellation) { Labels = labels }));
        if (tellsUnit && file.Unit is { } unit) Terminal.Note($"{path}: its lengths are in {unit.Plural()}, and are not converted.");
        return Told(context, file);
    }

    /// <summary>Reads a shape or a point list, and leaves it to the command to speak of the unit.</summary>
    public static ShapeFile ReadAny(CommandContext context, string path) =>
        Told(context, context.Stage($"Reading {path}", () => ShapeFile.ReadAny(path, new(Cancellation: context.Cancellation))));

    /// <summary>Whether the files are all planar. Refuses a mixture, and any option for the other kind. Warns of mixed units.</summary>
    public static bool ArePlanar(ShapeFile[] files, ParseResult arguments, Option[] solidOnly, Option[] planarOnly)
    {
        bool planar = files[0].Planar is not null;
        if (files.FirstOrDefault(file => (file.Planar is not null) != planar) is { } other)
        {
            throw new InvalidInputException($"{Describe(files[0])}, but {Describe(other)}; the two kinds cannot be mixed");
        }

        UnitNotes.WarnIfMixed(files);
        Option? misplaced = (planar ? solidOnly : planarOnly).FirstOrDefault(option => arguments.GetResult(option) is { Implicit: false });
        return misplaced is null ? planar : throw DoesNotApply(misplaced.Name, files[0]);
    }

    public static InvalidInputException DoesNotApply(string option, ShapeFile file) =>
        new($"{option} is only for {(file.Solid is null ? "solids" : "planar shapes")}, but {Describe(file)}");

    /// <summary>Does work on operands, and calls one that is refused by its file's name instead of its number.</summary>
    public static T NamingOperands<T>(ShapeFile[] files, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidOperandException error)
        {
            throw new InvalidInputException($"{files[error.Operand].Path}: {error.Cause}", error);
        }
    }

    private static ShapeFile Told(CommandContext context, ShapeFile file)
    {
        foreach (string note in file.Notes) Terminal.Note($"{file.Path}: {note}.");
        if (file.Solid is { } mesh) Log.MeshRead(context.Logger, file.Path, mesh.Points.Length, mesh.FaceCount);
        if (file.Planar is { } shape) Log.PlanarRead(context.Logger, file.Path, shape.Polygons.Length, shape.Lines.Length, shape.Points.Length);
        return file;
    }

    private static string Describe(ShapeFile file) =>
        $"{file.Path} is {(file.Solid is not null ? "a solid" : file.Planar is not null ? "a planar shape" : "a point list")}";
}
