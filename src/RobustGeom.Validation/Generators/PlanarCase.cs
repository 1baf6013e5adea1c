using RobustGeom.Booleans;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Generators;

/// <summary>One question for an engine: an operation on planar shapes, and the family that they come from.</summary>
public sealed record PlanarCase(string Family, BooleanOperation Operation, IReadOnlyList<PlanarShape> Operands)
{
    /// <summary>The operation and the operands in full, which is how a property test prints a counterexample.</summary>
    public override string ToString() => $"{Operation} ({Family}) of\n{string.Join("\nand\n", Operands)}";
}
