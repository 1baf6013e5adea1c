using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Solids;

/// <summary>The file that a result is to go to. Making one checks the path and the format, so that no work is done in vain.</summary>
internal sealed class SolidOutput
{
    private readonly MeshWriter writer;

    public SolidOutput(string path, bool exact, bool ascii)
    {
        (Path, writer) = (path, MeshFile.WriterFor(path, exact, ascii));
        AtomicFile.CheckWritable(path);
    }

    public string Path { get; }

    /// <summary>Writes an exact result, and warns if rounding has spoilt it.</summary>
    public RoundingDamage Write(CommandContext context, Mesh result, LengthUnit? unit)
    {
        MeshWriter labelled = writer with { Unit = unit ?? LengthUnit.Millimeter };
        var damage = context.Stage("Checking the rounded result", () => RoundingDamage.Of(result, writer.Stored, context.Cancellation));
        context.Stage($"Writing {Path}", () => MeshFile.Write(Path, result, writer.Exact, writer.Ascii, labelled.Unit, context.Cancellation));
        UnitNotes.OnWriting(Path, labelled.StoredUnit, unit);
        if (damage.Findings.Count > 0)
        {
            string defects = string.Join(", ", damage.Findings.Select(finding => $"{finding.Code} ({finding.Count})"));
            Terminal.Warning(
                $"{Path}: rounding moved {damage.MovedVertices} of {result.Points.Length} vertices, and the written mesh has these defects: {defects}. "
                + "Use --exact with an .off or .obj file to keep the result as it was computed.");
        }

        return damage;
    }
}
