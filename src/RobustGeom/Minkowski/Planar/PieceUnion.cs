using RobustGeom.Booleans;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Minkowski.Planar;

/// <summary>
/// Unites pieces that overlap heavily, a few neighbours at a time. All at once, they would cross a quadratic number of times, mostly out of sight.
/// </summary>
internal static class PieceUnion
{
    private const int Branches = 4;

    /// <param name="count">How many pieces there are.</param>
    /// <param name="loopsOf">A piece, as loops that wind positively round its points and round no others at all.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static PlanarShape Of(long count, Func<long, IEnumerable<IEnumerable<ExactPoint2>>> loopsOf, CancellationToken cancellation)
    {
        return United(0, count);

        PlanarShape United(long start, long end)
        {
            cancellation.ThrowIfCancellationRequested();
            List<Polygon> parts = [];
            for (long first = start, step = (end - start + Branches - 1) / Branches; first < end; first += step)
            {
                if (step == 1) parts.Add(new(loopsOf(first)));
                else parts.AddRange(United(first, Math.Min(end, first + step)).Polygons);
            }

            return PlanarBoolean.Compute(BooleanOperation.Union, [new(parts)], FillRule.Positive, keepContacts: false, cancellation);
        }
    }

    /// <summary>One piece for each member of one list with each member of another.</summary>
    public static PlanarShape OfPairs<T>(T[] first, T[] second, Func<T, T, IEnumerable<IEnumerable<ExactPoint2>>> loopsOf, CancellationToken cancellation) =>
        Of((long)first.Length * second.Length, pair => loopsOf(first[pair / second.Length], second[pair % second.Length]), cancellation);
}
