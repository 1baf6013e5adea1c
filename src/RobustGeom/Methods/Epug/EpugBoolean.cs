using RobustGeom.Booleans;
using RobustGeom.Meshes;

namespace RobustGeom.Methods.Epug;

/// <summary>Booleans by relabelling a <see cref="ShiftedOverlay"/> in which each operand is a mesh of one material.</summary>
internal static class EpugBoolean
{
    /// <summary>
    /// A closed surface whose winding number is 1 inside the true result and 0 outside it, so its volume is exact.
    /// Where operands touch, it may touch itself and keep sheets of no thickness.
    /// </summary>
    /// <exception cref="InvalidOperandException">An operand is not closed, or has a shell that meets itself.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, CancellationToken cancellation = default)
    {
        var overlay = new ShiftedOverlay([.. operands.Select(operand => new[] { operand })], cancellation);
        List<int> corners = [];
        overlay.ForEachWall((wall, front, back) =>
        {
            bool isBehind = back.IsInside(operation, operands.Count);
            if (isBehind == front.IsInside(operation, operands.Count)) return;
            corners.Add(wall.P);
            corners.Add(isBehind ? wall.Q : wall.R);
            corners.Add(isBehind ? wall.R : wall.Q);
        });
        return Tidying.Of(overlay.Points, [.. corners], cancellation);
    }
}
