using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Validation.Checking.Sums;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Tells exactly whether polygons are a Minkowski sum, with no convolution and no convex pieces. A meets x - B when two of their edges meet,
/// or else when one holds a whole ring of the other. So the sum is a parallelogram for each two edges, and a copy of each shape for each ring of the other.
/// </summary>
public static class PlanarSumCheck
{
    /// <summary>
    /// The findings of <see cref="PlanarCheck"/> on the sum's polygons, and <c>missing-region</c> and <c>extra-region</c>, with a point in each such region.
    /// The time grows with the product of the operands' sizes.
    /// </summary>
    /// <exception cref="InvalidInputException">A vertex of an operand is not finite.</exception>
    public static IReadOnlyList<Finding> Run(
        PlanarShape a, PlanarShape b, PlanarShape sum, FillRule fill = FillRule.ShellsAndHoles, CancellationToken cancellation = default)
    {
        Summand first = new(a, fill, 0, cancellation), second = new(b, fill, 1, cancellation);
        return RegionFaults.Of(sum, faults =>
        {
            PlanarShape swept = PieceUnion.OfPairs(RegionFaults.Edges(first, withStrokes: true), RegionFaults.Edges(second, withStrokes: true), Parallelogram, cancellation);
            PlanarShape[] parts = [swept, .. Copies(first, second), .. Copies(second, first)];
            PlanarShape truth = PieceUnion.Of(parts.Length, part => parts[part].Rings.Select(ring => ring.AsEnumerable()), cancellation);
            faults.AddParts(faults.Missing, faults.Difference(truth, sum));
            faults.AddParts(faults.Extra, faults.Difference(sum, truth));
        }, cancellation);
    }

    private static IEnumerable<PlanarShape> Copies(Summand shape, Summand other) =>
        other.Polygons.SelectMany(loops => loops).Concat(other.Strokes).Select(loop => shape.Region.Transformed(point => Plus(point, loop[0])));

    private static IEnumerable<IEnumerable<ExactPoint2>> Parallelogram((ExactPoint2 From, ExactPoint2 To) e, (ExactPoint2 From, ExactPoint2 To) f)
    {
        ExactPoint2[] corners = [Plus(e.From, f.From), Plus(e.To, f.From), Plus(e.To, f.To), Plus(e.From, f.To)];
        return [Orientation.Of(corners[0], corners[1], corners[2]) == Sign.Positive ? corners : Enumerable.Reverse(corners)];
    }

    private static ExactPoint2 Plus(ExactPoint2 p, ExactPoint2 q) => new((RationalVector.Of(p.Lifted) + RationalVector.Of(q.Lifted)).ToPoint());
}
