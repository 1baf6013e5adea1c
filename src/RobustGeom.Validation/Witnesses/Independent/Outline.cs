using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>
/// The checker's questions to one finite planar shape, each answered by going through all its edges.
/// An edge is measured as a triangle with two corners alike.
/// </summary>
/// <param name="shape">The shape.</param>
/// <param name="move">Where each of its points is taken to be.</param>
internal sealed class Outline(PlanarShape shape, Func<Site, Site>? move = null)
{
    private readonly Site[][][] polygons =
        [.. shape.Polygons.Select(polygon => polygon.Rings.Select(ring => ring.Select(point => Site.Of(point.Lifted)).Select(move ?? (site => site)).ToArray()).ToArray())];

    public IEnumerable<Site> Vertices => Rings.SelectMany(ring => ring);

    private IEnumerable<Site[]> Rings => polygons.SelectMany(rings => rings);

    public static bool IsFinite(PlanarShape shape) => shape.Rings.All(ring => ring.All(point => point.IsFinite));

    /// <summary>Whether some edge, even one with no length, is at this distance from the point or nearer.</summary>
    public bool ComesWithin(double distance, Site point) => Within(distance, point).Any();

    /// <summary>Whether an edge has a point in common with one of the other's.</summary>
    public bool Meets(Outline other) => other.Rings.SelectMany(Edges).Any(theirs => Rings
        .SelectMany(ring => Meeting(Bounds.Around(theirs.From, 0).Join(Bounds.Around(theirs.To, 0)), ring))
        .Any(edge => Proximity.AreSegmentsWithin(0, theirs.From, theirs.To, edge.From, edge.To)));

    /// <summary>Whether the point lies on an edge that has length.</summary>
    public bool Carries(Site point) => Within(0, point).Any(edge => !Site.SeenFrom(edge.From, edge.To).Offsets[0].IsZero);

    /// <summary>Whether the shape holds a point that is on none of its rings.</summary>
    public bool Holds(Site point, FillRule fill)
    {
        return fill switch
        {
            FillRule.ShellsAndHoles => polygons.Any(rings => rings.Length > 0 && Encloses(rings[0]) && !rings.Skip(1).Any(Encloses)),
            FillRule.EvenOdd => Total() % 2 != 0,
            FillRule.NonZero => Total() != 0,
            _ => Total() > 0,
        };

        bool Encloses(Site[] ring) => Winding(ring, point) % 2 != 0;

        int Total() => Rings.Sum(ring => Winding(ring, point));
    }

    /// <summary>By the crossings of a ray along x, raised a little so that it meets no vertex.</summary>
    private static int Winding(Site[] ring, Site point)
    {
        var start = Bounds.Around(point, 0);
        return Meeting(start with { X = start.X with { High = double.PositiveInfinity } }, ring).Sum(edge =>
        {
            Triple[] seen = Site.SeenFrom(point, edge.From, edge.To).Offsets;
            int rise = (seen[1].Y.Sign > 0 ? 1 : 0) - (seen[0].Y.Sign > 0 ? 1 : 0);
            return rise == ((seen[0].X * seen[1].Y) - (seen[0].Y * seen[1].X)).Sign ? rise : 0;
        });
    }

    private static IEnumerable<(Site From, Site To)> Edges(Site[] ring) => ring.Select((from, at) => (from, ring[(at + 1) % ring.Length]));

    private static IEnumerable<(Site From, Site To)> Meeting(Bounds box, Site[] ring) => Edges(ring).Where(edge => !box.Misses(edge.From, edge.To, edge.To));

    private IEnumerable<(Site From, Site To)> Within(double distance, Site point)
    {
        var box = Bounds.Around(point, distance);
        return Rings.SelectMany(ring => Meeting(box, ring)).Where(edge => Proximity.IsWithin(distance, point, edge.From, edge.To, edge.To));
    }
}
