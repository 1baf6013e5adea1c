using RobustGeom.Numbers;

namespace RobustGeom.Formats;

internal static class LengthUnits
{
    public static string Name(this LengthUnit unit) => unit.ToString().ToLowerInvariant();

    public static string Plural(this LengthUnit unit) => unit switch
    {
        LengthUnit.Inch => "inches",
        LengthUnit.Foot => "feet",
        _ => unit.Name() + "s",
    };

    public static LengthUnit? Named(string name) =>
        Enum.GetValues<LengthUnit>().Cast<LengthUnit?>().FirstOrDefault(unit => name.Equals(unit.ToString(), StringComparison.OrdinalIgnoreCase));

    /// <summary>What a length in one unit is multiplied by to be in the other.</summary>
    public static Rational Factor(LengthUnit from, LengthUnit to) => new(Microns(from), Microns(to));

    private static int Microns(LengthUnit unit) => unit switch
    {
        LengthUnit.Micron => 1,
        LengthUnit.Millimeter => 1000,
        LengthUnit.Centimeter => 10_000,
        LengthUnit.Inch => 25_400,
        LengthUnit.Foot => 304_800,
        _ => 1_000_000,
    };
}
