using RobustGeom.Hulls;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The convex hull of points in the plane. It is empty if they are collinear.</summary>
internal sealed record PlanarHullProblem() : PlanarConstruction(Name)
{
    public const string Name = "planar.hull";

    public override (string Name, string Parameters) Slot => ("PlanarHull", "points");

    /// <summary>The hull as one closed ring, even if it is a segment or a point.</summary>
    public static PlanarShape Rim(ExactPoint[] points, CancellationToken cancellation)
    {
        var corners = ConvexHull.InPlane(points.Select(point => new ExactPoint2(point)), cancellation);
        return new([new Polygon([corners.Add(corners[0])])]);
    }

    public override PlanarShape Truth(CancellationToken cancellation = default) => Regular(Rim(Cloud!, cancellation));

    public override void ConfirmTruth(CancellationToken cancellation) =>
        CrossCheck.RequireNone(HullCheck.InPlane(PlanarCloud, ConvexHull.InPlane(PlanarCloud, cancellation), cancellation));

    protected override Assessment Judge(PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        PlanarShape rim = Rim(Cloud!, cancellation);
        var oracle = HullOracle.InPlane(Cloud!, rim, tolerance);
        return Against(new(() => Regular(rim), _ => [rim], (witness, shape) => PlanarWitnessChecker.Holds(witness, oracle, shape)), result, tolerance, promised, cancellation);
    }

    private static PlanarShape Regular(PlanarShape rim) => rim.Area().Sign == 0 ? PlanarShape.Empty : rim;
}
