using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.SweptVolumes;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks a swept volume against the definition: it holds a point just when that point, carried backwards along the path, meets the solid.
/// It sweeps nothing. Every finding is a proof, but only so many points are tried, and a fault that none of them touches is missed.
/// </summary>
public static class SweptVolumeCheck
{
    internal const string ExtraPoint = "extra-point";

    /// <summary>
    /// The defects of the result as a solid, if it has any but non-manifold contact. Otherwise <c>extra-point</c>, for a point of it that is
    /// farther than the error from the solid at every moment, and <c>missing-point</c>, for one outside it that is ever deeper than that in the solid.
    /// </summary>
    /// <param name="solid">The solid that moves.</param>
    /// <param name="path">Its poses.</param>
    /// <param name="result">What is claimed to be the swept volume.</param>
    /// <param name="error">The distance that is forgiven, which may be zero.</param>
    /// <param name="samples">The most points of each kind: vertices, points on and just off faces, points of the moving solid, and points of the result's box.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidOperandException">The solid is not closed, or a face uses a missing or non-finite vertex.</exception>
    /// <exception cref="InvalidInputException">The path is empty, or a pose is not finite or has no axis.</exception>
    public static IReadOnlyList<Finding> Run(Mesh solid, IReadOnlyList<Pose> path, Mesh result, Rational error, int samples = 200, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(samples);
        ArgumentOutOfRangeException.ThrowIfNegative(error.Sign, nameof(error));
        Pose[] poses = Sweeper.Moves(path);
        solid = SolidSum.Resolved(solid, 0, cancellation);
        if (RoundingDamage.In(SolidCheck.Run(result, weld: true, cancellation)) is [_, ..] defects) return defects;
        int power = Scaling.PowerFor([.. solid.Points, .. poses.Select(pose => pose.Translation)]);
        solid = solid.ScaleB(power);
        SolidSumCheck.Solid claim = new(SolidSum.Resolved(result, 1, cancellation).ScaleB(power));
        Motion[] motions = Motion.Along([.. poses.Select(pose => pose with { Translation = pose.Translation.ScaleB(power) })]);
        double margin = error.Sign == 0 ? 0 : Math.BitIncrement(error.ScaleB(power).ToDouble());
        SweepOracle oracle = new(solid, motions, margin, cancellation);
        Trails trails = new(solid, motions, margin, cancellation);

        Tally missing = new(), extra = new();
        foreach (ExactPoint probe in SolidSumCheck.OnSurface(claim.Mesh, samples).Concat(Scattered(solid, motions, claim.Mesh, samples)).Where(probe => probe.IsFinite))
        {
            bool isClaimed = claim.Holds(probe);
            if (isClaimed ? oracle.IsWellOutside(probe) : oracle.IsWellInside(probe, trails.Inside(probe)))
            {
                (isClaimed ? extra : missing).Add(probe, point => new() { Point = point.ScaleB(-power).Nearest });
            }
        }

        List<Finding> findings = [];
        missing.ReportTo(findings, "missing-point", "A point that the solid passes through is not in the result.");
        extra.ReportTo(findings, ExtraPoint, "A point of the result is never near the solid.");
        return findings;
    }

    private static IEnumerable<ExactPoint> Scattered(Mesh solid, Motion[] motions, Mesh result, int samples)
    {
        Dice dice = new("sweep", 0);
        Box box = Box.OfPoints(result.Points);
        for (int at = 0; at < samples; at++)
        {
            if (result.FaceCount > 0) yield return new(dice.Real(box.Min.X, box.Max.X), dice.Real(box.Min.Y, box.Max.Y), dice.Real(box.Min.Z, box.Max.Z));
            if (solid.FaceCount == 0) continue;

            // Behind a face by anything from its own size to a thousandth of that, since the solid may be thin.
            Vec3[] corners = Array.ConvertAll(solid.Face(dice.Below(solid.FaceCount)).ToArray(), vertex => (Vec3)solid.Points[vertex].Rounded);
            Vec3 normal = (corners[1] - corners[0]).Cross(corners[2] - corners[0]), inwards = normal * -Math.ScaleB(1 / Math.Sqrt(normal.Length), -dice.Below(10));
            yield return dice.Pick<Motion>(motions).Forward(((corners[0] + corners[1] + corners[2]) / 3) + inwards, Math.Clamp(dice.Real(-0.1, 1.1), 0, 1)).ToPoint();
        }
    }
}
