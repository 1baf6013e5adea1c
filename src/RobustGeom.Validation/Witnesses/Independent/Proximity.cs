using PeterO.Numbers;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>Exact tests of whether a point or a segment comes within a distance of a triangle, which may have no area.</summary>
internal static class Proximity
{
    public static bool IsWithin(double distance, Site point, Site a, Site b, Site c)
    {
        var (corners, scale) = Site.SeenFrom(point, a, b, c);
        return OriginNearTriangle(corners[0], corners[1], corners[2], Squared(EFloat.FromDouble(distance) * scale));
    }

    public static bool IsWithin(double distance, Site from, Site to, Site a, Site b, Site c)
    {
        var (offsets, scale) = Site.SeenFrom(from, to, a, b, c);
        return SegmentNearTriangle(offsets[0], offsets[1], offsets[2], offsets[3], Squared(EFloat.FromDouble(distance) * scale));
    }

    public static bool AreSegmentsWithin(double distance, Site from, Site to, Site a, Site b)
    {
        var (offsets, scale) = Site.SeenFrom(from, to, a, b);
        EFloat limit = Squared(EFloat.FromDouble(distance) * scale);

        // Most pairs are told apart by their lines alone.
        Triple across = offsets[0].Cross(offsets[2] - offsets[1]);
        return AtMost(Squared(offsets[1].Dot(across)), limit * across.SquaredLength) && SegmentNearTriangle(offsets[0], offsets[1], offsets[2], offsets[2], limit);
    }

    // From here on a limit is a squared distance, and the segment runs from the origin to its end.
    private static bool SegmentNearTriangle(Triple end, Triple a, Triple b, Triple c, EFloat limit)
    {
        Triple normal = (b - a).Cross(c - a);
        EFloat first = normal.Dot(a), second = normal.Dot(a - end), reach = limit * normal.SquaredLength;
        int sides = first.Sign * second.Sign;
        if (sides > 0 && !AtMost(Squared(first), reach) && !AtMost(Squared(second), reach)) return false;
        if (sides < 0 && LineMeets(end, a, b, c)) return true;

        // Unless it pierces the triangle, the segment is nearest at one of its own ends or at an edge of the triangle.
        return OriginNearTriangle(a, b, c, limit) || OriginNearTriangle(a - end, b - end, c - end, limit)
            || PassesEdge(end, a, b, limit) || PassesEdge(end, b, c, limit) || PassesEdge(end, c, a, limit);
    }

    private static bool OriginNearTriangle(Triple a, Triple b, Triple c, EFloat limit)
    {
        Triple normal = (b - a).Cross(c - a);
        if (!normal.IsZero)
        {
            if (!AtMost(Squared(normal.Dot(a)), limit * normal.SquaredLength)) return false;
            if (LineMeets(normal, a, b, c)) return true;
        }

        return OriginNearSegment(a, b, limit) || OriginNearSegment(b, c, limit) || OriginNearSegment(c, a, limit);
    }

    private static bool OriginNearSegment(Triple a, Triple b, EFloat limit)
    {
        Triple edge = b - a;
        if (a.Dot(edge).Sign >= 0) return AtMost(a.SquaredLength, limit);
        if (b.Dot(edge).Sign <= 0) return AtMost(b.SquaredLength, limit);
        return AtMost(a.Cross(edge).SquaredLength, limit * edge.SquaredLength);
    }

    /// <summary>Whether the segment comes near the corner a, or near the edge where their common perpendicular joins the two.</summary>
    private static bool PassesEdge(Triple end, Triple a, Triple b, EFloat limit)
    {
        if (OriginNearSegment(a, a - end, limit)) return true;
        Triple edge = b - a, across = end.Cross(edge);
        if (across.IsZero) return false;
        EFloat whole = across.SquaredLength;
        return AtMost(Squared(a.Dot(across)), limit * whole) && IsShare(a.Cross(edge).Dot(across)) && IsShare(a.Cross(end).Dot(across));

        bool IsShare(EFloat part) => part.Sign >= 0 && AtMost(part, whole);
    }

    /// <summary>Whether a line through the origin, not parallel to the triangle, meets it.</summary>
    private static bool LineMeets(Triple direction, Triple a, Triple b, Triple c)
    {
        int ab = a.Cross(b).Dot(direction).Sign, bc = b.Cross(c).Dot(direction).Sign, ca = c.Cross(a).Dot(direction).Sign;
        return ab * bc >= 0 && bc * ca >= 0 && ca * ab >= 0;
    }

    private static EFloat Squared(EFloat value) => value * value;

    private static bool AtMost(EFloat left, EFloat right) => (left - right).Sign <= 0;
}
