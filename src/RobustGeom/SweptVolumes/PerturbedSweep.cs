using Microsoft.Extensions.Logging;
using RobustGeom.Meshes;
using RobustGeom.Methods.Perturbed;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// The swept volume of Raab, "Controlled Perturbation for Arrangements of Polyhedral Surfaces with Application to Swept Volumes": the end
/// copies, the edges' strips and the sliding facets are perturbed, arranged in plain doubles, and seen from the unbounded cell. Voids are lost.
/// </summary>
internal static class PerturbedSweep
{
    // 2^-48: rounding the facets and the points where they cross, as a share of the largest coordinate.
    private const double RoundOff = 1.0 / (1L << 48);

    /// <summary>The surface is closed, but rounding may leave it crossing itself. The perturbation takes what the steps leave of the error.</summary>
    /// <exception cref="Perturbation.PerturbationException">The facets are too crowded for that.</exception>
    public static SweptSolid Of(Sweeper sweeper, Rational? error, ILogger? logger, CancellationToken cancellation)
    {
        Part[] parts = [.. sweeper.Parts(growth: double.PositiveInfinity)];
        if (parts.Length == 0) return new(Mesh.Empty, 0);
        var (min, max) = Box.OfPoints([.. parts.SelectMany(part => part.Surface.Points)]);
        double spent = parts.Max(part => part.Error) + (RoundOff * Math.Max(((Vec3)min).LargestMagnitude, ((Vec3)max).LargestMagnitude));
        if (!double.IsFinite(spent)) throw new InvalidInputException("the path leaves the range of doubles, in which the method perturbed works");
        double left = (sweeper.Schedule?.Error ?? error?.ToDouble() ?? double.PositiveInfinity) - spent, half = (((Vec3)max / 2) - ((Vec3)min / 2)).LargestMagnitude;
        if (!(left > 0)) throw Schedule.TooFine($"more digits than doubles have");
        var (boundary, delta) = PerturbedCells.Compute(
            Array.ConvertAll(parts, part => part.Surface), cells => cells.OuterBoundary(), Math.Min(PerturbedBoolean.RelativeDelta, left / half), logger, cancellation);
        return sweeper.Restored(new(boundary, sweeper.StepCount, spent + delta));
    }
}
