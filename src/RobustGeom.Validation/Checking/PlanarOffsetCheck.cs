using RobustGeom.Booleans;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Triangulation;
using RobustGeom.Validation.Checking.Sums;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Checking;

/// <summary>Tells whether polygons lie between two true offsets of a shape. It builds no offset: it measures exact distances to the shape's edges.</summary>
public static class PlanarOffsetCheck
{
    private const int SlackShare = 64;

    /// <summary>
    /// The findings of <see cref="PlanarCheck"/> on the offset, and <c>missing-region</c> and <c>extra-region</c>, with points in or on such regions.
    /// Every finding is certain. So is the lack of one, but for this: away from its vertices, an offset may go too far from the shape's boundary by
    /// a 64th of the error unnoticed. The arguments are those of <see cref="PlanarOffset.Compute"/>, and its result. The area is not checked.
    /// </summary>
    /// <exception cref="InvalidInputException">A vertex of the shape is not finite, or the error is not positive.</exception>
    public static IReadOnlyList<Finding> Run(
        PlanarShape shape,
        Rational radius,
        Rational error,
        OffsetSide side,
        PlanarShape offset,
        FillRule fill = FillRule.ShellsAndHoles,
        CancellationToken cancellation = default)
    {
        if (!Enum.IsDefined(side)) throw new ArgumentOutOfRangeException(nameof(side));
        if (error.Sign <= 0) throw new InvalidInputException("the error must be more than 0");
        Summand given = new(shape, fill, 0, cancellation);
        Rational least = side == OffsetSide.Outside ? radius : radius - error, most = least + error;
        return RegionFaults.Of(offset, faults =>
        {
            PlanarShape claim = PlanarBoolean.Compute(BooleanOperation.Union, [offset], cancellation: cancellation);
            Bound(faults.Missing, faults.Difference(given.Region, claim), -least, RegionFaults.Edges(given, withStrokes: least.Sign > 0));
            Bound(faults.Extra, faults.Difference(claim, given.Region), most, RegionFaults.Edges(given, withStrokes: most.Sign > 0));

            // A stroke that the boundary stays clear of is wholly in or wholly out.
            foreach (ExactPoint2[] stroke in least.Sign > 0 ? given.Strokes : [])
            {
                if (claim.Rings.Count(ring => Ring.SideOf(ring.AsSpan(), stroke[0]) == Side.Inside) % 2 == 0) RegionFaults.Add(faults.Missing, stroke[0]);
            }

            // What lies on one side of the shape's boundary may reach so far from it. If that is negative, the claim must keep so far to the other side.
            void Bound(Tally tally, PlanarShape beyond, Rational reach, (ExactPoint2, ExactPoint2)[] edges)
            {
                Surroundings near = new(edges, Rational.Abs(reach), cancellation);
                if (reach.Sign <= 0) faults.AddParts(tally, beyond);
                IEnumerable<RationalVector?> points = reach.Sign == 0 ? []
                    : reach.Sign < 0 ? PolygonTriangulation.Boundary(claim).Select(edge => near.Intrusion(edge.From, edge.To))
                    : Strays(beyond, near, error / SlackShare, cancellation);
                foreach (RationalVector point in points.OfType<RationalVector>()) RegionFaults.Add(tally, new(point.ToPoint()));
            }
        }, cancellation);
    }

    private static IEnumerable<RationalVector?> Strays(PlanarShape region, Surroundings near, Rational slack, CancellationToken cancellation)
    {
        RationalVector?[] vertices = [.. region.Rings.SelectMany(ring => ring.Skip(1)).Select(Vector).Where(vertex => !near.Holds(vertex))];
        return vertices.Length > 0 ? vertices : PolygonTriangulation.Of(region, cancellation).Rings.Select(triangle => near.Stray([.. triangle.Skip(1).Select(Vector)], slack));

        static RationalVector Vector(ExactPoint2 point) => RationalVector.Of(point.Lifted);
    }
}
