using RobustGeom.Numbers;

namespace RobustGeom.Formats.PointLists;

/// <summary>Names and writes point lists. <see cref="ShapeFile.ReadAny"/> reads them.</summary>
internal static class PointFile
{
    /// <summary>What stands between the fields of a file with this name, or null if it is no name of a point list.</summary>
    public static char? SeparatorNamedBy(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".XYZ" or ".TXT" => ' ',
        ".CSV" => ',',
        ".TSV" => '\t',
        _ => null,
    };

    /// <summary>Writes a file, whole or not at all, to a path for which there is a <see cref="SeparatorNamedBy"/>.</summary>
    public static void Write(string path, PointList points, bool exact, CancellationToken cancellation = default)
    {
        if (!points.IsFinite) throw new InvalidInputException($"{path}: a point list cannot hold a coordinate that is not finite");
        char separator = SeparatorNamedBy(path) ?? throw new ArgumentException("The extension names no point list.", nameof(path));
        AtomicFile.Write(path, stream =>
        {
            using MeshTextWriter text = new(stream, cancellation);
            int[] axes = [.. Enumerable.Range(0, points.Dimension)];

            // Programs that read XYZ expect no header, so one is written only where the file would else be empty.
            string header = string.Join(separator, axes.Select(axis => axes.Length <= 3 ? $"{"xyz"[axis]}" : $"x{axis + 1}"));
            if (separator != ' ' || points.Count == 0) text.Line(separator == ' ' ? "# " + header : header);
            for (int point = 0; point < points.Count; point++) text.Line(string.Join(separator, axes.Select(axis => Token(points[point, axis]))));
        });

        string Token((double Nearest, Rational? Exact) value) => exact && value.Exact is { } rational ? NumberTokens.RationalToken(rational) : Decimals.Of(value.Nearest);
    }
}
