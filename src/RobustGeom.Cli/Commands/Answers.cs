using System.Text.Json;
using RobustGeom.Cli.Frame;
using RobustGeom.Numbers;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

/// <summary>The parts that several commands' answers share, whatever the kind of shape.</summary>
internal static class Answers
{
    private const int PlacesShown = 3;
    private const int ExactLengthShown = 60;

    public static void Row(string label, object value) => Terminal.Line($"  {label,-20}{value}");

    public static string YesOrNo(bool value) => value ? "yes" : "no";

    /// <summary>A volume or area for people. An exact value can run to thousands of digits, so only a short one is shown.</summary>
    public static string Measure(Rational value)
    {
        double nearest = value.ToDouble();
        string? exact = value.Numerator.GetBitLength() + value.Denominator.GetBitLength() < 4 * ExactLengthShown ? value.ToString() : null;
        string rounded = !double.IsFinite(nearest) ? "too large for a double" : nearest == 0 && value.Sign != 0 ? "too small for a double" : $"{nearest}";
        return exact == rounded ? rounded
            : exact is { Length: <= ExactLengthShown } ? $"{rounded} (exactly {exact})"
            : $"{rounded} (--json gives the exact value)";
    }

    /// <summary>Writes a measure as its nearest double, which is null when there is none, and as an exact string if that has a name.</summary>
    public static void WriteMeasure(Utf8JsonWriter writer, string name, string? exactName, Rational? value)
    {
        if (value?.ToDouble() is { } nearest && double.IsFinite(nearest)) writer.WriteNumber(name, nearest);
        else writer.WriteNull(name);
        if (exactName is not null) writer.WriteString(exactName, value?.ToString());
    }

    public static void PrintFindings(IEnumerable<Finding> findings, bool everyPlace = false)
    {
        foreach (Finding finding in findings)
        {
            Terminal.Line();
            Terminal.Line($"{finding.Code} ({finding.Count}): {finding.Message}");
            Place[] shown = [.. finding.Where.Take(everyPlace ? int.MaxValue : PlacesShown)];
            foreach (Place place in shown) Terminal.Line("  " + PlaceText.Of(place));
            if (shown.Length > 0 && finding.Count > shown.Length) Terminal.Line($"  and {finding.Count - shown.Length} more");
        }
    }
}
