using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Overlay;
using RobustGeom.Polygons;

namespace RobustGeom.Cli.Planar;

/// <summary>The file that a planar result goes to: exact, or rounded so that it stays valid.</summary>
internal sealed class PlanarOutput(string path, bool exact)
{
    /// <summary>Refuses a path that will not do, before any work is done.</summary>
    public static PlanarOutput? To(string? path, bool exact)
    {
        if (path is null) return null;
        PlanarFile.FormatToWrite(path, exact);
        AtomicFile.CheckWritable(path);
        return new(path, exact);
    }

    /// <summary>Says whether the file holds the result exactly.</summary>
    public (string Path, bool IsExact) Write(CommandContext context, PlanarShape result)
    {
        bool isExact = exact || result.Vertices.All(point => point.IsDouble);
        if (!isExact && !result.Vertices.All(point => double.IsFinite(point.Nearest.X) && double.IsFinite(point.Nearest.Y)))
        {
            throw new InvalidInputException($"{path}: the result has a coordinate too large for a double");
        }

        PlanarShape written = isExact ? result : context.Stage("Rounding", () => SnapRounding.ToDoubles(result, context.Cancellation));
        context.Stage($"Writing {path}", () => PlanarFile.Write(path, written, exact, context.Cancellation));
        return (path, isExact);
    }
}
