using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>A closed surface round what a solid sweeps in so many steps, and a bound on its error in the working frame.</summary>
internal readonly record struct Part(Mesh Surface, int Steps, double Error);

/// <summary>A swept volume, and a bound on its error that is never above the one asked for.</summary>
internal sealed record SweptSolid(Mesh Surface, Rational ErrorBound);

/// <summary>Moves a solid along a path, and hands out its <see cref="Wake"/> in parts. Their union, <see cref="Restored"/>, is the result.</summary>
internal sealed class Sweeper
{
    private readonly Mesh solid;
    private readonly Pose[] path;
    private readonly CancellationToken cancellation;

    public Sweeper(Mesh solid, IReadOnlyList<Pose> path, Rational? error, CancellationToken cancellation)
    {
        if (error?.Sign <= 0) throw new InvalidInputException("the error must be above 0");
        (this.path, this.solid, this.cancellation) = (Moves(path), SolidSum.Resolved(solid, 0, cancellation), cancellation);
        IsExact = IsRational(this.path);
        if (!IsExact && this.solid.FaceCount > 0) Schedule = new(this.solid, this.path, error, cancellation);
    }

    /// <summary>Whether nothing turns, so that nothing is rounded.</summary>
    public bool IsExact { get; }

    public int StepCount => Schedule?.StepCount ?? (path.Length - 1);

    public int StepsTaken { get; private set; }

    /// <summary>Null if the result is exact or empty.</summary>
    public Schedule? Schedule { get; }

    /// <summary>The normalized poses, without those at which the solid stands still.</summary>
    public static Pose[] Moves(IReadOnlyList<Pose> path)
    {
        if (path.Count == 0) throw new InvalidInputException("the path has no pose");
        Pose[] poses = [.. path.Select((pose, at) => pose.Defect is { } defect ? throw new InvalidInputException(FormattableString.Invariant($"pose {at}: {defect}")) : pose.Normalized())];
        return [.. poses.Where((pose, at) => at == 0 || pose != poses[at - 1])];
    }

    /// <summary>Whether normalized poses all have one rotation, and its matrix is rational.</summary>
    public static bool IsRational(Pose[] path) => Array.TrueForAll(path, pose => pose.TurnsAs(path[0])) && Transform.IsRationalRotation(AxisOf(path[0]), path[0].Degrees);

    /// <summary>A part ends once it has so many times the triangles of the moving surface.</summary>
    public IEnumerable<Part> Parts(double growth) => solid.FaceCount == 0 ? [] : Schedule is null ? Translated(growth) : Schedule.Stretches.SelectMany(stretch => Turned(stretch, growth));

    /// <summary>The union of all the parts, in the user's coordinates.</summary>
    public SweptSolid Restored(Part whole) =>
        new(Schedule?.Frame.Back(whole.Surface) ?? whole.Surface, Rational.FromDouble(whole.Error).ScaleB(-(Schedule?.Frame.Power ?? 0)));

    private static Rational[] AxisOf(in Pose pose) => [pose.Axis.X, pose.Axis.Y, pose.Axis.Z];

    private IEnumerable<Part> Translated(double growth)
    {
        ExactPoint[] points = Transform.Rotation(AxisOf(path[0]), path[0].Degrees).Apply(solid, cancellation).Points;
        return Follow(solid.Corners, path.Length, stop => Array.ConvertAll(points, point => point.Plus(path[stop].Translation)), growth, 0);
    }

    private IEnumerable<Part> Turned(Stretch stretch, double growth)
    {
        // The second allowance for rounding keeps the sum below the error, however these doubles round.
        double spent = stretch.Sagitta + Schedule!.Rounding;
        Refinement surface = new(Schedule.Points, solid.Corners, stretch.Stops, 4 * (Schedule.StepError - spent - Schedule.Rounding), cancellation);
        var places = new ExactPoint[surface.Points.Count];
        return Follow([.. surface.CornerList], stretch.Stops.Length, stop =>
        {
            for (int vertex = 0; vertex < places.Length; vertex++) places[vertex] = Schedule.Snapped(stretch.Stops[stop].Placed(surface.Points[vertex]), Schedule.Grid);
            return places;
        }, growth, spent + (surface.Twist / 4));
    }

    private IEnumerable<Part> Follow(int[] corners, int stops, Func<int, ExactPoint[]> placesAt, double growth, double error)
    {
        Wake wake = new(corners, placesAt(0));
        int start = 1;
        for (int stop = 1; stop < stops; stop++, StepsTaken++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (wake.Count > growth * corners.Length / 3)
            {
                yield return new(wake.Close(), stop - start, error);
                start = stop;
            }

            wake.MoveTo(placesAt(stop));
        }

        yield return new(wake.Close(), stops - start, error);
    }
}
