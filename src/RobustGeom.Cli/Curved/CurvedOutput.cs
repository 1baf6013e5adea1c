using System.CommandLine;
using System.Text;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.CurvedShapes;
using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Svg;

namespace RobustGeom.Cli.Curved;

/// <summary>What becomes of a curved result: its measures are printed, and it may go to an SVG file.</summary>
internal sealed class CurvedOutput
{
    private readonly string? path;

    /// <summary>Refuses a path that will not do, and any of the options that have no meaning for curves, before any work is done.</summary>
    public CurvedOutput(string? path, ParseResult arguments, params Option[] misplaced)
    {
        if (misplaced.FirstOrDefault(option => arguments.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InvalidInputException($"{given.Name} does not apply to curved shapes, which are computed exactly by one method and written as rounded SVG");
        }

        this.path = path;
        if (path is null) return;
        if (!SvgReader.IsNamedBy(path)) throw new InvalidInputException($"{path}: only .svg can hold a curved shape");
        AtomicFile.CheckWritable(path);
    }

    public ExitCode Answer(CommandContext context, Combining run, Func<CurvedRegion> compute)
    {
        CurvedRegion region = run.Compute(compute);
        Rational area = context.Stage("Measuring the area", () => RegionArea.Of(region, context.Cancellation));
        if (path is not null)
        {
            byte[] bytes = context.Stage("Rounding", () => Encoding.UTF8.GetBytes(SvgWriter.Text(new NearOutline(region, context.Cancellation).Rounded())));
            AtomicFile.Write(path, stream => stream.Write(bytes));
        }

        (string, int)[] counts = [("parts", region.PartCount), ("contours", region.Contours.Count()), ("edges", region.Map.Curves.Length)];
        return run.Answer(("area", null, area), counts, path is null ? null : (path, false));
    }
}
