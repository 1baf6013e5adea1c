using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The offset of a valid shape: the points whose distance from it, counted negative inside, is at most the radius.
/// A point is deep when that distance differs from the radius by more than the error and the tolerance together.
/// Rounding may remove a spike or close a crack, so a point that the disc covers must also be covered from an anchor:
/// a point that is farther than the tolerance inside the shape, or outside it for an inset.
/// </summary>
internal static class OffsetOracle
{
    /// <summary>The anchors are hints, and are read only as far as they are needed.</summary>
    public static Oracle Of(PlanarShape shape, double radius, double error, double tolerance, IEnumerable<ExactPoint> anchors)
    {
        // Stepping to the next double undoes each rounding, and makes the comparisons strict.
        double allowed = Math.BitIncrement(error + tolerance), low = Math.BitDecrement(radius - allowed), high = Math.BitIncrement(radius + allowed);
        double reach = Math.Max(0, Math.BitDecrement(Math.Abs(radius) - error));
        Outline outline = new(shape);
        return Oracle.OfProofs(
            point => IsWithin(low, point, inside: true) && (radius < 0 || IsAnchored(point, inside: true)),
            point => IsWithin(-high, point, inside: false) && (radius > 0 || IsAnchored(point, inside: false)));

        // Whether the signed distance from the shape, or from all that is outside it, is at most the limit.
        bool IsWithin(double limit, Site point, bool inside) => double.IsFinite(limit) && (outline.ComesWithin(Math.Abs(limit), point)
            ? limit >= 0
            : outline.Holds(point, FillRule.ShellsAndHoles) == inside);

        bool IsAnchored(Site point, bool inside) => tolerance == 0
            || anchors.Select(Site.Of).Any(anchor => Proximity.IsWithin(reach, point, anchor, anchor, anchor) && IsWithin(-tolerance, anchor, inside));
    }
}
