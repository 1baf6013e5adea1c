using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>A hint: after this share of a motion, a point is near this place in the solid. On a plain motion it is the very place.</summary>
internal readonly record struct Moment(int Motion, double Share, ExactPoint Place);

/// <summary>
/// The volume swept by a valid solid, which holds a point just when the point's trail meets the solid. The point is well outside if its
/// trail stays farther than a margin from the solid, and well inside if at some moment it is deeper than that. False means only unproved.
/// </summary>
internal sealed class SweepOracle(Mesh solid, Motion[] motions, double margin, CancellationToken cancellation)
{
    // A trail is not cut into chords that are nearer to it than this share of the margin.
    private const double Fineness = 1.0 / 8;

    private readonly Surface surface = new(solid);

    public bool IsWellOutside(ExactPoint point) => Array.TrueForAll(motions, motion => motion.IsPlain
        ? IsClear(Before(point, motion.From), Before(point, motion.To), margin, true)
        : IsClear(motion, point.Nearest, 0, 1));

    public bool IsWellInside(ExactPoint point, IEnumerable<Moment> hints) => hints.Any(hint =>
    {
        cancellation.ThrowIfCancellationRequested();
        Motion motion = motions[hint.Motion];
        if (!motion.IsPlain)
        {
            return hint.Share is >= 0 and <= 1 && At(motion, point.Nearest, hint.Share) is { } near && IsDeep(near, Above(margin + motion.Slack(point.Nearest)));
        }

        Site place = Site.Of(hint.Place), end = Before(point, motion.To);
        return IsDeep(place, margin) && Proximity.IsWithin(0, place, Before(point, motion.From), end, end);
    });

    private static Site Before(ExactPoint point, Pose pose) => Site.Of(point).Minus(Site.Of(pose.Translation));

    private static Site? At(Motion motion, Vec3 point, double share) => (ExactPoint)motion.Back(point, share).ToPoint() is { IsFinite: true } place ? Site.Of(place) : null;

    private static double Above(double sum) => sum * (1 + 1e-12);

    private bool IsDeep(Site place, double depth) => double.IsFinite(depth) && !surface.ComesWithin(depth, place) && surface.Winding(place) > 0;

    // A trail that keeps off the surface is all on one side of it, so only its start need be located.
    private bool IsClear(Site from, Site to, double distance, bool isFirst) =>
        double.IsFinite(distance) && !surface.ComesWithin(distance, from, to) && !(isFirst && surface.Winding(from) > 0);

    private bool IsClear(Motion motion, Vec3 point, double from, double to)
    {
        cancellation.ThrowIfCancellationRequested();
        double slack = motion.Slack(point), gap = motion.Bend(point) * (to - from) * (to - from), middle = (from + to) / 2;
        if (!double.IsFinite(slack + gap) || At(motion, point, from) is not { } start || At(motion, point, to) is not { } end) return false;
        return IsClear(start, end, Above(margin + slack + gap), from == 0)
            || (gap > (Fineness * margin) + slack && IsClear(motion, point, from, middle) && IsClear(motion, point, middle, to));
    }
}
