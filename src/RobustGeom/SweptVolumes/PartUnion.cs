using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.SweptVolumes.Thinning;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// The exact method. It unites the parts of a sweep in pairs, so that what is buried is dropped before it can cross much else.
/// Where a turning solid passes the same place again and again, the passes cross in ever finer ripples, and these are thinned away.
/// </summary>
internal sealed class PartUnion(Sweeper sweeper, CancellationToken cancellation)
{
    // Short parts spend their time on the copies at their ends, and long ones on crossings deep inside.
    private const double PartGrowth = 2;

    // Thinning stays well under the solid's mean thickness, so that it does not wear through a plate.
    private const double ThicknessShare = 1.0 / 16;

    // Below this many triangles, ripples cost nothing.
    private const int FewTriangles = 2000;

    // Dropping specks may use this much of the error. Twice as much is kept, for the other last touches too.
    private const double SpeckShare = 1.0 / 32;

    private bool isRippled;

    public static SweptSolid Of(Sweeper sweeper, CancellationToken cancellation) => new PartUnion(sweeper, cancellation).OfAll();

    private static double Left(Part part, Schedule schedule) => ((1 - (2 * SpeckShare)) * schedule.Error) - part.Error;

    private static bool HasEdgeUnder(double length, Mesh surface) => Enumerable.Range(0, surface.Corners.Length).Any(corner =>
        ((Vec3)surface.Points[surface.Corners[corner]].Rounded - surface.Points[surface.Corners[Corners.Next(corner)]].Rounded).Length < length);

    private SweptSolid OfAll()
    {
        Stack<(Part Part, int Level)> done = [];
        foreach (Part wake in sweeper.Parts(PartGrowth))
        {
            var (part, level) = (United(wake), 0);
            for (; done.TryPeek(out var top) && top.Level == level; level++) part = United(done.Pop().Part, part);
            done.Push((part, level));
        }

        if (done.Count == 0) return new(Mesh.Empty, 0);
        Part whole = done.Select(entry => entry.Part).Aggregate((later, earlier) => United(earlier, later));
        return sweeper.Restored(sweeper.Schedule is { } schedule ? Finished(whole, schedule) : whole);
    }

    private Part United(params Part[] parts)
    {
        Part union = new(Cleaned([.. parts.Select(part => Shortened(part.Surface))]), parts.Sum(part => part.Steps), parts.Max(part => part.Error));
        if (sweeper.Schedule is not { } schedule || union.Surface.FaceCount <= Math.Max(FewTriangles, parts.Sum(part => part.Surface.FaceCount))) return union;
        isRippled = true;

        // What is left of the error is shared equally with the unions that are still to come.
        int unionsToCome = union.Steps == sweeper.StepCount ? 0 : 1 + int.Log2((sweeper.StepCount - 1) / union.Steps);
        return Thinned(union, schedule, Left(union, schedule) / (1 + unionsToCome));
    }

    private Part Thinned(Part part, Schedule schedule, double tolerance)
    {
        tolerance = Math.Min(tolerance, ThicknessShare * schedule.Thickness);
        return tolerance > schedule.Rounding ? new(Ripples.Removed(Shortened(part.Surface), tolerance, cancellation), part.Steps, part.Error + tolerance) : part;
    }

    private Part Finished(Part whole, Schedule schedule)
    {
        // Edges that should meet miss each other by the rounding, which leaves details that no file could hold.
        if (whole.Surface.IsResolved && (isRippled || HasEdgeUnder(schedule.Rounding, whole.Surface)))
        {
            whole = Thinned(whole, schedule, isRippled ? Left(whole, schedule) : 2 * schedule.Rounding);
        }

        double radius = Math.Min(SpeckShare * schedule.Error, ThicknessShare * schedule.Thickness), fine = radius / 8, grid = Math.ScaleB(1, Math.ILogB(fine));
        if (!(fine > schedule.Rounding)) return whole with { Surface = Resolved(whole.Surface) };

        // A coarser grid parts the many edges that thinning leaves almost through one point.
        Mesh solid = Resolved(isRippled ? whole.Surface.Transformed(point => Schedule.Snapped(point.Rounded, grid)) : whole.Surface);
        if (Beads.Over(solid, fine, cancellation) is [_, ..] beads) solid = Cleaned([solid, .. beads]);
        return new(Resolved(Specks.Removed(solid, radius)), whole.Steps, whole.Error + radius + (2 * fine));
    }

    private Mesh Resolved(Mesh surface) => surface.IsResolved ? surface : Cleaned([surface]);

    private Mesh Cleaned(Mesh[] operands) => FlatVertices.Removed(SolidBoolean.Compute(BooleanOperation.Union, operands, null, cancellation), cancellation);

    /// <summary>Rounding keeps coordinates from growing with each union. It may leave a surface crossing itself, which the next union resolves.</summary>
    private Mesh Shortened(Mesh surface) => sweeper.Schedule is { } schedule ? surface.Transformed(point => Schedule.Snapped(point.Rounded, schedule.Grid)) : surface;
}
