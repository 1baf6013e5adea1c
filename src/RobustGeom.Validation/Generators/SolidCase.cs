using RobustGeom.Booleans;
using RobustGeom.Meshes;

namespace RobustGeom.Validation.Generators;

/// <summary>One question for an engine: an operation on solids, and the family that they come from.</summary>
public sealed record SolidCase(string Family, BooleanOperation Operation, IReadOnlyList<Mesh> Operands)
{
    /// <summary>The operation and the operands in full, which is how a property test prints a counterexample.</summary>
    public override string ToString() => $"{Operation} ({Family}) of\n{string.Join("\nand\n", Operands)}";
}
