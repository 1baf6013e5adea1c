using RobustGeom.Nef.Frame;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Arrangements;

/// <summary>The laws on points, segments, rays and lines of a small grid, in the geometry of Nef polygons, where nearly everything coincides.</summary>
public sealed class StraightProperties
{
    private static readonly ArrangementLaws<ExtendedPoint, ExtendedSegment> Laws = new(FilteredKernel.Instance);

    [SeededProperty(40)]
    public void Insertion_in_any_order_and_removal_agree_with_the_sweep(Seed seed)
    {
        Dice dice = seed.Dice();
        Laws.EditingAgreesWithTheSweep(Any(dice), dice);
    }

    [SeededProperty(20)]
    public void Overlay_location_and_trapezoids_agree(Seed seed)
    {
        Dice dice = seed.Dice();
        Laws.OverlayAgreesWithTheSweepAndLocation(Any(dice), Any(dice));
    }

    [SeededProperty(40)]
    public void Envelopes_are_the_bottom_and_top_of_the_arrangement(Seed seed) => Laws.EnvelopesBoundTheArrangement(Any(seed.Dice()));

    private static ExtendedSegment[] Any(Dice dice)
    {
        var (reach, isFramed) = (dice.Pick(1, 2, 4), dice.OneIn(3));
        return [.. Enumerable.Range(0, dice.Below(10)).SelectMany(_ => Figure()), .. isFramed ? ExtendedSegment.FrameSides : []];

        ExtendedSegment[] Figure()
        {
            ExactPoint2 a = Point(), b = Point();
            if (dice.OneIn(5)) return [ExtendedSegment.Segment(a, a)];
            if (isFramed && a != b && dice.OneIn(2)) return [dice.OneIn(2) ? ExtendedSegment.Ray(a, b) : ExtendedSegment.Line(a, b)];
            if (!dice.OneIn(4)) return [ExtendedSegment.Segment(a, b)];

            // Diamonds of several sizes make holes within holes.
            var (x, y, radius) = (a.Nearest.X / 2, a.Nearest.Y / 2, dice.Pick(0.25, 1, 3, 9));
            ExactPoint2[] corners = [new(x - radius, y), new(x, y - radius), new(x + radius, y), new(x, y + radius)];
            return [.. corners.Select((corner, i) => ExtendedSegment.Segment(corner, corners[(i + 1) % 4]))];
        }

        ExactPoint2 Point() => new(dice.Between(-reach, reach), dice.Between(-reach, reach));
    }
}
