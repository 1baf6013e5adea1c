using Microsoft.Extensions.Logging;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Perturbation.Moving;

namespace RobustGeom.Methods.Perturbed;

/// <summary>
/// A Boolean of solids in plain doubles, made safe by Raab's controlled perturbation. It is the Boolean of the perturbed operands,
/// so it is right wherever a point is farther than delta from their surfaces.
/// </summary>
internal static class PerturbedBoolean
{
    public const string Name = "perturbed";

    /// <summary>The most that delta can be, as a part of the largest coordinate.</summary>
    public const double RelativeDelta = 1e-5;

    /// <exception cref="InvalidInputException">An operand is broken or open, or out of the range of doubles.</exception>
    /// <exception cref="Perturbation.PerturbationException">The operands are too crowded for the limit on delta.</exception>
    public static (Mesh Result, double Delta) Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, ILogger? logger = null, CancellationToken cancellation = default)
    {
        var closed = new Mesh[operands.Count];
        foreach (var (index, operand) in operands.Index())
        {
            Surfaces.RequireDoubleRange(operand, index);
            closed[index] = operand.Triangulated().Welded();
            SimpleSolid.RequireClosed(closed[index].Points, closed[index].Corners, index);
        }

        return PerturbedCells.Compute(closed, cells => cells.Boundary(windings => windings.IsInside(operation, closed.Length)), RelativeDelta, logger, cancellation);
    }
}
