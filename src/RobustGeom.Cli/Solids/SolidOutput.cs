using System.Text.Json;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Rounding;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Solids;

/// <summary>
/// The file that a constructed solid is to go to. Every command writes its solids through this, so none is broken by rounding.
/// Making one checks the path and the format, so that no work is done in vain.
/// </summary>
internal sealed class SolidOutput
{
    private readonly MeshWriter writer;

    public SolidOutput(string path, bool exact, bool ascii)
    {
        (Path, writer) = (path, MeshFile.WriterFor(path, exact, ascii));
        AtomicFile.CheckWritable(path);

        // Other programs read even the text form of STL into floats.
        Grid = writer.Format == MeshFormat.Stl || writer.RoundsToFloats ? FloatGrid.Floats : FloatGrid.Doubles;
    }

    public string Path { get; }

    /// <summary>The finest coordinates that the format holds.</summary>
    public FloatGrid Grid { get; }

    /// <summary>Rounds a solid that is as clean as the result of a Boolean, and confirms the outcome as <c>check</c> would.</summary>
    /// <exception cref="RoundingException">There is no valid rounding, which ends the command with exit code 1.</exception>
    public static RoundedSolid Round(CommandContext context, Mesh truth, FloatGrid grid)
    {
        RoundedSolid rounded = context.Stage($"Rounding to {grid.Name}", () => SolidRounding.OfResolved(truth, grid, context.Logger, context.Cancellation));
        if (rounded.Error == 0) return rounded;
        SolidReport report = context.Stage("Checking the rounded solid", () => SolidCheck.Run(rounded.Mesh, weld: true, context.Cancellation));
        if (RoundingDamage.In(report) is [var defect, ..]) throw new InvalidOperationException($"Rounding left a defect: {defect.Code}.");
        if (report.Triangles == 0)
        {
            Terminal.Warning($"the solid is too thin for {grid.Name}, and rounds to nothing");
        }
        else if (!report.Manifold && Fans.IsManifold(truth))
        {
            Terminal.Warning($"parts of the solid are too thin or too close for {grid.Name}: the rounded surface touches itself, so it is closed but not manifold");
        }

        return rounded;
    }

    public static string Describe(RoundedSolid rounded) => rounded.Error == 0 ? "exact" : $"rounded, within {rounded.ErrorInUlps} ulps = {rounded.Error:G3}";

    public static void WriteError(Utf8JsonWriter json, RoundedSolid rounded)
    {
        json.WriteNumber("roundingError", rounded.Error);
        json.WriteNumber("roundingUlps", rounded.ErrorInUlps);
    }

    /// <summary>Writes a solid that is as clean as the result of a Boolean. Returns what the file holds, unless that is the rationals themselves.</summary>
    public RoundedSolid? Write(CommandContext context, Mesh truth, LengthUnit? unit)
    {
        RoundedSolid? rounded = writer.Exact ? null : Round(context, truth, Grid);
        Save(context, rounded?.Mesh ?? truth, unit);
        return rounded;
    }

    /// <summary>Writes a mesh that the format can hold as it is.</summary>
    public void Save(CommandContext context, Mesh mesh, LengthUnit? unit)
    {
        MeshWriter labelled = writer with { Unit = unit ?? LengthUnit.Millimeter };
        context.Stage($"Writing {Path}", () => MeshFile.Write(Path, mesh, writer.Exact, writer.Ascii, labelled.Unit, context.Cancellation));
        UnitNotes.OnWriting(Path, labelled.StoredUnit, unit);
    }
}
