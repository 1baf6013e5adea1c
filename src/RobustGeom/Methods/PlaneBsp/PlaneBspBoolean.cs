using RobustGeom.Booleans;
using RobustGeom.Meshes;

namespace RobustGeom.Methods.PlaneBsp;

/// <summary>
/// Exact regularized Booleans after Campen and Kobbelt, "Exact and Robust (Self-)Intersections for Polygonal Meshes".
/// It is the second opinion on the default method, so it must share none of that method's intersecting or classifying.
/// </summary>
internal static class PlaneBspBoolean
{
    /// <summary>Closed, welded triangles with no T-junction, zero area or self-intersection, the same on any number of cores.</summary>
    /// <exception cref="InvalidOperandException">An operand is not closed, or a face uses a missing or non-finite vertex.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, CancellationToken cancellation = default)
    {
        if (operation is < BooleanOperation.Union or > BooleanOperation.Xor) throw new ArgumentOutOfRangeException(nameof(operation));
        return LocalBsps.Closed(LocalBsps.Run(operation, operands, cutsEverything: false, cancellation).Surface);
    }
}
