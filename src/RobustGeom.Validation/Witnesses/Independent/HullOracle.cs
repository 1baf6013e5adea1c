using PeterO.Numbers;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The convex hull of points. The judge's hull comes along only as a hint of where to look for a proof: a wrong hint can lose a witness,
/// but never make one.
/// </summary>
internal static class HullOracle
{
    public static Oracle InSpace(ExactPoint[] points, Mesh hint, double tolerance)
    {
        Surface rim = new(hint);
        Lazy<bool> isInscribed = new(() => AreAmong(hint.Points, points) && rim.IsClosed());
        return Oracle.OfProofs(
            point => isInscribed.Value && !rim.ComesWithin(tolerance, point) && rim.Winding(point) != 0,
            point => IsCutOff(point, points, hint.Triangulated().Corners.Select(corner => hint.Points[corner]), tolerance));
    }

    /// <summary>The hint is one closed ring.</summary>
    public static Oracle InPlane(ExactPoint[] points, PlanarShape hint, double tolerance)
    {
        Outline rim = new(hint);
        ExactPoint[] ring = [.. hint.Rings.Single().Select(corner => corner.Lifted)];
        Lazy<bool> isInscribed = new(() => AreAmong(ring, points));
        return Oracle.OfProofs(
            point => isInscribed.Value && !rim.ComesWithin(tolerance, point) && rim.Holds(point, FillRule.EvenOdd),
            point => IsCutOff(point, points, ring.Zip(ring.Skip(1)).SelectMany(edge => new[] { edge.First, edge.Second, edge.Second }), tolerance));
    }

    // Whatever a closed surface winds round lies in the hull of its corners.
    private static bool AreAmong(ExactPoint[] corners, ExactPoint[] points) =>
        points.Select(point => Site.Of(point).Identity).ToHashSet().IsSupersetOf(corners.Select(corner => Site.Of(corner).Identity));

    /// <summary>Whether all the points lie more than the tolerance ahead, in the direction of the nearest face, edge or corner of some triangle.</summary>
    private static bool IsCutOff(Site eye, ExactPoint[] points, IEnumerable<ExactPoint> triangles, double tolerance)
    {
        var (seen, scale) = Site.SeenFrom(eye, [.. points.Concat(triangles).Select(Site.Of)]);
        EFloat reach = EFloat.FromDouble(tolerance) * scale, limit = reach * reach;
        return seen.Skip(points.Length).Chunk(3).SelectMany(Directions).Any(direction => seen.Take(points.Length).All(point =>
            direction.Dot(point) is { Sign: > 0 } ahead && ((ahead * ahead) - (limit * direction.SquaredLength)).Sign > 0));
    }

    private static IEnumerable<Triple> Directions(Triple[] corners)
    {
        yield return (corners[2] - corners[0]).Cross(corners[1] - corners[0]);
        for (int at = 0; at < 3; at++)
        {
            Triple edge = corners[(at + 1) % 3] - corners[at];
            yield return corners[at];
            yield return edge.Cross(corners[at].Cross(edge));
        }
    }
}
