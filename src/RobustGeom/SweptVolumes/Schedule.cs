using System.Numerics;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.SweptVolumes;

/// <summary>Consecutive steps that turn at about one rate, and so can share a refinement of the surface.</summary>
internal sealed record Stretch(Placement[] Stops, double Sagitta);

/// <summary>
/// The steps of a path that turns, chosen to meet an error. That has three parts, derived in docs/swept-volumes.md: the sagitta between
/// a vertex's arc and its chord, a quarter of an edge's twist, and rounding. Everything here is in the <see cref="Frame"/>.
/// </summary>
internal sealed class Schedule
{
    private const int MostSteps = 1 << 20, LongestStretch = 256, GridBits = 44, RoundingBits = 37;
    private const double DefaultShare = 1e-3, StepShare = 2.0 / 3, SagittaShare = 1.0 / 4, RoundingShare = 1.0 / 16, RateRatio = 4;

    /// <summary>For a clean solid that is not empty, and normalized poses of which no two in a row are equal.</summary>
    /// <exception cref="InvalidInputException">The error is too small.</exception>
    public Schedule(Mesh solid, Pose[] path, Rational? error, CancellationToken cancellation)
    {
        Frame = new(solid, path);
        (Points, path) = (Array.ConvertAll(solid.Points, point => Frame.Into(point)), Array.ConvertAll(path, pose => Frame.Into(pose)));
        Leg[] legs = [.. path.Skip(1).Select((pose, at) => new Leg(path[at], pose))];

        double reach = Points.Max(point => point.Length) + path.Max(pose => ((Vec3)pose.Translation.Rounded).Length);
        Rounding = Math.ScaleB(reach * (1 + legs.Select(leg => leg.LargestAngle).DefaultIfEmpty().Max()), -RoundingBits);
        double least = Rounding / RoundingShare;
        if (!(least < reach)) throw new InvalidInputException("the path turns through an angle that is too large for doubles");
        var box = Box.OfPoints(Array.ConvertAll(solid.Points, point => point.ScaleB(Frame.Power)));
        Error = error is { } asked ? Math.Min(Math.BitDecrement(asked.ScaleB(Frame.Power).ToDouble()), 16 * reach) : Math.Max(DefaultShare * ((Vec3)box.Max - box.Min).Length, least);
        if (Error < least) throw TooFine($"more digits than doubles have");
        Thickness = MeanThickness(solid.Corners);
        Grid = Math.ScaleB(1, Math.ILogB(reach) - GridBits);

        var paces = Array.ConvertAll(legs, leg => PaceOf(leg, cancellation));
        if (paces.Sum(pace => pace.Steps) > MostSteps + legs.Length) throw TooFine($"more than {MostSteps} steps");
        StepCount = (int)paces.Sum(pace => pace.Steps);
        Stretches = [.. Divided(Placement.Of(path[0]), legs, paces, cancellation)];
    }

    public WorkingFrame Frame { get; }

    /// <summary>The solid's vertices.</summary>
    public Vec3[] Points { get; }

    public double Error { get; }

    /// <summary>The part of the error that the steps may use. The rest is kept for thinning.</summary>
    public double StepError => StepShare * Error;

    /// <summary>Covers all arithmetic in doubles, and 32 roundings to the grid.</summary>
    public double Rounding { get; }

    /// <summary>Twice the volume over the area, which for a plate is its thickness.</summary>
    public double Thickness { get; }

    /// <summary>A spacing a little coarser than doubles, on which points that differ only by rounding nearly always become one.</summary>
    public double Grid { get; }

    public int StepCount { get; }

    public Stretch[] Stretches { get; }

    public static InvalidInputException TooFine(FormattableString need) =>
        new($"the error is too small for this solid and path: it would take {FormattableString.Invariant(need)}");

    public static ExactPoint Snapped(Vec3 point, double grid) => new(Math.Round(point.X / grid) * grid, Math.Round(point.Y / grid) * grid, Math.Round(point.Z / grid) * grid);

    private static IEnumerable<Stretch> Divided(Placement first, Leg[] legs, (double Steps, double Sagitta)[] paces, CancellationToken cancellation)
    {
        List<Placement> stops = [first];
        double slowest = double.PositiveInfinity, fastest = 0, sagitta = 0;
        for (int at = 0; at < legs.Length; at++)
        {
            int steps = (int)paces[at].Steps;
            double rate = legs[at].Angle / steps;
            for (int step = 1; step <= steps; step++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (stops.Count > LongestStretch || Math.Max(fastest, rate) > RateRatio * Math.Min(slowest, rate))
                {
                    yield return new([.. stops], sagitta);
                    (stops, slowest, fastest, sagitta) = ([stops[^1]], rate, rate, 0);
                }

                (slowest, fastest, sagitta) = (Math.Min(slowest, rate), Math.Max(fastest, rate), Math.Max(sagitta, paces[at].Sagitta));
                stops.Add(legs[at].After(step, steps));
            }
        }

        yield return new([.. stops], sagitta);
    }

    private double MeanThickness(int[] corners)
    {
        var faces = corners.Chunk(3).Select(t => (Corner: Points[t[0]] - Points[0], Normal: (Points[t[1]] - Points[t[0]]).Cross(Points[t[2]] - Points[t[0]]))).ToList();
        return 2 * faces.Sum(face => face.Normal.Dot(face.Corner)) / (3 * faces.Sum(face => face.Normal.Length));
    }

    /// <summary>A power of two of steps, so that those of a symmetric solid fall on one another.</summary>
    private (double Steps, double Sagitta) PaceOf(Leg leg, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!leg.Turns) return (1, 0);
        double whole = leg.Radius(Points) * leg.Angle * leg.Angle / 8;

        // Even under a vast error, a step stays short of flattening the solid on the way.
        double needed = Math.Max(Math.Sqrt(whole / (SagittaShare * Error)), Math.Max(1, leg.Angle));
        double steps = BitOperations.RoundUpToPowerOf2((ulong)Math.Ceiling(needed));
        return (steps, whole / (steps * steps));
    }
}
