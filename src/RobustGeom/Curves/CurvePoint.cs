using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>
/// A point with real algebraic coordinates, or the end of an unbounded curve. It starts as a box of doubles, and is worked out exactly only
/// when that does not answer a question.
/// </summary>
public sealed class CurvePoint
{
    internal const int NoPiece = int.MinValue;

    // The exact form, a function that makes it, or null if the box or the supports give it.
    private object? exact;

    internal CurvePoint(Interval x, Interval y) => (X, Y) = (x.Low <= x.High ? x : Interval.Whole, y.Low <= y.High ? y : Interval.Whole);

    internal CurvePoint(Interval x, Interval y, Func<AlgebraicPoint> make) : this(x, y) => exact = make;

    internal CurvePoint(AlgebraicPoint point) => (X, Y, exact) = (point.Enclose(0, 64).ToInterval(), point.Enclose(1, 64).ToInterval(), point);

    /// <summary>False for the end of an unbounded curve.</summary>
    public bool IsFinite => Far is null;

    /// <summary>The nearest double to each coordinate, infinite where the point is. A height at an infinite x has no value, and is NaN.</summary>
    public Point2 Nearest => new(
        InfiniteX != 0 ? X.Low : NearestOn(0),
        InfiniteY != 0 ? Y.Low : InfiniteX != 0 ? double.NaN : NearestOn(1));

    /// <summary>Doubles round x, at no cost.</summary>
    internal Interval X { get; }

    /// <summary>Doubles round y, at no cost.</summary>
    internal Interval Y { get; }

    /// <summary>-1 on the frame's left side, 1 on its right side, else 0.</summary>
    internal int InfiniteX => Far?.X ?? 0;

    /// <summary>-1 on the frame's bottom (a vertical line or asymptote), 1 on its top, else 0.</summary>
    internal int InfiniteY => Far?.Y ?? 0;

    internal FarEnd? Far { get; init; }

    /// <summary>A support that the point lies on by construction.</summary>
    internal Support? First { get; init; }

    /// <summary>Another.</summary>
    internal Support? Second { get; init; }

    /// <summary>Which meeting of two lines or circles this is: 1 or -1, and the opposite with the supports exchanged. Otherwise 0.</summary>
    internal int Root { get; init; }

    /// <summary>A piece of <see cref="First"/> that is known to hold the point.</summary>
    internal int FirstPiece { get; set; } = NoPiece;

    internal int SecondPiece { get; set; } = NoPiece;

    /// <summary>Whether the box is the point.</summary>
    internal bool IsDouble => X.Low == X.High && Y.Low == Y.High;

    /// <summary>For an end at a vertical line or asymptote, only x has a meaning.</summary>
    internal AlgebraicPoint Exact => exact as AlgebraicPoint ?? (AlgebraicPoint)(exact = exact switch
    {
        AlgebraicPoint made => made,
        Func<AlgebraicPoint> make => make(),
        _ when IsDouble => OneRootPoint.Of(Rational.FromDouble(X.Low), Rational.FromDouble(Y.Low)),
        _ => Contacts.Root(First!, Second!, Root),
    });

    /// <summary>The same point.</summary>
    /// <exception cref="InvalidInputException">A coordinate is NaN or infinite.</exception>
    public static implicit operator CurvePoint(ExactPoint2 point)
    {
        var (x, y) = Finite(point).Nearest;
        return point.IsDouble ? new(new(x, x), new(y, y)) : new(Interval.Around(x), Interval.Around(y), Deferred(point));

        static Func<AlgebraicPoint> Deferred(ExactPoint2 point) => () => OneRootPoint.Of(point.X, point.Y);
    }

    /// <summary>The point <paramref name="origin"/> + √<paramref name="radicand"/> × <paramref name="direction"/>, such as the end of an offset edge.</summary>
    /// <exception cref="InvalidInputException">The radicand is negative, or a coordinate is NaN or infinite.</exception>
    public static CurvePoint WithRoot(ExactPoint2 origin, ExactPoint2 direction, Rational radicand) => radicand.Sign < 0
        ? throw new InvalidInputException("a negative number has no square root")
        : new(OneRootPoint.Of(Finite(origin).X, origin.Y, Finite(direction).X, direction.Y, radicand));

    /// <summary>The point itself, if it is finite and both coordinates are rational.</summary>
    public bool TryGetRational(out ExactPoint2 point)
    {
        point = default;
        if (!IsFinite || Exact.Coordinate(0).TryRational() is not { } x || Exact.Coordinate(1).TryRational() is not { } y) return false;
        point = ExactPoint2.FromRationals(x, y);
        return true;
    }

    /// <summary>The corners of a box that holds the point, and is no wider or higher than a positive width.</summary>
    /// <exception cref="InvalidOperationException">The point is not finite.</exception>
    public (ExactPoint2 Low, ExactPoint2 High) Enclose(Rational width)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width.Sign, nameof(width));
        if (!IsFinite) throw new InvalidOperationException("No box holds a point at infinity.");
        var (x, y) = (Within(0, width), Within(1, width));
        return (ExactPoint2.FromRationals(x.Low, y.Low), ExactPoint2.FromRationals(x.High, y.High));
    }

    /// <summary>The nearest doubles, as <c>(x, y)</c>.</summary>
    public override string ToString()
    {
        var (x, y) = Nearest;
        return $"({Decimals.Of(x)}, {Decimals.Of(y)})";
    }

    internal static ExactPoint2 Finite(ExactPoint2 point) =>
        point.IsFinite ? point : throw new InvalidInputException("a point of a curve is not finite");

    internal static CurvePoint Of(Rational x, Rational y) => new(OneRootPoint.Of(x, y));

    /// <summary>Orders finite points by x, then y.</summary>
    internal static int Compare(CurvePoint a, CurvePoint b)
    {
        if (a == b || a.IsSameRoot(b)) return 0;
        int order = Compare(a, b, 0);
        if (order != 0 || (order = Compare(a, b, 1)) != 0) return order;

        // Sharing the simpler form makes the next question about either cheaper.
        if (a.exact is OneRootPoint or ParametricPoint && b.exact is ParametricPoint) b.exact = a.exact;
        else if (a.exact is ParametricPoint && b.exact is OneRootPoint) a.exact = b.exact;
        return 0;
    }

    /// <summary>Compares one coordinate, which is finite in both.</summary>
    internal static int Compare(CurvePoint a, CurvePoint b, int axis)
    {
        Interval p = a.Box(axis), q = b.Box(axis);
        return p.High < q.Low ? -1
            : q.High < p.Low ? 1
            : a == b || (p.Low == q.High && p.High == q.Low) || a.IsSameRoot(b) ? 0
            : a.Anchor(axis) is { } first ? Compare(first, b, axis)
            : b.Anchor(axis) is { } second ? Compare(a, second, axis)
            : AlgebraicPoint.Compare(a.Exact, b.Exact, axis);
    }

    internal bool IsOn(Support support) => First == support || Second == support;

    /// <summary>The sign of a polynomial at the point.</summary>
    internal int SignOf(Bivariate polynomial) => polynomial.Over(X, Y).Sign ?? Exact.SignOf(polynomial);

    /// <summary>Ever narrower bounds on a finite coordinate, without end.</summary>
    internal IEnumerable<(Rational Low, Rational High)> Bounds(int axis)
    {
        var (low, high) = Box(axis);
        if (double.IsFinite(low) && double.IsFinite(high)) yield return (Rational.FromDouble(low), Rational.FromDouble(high));
        for (int bits = 64; ; bits *= 2)
        {
            Enclosure enclosure = Exact.Enclose(axis, bits);
            yield return (enclosure.Least, enclosure.Greatest);
        }
    }

    internal (Rational Low, Rational High) Within(int axis, Rational width) => Bounds(axis).First(bounds => bounds.High - bounds.Low <= width);

    private Interval Box(int axis) => axis == 0 ? X : Y;

    private bool IsSameRoot(CurvePoint other) => Root != 0
        && (First == other.First ? Second == other.Second && Root == other.Root : First == other.Second && Second == other.First && Root == -other.Root);

    /// <summary>A rational point with the same coordinate, from a vertical or horizontal line that this one is on.</summary>
    private CurvePoint? Anchor(int axis) => (First as LineSupport)?.Anchor(axis) ?? (Second as LineSupport)?.Anchor(axis);

    private double NearestOn(int axis)
    {
        int tries = 0;
        foreach (var (low, high) in Bounds(axis))
        {
            if (low.ToDouble() is var nearest && nearest == high.ToDouble()) return nearest + 0.0;

            // Bounds would never settle a rational half way between two doubles.
            if (++tries == 3 && Exact.Coordinate(axis).TryRational() is { } value) return value.ToDouble() + 0.0;
        }

        throw new InvalidOperationException("The bounds on a point came to an end.");
    }
}
