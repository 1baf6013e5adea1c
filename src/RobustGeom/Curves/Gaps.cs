using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>Short rationals between algebraic coordinates.</summary>
internal static class Gaps
{
    /// <summary>A binary fraction near the middle, between two points that are strictly in order on an axis. Null is no bound.</summary>
    public static Rational Between(CurvePoint? low, CurvePoint? high, int axis)
    {
        if (low is null) return high is null ? 0 : -Beyond(-high.Bounds(axis).First().Low);
        if (high is null) return Beyond(low.Bounds(axis).First().High);
        var (below, above) = low.Bounds(axis).Zip(high.Bounds(axis)).First(pair => 2 * (pair.Second.Low - pair.First.High) > pair.Second.High - pair.First.Low);
        int shift = 3 - SquareRoots.Log2(above.Low - below.High);
        return ((Rational)SquareRoots.Truncated((below.High + above.Low) / 2, shift)).ScaleB(-shift);
    }

    private static Rational Beyond(Rational value) => SquareRoots.Truncated(value, 0) + 1;
}
