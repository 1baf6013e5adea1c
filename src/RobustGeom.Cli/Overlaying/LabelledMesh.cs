using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Validation;

namespace RobustGeom.Cli.Overlaying;

/// <summary>An operand of <c>overlay</c>: the files that it came from, and its materials.</summary>
internal sealed record LabelledMesh(string Path, ShapeFile[] Files, LabelledMesh.Material[] Materials)
{
    /// <summary>Reads a folder with a file for each material, or one file. Null labels leave it to the file to say what names its faces.</summary>
    public static LabelledMesh Read(CommandContext context, string path, ObjLabel? labels)
    {
        if (Directory.Exists(path)) return ReadFolder(context, path);
        ObjLabels found = new();
        ShapeFile file = ReadSolid(context, path, found);
        ObjLabel kind = labels ?? found.Likeliest(file.Solid!);
        if (!found.Has(kind)) return new(path, [file], [new(new(Stem(path), file.Solid!), path)]);
        return new(path, [file], [.. found.Split(file.Solid!, kind).Select(part => new Material(part, $"{path}, {WireNames.Of(kind)} '{part.Name}'"))]);
    }

    private static LabelledMesh ReadFolder(CommandContext context, string folder)
    {
        string[] paths = [.. List(folder).Where(path => MeshFile.FormatNamedBy(path) is not null && !System.IO.Path.GetFileName(path).StartsWith('.'))
            .Order(StringComparer.Ordinal)];
        if (paths.Length == 0) throw new InvalidInputException($"{folder}: the folder holds no solid; it needs a closed file for each material");
        if (paths.GroupBy(Stem).FirstOrDefault(same => same.Count() > 1) is { } clash)
        {
            throw new InvalidInputException($"{string.Join(" and ", clash)} are both the material '{clash.Key}'; rename one");
        }

        ShapeFile[] files = [.. paths.Select(path => ReadSolid(context, path, null))];
        return new(folder, files, [.. files.Select(file => new Material(new(Stem(file.Path), file.Solid!), file.Path))]);
    }

    private static string[] List(string folder)
    {
        try
        {
            return Directory.GetFiles(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{folder}: the folder cannot be read: {error.Message}", error);
        }
    }

    private static ShapeFile ReadSolid(CommandContext context, string path, ObjLabels? labels) =>
        ShapeFiles.Read(context, path, labels: labels) is { Solid: not null } file ? file : throw new InvalidInputException($"{path}: this is a planar shape, and overlay takes solids");

    private static string Stem(string path) => System.IO.Path.GetFileNameWithoutExtension(path);

    /// <summary>A material, and how a message says where it came from.</summary>
    public sealed record Material(NamedMesh Part, string Source);
}
