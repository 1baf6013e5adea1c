using System.Collections.Immutable;
using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Optimization;

/// <summary>The ellipse of least area round some points. For collinear points it is a segment, which has no inside.</summary>
public sealed class EnclosingEllipse
{
    private readonly Ellipse ellipse;

    /// <summary>Takes any points, in expected linear time once their hull is known.</summary>
    /// <exception cref="InvalidInputException">A point is not finite.</exception>
    public EnclosingEllipse(IEnumerable<ExactPoint2> points, CancellationToken cancellation = default) =>
        (ellipse, Support) = new MoveToFront<Ellipse>(5, Through, (shape, point) => shape.Excess(point), cancellation).Enclose(points);

    /// <summary>At most five of the points that have the same smallest ellipse, and of which none can be spared.</summary>
    public ImmutableArray<ExactPoint2> Support { get; }

    /// <summary>Where a finite point lies. This is always exact.</summary>
    public Side SideOf(ExactPoint2 point)
    {
        FinitePoints.Require(point);
        return ellipse.Excess(RationalVector2.Of(point)) switch { > 0 => Side.Outside, 0 => Side.Boundary, _ => Side.Inside };
    }

    /// <summary>
    /// The coefficients of ax² + by² + cxy + dx + ey + f, which is negative inside, with a = 1; none if the points are collinear. They are exact
    /// unless the support has four points. Then they may be irrational, and these are of an ellipse through the four that agrees to about so many bits.
    /// </summary>
    public ImmutableArray<Rational> Conic(int bits = 64)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bits);
        if (ellipse.Equation?.Invoke(bits) is not { } conic) return [];
        var (a, b, c, d, e, f) = conic * (1 / conic.A);
        return [a, b, c, d, e, f];
    }

    private static Ellipse Through(RationalVector2[] p)
    {
        if (p.Length == 0) return new(_ => 1, null);
        if (p.Length < 3) return new(q => (p[0] - q).Cross(p[^1] - q).Sign == 0 && (p[0] - q).Dot(p[^1] - q).Sign <= 0 ? 0 : 1, null);
        if (p.Length == 4 && new Pencil(p) is var pencil) return new(pencil.Excess, pencil.Nearly);

        // For three points, Steiner's ellipse: the barycentric coordinates' products in pairs add up to zero.
        Quadratic conic = p.Length == 5
            ? new Pencil(p).Through(p[4])
            : Quadratic.OfLines(p[0], p[1], p[1], p[2]) + Quadratic.OfLines(p[1], p[2], p[2], p[0]) + Quadratic.OfLines(p[2], p[0], p[0], p[1]);
        return new(q => conic.At(q).Sign, _ => conic);
    }

    private sealed record Ellipse(Func<RationalVector2, int> Excess, Func<int, Quadratic>? Equation);
}
