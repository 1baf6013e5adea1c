using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// Hoffmann, Hopcroft and Karasick, "Robust Set Operations on Polyhedral Solids": planes in doubles, with near incidences settled symbolically.
/// </summary>
internal static class HoffmannBoolean
{
    public const string Name = "hoffmann";

    /// <summary>The paper's ε, as a share of the power of two above the largest coordinate.</summary>
    public const double NominalPrecision = 1e-7;

    /// <exception cref="InvalidOperandException">An operand is not a <see cref="SimpleSolid"/>, or the incidences contradict each other.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, double precision = NominalPrecision, CancellationToken cancellation = default)
    {
        var (solid, exponent) = Fold(operation, operands, precision, cancellation);
        return MeshConversion.ToMesh(solid, exponent, cancellation);
    }

    /// <summary>The result as a valid structure, whose coordinates are to be multiplied by 2^exponent.</summary>
    public static (StarEdgeSolid Solid, int Exponent) Fold(BooleanOperation operation, IReadOnlyList<Mesh> operands, double precision, CancellationToken cancellation = default)
    {
        Mesh[] meshes = [.. operands.Select((operand, i) => SimpleSolid.Of(operand, i, Name, cancellation))];
        double largest = meshes.SelectMany(mesh => mesh.Corners.Select(vertex => ((Vec3)mesh.Points[vertex].Nearest).LargestMagnitude)).Append(double.Epsilon).Max();
        int exponent = Math.ILogB(largest) + 1;
        StarEdgeSolid result = new([], [], [], IsUnbounded: false);
        foreach (var (operand, mesh) in meshes.Index())
        {
            try
            {
                StarEdgeSolid solid = MeshConversion.ToSolid(mesh, exponent, cancellation);
                result = operand == 0 ? solid : Combine(operation, result, solid, precision, cancellation);
                if (operand == 0 && meshes.Length > 1) continue;
                foreach (var (fault, place) in StarEdgeValidator.Check(result, (operand + 1) * PlaneTests.Reach * precision))
                {
                    throw new InconsistencyException($"the result would be invalid ({fault})", place);
                }
            }
            catch (InconsistencyException failure)
            {
                Point3 place = new(Math.ScaleB(failure.Place.X, exponent), Math.ScaleB(failure.Place.Y, exponent), Math.ScaleB(failure.Place.Z, exponent));
                throw new InvalidOperandException(operand, $"features near {place} are too close for the method {Name}: {failure.Message}; the method exact can take them");
            }
        }

        return (result, exponent);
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
