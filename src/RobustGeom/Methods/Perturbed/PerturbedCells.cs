using Microsoft.Extensions.Logging;
using RobustGeom.Meshes;
using RobustGeom.Perturbation;
using RobustGeom.Perturbation.Moving;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.Perturbed;

/// <summary>The thesis's pipeline: perturb surfaces, build their arrangement in doubles, and take the boundary of some of its cells.</summary>
internal static partial class PerturbedCells
{
    // The surfaces are first centred, and scaled to reach between 1/2 and 1. Epsilon is then some thousands of ulps.
    private const double FirstEpsilon = 1.0 / (1L << 40), LeastEpsilon = 1.0 / (1L << 48), FirstRatio = 1 << 12, Widening = 4, Narrowing = 16;
    private const int Attempts = 6;

    // Below this, going back to the given scale would round away more than a small delta.
    private const int LeastExponent = -1040;

    /// <summary>The chosen boundary, in the given coordinates, and the farthest that any vertex was moved for it.</summary>
    /// <param name="surfaces">Open or closed. They may cross, touch or cover themselves and each other. Only shared indices join triangles.</param>
    /// <param name="choose"><see cref="FloatArrangement.OuterBoundary"/>, or <see cref="FloatArrangement.Boundary"/> if all are closed.</param>
    /// <param name="relativeDelta">The most that a vertex may move, as a part of half the longest side of the box round all. A small delta is tried first.</param>
    /// <param name="logger">Is told of each attempt.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A vertex is missing, not finite, or out of the range of doubles.</exception>
    /// <exception cref="PerturbationException">No perturbation within the limit made doubles safe.</exception>
    public static (Mesh Boundary, double Delta) Compute(
        IReadOnlyList<Mesh> surfaces, Func<FloatArrangement, Mesh> choose, double relativeDelta, ILogger? logger = null, CancellationToken cancellation = default)
    {
        foreach (var (index, surface) in surfaces.Index()) Surfaces.RequireDoubleRange(surface, index);
        ExactPoint[] used = [.. surfaces.SelectMany(surface => surface.Corners.Select(vertex => surface.Points[vertex]))];
        if (Array.TrueForAll(used, point => point == used[0])) return (Mesh.Empty, 0);
        var (min, max) = used.Aggregate(Box.Nothing, (box, point) => box.Including(point.Rounded));
        Vec3 centre = ((Vec3)min / 2) + ((Vec3)max / 2);
        double half = Math.Max((max - centre).LargestMagnitude, (min - centre).LargestMagnitude);
        if (half == 0 || Math.ILogB(Math.Max(half, centre.LargestMagnitude)) < LeastExponent) throw new InvalidInputException("the surfaces are too small for doubles, in which the method perturbed works");

        int power = Math.ILogB(half) + 1;
        Mesh[] scaled = [.. surfaces.Select(surface => surface.Triangulated().Transformed(point => ScaleB(point.Rounded - centre, -power).ToPoint()))];
        double most = 0.99 * relativeDelta * Math.ScaleB(half, -power);
        PerturbationOptions options = new(FirstEpsilon) { FirstDelta = FirstRatio * FirstEpsilon, MostDelta = most, Confirms = false };
        for (int attempt = 1; attempt <= Attempts && options.Epsilon >= LeastEpsilon; options = options with { Seed = attempt++ })
        {
            try
            {
                PerturbedSurfaces perturbed = Perturber.Run(scaled, options, logger, cancellation);
                Mesh boundary = choose(new(perturbed, cancellation)).Transformed(point => (ScaleB(point.Rounded, power) + centre).ToPoint());
                if (!Array.TrueForAll(boundary.Points, point => point.IsFinite)) throw new InvalidInputException("the perturbed surfaces would leave the range of doubles");
                return (boundary, Math.ScaleB(perturbed.Delta, power));
            }
            catch (RoundOffException error)
            {
                if (logger is not null) LogRoundOff(logger, error.Message);
                options = options with { Epsilon = Widening * options.Epsilon, FirstDelta = Widening * options.FirstDelta };
            }
            catch (PerturbationException)
            {
                // Crowded surfaces get less room. The arrangement's own checks tell if that is too little.
                options = options with { Epsilon = options.Epsilon / Narrowing, FirstDelta = most / 2 };
            }
        }

        throw new PerturbationException($"no perturbation by at most {relativeDelta * half:G3} was found that makes the surfaces safe for doubles");
    }

    private static Vec3 ScaleB(Vec3 vector, int power) => new(Math.ScaleB(vector.X, power), Math.ScaleB(vector.Y, power), Math.ScaleB(vector.Z, power));

    [LoggerMessage(LogLevel.Debug, "Perturbing again with a larger epsilon, since {Reason}")]
    private static partial void LogRoundOff(ILogger logger, string reason);
}
