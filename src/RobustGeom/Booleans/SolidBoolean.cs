using Microsoft.Extensions.Logging;
using RobustGeom.Meshes;

namespace RobustGeom.Booleans;

/// <summary>
/// Exact regularized Booleans of solids. It cuts along the intersection curve and floods, after Leconte, Barki and Dupont,
/// "Exact and Efficient Booleans for Polyhedra", and takes every contact that the paper leaves out.
/// </summary>
public static class SolidBoolean
{
    /// <summary>
    /// The boundary of the result: closed, welded triangles with no T-junction, zero area or self-intersection. It is non-manifold
    /// only where the true result is. An operand is the set where its winding number is positive, so it may have cavities,
    /// overlap itself or be non-manifold. The output is the same on any number of cores.
    /// </summary>
    /// <exception cref="InvalidOperandException">An operand is not closed, or a face uses a missing or non-finite vertex.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, ILogger? logger = null, CancellationToken cancellation = default)
    {
        if (operation is < BooleanOperation.Union or > BooleanOperation.Xor) throw new ArgumentOutOfRangeException(nameof(operation));
        return new Arrangement(operands, requireClosed: true, logger, cancellation).Extract(operation);
    }
}
