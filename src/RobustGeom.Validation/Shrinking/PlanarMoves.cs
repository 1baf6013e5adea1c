using System.Collections.Immutable;
using RobustGeom.Booleans;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>The moves on polygons with closed rings.</summary>
internal sealed class PlanarMoves(Lens lens) : ShapeMoves<PlanarShape>(lens)
{
    /// <summary>Valid shapes that are strictly simpler, and that the precision holds.</summary>
    public static IEnumerable<PlanarShape> Simpler(PlanarShape shape, Precision precision) =>
        Moves.Simpler(new PlanarProblem(BooleanOperation.Union, [shape]), precision).Select(problem => ((PlanarProblem)problem).Operands[0]);

    protected override IEnumerable<ExactPoint[]> FacetsOf(PlanarShape shape) =>
        shape.Rings.SelectMany(ring => ring.Zip(ring.Skip(1), (from, to) => new[] { from.Lifted, to.Lifted }));

    protected override PlanarShape Simplex(ExactPoint[] corners) =>
        Outline(corners, Orientation.Along(2, corners[0], corners[1], corners[2]) == Sign.Negative ? [0, 2, 1, 0] : [0, 1, 2, 0]);

    protected override PlanarShape Box(ExactPoint[] corners) => Outline(corners, [0, 1, 3, 2, 0]);

    protected override IEnumerable<PlanarShape> WithoutParts(PlanarShape shape, Vec3 centre)
    {
        (int Polygon, int Ring)[] rings = [.. ByDistance(shape, centre).Select(vertex => (vertex.Polygon, vertex.Ring)).Distinct()];

        // A hole goes with its shell, so a shell ranks as high as its nearest hole.
        return Strides.Of([.. rings.SelectMany(ring => new[] { ring with { Ring = 0 }, ring }).Distinct()])
            .Select(dropped => new PlanarShape(
                from polygon in shape.Polygons.Index()
                where !dropped.Contains((polygon.Index, 0))
                select new Polygon(polygon.Item.Rings.Where((_, ring) => !dropped.Contains((polygon.Index, ring))).Select(ring => ring.AsEnumerable()))))
            .Where(kept => kept.Polygons.Length > 0);
    }

    protected override IEnumerable<PlanarShape> WithoutVertices(PlanarShape shape, Vec3 centre) =>
        Strides.Of(ByDistance(shape, centre)).Select(dropped => new PlanarShape(
            shape.Polygons.Select((polygon, p) => new Polygon(polygon.Rings.Select((ring, r) => Thinned(ring, at => dropped.Contains((p, r, at))))))));

    private static IEnumerable<ExactPoint2> Thinned(ImmutableArray<ExactPoint2> ring, Func<int, bool> isDropped)
    {
        int count = ring.Length - 1;
        if (count <= 3) return ring;
        int[] kept = [.. Enumerable.Range(0, count).Where(at => !isDropped(at))];

        // A ring that would be left with no area is made up to three points from all round it.
        if (kept.Length < 3) kept = [.. kept.Union([0, count / 3, 2 * count / 3]).Take(3).Order()];
        return kept.Append(kept[0]).Select(at => ring[at]);
    }

    private static PlanarShape Outline(ExactPoint[] corners, int[] order) => new([new Polygon([order.Select(at => new ExactPoint2(corners[at]))])]);

    private (int Polygon, int Ring, int At)[] ByDistance(PlanarShape shape, Vec3 centre) =>
    [
        .. from polygon in shape.Polygons.Index()
           from ring in polygon.Item.Rings.Index()
           from point in ring.Item.SkipLast(1).Index()
           orderby (Lens.See(point.Item.Lifted) - centre).Length
           select (polygon.Index, ring.Index, point.Index),
    ];
}
