using System.Collections.Immutable;
using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Optimization;

/// <summary>The smallest circle round some points, exactly.</summary>
public sealed class EnclosingCircle
{
    private readonly Disc disc;

    /// <summary>Takes any points, in expected linear time once their hull is known.</summary>
    /// <exception cref="InvalidInputException">A point is not finite.</exception>
    public EnclosingCircle(IEnumerable<ExactPoint2> points, CancellationToken cancellation = default) =>
        (disc, Support) = new MoveToFront<Disc>(3, Through, (shape, point) => shape.Excess(point), cancellation).Enclose(points);

    /// <summary>At most three of the points that have the same smallest circle, and of which none can be spared.</summary>
    public ImmutableArray<ExactPoint2> Support { get; }

    /// <summary>The centre, or the origin if there are no points.</summary>
    public ExactPoint2 Center => disc.Center.ToPoint();

    /// <summary>The square of the radius, or -1 if there are no points.</summary>
    public Rational SquaredRadius => disc.SquaredRadius;

    /// <summary>Where a finite point lies.</summary>
    public Side SideOf(ExactPoint2 point)
    {
        FinitePoints.Require(point);
        return disc.Excess(RationalVector2.Of(point)) switch { > 0 => Side.Outside, 0 => Side.Boundary, _ => Side.Inside };
    }

    private static Disc Through(RationalVector2[] points)
    {
        if (points.Length == 0) return new(default, -1);
        RationalVector2 u = points[^1] - points[0], v = points[points.Length / 2] - points[0], toCenter = points.Length < 3
            ? u * new Rational(1, 2)
            : new RationalVector2((v.Y * u.SquaredLength) - (u.Y * v.SquaredLength), (u.X * v.SquaredLength) - (v.X * u.SquaredLength)) * (1 / (2 * u.Cross(v)));
        return new(points[0] + toCenter, toCenter.SquaredLength);
    }

    private sealed record Disc(RationalVector2 Center, Rational SquaredRadius)
    {
        public int Excess(RationalVector2 point) => (point - Center).SquaredLength.CompareTo(SquaredRadius);
    }
}
