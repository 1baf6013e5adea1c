using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>The point (x(t), y(t)) at an algebraic t that is no pole. No polynomial with algebraic coefficients is ever solved.</summary>
internal sealed class ParametricPoint(RationalFunction x, RationalFunction y, RealAlgebraic t) : AlgebraicPoint
{
    private readonly RealAlgebraic?[] coordinates = new RealAlgebraic?[2];

    /// <summary>The same point in the simplest form that is known for it.</summary>
    public static AlgebraicPoint Of(RationalFunction x, RationalFunction y, RealAlgebraic t) =>
        t.Known is { } value ? OneRootPoint.Of(x.At(value), y.At(value)) : new ParametricPoint(x, y, t);

    public override Enclosure Enclose(int axis, int bits) => Function(axis).Enclose(t, bits);

    public override RealAlgebraic Coordinate(int axis) => coordinates[axis] ??= t.Map(Function(axis));

    public override int SignOf(Bivariate polynomial)
    {
        if (polynomial.Over(Enclose(0, 128), Enclose(1, 128)).Sign is int sign) return sign;
        sign = t.SignOf(polynomial.Along(x, y, out int powerOfX, out int powerOfY));
        return sign * (powerOfX % 2 == 0 ? 1 : t.SignOf(x.Below)) * (powerOfY % 2 == 0 ? 1 : t.SignOf(y.Below));
    }

    protected override Rational? KnownRational(int axis) => t.Known is { } value ? Function(axis).At(value) : coordinates[axis]?.Known;

    private RationalFunction Function(int axis) => axis == 0 ? x : y;
}
