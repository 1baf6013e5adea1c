using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Numbers;

namespace RobustGeom.Validation.Json;

/// <summary>
/// Writes a double as <see cref="JsonValues.TryReadNumber"/> reads it. JSON has no NaN or infinity, so those become strings.
/// </summary>
internal static class NumberJson
{
    /// <summary>Writes the shortest decimal that reads back as the same double.</summary>
    public static void Write(Utf8JsonWriter writer, double value)
    {
        if (Decimals.Mended(value) is { } mended) writer.WriteRawValue(mended);
        else if (double.IsFinite(value)) writer.WriteNumberValue(value);
        else writer.WriteStringValue(double.IsNaN(value) ? "NaN" : value > 0 ? "Infinity" : "-Infinity");
    }
}
