namespace RobustGeom.Formats;

/// <summary>What a length of 1 means in a file. The names are those of 3MF.</summary>
public enum LengthUnit
{
    /// <summary>A thousandth of a millimetre.</summary>
    Micron,

    /// <summary>The unit of a 3MF file that names none.</summary>
    Millimeter,

    /// <summary>10 millimetres.</summary>
    Centimeter,

    /// <summary>25.4 millimetres.</summary>
    Inch,

    /// <summary>12 inches.</summary>
    Foot,

    /// <summary>The unit of every glTF file.</summary>
    Meter,
}
