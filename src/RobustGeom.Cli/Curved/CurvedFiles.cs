using RobustGeom.Booleans;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.CurvedShapes;
using RobustGeom.Formats;
using RobustGeom.Overlay;
using RobustGeom.Polygons;
using RobustGeom.Svg;

namespace RobustGeom.Cli.Curved;

/// <summary>Reads the operands of commands that take SVG beside planar shapes. A fill rule that is given overrides those of an SVG file.</summary>
internal static class CurvedFiles
{
    public static IReadOnlyList<CurvedPath> Read(CommandContext context, string path, FillRule fill)
    {
        if (!SvgReader.IsNamedBy(path))
        {
            ShapeFile[] file = [ShapeFiles.Read(context, path)];
            if (file[0].Planar is null) throw new InvalidInputException($"{path} is a solid, but SVG holds planar shapes; the two kinds cannot be mixed");
            return [ShapeFiles.NamingOperands(file, () => CurvedPath.Of(PlanarShapes.Operands(file)[0], fill, context.Cancellation))];
        }

        var (paths, unfilled) = context.Stage($"Reading {path}", () => SvgReader.Read(path, context.Cancellation));
        if (unfilled > 0) Terminal.Warning($"{path}: elements with no fill take no part, and it has {unfilled}.");
        return fill == FillRule.ShellsAndHoles ? paths : [.. paths.Select(one => one with { Fill = fill })];
    }

    /// <summary>An SVG file that has only segments, as valid polygons.</summary>
    public static ShapeFile ReadPolygons(CommandContext context, string path, FillRule fill)
    {
        PlanarShape[] parts = [.. Read(context, path, fill).Select(one => one.Straightened(
            piece => piece.Points.Length == 2 ? [piece.From] : throw new InvalidInputException($"{path}: only polygons can be offset, and it has a curve from {piece.From}"),
            context.Cancellation))];
        return new(path, null, PlanarBoolean.Compute(BooleanOperation.Union, parts, cancellation: context.Cancellation));
    }
}
