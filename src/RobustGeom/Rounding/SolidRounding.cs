using Microsoft.Extensions.Logging;
using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;

namespace RobustGeom.Rounding;

/// <summary>
/// Rounds a solid to floating point so that it stays closed and free of self-intersections and degenerate faces. Like Lazard and Valque,
/// "Resolving self-intersections in 3D triangle meshes while preserving floating-point coordinates", it rounds, snaps where triangles
/// cross, resolves exactly and repeats. It snaps by local edits where they use a coarser grid, and so stays within a few ulps.
/// </summary>
public static partial class SolidRounding
{
    /// <summary>The largest error that is accepted, in units in the last place of the solid's largest coordinate.</summary>
    internal const double ErrorLimit = 16;

    private const int PassLimit = 24;

    // The error that local edits may reach in the first pass, and how much more in each later one.
    private const double FirstCap = 4, CapGrowth = 2;

    /// <summary>Rounds to doubles the set where the mesh's winding number is positive. The output is the same on any number of cores.</summary>
    /// <exception cref="InvalidOperandException">The mesh is not closed, or a face uses a missing or non-finite vertex.</exception>
    /// <exception cref="RoundingException">The solid is out of range, or no valid rounding was found within 16 ulps.</exception>
    public static RoundedSolid ToDoubles(Mesh solid, ILogger? logger = null, CancellationToken cancellation = default) =>
        OfResolved(Resolved(solid, cancellation), FloatGrid.Doubles, logger, cancellation);

    /// <summary>As <see cref="ToDoubles"/>, to the single precision of STL and glTF.</summary>
    public static RoundedSolid ToFloats(Mesh solid, ILogger? logger = null, CancellationToken cancellation = default) =>
        OfResolved(Resolved(solid, cancellation), FloatGrid.Floats, logger, cancellation);

    /// <summary>The exact boundary of the set where the winding number is positive.</summary>
    internal static Mesh Resolved(Mesh solid, CancellationToken cancellation) => SolidBoolean.Compute(BooleanOperation.Union, [solid], null, cancellation);

    /// <summary>Rounds a mesh that is as clean as the result of a Boolean.</summary>
    internal static RoundedSolid OfResolved(Mesh truth, FloatGrid grid, ILogger? logger, CancellationToken cancellation, double errorLimit = ErrorLimit)
    {
        if (grid.RangeFault(truth) is { } fault) throw new RoundingException($"{fault}");
        int unit = grid.UlpExponent(truth);
        if (grid.Holds(truth)) return new(truth, 0, Math.ScaleB(1, unit));

        TrackedSurface surface = new(truth, new double[truth.Points.Length]);
        Lazy<bool> isManifold = new(() => Fans.IsManifold(truth));
        double error = 0;
        for (int pass = 0; pass < PassLimit; pass++)
        {
            int vertices = surface.Errors.Length;
            surface = surface.Rounded(grid, unit);
            error = Math.Max(error, surface.LargestError);
            if (Stated(error) > errorLimit) break;

            var (mesh, left) = (surface.Mesh, 0);
            var crossings = SelfIntersections.Find(mesh, cancellation);
            if (crossings.Count > 0 || mesh.Points.Length < vertices || HasFlatTriangle(mesh))
            {
                var mender = new Mender(surface, crossings, grid, unit, cancellation);

                // Edits leave an ulp to spare for rounding the points that cutting will make.
                left = mender.Mend(Math.Min(errorLimit - 1, FirstCap + (CapGrowth * pass)), keepManifold: pass == 0 && isManifold.Value);
                (surface, error) = (mender.Surface, Math.Max(error, mender.LargestError));
            }

            if (logger is not null) LogPass(logger, pass + 1, crossings.Count, left, error);

            // Even with no crossing left, a thin part may have turned inside out.
            Mesh resolved = Resolved(surface.Mesh, cancellation);
            if (grid.Holds(resolved)) return new(resolved, Stated(error), Math.ScaleB(1, unit));
            surface = surface.CutTo(resolved, cancellation);
        }

        throw new RoundingException($"rounding to {grid.Name} did not converge: no surface free of self-intersections was found within {errorLimit} ulps");
    }

    private static bool HasFlatTriangle(Mesh mesh) => Enumerable.Range(0, mesh.FaceCount).Any(t => Corners.Of(mesh.Corners, t).ViewAxis(mesh.Points) < 0);

    /// <summary>Up to the next hundredth, past anything that adding up the errors in doubles can have lost.</summary>
    private static double Stated(double error) => Math.Ceiling((error + 1e-6) * 100) / 100;

    [LoggerMessage(LogLevel.Debug, "Rounding, pass {Pass}: {Found} crossings, {Left} defects left to cut, error at most {Error:F2} ulps")]
    private static partial void LogPass(ILogger logger, int pass, int found, int left, double error);
}
