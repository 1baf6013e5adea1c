using System.Numerics;
using RobustGeom.Hulls;
using RobustGeom.LinearAlgebra;
using RobustGeom.Numbers;
using RobustGeom.Optimization;
using RobustGeom.Points;
using RobustGeom.Support;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks that a shape covers some points and that no smaller one does, by conditions that need no search for it. The codes are
/// <c>uncovered-point</c>, <c>bad-support</c> and <c>not-optimal</c>. A point that is not finite throws <see cref="InvalidInputException"/>.
/// </summary>
public static class EnclosureCheck
{
    /// <summary>A circle is the smallest, with no support point to spare, when its centre is strictly between those points.</summary>
    public static IReadOnlyList<Finding> Circle(IReadOnlyList<ExactPoint2> points, IReadOnlyList<ExactPoint2> support, ExactPoint2 center, Rational squaredRadius)
    {
        RationalVector middle = Lifted([center])[0];
        RationalVector[] all = Lifted(points), spokes = [.. Lifted(support).Select(point => point - middle)];
        bool surrounds = spokes switch
        {
            [] => all.Length == 0,
            [var only] => only == default,
            [var a, var b] => a + b == default && a != default,
            [var a, var b, var c] => Math.Abs(a.Cross(b).Z.Sign + b.Cross(c).Z.Sign + c.Cross(a).Z.Sign) == 3,
            _ => false,
        };
        return Covering(all.Length, i => (all[i] - middle).Dot(all[i] - middle) <= squaredRadius)
            .Supported(points, support, i => spokes[i].Dot(spokes[i]) == squaredRadius).Proved(surrounds).Findings;
    }

    /// <summary>
    /// By John's condition: weights on the support give a lower bound on the area of every ellipse round it, which the smallest attains.
    /// </summary>
    /// <param name="points">What must be covered.</param>
    /// <param name="support">Points that the conic passes through exactly.</param>
    /// <param name="conic">As <see cref="EnclosingEllipse.Conic"/> gives it.</param>
    /// <param name="tolerance">The share by which the area may be too large, or too small to cover the points. Zero suits an exact conic.</param>
    public static IReadOnlyList<Finding> Ellipse(IReadOnlyList<ExactPoint2> points, IReadOnlyList<ExactPoint2> support, IReadOnlyList<Rational> conic, Rational tolerance = default)
    {
        RationalVector[] all = Lifted(points), rim = Lifted(support);
        if (conic.Count == 0)
        {
            return Covering(all.Length, i => rim.Length > 0 && (rim[0] - all[i]).Cross(rim[^1] - all[i]) == default && (rim[0] - all[i]).Dot(rim[^1] - all[i]).Sign <= 0)
                .Supported(points, support, _ => true).Proved(rim.Length < 3 && rim.Distinct().Count() == rim.Length).Findings;
        }

        if (conic is not [var a, var b, var c, var d, var e, var f]) throw new ArgumentException("A conic has six coefficients.", nameof(conic));
        Rational discriminant = (4 * a * b) - (c * c);
        RationalVector middle = discriminant.Sign <= 0 ? default : new(((c * e) - (2 * b * d)) / discriminant, ((c * d) - (2 * a * e)) / discriminant, 1);
        Rational level = -f - (((d * middle.X) + (e * middle.Y)) / 2);
        if (discriminant.Sign <= 0 || level.Sign * a.Sign <= 0) return new Faults().If(true, "not-an-ellipse", "The conic is not an ellipse with an inside.").Findings;
        Faults faults = Covering(all.Length, i => Product(all[i], all[i]) <= 1 + tolerance).Supported(points, support, i => Product(rim[i], rim[i]) == 1);
        if (!faults.IsEmpty) return faults.Findings;

        // The weights that come nearest to giving the support the ellipse's own centre and second moments.
        Rational[][] gram = [.. rim.Select(p => rim.Select(q => (1 + (2 * Product(p, q))) * (1 + (2 * Product(p, q)))).ToArray())];
        BigInteger[] scales = [.. gram.Select(row => row.Aggregate(BigInteger.One, (scale, entry) => scale * entry.Denominator))];
        var solved = new IntegerMatrix(rim.Length, rim.Length, (i, j) => (gram[i][j] * scales[i]).Numerator).Solve(scales).Numerators;
        BigInteger[] weights = solved.IsDefaultOrEmpty ? [] : [.. solved.Select(weight => BigInteger.Max(weight, 0))];
        Rational total = weights.Aggregate(BigInteger.Zero, BigInteger.Add);
        if (total.Sign == 0 || rim.Length > 5 || support.Distinct().Count() < rim.Length || (tolerance.Sign == 0 && weights.Contains(0))) return faults.Proved(false).Findings;

        // No ellipse round the support has a squared area below 4π² times the determinant of its moments.
        Rational least = 4 * Moments(p => p.X).Dot(Moments(p => p.Y).Cross(Moments(_ => 1)));
        return faults.Proved(4 * level * level / discriminant <= least * (1 + tolerance) * (1 + tolerance)).Findings;

        // The inner product for which the ellipse is the unit circle.
        Rational Product(RationalVector p, RationalVector q)
        {
            RationalVector u = p - middle, v = q - middle;
            return ((a * u.X * v.X) + (b * u.Y * v.Y) + (c * ((u.X * v.Y) + (u.Y * v.X)) / 2)) / level;
        }

        RationalVector Moments(Func<RationalVector, Rational> factor) => rim.Select((p, i) => p * (factor(p) * weights[i] / total)).Aggregate((sum, next) => sum + next);
    }

    /// <summary>
    /// Two points that are a side apart cannot share a smaller square. So the squares are the smallest when such pairs form an odd cycle. The time is quadratic.
    /// </summary>
    public static IReadOnlyList<Finding> TwoSquares(IReadOnlyList<ExactPoint2> points, TwoCenter squares)
    {
        RationalVector[] all = Lifted(points), centers = Lifted([squares.First, squares.Second]);

        // Member 2i says that point i is in the first square, and 2i + 1 in the second.
        DisjointSets implied = new(2 * all.Length);
        for (int i = 0; i < all.Length; i++)
        {
            foreach (int j in Enumerable.Range(0, i).Where(j => Distance(all[i], all[j]) >= 2 * squares.Radius))
            {
                implied.Union(2 * i, (2 * j) + 1);
                implied.Union((2 * i) + 1, 2 * j);
            }
        }

        bool isForced = squares.Radius.Sign <= 0 || Enumerable.Range(0, all.Length).Any(i => implied.Find(2 * i) == implied.Find((2 * i) + 1));
        return Covering(all.Length, i => centers.Any(center => Distance(center, all[i]) <= squares.Radius)).If(!isForced, "not-optimal", "Smaller squares cover the points.").Findings;

        static Rational Distance(RationalVector p, RationalVector q) => new[] { p.X - q.X, p.Y - q.Y }.Max(Rational.Abs);
    }

    /// <summary>At height 1, as homogeneous coordinates.</summary>
    private static RationalVector[] Lifted(IEnumerable<ExactPoint2> points) => Array.ConvertAll(FinitePoints.Of(points), point => new RationalVector(point.X, point.Y, 1));

    private static Faults Covering(int count, Func<int, bool> isCovered) => new Faults().Each(count, i => !isCovered(i), "uncovered-point", "A point lies outside.");

    private static Faults Supported(this Faults faults, IReadOnlyList<ExactPoint2> points, IReadOnlyList<ExactPoint2> support, Func<int, bool> isOnBoundary) =>
        faults.Each(support.Count, i => !isOnBoundary(i) || !points.Contains(support[i]), "bad-support", "A support point is off the boundary, or is not one of the points.");

    private static Faults Proved(this Faults faults, bool isProved) =>
        faults.If(faults.IsEmpty && !isProved, "not-optimal", "The support has a smaller shape round it, or has a point to spare.");
}
