using System.Collections.Immutable;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Polygons;

/// <summary>
/// An immutable collection of polygons, with any lines and points that came with them.
/// It promises nothing, so it can hold whatever a file or an engine gave: crossings, open rings, NaN.
/// </summary>
public sealed class PlanarShape(IEnumerable<Polygon> polygons)
{
    /// <summary>The shape with nothing in it.</summary>
    public static PlanarShape Empty { get; } = new([]);

    /// <summary>The polygons.</summary>
    public ImmutableArray<Polygon> Polygons { get; } = [.. polygons];

    /// <summary>Chains of segments. They have no area, so regularized operations pass over them.</summary>
    public ImmutableArray<ImmutableArray<ExactPoint2>> Lines { get; init; } = [];

    /// <summary>Lone points, which regularized operations pass over too.</summary>
    public ImmutableArray<ExactPoint2> Points { get; init; } = [];

    /// <summary>
    /// For a collection, the member or feature that each polygon came from, in rising order. Members may overlap, unlike the parts of
    /// a multi-polygon. Empty when the polygons are one multi-polygon.
    /// </summary>
    internal ImmutableArray<int> Members { get; init; } = [];

    /// <summary>The lines that were declared as linear rings, and so must be closed and simple.</summary>
    internal ImmutableArray<int> LinearRings { get; init; } = [];

    /// <summary>The first polygon and the number of polygons of each member.</summary>
    internal IEnumerable<(int First, int Count)> MultiPolygons()
    {
        for (int first = 0, end = 1; end <= Polygons.Length; end++)
        {
            if (end < Polygons.Length && (Members.IsEmpty || Members[end] == Members[first])) continue;
            yield return (first, end - first);
            first = end;
        }
    }

    internal IEnumerable<ImmutableArray<ExactPoint2>> Rings => Polygons.SelectMany(polygon => polygon.Rings);

    internal IEnumerable<ExactPoint2> Vertices => Rings.Concat(Lines).Append(Points).SelectMany(chain => chain);

    /// <summary>The same polygons, lines and points on moved vertices.</summary>
    public PlanarShape Transformed(Func<ExactPoint2, ExactPoint2> map) =>
        new(Polygons.Select(polygon => new Polygon(polygon.Rings.Select(ring => ring.Select(map)))))
        {
            Lines = [.. Lines.Select(line => line.Select(map).ToImmutableArray())],
            Points = [.. Points.Select(map)],
            Members = Members,
            LinearRings = LinearRings,
        };

    /// <summary>
    /// The exact area of the shells less that of the holes, whichever way each turns. That is the area of a valid shape,
    /// such as any Boolean's result. Every vertex of a ring must be finite.
    /// </summary>
    public Rational Area() => Rationals.Sum(
        [.. Polygons.SelectMany(polygon => polygon.Rings.Select((ring, index) => Rational.Abs(RingArea.Of(ring.AsSpan())) * (index == 0 ? 1 : -1)))],
        CancellationToken.None);

    /// <summary>The first polygons, rings and corners, for a person: enough to show a shrunk counterexample whole.</summary>
    public override string ToString() =>
        $"polygons [{Listing.Of(Polygons.Select(polygon => $"[{Listing.Of(polygon.Rings.Select(ring => $"[{Listing.Of(ring)}]"))}]"))}]";
}
