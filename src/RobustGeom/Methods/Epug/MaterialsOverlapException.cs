namespace RobustGeom.Methods.Epug;

/// <summary>Two materials of one mesh claim the same place. They are counted through both meshes of the overlay, from 0.</summary>
internal sealed class MaterialsOverlapException(int one, int another) : InvalidInputException($"materials {one + 1} and {another + 1} overlap")
{
    public int One { get; } = one;

    public int Another { get; } = another;
}
