using RobustGeom.Algebra;
using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>The graph of a rational function in lowest terms that is no line. A piece is the sign of the denominator.</summary>
internal sealed class GraphSupport(RationalFunction function) : ParametricSupport
{
    public override RationalFunction X => RationalFunction.Identity;

    public override RationalFunction Y => function;

    public override Interval Range => Interval.Whole;

    public override Bivariate Equation { get; } = new(-function.Above, function.Below);

    /// <summary>The arcs over a range of x, from left to right, parted by the poles. A factor common to both polynomials leaves no gap.</summary>
    public static List<CurveArc> Arcs(Polynomial above, Polynomial below, Rational? from, Rational? to)
    {
        Polynomial common = CommonRoots.Gcd(above, below);
        (above, below) = (above / common, below / common);
        if (below.Degree > 0 || above.Degree > 1) return new GraphSupport(new(above, below)).Arcs(from, to);
        var line = LineSupport.Of(-above[1], below[0], -above[0]);
        return [new(line, 1, from is { } left ? line.At(1, left) : line.Far(-1), to is { } right ? line.At(1, right) : line.Far(1))];
    }

    public override int Side(int piece, CurvePoint point) => point.IsOn(this) ? 0 : piece * point.SignOf(Equation);

    public override CurvePoint At(int piece, Rational x) => PointAt(x);

    public override Interval Heights(int piece, CurvePoint start, CurvePoint end)
    {
        Interval x = Interval.Hull(start.X, end.X);
        return start.IsFinite && end.IsFinite ? -Equation.Over(x, default) / Equation.ByY.Over(x, default) : Interval.Whole;
    }

    private List<CurveArc> Arcs(Rational? from, Rational? to)
    {
        List<(CurvePoint Foot, bool IsPole)> stops = [.. function.Below.Roots()
            .Where(x => (from is not { } left || x.CompareTo(left) > 0) && (to is not { } right || x.CompareTo(right) < 0))
            .Select(x => (new CurvePoint(ParametricPoint.Of(X, RationalFunction.Constant(0), x)), true))];
        stops.Insert(0, Bound(from, -1));
        stops.Add(Bound(to, 1));
        return [.. stops.Zip(stops.Skip(1), (left, right) =>
        {
            int piece = function.Below.SignAt(CurveGeometry.XBetween(left.Foot, right.Foot));
            return new CurveArc(this, piece, End(left, piece, 1), End(right, piece, -1));
        })];

        (CurvePoint, bool) Bound(Rational? bound, int side) =>
            bound is not { } x ? (FarEnd.AtSide(side), false) : function.Below.SignAt(x) == 0 ? (CurvePoint.Of(x, 0), true) : (PointAt(x), false);

        CurvePoint End((CurvePoint Foot, bool IsPole) stop, int piece, int offset) =>
            stop.IsPole ? FarEnd.Beyond(stop.Foot, piece * stop.Foot.SignOf(new(function.Above)), offset) : stop.Foot;
    }
}
