using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Minkowski.Superset;

namespace RobustGeom.Minkowski;

/// <summary>Exact Minkowski sums of solids: every point of one plus every point of the other.</summary>
public static class SolidSum
{
    /// <summary>
    /// The boundary of the sum, as clean as the result of a <see cref="SolidBoolean"/>. An operand is the set where its winding number is
    /// positive, so it may have tunnels, cavities and several components, overlap itself or be non-manifold. One with no volume is empty,
    /// and so is the sum. The output is the same on any number of cores.
    /// </summary>
    /// <exception cref="InvalidOperandException">An operand is not closed, has a missing or non-finite vertex, or is not convex where it must be.</exception>
    /// <exception cref="InvalidInputException">The operands or their sum do not meet the conditions of <see cref="SolidSumMethod.Envelopes"/>.</exception>
    public static Mesh Compute(Mesh a, Mesh b, SolidSumMethod method = SolidSumMethod.Auto, CancellationToken cancellation = default)
    {
        if (method is < SolidSumMethod.Auto or > SolidSumMethod.Pieces) throw new ArgumentOutOfRangeException(nameof(method));
        cancellation.ThrowIfCancellationRequested();
        Operand first = new(a, 0, cancellation), second = new(b, 1, cancellation);
        if (first.IsEmpty || second.IsEmpty) return Mesh.Empty;
        return (method, first.Polytope, second.Polytope) switch
        {
            (SolidSumMethod.Auto or SolidSumMethod.Convex, { } p, { } q) => new ConvexSum(p, q).ToMesh(cancellation),
            (SolidSumMethod.Convex, var p, _) => throw new InvalidOperandException(p is null ? 0 : 1, "the solid is not convex, which the method convex needs"),
            (SolidSumMethod.Envelopes, null, null) => throw new InvalidInputException("the method envelopes needs one convex solid, but neither is convex"),
            (SolidSumMethod.Envelopes, _, _) => new SupersetSum(first.Solid, second.Solid, cancellation).Enveloped(),
            (SolidSumMethod.Pieces, _, _) => ConvexUnion.OfSums(ConvexPieces.Of(first.Solid, cancellation), ConvexPieces.Of(second.Solid, cancellation), cancellation),
            (SolidSumMethod.Auto, _, _) => new SupersetSum(first.Solid, second.Solid, cancellation).TrimmedWhereUnseen(),
            _ => new SupersetSum(first.Solid, second.Solid, cancellation).Trimmed(),
        };
    }

    /// <summary>The clean boundary of the set that an operand stands for. A refusal names the operand by the given number.</summary>
    internal static Mesh Resolved(Mesh mesh, int operand, CancellationToken cancellation)
    {
        try
        {
            return mesh.IsResolved ? mesh : SolidBoolean.Compute(BooleanOperation.Union, [mesh], null, cancellation);
        }
        catch (InvalidOperandException error)
        {
            throw new InvalidOperandException(operand, error.Cause);
        }
    }

    /// <summary>A mesh that is plainly convex is not resolved unless a method needs that, since it would cost more than a convex sum.</summary>
    private sealed class Operand
    {
        private readonly Lazy<Mesh> solid;

        public Operand(Mesh mesh, int number, CancellationToken cancellation)
        {
            solid = new(() => Resolved(mesh, number, cancellation));
            Polytope = Convexity.AsPolytope(mesh) ?? Convexity.AsPolytope(Solid);
        }

        public Polytope? Polytope { get; }

        public Mesh Solid => solid.Value;

        public bool IsEmpty => Polytope is null && Solid.FaceCount == 0;
    }
}
