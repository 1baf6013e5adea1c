using RobustGeom.Meshes;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The Minkowski sum of two valid shapes, which holds p just when A meets p − B. That can change only where a vertex of one passes
/// through the boundary of the other or, in space, an edge through an edge. So p is deep when no such pair is within the tolerance.
/// </summary>
internal static class SumOracle
{
    public static Oracle InSpace(Mesh a, Mesh b, double tolerance)
    {
        Surface first = new(a);
        return new(point => IsClear(Mirrored(point)), point => Mirrored(point) is var second && (Enters(first, second) || Enters(second, first)));

        Surface Mirrored(Site point) => new(b, point.Minus);

        bool IsClear(Surface second) =>
            !first.Vertices.Any(vertex => second.ComesWithin(tolerance, vertex))
            && !second.Vertices.Any(vertex => first.ComesWithin(tolerance, vertex))
            && !second.Edges.Any(edge => first.HasEdgeWithin(tolerance, edge.From, edge.To));

        // A mirrored solid is inside out, so it winds the other way.
        static bool Enters(Surface one, Surface other) =>
            one.Vertices.Any(vertex => other.Winding(vertex) != 0) || one.Edges.Any(edge => other.ComesWithin(0, edge.From, edge.To));
    }

    public static Oracle InPlane(PlanarShape a, PlanarShape b, double tolerance)
    {
        Outline first = new(a);
        return new(
            point => Mirrored(point) is var second && IsClear(first, second) && IsClear(second, first),
            point => Mirrored(point) is var second && (Enters(first, second) || Enters(second, first) || first.Meets(second)));

        Outline Mirrored(Site point) => new(b, point.Minus);

        bool IsClear(Outline one, Outline other) => !one.Vertices.Any(vertex => other.ComesWithin(tolerance, vertex));

        static bool Enters(Outline one, Outline other) => one.Vertices.Any(vertex => other.Holds(vertex, FillRule.ShellsAndHoles));
    }
}
