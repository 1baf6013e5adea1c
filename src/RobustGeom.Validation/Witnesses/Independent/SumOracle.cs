using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The Minkowski sum of two valid shapes, which holds p just when A meets p − B. That can change only where a vertex of one passes
/// through the boundary of the other or, in space, an edge through an edge. So p is deep when no such pair is within the tolerance.
/// Rounding may remove a thin part, so a point of the sum also needs an anchor: a point more than half the tolerance inside both A and p − B.
/// The anchors are hints, and are read only as far as they are needed.
/// </summary>
internal static class SumOracle
{
    public static Oracle InSpace(Mesh a, Mesh b, double tolerance, IEnumerable<ExactPoint> anchors)
    {
        Surface first = new(a);
        return new(point => Mirrored(point) is var second && IsClear(second) && (tolerance == 0 || !Meets(second) || IsAnchored(second)), point => Meets(Mirrored(point)));

        Surface Mirrored(Site point) => new(b, point.Minus);

        bool IsClear(Surface second) =>
            !first.Vertices.Any(vertex => second.ComesWithin(tolerance, vertex))
            && !second.Vertices.Any(vertex => first.ComesWithin(tolerance, vertex))
            && !second.Edges.Any(edge => first.HasEdgeWithin(tolerance, edge.From, edge.To));

        bool Meets(Surface second) => Enters(first, second) || Enters(second, first);

        bool IsAnchored(Surface second) => anchors.Select(Site.Of).Any(anchor => IsWellIn(first, anchor) && IsWellIn(second, anchor));

        // A mirrored solid is inside out, so it winds the other way.
        bool IsWellIn(Surface solid, Site point) => !solid.ComesWithin(Math.BitIncrement(tolerance / 2), point) && solid.Winding(point) != 0;

        static bool Enters(Surface one, Surface other) =>
            one.Vertices.Any(vertex => other.Winding(vertex) != 0) || one.Edges.Any(edge => other.ComesWithin(0, edge.From, edge.To));
    }

    public static Oracle InPlane(PlanarShape a, PlanarShape b, double tolerance, IEnumerable<ExactPoint> anchors)
    {
        Outline first = new(a);
        return new(
            point => Mirrored(point) is var second && IsClear(first, second) && IsClear(second, first) && (tolerance == 0 || !Meets(second) || IsAnchored(second)),
            point => Meets(Mirrored(point)));

        Outline Mirrored(Site point) => new(b, point.Minus);

        bool IsClear(Outline one, Outline other) => !one.Vertices.Any(vertex => other.ComesWithin(tolerance, vertex));

        bool Meets(Outline second) => Enters(first, second) || Enters(second, first) || first.Meets(second);

        bool IsAnchored(Outline second) => anchors.Select(Site.Of).Any(anchor => IsWellIn(first, anchor) && IsWellIn(second, anchor));

        bool IsWellIn(Outline shape, Site point) => !shape.ComesWithin(Math.BitIncrement(tolerance / 2), point) && shape.Holds(point, FillRule.ShellsAndHoles);

        static bool Enters(Outline one, Outline other) => one.Vertices.Any(vertex => other.Holds(vertex, FillRule.ShellsAndHoles));
    }
}
