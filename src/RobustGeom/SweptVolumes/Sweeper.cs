using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>Moves a solid along a path, and hands out its <see cref="Wake"/> in parts. Their union, scaled by 2^-<see cref="Power"/>, is the result.</summary>
internal sealed class Sweeper
{
    private readonly Mesh solid;
    private readonly Pose[] path;
    private readonly Schedule? schedule;
    private readonly CancellationToken cancellation;
    private double bound;

    public Sweeper(Mesh solid, IReadOnlyList<Pose> path, Rational? error, CancellationToken cancellation)
    {
        if (error?.Sign <= 0) throw new InvalidInputException("the error must be above 0");
        (this.path, this.solid, this.cancellation) = (Moves(path), SolidSum.Resolved(solid, 0, cancellation), cancellation);
        IsExact = IsRational(this.path);
        if (!IsExact && this.solid.FaceCount > 0) schedule = new(this.solid, this.path, error, cancellation);
    }

    /// <summary>Whether nothing turns, so that nothing is rounded.</summary>
    public bool IsExact { get; }

    public int Power => schedule?.Power ?? 0;

    public int StepCount => schedule?.StepCount ?? (path.Length - 1);

    public int StepsTaken { get; private set; }

    /// <summary>The error of the parts so far, at the user's scale. It is never above the one asked for.</summary>
    public Rational ErrorBound => Rational.FromDouble(bound).ScaleB(-Power);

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
    public IEnumerable<Mesh> Parts(double growth) => solid.FaceCount == 0 ? [] : schedule is null ? Translated(growth) : schedule.Stretches.SelectMany(stretch => Turned(stretch, growth));

    /// <summary>A part or a union of parts, with coordinates as short as the error allows. Rounding may leave it crossing itself.</summary>
    public Mesh Shortened(Mesh part) => schedule is null ? part : part.Transformed(point => schedule.Snapped(point.Rounded));

    private static Rational[] AxisOf(in Pose pose) => [pose.Axis.X, pose.Axis.Y, pose.Axis.Z];

    private IEnumerable<Mesh> Translated(double growth)
    {
        ExactPoint[] points = Transform.Rotation(AxisOf(path[0]), path[0].Degrees).Apply(solid, cancellation).Points;
        return Follow(solid.Corners, path.Length, stop => Array.ConvertAll(points, point => point.Plus(path[stop].Translation)), growth);
    }

    private IEnumerable<Mesh> Turned(Stretch stretch, double growth)
    {
        // The second allowance for rounding keeps the sum below the error, however these doubles round.
        double spent = stretch.Sagitta + schedule!.Rounding;
        Refinement surface = new(schedule.Points, solid.Corners, stretch.Stops, 4 * (schedule.Error - spent - schedule.Rounding), cancellation);
        bound = Math.Max(bound, spent + (surface.Twist / 4));
        var places = new ExactPoint[surface.Points.Count];
        return Follow([.. surface.CornerList], stretch.Stops.Length, stop =>
        {
            for (int vertex = 0; vertex < places.Length; vertex++) places[vertex] = schedule.Snapped(stretch.Stops[stop].Placed(surface.Points[vertex]));
            return places;
        }, growth);
    }

    private IEnumerable<Mesh> Follow(int[] corners, int stops, Func<int, ExactPoint[]> placesAt, double growth)
    {
        Wake wake = new(corners, placesAt(0));
        for (int stop = 1; stop < stops; stop++, StepsTaken++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (wake.Count > growth * corners.Length / 3) yield return wake.Close();
            wake.MoveTo(placesAt(stop));
        }

        yield return wake.Close();
    }
}
