using System.Globalization;

namespace RobustGeom.Numbers;

/// <summary>
/// Decimals that read back as the same double. The runtime's shortest form does not always: it writes 2^-25 as 2.980232238769531E-08,
/// which is nearer to the double below. Only a power of two is at risk, because its neighbour below is twice as near as the one above.
/// </summary>
internal static class Decimals
{
    public static string Of(double value) => Mended(value) ?? value.ToString(CultureInfo.InvariantCulture);

    /// <summary>All 17 digits if the runtime's own form would read back as another double, and otherwise null.</summary>
    public static string? Mended(double value) =>
        double.IsPow2(Math.Abs(value)) && Math.Abs(value) is < 1e-6 or > 1e15
        && double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) != value
            ? value.ToString("G17", CultureInfo.InvariantCulture)
            : null;
}
