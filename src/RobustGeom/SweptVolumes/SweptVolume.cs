using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.SweptVolumes.Thinning;

namespace RobustGeom.SweptVolumes;

/// <summary>The space that a solid passes through on a path of poses.</summary>
public static class SweptVolume
{
    /// <summary>
    /// The boundary of the swept volume, as clean as the result of a <see cref="SolidBoolean"/>. It is exact if nothing turns. Otherwise
    /// no point of it is farther than the error from the true volume, and it holds every point that is ever deeper than that in the solid.
    /// </summary>
    /// <param name="solid">The set where its winding number is positive. It may have cavities, overlap itself or be non-manifold.</param>
    /// <param name="path">One pose or more. Between two, the translation changes linearly, and so does the unit axis times the angle.</param>
    /// <param name="error">A distance. By default, a thousandth of the diagonal of the solid's box.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidOperandException">The solid is not closed, or a face uses a missing or non-finite vertex.</exception>
    /// <exception cref="InvalidInputException">The path is empty, a pose is not finite or has no axis, or the error is too small.</exception>
    public static Mesh Compute(Mesh solid, IReadOnlyList<Pose> path, Rational? error = null, CancellationToken cancellation = default) =>
        PartUnion.Of(new(solid, path, error, cancellation), cancellation).Surface;

    /// <summary>A clean solid with its voids filled.</summary>
    internal static Mesh Outer(Mesh solid, CancellationToken cancellation)
    {
        if (solid.FaceCount == 0) return solid;
        Regions regions = new(solid, cancellation);
        return Collapser.Gathered(solid.Points, solid.Corners.Where((_, corner) => regions.Before(corner / 3) == regions.Unbounded), isClean: true);
    }

    /// <summary>The volume with the vertices rounded to doubles. The exact one has digits in proportion to their number.</summary>
    internal static Rational RoundedVolume(Mesh solid)
    {
        int power = Scaling.PowerFor(solid.Points);
        return solid.Transformed(point => point.ScaleB(power).Rounded).SignedVolume().ScaleB(-3 * power);
    }
}
