using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The convex hull of points in space. It is empty if they are coplanar.</summary>
internal sealed record SolidHullProblem() : SolidConstruction(Name)
{
    public const string Name = "solid.hull";

    public override (string Name, string Parameters) Slot => ("SolidHull", "points");

    public override Mesh Truth(CancellationToken cancellation = default) => Regular(ConvexHull.InSpace(Cloud!, cancellation));

    public override void ConfirmTruth(CancellationToken cancellation) =>
        CrossCheck.RequireNone(HullCheck.InSpace(Cloud!, ConvexHull.InSpace(Cloud!, cancellation), cancellation));

    protected override Assessment Judge(Mesh result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        Mesh hull = ConvexHull.InSpace(Cloud!, cancellation), rim = hull.FaceCount > 0 ? hull : Fan(hull.Points);
        var oracle = HullOracle.InSpace(Cloud!, rim, tolerance);
        return Against(new(() => Regular(hull), _ => [rim], (witness, surface) => WitnessChecker.Holds(witness, oracle, surface, tolerance)), result, tolerance, promised, cancellation);
    }

    private static Mesh Regular(Mesh hull) => hull.FaceCount > 0 ? hull : Mesh.Empty;

    /// <summary>Triangles that cover a flat hull, be it a polygon, a segment or a point.</summary>
    private static Mesh Fan(ExactPoint[] corners) => new(corners, corners.Length < 3
        ? [0, corners.Length - 1, corners.Length - 1]
        : [.. Enumerable.Range(1, corners.Length - 2).SelectMany(at => new[] { 0, at, at + 1 })]);
}
