using System.Diagnostics;
using Microsoft.Extensions.Logging;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Perturbation.Moving;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Perturbation;

/// <summary>
/// Controlled perturbation, after Raab, "Controlled Perturbation for Arrangements of Polyhedral Surfaces with Application to Swept Volumes".
/// Surfaces may be open, may cross themselves and each other, and need not be manifold. Only shared indices join triangles.
/// </summary>
internal sealed partial class Perturber
{
    private const int AttemptsAtTheLimit = 4;

    private readonly Surfaces surfaces;
    private readonly PerturbationOptions options;
    private readonly ExactPoint[] start;
    private readonly SplitMix chance;
    private readonly CancellationToken cancellation;
    private readonly Stopwatch localTime = new(), globalTime = new();
    private (NearBoxes Boxes, double Reach)? near;

    private Perturber(IReadOnlyList<Mesh> meshes, PerturbationOptions options, CancellationToken cancellation)
    {
        (surfaces, this.options, chance, this.cancellation) = (new(meshes), options, new("perturb", options.Seed), cancellation);
        start = options.KeepsRationals ? surfaces.Points : Array.ConvertAll(surfaces.Points, point => options.Grid.Nearest(point));
        if (!Array.TrueForAll(start, point => point.IsFinite)) throw new InvalidInputException($"a coordinate is too large for the range of {options.Grid.Name}");
    }

    /// <summary>Surfaces that are free of degeneracies come back as they are. Closed ones stay closed, and manifold ones manifold.</summary>
    /// <exception cref="InvalidInputException">A face uses a vertex that is missing, not finite, or out of the grid's range.</exception>
    /// <exception cref="PerturbationException">No perturbation was found within the limit.</exception>
    public static PerturbedSurfaces Run(IReadOnlyList<Mesh> meshes, PerturbationOptions options, ILogger? logger = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(options.Epsilon);
        return new Perturber(meshes, options, cancellation).Search(logger);
    }

    /// <summary>The thesis's radii for the local and the global step, with which each draw succeeds more often than not.</summary>
    /// <param name="epsilon">At most 1e-4.</param>
    /// <param name="crossings">The most facets that cross one facet, at least 10.</param>
    /// <param name="length">The longest edge, at least 10.</param>
    /// <param name="vertices">The most vertices in one surface, at least 10.</param>
    public static (double Local, double Global) ProvedRadii(double epsilon, int crossings, double length, int vertices)
    {
        double common = Math.Sqrt(Math.Cbrt(epsilon)) * length * Math.Cbrt(vertices);
        return (6.31 * Math.Cbrt(crossings) * common, 2.15 * crossings * common);
    }

    [LoggerMessage(LogLevel.Debug, "No perturbation was found with a delta of {Delta:G3}")]
    private static partial void LogFailure(ILogger logger, double delta);

    private PerturbedSurfaces Search(ILogger? logger)
    {
        double least = Math.Max(16 * options.Epsilon, Math.ScaleB(64, options.Grid.UlpExponent(surfaces.Size)));
        double most = options.MostDelta ?? Math.Max(surfaces.Extent, 64 * least), delta = Math.Min(options.FirstDelta ?? least, most);
        if (IsClear(new(start, surfaces.CornerList), Within(0).Boxes) && Farthest(start, vertex => vertex) is var rounding && rounding <= most)
        {
            return new(new(start, surfaces.CornerList), surfaces.Sources, rounding);
        }

        for (int left = AttemptsAtTheLimit; left > 0 && IsInRange(delta); delta = Math.Min(2 * delta, most))
        {
            if (delta == most) left--;
            if (Try(ref delta, most) is { } result && result.Delta <= most) return Confirmed(result);
            if (logger is not null) LogFailure(logger, delta);
        }

        if (!IsInRange(delta)) throw new PerturbationException($"a perturbation by {delta:G3} would leave the range of {options.Grid.Name}");
        throw new PerturbationException($"no perturbation by at most {most:G3} was found that keeps features more than {options.Epsilon:G3} apart in {options.Grid.Name}");
    }

    // Differences of coordinates must be finite too.
    private bool IsInRange(double delta) => options.Grid.Nearest(new(2 * (surfaces.Size + (16 * delta)), 0, 0)).IsFinite;

    /// <summary>Lists of neighbours that serve for at least this delta. A margin that is small beside the edges costs nothing, and lasts for many attempts.</summary>
    private (NearBoxes Boxes, double Reach) Within(double delta)
    {
        if (near is { } known && known.Reach >= delta) return known;
        double reach = Math.Max(delta, Math.Min(surfaces.MeanEdge / 128, double.MaxValue));
        double margin = (1.125 * reach) + options.Epsilon + Math.ScaleB(2, options.Grid.UlpExponent(surfaces.Size));
        return (near = (NearBoxes.OfTriangles(start, surfaces.CornerList, margin, cancellation), reach)).Value;
    }

    /// <summary>One run of both steps. The delta grows if the global step doubled it.</summary>
    private PerturbedSurfaces? Try(ref double delta, double most)
    {
        var (boxes, reach) = Within(delta);
        Attempt attempt = new(surfaces, options, boxes, Math.Min(Math.Min(reach, most), 16 * delta), chance, cancellation);
        localTime.Start();
        ExactPoint[]? points = LocalStep.Run(attempt, start, delta / 2);
        localTime.Stop();
        if (points is null) return null;

        int redrawn = points.Where((point, vertex) => point != start[vertex]).Count();
        double spent = redrawn > 0 ? delta / 2 : 0;
        GlobalStep global = new(attempt, points, delta - spent, attempt.Reach - spent);
        globalTime.Start();
        bool isPlaced = global.Run();
        globalTime.Stop();
        delta = Math.Clamp(spent + global.Radius, delta, most);
        if (!isPlaced) return null;

        var (mesh, sources) = global.Result();
        return new(mesh, sources, Farthest(mesh.Points, copy => global.Origins[copy]))
        {
            Redrawn = redrawn,
            Terrains = global.TerrainCount,
            Connectors = mesh.FaceCount - surfaces.FacetCount,
            Time = (localTime.Elapsed, globalTime.Elapsed),
        };
    }

    private bool IsClear(Mesh mesh, NearBoxes? boxes) => Detector.Search(mesh.Points, mesh.Corners, options.Epsilon, _ => false, out _, cancellation, boxes);

    private PerturbedSurfaces Confirmed(PerturbedSurfaces result) =>
        !options.Confirms || IsClear(result.Mesh, null) ? result : throw new InvalidOperationException("The perturbation left a degeneracy.");

    /// <summary>Measured exactly, from the coordinates that were given.</summary>
    private double Farthest(ExactPoint[] moved, Func<int, int> originOf)
    {
        double farthest = 0;
        foreach (var (copy, point) in moved.Index())
        {
            ExactPoint origin = surfaces.Points[originOf(copy)];
            if (point == origin) continue;
            using var scope = Scratch.Open();
            SquaredDistance distance = SquaredDistance.Between([point], [origin]);
            if (!distance.IsWithin(farthest)) farthest = distance.RootFromAbove();
        }

        return farthest;
    }
}
