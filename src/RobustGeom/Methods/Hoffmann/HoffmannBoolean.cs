using RobustGeom.Booleans;
using RobustGeom.Meshes;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// Hoffmann, Hopcroft and Karasick, "Robust Set Operations on Polyhedral Solids": planes in doubles, with near incidences settled symbolically.
/// </summary>
internal static class HoffmannBoolean
{
    public const string Name = "hoffmann";

    /// <summary>The paper's ε, in the operands' <see cref="Frame"/>.</summary>
    public const double NominalPrecision = 1e-7;

    /// <exception cref="InvalidOperandException">An operand is not a <see cref="SimpleSolid"/>, or the incidences contradict each other.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, double precision = NominalPrecision, CancellationToken cancellation = default)
    {
        var (solid, frame) = Fold(operation, operands, precision, cancellation);
        return MeshConversion.ToMesh(solid, frame, cancellation);
    }

    /// <summary>The result as a valid structure, and the frame of its coordinates.</summary>
    public static (StarEdgeSolid Solid, Frame Frame) Fold(BooleanOperation operation, IReadOnlyList<Mesh> operands, double precision, CancellationToken cancellation = default)
    {
        Mesh[] meshes = [.. operands.Select((operand, i) => SimpleSolid.Of(operand, i, Name, cancellation))];
        var frame = Frame.Around(meshes);
        StarEdgeSolid result = new([], [], [], IsUnbounded: false);
        foreach (var (operand, mesh) in meshes.Index())
        {
            try
            {
                StarEdgeSolid solid = MeshConversion.ToSolid(mesh, frame, cancellation);
                result = operand == 0 ? solid : Combine(operation, result, solid, precision, cancellation);
                if (operand == 0 && meshes.Length > 1) continue;
                foreach (var (fault, place) in StarEdgeValidator.Check(result, (operand + 1) * PlaneTests.Reach * precision))
                {
                    throw new InconsistencyException($"the result would be invalid ({fault})", place);
                }
            }
            catch (InconsistencyException failure)
            {
                throw new InvalidOperandException(operand, $"features near {frame.Leave(failure.Place)} are too close for the method {Name}: {failure.Message}; the method exact can take them");
            }
        }

        return (result, frame);
    }

    private static StarEdgeSolid Combine(BooleanOperation operation, StarEdgeSolid a, StarEdgeSolid b, double precision, CancellationToken cancellation)
    {
        return operation switch
        {
            BooleanOperation.Intersection => Merge(a, b).Intersection(),
            BooleanOperation.Difference => Merge(a, b.Complement()).Intersection(),
            BooleanOperation.Union => Merge(a.Complement(), b.Complement()).Intersection().Complement(),
            BooleanOperation.Xor => Merge(a, b).Xor(),
            _ => throw new ArgumentOutOfRangeException(nameof(operation)),
        };

        ShellMerger Merge(StarEdgeSolid first, StarEdgeSolid second) => new(first, second, precision, cancellation);
    }
}
