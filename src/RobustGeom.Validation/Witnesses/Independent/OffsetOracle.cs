using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The offset of a valid shape: the points whose distance from it, counted negative inside, is at most the radius.
/// A point is deep when that distance differs from the radius by more than the error and the tolerance together.
/// </summary>
internal static class OffsetOracle
{
    public static Oracle Of(PlanarShape shape, double radius, double error, double tolerance)
    {
        // Stepping to the next double undoes each rounding, and makes the comparisons strict.
        double allowed = Math.BitIncrement(error + tolerance), low = Math.BitDecrement(radius - allowed), high = Math.BitIncrement(radius + allowed);
        Outline outline = new(shape);
        return Oracle.OfProofs(point => IsWithin(low, point, inside: true), point => IsWithin(-high, point, inside: false));

        // Whether the signed distance from the shape, or from all that is outside it, is at most the limit.
        bool IsWithin(double limit, Site point, bool inside) => double.IsFinite(limit) && (outline.ComesWithin(Math.Abs(limit), point)
            ? limit >= 0
            : outline.Holds(point, FillRule.ShellsAndHoles) == inside);
    }
}
