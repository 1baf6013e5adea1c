using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Trimming;

/// <summary>Takes a convex region out of convex polygons.</summary>
internal static class Carving
{
    /// <summary>
    /// Leaves in the list what lies in front of some plane, and adds what lies behind or on them all to <paramref name="removed"/>.
    /// A polygon that the region only touches stays whole.
    /// </summary>
    public static void Remove(List<ConvexPolygon> parts, ReadOnlySpan<Plane> region, List<ConvexPolygon>? removed = null)
    {
        for (int at = parts.Count - 1; at >= 0; at--)
        {
            ConvexPolygon rest = parts[at];
            if (Common(rest, region) is not { } common) continue;
            removed?.Add(common);
            parts[at] = parts[^1];
            parts.RemoveAt(parts.Count - 1);

            // Only the planes that bound the common part need cut what is left.
            foreach (var (_, bound) in common.Sides)
            {
                if (common == rest || !Holds(region, bound)) continue;
                var (front, back) = rest.Split(bound);
                if (front is not null) parts.Add(front);
                rest = back!;
            }
        }
    }

    /// <summary>A point strictly inside a polygon.</summary>
    public static ExactPoint InnerPoint(this ConvexPolygon polygon) =>
        Constructions.Centroid(polygon.Sides[0].Corner.Locate(), polygon.Sides[1].Corner.Locate(), polygon.Sides[2].Corner.Locate());

    /// <summary>The part of a polygon that lies behind or on all the planes, if it has an area.</summary>
    public static ConvexPolygon? Common(ConvexPolygon polygon, ReadOnlySpan<Plane> region)
    {
        foreach (Plane plane in region)
        {
            if (!polygon.Reaches(plane, -1) && polygon.Reaches(plane, 1)) return null;
        }

        ConvexPolygon? common = polygon;
        for (int at = 0; common is not null && at < region.Length; at++)
        {
            if (common.Reaches(region[at], 1)) common = common.Clip(region[at], -1);
        }

        return common;
    }

    private static bool Holds(ReadOnlySpan<Plane> region, Plane sought)
    {
        foreach (Plane plane in region)
        {
            if (plane == sought) return true;
        }

        return false;
    }
}
