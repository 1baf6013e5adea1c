using System.Collections.Immutable;
using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Optimization;

/// <summary>
/// The largest convex polygons with at most k corners in the hull of some points, exactly. Their corners are the hull's, counter-clockwise, and
/// a hull with no more than k is returned whole. They take O(kn + n log n) steps. A point that is not finite throws <see cref="InvalidInputException"/>.
/// </summary>
public static class InscribedPolygon
{
    /// <summary>One of greatest area, for k of 3 or more.</summary>
    public static ImmutableArray<ExactPoint2> OfGreatestArea(IEnumerable<ExactPoint2> points, int k, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(k, 3);
        ImmutableArray<ExactPoint2> hull = ConvexHull.InPlane(points, cancellation);
        int n = hull.Length;
        if (n <= k) return hull;
        RationalVector2[] corners = [.. hull.Select(point => RationalVector2.Of(point))], edges = [.. corners.Select((corner, i) => corners[(i + 1) % n] - corner)];

        // Crossing chords outweigh nested ones only if the edges that the longer cuts off turn through less than half a turn. So no other chord is
        // allowed. The best polygon has none: at each of its corners, the hull has a tangent parallel to the chord between the two neighbours.
        int[] earliest = new int[2 * n];
        for (int to = 1, from = 0; to < earliest.Length; earliest[to++] = from)
        {
            while (from < to - 1 && edges[from % n].Cross(edges[(to - 1) % n]).Sign <= 0) from++;
        }

        HeaviestCycle<Rational> cycle = new(n, k, to => earliest[to], (sum, from, to) => sum + corners[from % n].Cross(corners[to % n]), cancellation);
        return [.. cycle.Find().Select(corner => hull[corner])];
    }

    /// <summary>One of greatest perimeter, for k of 2 or more. For 2 it is a diameter.</summary>
    public static ImmutableArray<ExactPoint2> OfGreatestPerimeter(IEnumerable<ExactPoint2> points, int k, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(k, 2);
        ImmutableArray<ExactPoint2> hull = ConvexHull.InPlane(points, cancellation);
        int n = hull.Length;
        if (n <= k) return hull;

        // At about unit size, fixed point can decide most comparisons.
        RationalVector2[] corners = [.. hull.Select(point => RationalVector2.Of(point))];
        Rational scale = Rational.One.ScaleB(-corners.Skip(1).Max(corner => SquareRoots.Log2((corner - corners[0]).SquaredLength)));
        HeaviestCycle<RootSum> cycle = new(n, k, to => to - n + 1, (sum, from, to) => new(sum, (corners[to % n] - corners[from % n]).SquaredLength * scale), cancellation);
        return [.. cycle.Find().Select(corner => hull[corner])];
    }
}
