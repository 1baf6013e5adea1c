using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Nef;
using RobustGeom.Overlay;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Validation.Judging;

/// <summary>
/// Confirms the truth of a Boolean by a second exact method: <c>plane-bsp</c> for solids, <c>nef</c> in the plane.
/// A disagreement is a fault of ours, and throws <see cref="InvalidOperationException"/>.
/// </summary>
internal static class CrossCheck
{
    /// <summary>Returns the confirmed result.</summary>
    public static Mesh Solids(BooleanOperation operation, IReadOnlyList<Mesh> operands, CancellationToken cancellation)
    {
        Mesh truth = SolidBoolean.Compute(operation, operands, null, cancellation);
        RequireSame(truth, "plane-bsp", PlaneBspBoolean.Compute(operation, operands, cancellation), cancellation);
        return truth;
    }

    public static void Planar(BooleanOperation operation, IReadOnlyList<PlanarShape> operands, FillRule fill, CancellationToken cancellation) => RequireSame(
        PlanarBoolean.Compute(operation, operands, fill, keepContacts: false, cancellation),
        NefBoolean.Compute(operation, operands, fill, keepContacts: false, cancellation),
        cancellation);

    /// <summary>The volumes are compared too, since the xor comes from one of the two methods on trial.</summary>
    public static void RequireSame(Mesh truth, string method, Mesh other, CancellationToken cancellation)
    {
        if (truth.SignedVolume() != other.SignedVolume()) throw Disagreement(method, "volumes");
        var both = new Arrangement([truth, other], requireClosed: false, null, cancellation);
        if (!both.IsClosed || !both.WindAlike) throw Disagreement(method, "point sets");
    }

    public static void RequireSame(PlanarShape truth, PlanarShape other, CancellationToken cancellation, string method = "nef")
    {
        if (truth.Area() != other.Area()) throw Disagreement(method, "areas");
        if (!PlanarBoolean.Compute(BooleanOperation.Xor, [truth, other], cancellation: cancellation).Polygons.IsEmpty) throw Disagreement(method, "point sets");
    }

    /// <summary>For a construction that has a checker in place of a second method.</summary>
    public static void RequireNone(IReadOnlyList<Finding> findings)
    {
        if (findings is [var first, ..]) throw new InvalidOperationException($"The cross-check failed: the reference's result has the defect {first.Code}.");
    }

    private static InvalidOperationException Disagreement(string method, string what) => new($"The cross-check failed: exact and {method} give different {what}.");
}
