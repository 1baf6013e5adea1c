using RobustGeom.Booleans;
using RobustGeom.Meshes;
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

    private const double BeadShare = 1.0 / 128;

    private bool isRippled;

    public static SweptSolid Of(Sweeper sweeper, CancellationToken cancellation) => new PartUnion(sweeper, cancellation).OfAll();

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
        return Thinned(union, schedule, unionsToCome: union.Steps == sweeper.StepCount ? 0 : 1 + int.Log2((sweeper.StepCount - 1) / union.Steps));
    }

    /// <summary>What is left of the error is shared equally with the unions that are still to come.</summary>
    private Part Thinned(Part part, Schedule schedule, int unionsToCome)
    {
        double left = ((1 - (2 * BeadShare)) * schedule.Error) - part.Error, tolerance = Math.Min(left / (1 + unionsToCome), ThicknessShare * schedule.Thickness);
        return tolerance > schedule.Rounding ? new(Ripples.Removed(Shortened(part.Surface), tolerance, cancellation), part.Steps, part.Error + tolerance) : part;
    }

    private Part Finished(Part whole, Schedule schedule)
    {
        if (isRippled && whole.Surface.IsResolved) whole = Thinned(whole, schedule, unionsToCome: 0);
        Mesh solid = whole.Surface.IsResolved ? whole.Surface : Cleaned([whole.Surface]);
        double radius = BeadShare * schedule.Error;
        return Beads.Over(solid, radius, cancellation) is [_, ..] beads ? new(Cleaned([solid, .. beads]), whole.Steps, whole.Error + radius) : whole with { Surface = solid };
    }

    private Mesh Cleaned(Mesh[] operands) => FlatVertices.Removed(SolidBoolean.Compute(BooleanOperation.Union, operands, null, cancellation), cancellation);

    /// <summary>Rounding keeps coordinates from growing with each union. It may leave a surface crossing itself, which the next union resolves.</summary>
    private Mesh Shortened(Mesh surface) => sweeper.Schedule is { } schedule ? surface.Transformed(point => schedule.Snapped(point.Rounded)) : surface;
}
