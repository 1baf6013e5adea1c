using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks largest inscribed polygons and furthest neighbours by trying every rival, with no matrix search. The codes are <c>bad-answer</c> and
/// <c>not-optimal</c>. A point that is not finite throws <see cref="InvalidInputException"/>.
/// </summary>
public static class ExtremeCheck
{
    private const int PerimeterBits = 256;

    /// <summary>Whether a convex polygon on at most k of the points has the greatest area. For a hull of n corners this takes kn³ steps.</summary>
    public static IReadOnlyList<Finding> GreatestArea(IReadOnlyList<ExactPoint2> points, int k, IReadOnlyList<ExactPoint2> polygon, CancellationToken cancellation = default) =>
        Inscribed(points, k, polygon, (from, to, _) => from.Cross(to), cancellation);

    /// <summary>The same for the perimeter. A rival that is longer by less than 2^-255 of itself may go unnoticed.</summary>
    public static IReadOnlyList<Finding> GreatestPerimeter(IReadOnlyList<ExactPoint2> points, int k, IReadOnlyList<ExactPoint2> polygon, CancellationToken cancellation = default) =>
        Inscribed(points, k, polygon, (from, to, roundsUp) => SquareRoots.Of((to - from).SquaredLength, PerimeterBits, roundsUp), cancellation);

    /// <summary>Whether each point's neighbour, given by its index, is as far from it as any. The time is quadratic.</summary>
    public static IReadOnlyList<Finding> FurthestNeighbors(IReadOnlyList<ExactPoint2> points, IReadOnlyList<int> neighbors, CancellationToken cancellation = default)
    {
        RationalVector2[] all = Vectors(points);
        Faults faults = new Faults().If(neighbors.Count != all.Length || neighbors.Any(i => i < 0 || i >= all.Length), "bad-answer", "There is not one index in range for each point.");
        return faults.Each(faults.IsEmpty ? all.Length : 0, IsBeaten, "not-optimal", "Another point is further than the neighbour.").Findings;

        bool IsBeaten(int i)
        {
            cancellation.ThrowIfCancellationRequested();
            return all.Max(other => (other - all[i]).SquaredLength) > (all[neighbors[i]] - all[i]).SquaredLength;
        }
    }

    private static RationalVector2[] Vectors(IEnumerable<ExactPoint2> points) => Array.ConvertAll(FinitePoints.Of(points), point => RationalVector2.Of(point));

    /// <summary>The claim's weight is rounded up and its rivals' down, so that a finding is certain.</summary>
    private static IReadOnlyList<Finding> Inscribed(
        IReadOnlyList<ExactPoint2> points, int k, IReadOnlyList<ExactPoint2> polygon, Func<RationalVector2, RationalVector2, bool, Rational> weigh, CancellationToken cancellation)
    {
        RationalVector2[] hull = Vectors(ConvexHull.InPlane(points, cancellation)), claim = Vectors(polygon);
        bool isAllowed = claim.Length <= k && polygon.All(points.Contains) && (claim.Length < 3 || Ring.IsConvex([.. polygon]));
        Faults faults = new Faults().If(!isAllowed, "bad-answer", "The polygon is not convex, has too many corners, or has one that is not among the points.");
        Rational claimed = Rational.Abs(claim.Select((from, i) => weigh(from, claim[(i + 1) % claim.Length], true)).Aggregate(Rational.Zero, (sum, next) => sum + next));
        Rational[][] chords = [.. hull.Select(from => hull.Select(to => weigh(from, to, false)).ToArray())];
        return faults.If(isAllowed && Enumerable.Range(0, hull.Length).Any(root => HeaviestFrom(root) > claimed), "not-optimal", "Another polygon is larger.").Findings;

        // A chord from a corner to itself weighs nothing, which lets in the polygons with fewer corners.
        Rational HeaviestFrom(int root)
        {
            Rational[] paths = chords[root][root..];
            for (int corners = 2; corners < Math.Min(k, hull.Length); corners++)
            {
                cancellation.ThrowIfCancellationRequested();
                Rational[] before = paths;
                paths = [.. before.Select((_, to) => Enumerable.Range(0, to + 1).Max(from => before[from] + chords[root + from][root + to]))];
            }

            return paths.Select((weight, end) => weight + chords[root + end][root]).Max();
        }
    }
}
