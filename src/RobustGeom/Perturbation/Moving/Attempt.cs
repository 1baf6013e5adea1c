using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Perturbation.Moving;

/// <summary>What the local and the global step of one attempt share.</summary>
/// <param name="Surfaces">The input.</param>
/// <param name="Options">What was asked for.</param>
/// <param name="Near">The facets that can come near each other when each moves by <paramref name="Reach"/>, with a clearance of half that.</param>
/// <param name="Reach">No vertex may move farther in this attempt.</param>
/// <param name="Chance">The source of the draws.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record Attempt(Surfaces Surfaces, PerturbationOptions Options, NearBoxes Near, double Reach, SplitMix Chance, CancellationToken Cancellation)
{
    /// <summary>More than the distance from any point within reach to the nearest that the grid holds.</summary>
    public double Rounding { get; } = Math.ScaleB(2, Options.Grid.UlpExponent(Surfaces.Size + Reach));

    public Clearance ClearanceOf(double distance) => new(distance, Surfaces.Size + Reach);

    /// <summary>
    /// A gap wider than epsilon, for features near a vertex that a later move must pass between. At the distance of one move from the
    /// vertex, two edges that end this far apart are still several epsilons apart. The thesis asks for the root of epsilon instead.
    /// </summary>
    public Clearance WideClearance(double radius) =>
        ClearanceOf(Math.Max(Options.Epsilon, double.MinNumber(radius / 32, 32 * Options.Epsilon * (Surfaces.LongestEdge / radius))));

    /// <summary>Uniform in a ball that is smaller than the radius by the rounding to come.</summary>
    public Vec3 Draw(double radius)
    {
        while (true)
        {
            Vec3 point = new(Chance.Real(-1, 1), Chance.Real(-1, 1), Chance.Real(-1, 1));
            if (point.Dot(point) < 0.999) return point * Math.Max(radius - Rounding, 0);
        }
    }

    public ExactPoint Moved(in ExactPoint point, Vec3 by) => Options.Grid.Nearest((point.Rounded + by).ToPoint());
}
