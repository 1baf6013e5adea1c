using System.Numerics;
using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Curves;

/// <summary>
/// A Bézier curve that is not straight. Piece i lies between stops i and i + 1: its ends and the parameters where x turns back.
/// Every question goes to the filter first, and to algebra only if that cannot prove the answer.
/// </summary>
internal sealed class BezierSupport : ParametricSupport
{
    private readonly BezierFilter filter;
    private readonly BezierShape shape;
    private readonly Interval[] stops;
    private readonly CurvePoint[] stopPoints;
    private readonly int firstDirection;
    private RationalFunction? x, y;
    private Bivariate? equation;
    private RealAlgebraic[]? exactStops;

    private BezierSupport(ExactPoint2[] controlPoints, BezierFilter filter)
    {
        (ControlPoints, this.filter, shape) = (controlPoints, filter, new(controlPoints));
        List<Interval>? turns = filter.IsOn ? shape.TryTurns() : null;
        bool isFiltered = filter.Count(turns is not null);
        turns ??= [.. ExactStops[1..^1].Select(t => t.Enclose(64).ToInterval()).Select(t => new Interval(Math.Max(t.Low, 0), Math.Min(t.High, 1)))];
        stops = [default, .. turns, new(1, 1)];
        stopPoints = [controlPoints[0], .. Enumerable.Range(1, turns.Count).Select(Turn), controlPoints[^1]];
        firstDirection = controlPoints.Select(point => Math.Sign(ExactPoint.Compare(point.Lifted, controlPoints[0].Lifted, 0))).First(sign => sign != 0);

        CurvePoint Turn(int stop) => isFiltered && shape.Points.Box(stops[stop].Low, stops[stop].High) is var box
            ? new(box.X, box.Y, () => ParametricPoint.Of(X, Y, ExactStops[stop])) { First = this }
            : base.PointAt(ExactStops[stop]);
    }

    public ExactPoint2[] ControlPoints { get; }

    public int Degree => ControlPoints.Length - 1;

    public override RationalFunction X => x ??= PowerBasis(ControlPoints, 0);

    public override RationalFunction Y => y ??= PowerBasis(ControlPoints, 1);

    public override Interval Range => new(0, 1);

    public override Bivariate Equation => equation ??= Bivariate.Implicit(X, Y);

    private RealAlgebraic[] ExactStops => exactStops ??= [Rational.Zero, .. Turns(X), Rational.One];

    /// <summary>The arcs of any Bézier curve. A straight one, which may run back over itself, lies on a line instead.</summary>
    public static List<CurveArc> Arcs(ExactPoint2[] points, BezierFilter filter)
    {
        int other = Array.FindIndex(points, point => point != points[0]);
        if (other < 0) return [CurveArc.Dot(points[0])];
        if (Array.Exists(points, point => Orientation.Of(points[0], points[other], point) != Sign.Zero))
        {
            var curve = new BezierSupport(points, filter);
            return [.. Enumerable.Range(0, curve.stops.Length - 1).Select(piece => new CurveArc(curve, piece, curve.End(piece, -1), curve.End(piece, 1), curve.Direction(piece) > 0))];
        }

        CurveArc chord = CurveArc.Segment(points[0], points[other]);
        if (points.Length == 2) return [chord];
        RationalFunction x = PowerBasis(points, 0), y = PowerBasis(points, 1);
        CurvePoint[] stops = [points[0], .. Turns(chord.IsVertical ? y : x).Select(t => new CurvePoint(ParametricPoint.Of(x, y, t)) { First = chord.Support }), points[^1]];
        return [.. stops.Zip(stops.Skip(1), chord.Directed)];
    }

    /// <summary>The contacts with another support, if that is a line or a Bézier curve and the filter can prove them.</summary>
    public Contacts? TryMeet(Support support)
    {
        Contacts? contacts = !filter.IsOn ? null : support switch
        {
            LineSupport line when shape.TryCross(line) is { } crossings =>
                new([.. crossings.Select(s => Crossing(line, s, default)), .. new[] { stopPoints[0], stopPoints[^1] }.Where(end => line.Side(1, end) == 0)]),
            BezierSupport other when BezierCrossings.TryFind(shape, other.shape) is { } found =>
                new([.. found.Crossings.Select(at => Crossing(other, at.S, at.T)), .. found.SharedEnds.Select(end => stopPoints[end.S == 0 ? 0 : ^1])], other == this),
            _ => null,
        };
        filter.Count(contacts is not null);
        return contacts;
    }

    public override CurvePoint PointAt(RealAlgebraic t, Support? other = null)
    {
        CurvePoint point = base.PointAt(t, other);
        point.FirstPiece = PieceOver(t.Enclose(64).ToInterval());
        return point;
    }

    public override CurvePoint At(int piece, Rational x)
    {
        CurvePoint point = base.PointAt(ParameterAt(piece, x) ?? throw new ArgumentOutOfRangeException(nameof(x)));
        point.FirstPiece = piece;
        return point;
    }

    public override int Side(int piece, CurvePoint point)
    {
        if ((point.First == this && point.FirstPiece == piece) || (point.Second == this && point.SecondPiece == piece)) return 0;
        int? sign = filter.IsOn && Bracket(piece, point) is var t ? (point.Y - shape.Points.Box(t.Low, t.High).Y).Sign : null;
        if (sign is null && point.IsDouble && (IsAt(stopPoints[piece]) || IsAt(stopPoints[piece + 1]))) sign = 0;
        if (filter.Count(sign is not null)) return sign!.Value;
        int side = ExactSide(piece, point);
        if (side == 0 && point.Second == this) point.SecondPiece = piece;
        return side;

        bool IsAt(CurvePoint stop) => filter.IsOn && stop.X == point.X && stop.Y == point.Y;
    }

    public override Interval Heights(int piece, CurvePoint start, CurvePoint end) =>
        (filter.IsOn ? shape.Points.Box(stops[piece].Low, stops[piece + 1].High) : shape.Points.Box(0, 1)).Y;

    public override (Interval X, Interval Y) Tangent(int piece, CurvePoint point)
    {
        if (!filter.IsOn) return (Interval.Whole, Interval.Whole);
        Interval t = Bracket(piece, point);
        var (dx, dy) = shape.Hodograph.Box(t.Low, t.High);
        return Direction(piece) > 0 ? (dx, dy) : (-dx, -dy);
    }

    /// <summary>The parameter of a point of a piece, within a positive error. It is exact at the curve's ends.</summary>
    public Rational ParameterOf(int piece, CurvePoint point, Rational error)
    {
        if (piece == 0 && CurvePoint.Compare(point, stopPoints[0]) == 0) return 0;
        if (piece == stops.Length - 2 && CurvePoint.Compare(point, stopPoints[^1]) == 0) return 1;
        Interval near = Bracket(piece, point);
        Rational low = Rational.FromDouble(near.Low), high = Rational.FromDouble(near.High);
        while (high - low > error)
        {
            Rational middle = (low + high) / 2;
            bool isEarly = ExactStops[piece].CompareTo(middle) > 0
                || (ExactStops[piece + 1].CompareTo(middle) > 0 && CurvePoint.Compare(point, base.PointAt(middle), 0) == Direction(piece));
            (low, high) = isEarly ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    private static RationalFunction PowerBasis(ExactPoint2[] points, int axis)
    {
        BigInteger[] terms = Polynomial.Cleared([.. points.Select(point => axis == 0 ? point.X : point.Y)], out BigInteger denominator);
        BigInteger binomial = 1;
        for (int order = 1; order < terms.Length; order++)
        {
            for (int i = terms.Length - 1; i >= order; i--) terms[i] -= terms[i - 1];
        }

        for (int power = 1; power < terms.Length; power++) terms[power] *= binomial = binomial * (terms.Length - power) / power;
        return new(new(terms), new Polynomial(denominator));
    }

    /// <summary>The parameters strictly between 0 and 1 where a coordinate turns back: its derivative's roots of odd order.</summary>
    private static IEnumerable<RealAlgebraic> Turns(RationalFunction coordinate)
    {
        Polynomial speed = coordinate.Above.Derivative();
        return speed.RootsIn(new(0, 1)).Where(t => t.CompareTo(Rational.Zero) > 0 && t.CompareTo(Rational.One) < 0 && Order(t) % 2 == 1);

        int Order(RealAlgebraic t)
        {
            int order = 1;
            for (Polynomial higher = speed.Derivative(); t.SignOf(higher) == 0; higher = higher.Derivative()) order++;
            return order;
        }
    }

    /// <summary>1 if x grows with the parameter.</summary>
    private int Direction(int piece) => piece % 2 == 0 ? firstDirection : -firstDirection;

    private CurvePoint End(int piece, int side) => stopPoints[side == Direction(piece) ? piece + 1 : piece];

    private Interval Bracket(int piece, CurvePoint point) =>
        shape.IsTame ? shape.Bracket(stops[piece], stops[piece + 1], Direction(piece), point.X) : new(stops[piece].Low, stops[piece + 1].High);

    private int PieceOver(Interval t)
    {
        for (int piece = 0; piece < stops.Length - 1; piece++)
        {
            if (stops[piece].High <= t.Low && t.High <= stops[piece + 1].Low) return piece;
        }

        return CurvePoint.NoPiece;
    }

    private bool IsInPiece(int piece, RealAlgebraic t) => t.CompareTo(ExactStops[piece]) >= 0 && t.CompareTo(ExactStops[piece + 1]) <= 0;

    private RealAlgebraic? ParameterAt(int piece, Rational value) =>
        X.Less(value).RootsNear(new(stops[piece].Low, stops[piece + 1].High)).Find(t => IsInPiece(piece, t));

    /// <summary>The one crossing in a range s of this curve's parameter and, on another Bézier curve, a range t of that one's.</summary>
    private CurvePoint Crossing(Support other, Interval s, Interval t)
    {
        var box = shape.Points.Box(s.Low, s.High);
        return new(box.X, box.Y, Exactly) { First = this, Second = other, FirstPiece = PieceOver(s), SecondPiece = (other as BezierSupport)?.PieceOver(t) ?? CurvePoint.NoPiece };

        // Another branch of the other's equation may pass just as near. Then the two curves' candidates are matched.
        AlgebraicPoint Exactly()
        {
            filter.Count(false);
            List<AlgebraicPoint> mine = Candidates(this, other, s), theirs = mine.Count == 1 ? mine : Candidates((BezierSupport)other, this, t);
            return mine.First(p => theirs.Exists(q => AlgebraicPoint.Compare(p, q, 0) == 0 && AlgebraicPoint.Compare(p, q, 1) == 0));
        }

        static List<AlgebraicPoint> Candidates(BezierSupport curve, Support on, Interval range) =>
            curve.ParametersOn(on, range, out _).ConvertAll(at => ParametricPoint.Of(curve.X, curve.Y, at));
    }

    /// <summary>
    /// Narrows the point and the piece's height at its x until they part. If both satisfy the equation, and that is monotone in y between them,
    /// they are one point. Where it cannot be monotone the point is one of a few critical ones, which are compared with it exactly.
    /// </summary>
    private int ExactSide(int piece, CurvePoint point)
    {
        foreach (CurvePoint stop in stopPoints.AsSpan(piece, 2))
        {
            if (CurvePoint.Compare(point, stop, 0) == 0) return CurvePoint.Compare(point, stop, 1);
        }

        if (CurvePoint.Compare(point, End(piece, -1), 0) < 0 || CurvePoint.Compare(point, End(piece, 1), 0) > 0) throw new ArgumentOutOfRangeException(nameof(point));
        bool? isOnEquation = null;
        for (int bits = 64; ; bits *= 2)
        {
            Enclosure across = point.Exact.Enclose(0, bits), height = point.Exact.Enclose(1, bits);
            if (ParameterAt(piece, across.Least) is not { } first || ParameterAt(piece, across.Greatest) is not { } last) continue;
            Enclosure mine = Y.Above.Over(Enclosure.Hull(first.Enclose(bits), last.Enclose(bits))).Over(Y.Below[0], bits);
            if ((height - mine).Sign is int sign) return sign;
            if (isOnEquation is null && (isOnEquation = point.IsOn(this) || point.Exact.SignOf(Equation) == 0).Value && IsCriticalPointOf(piece, point)) return 0;
            if (isOnEquation.Value && Equation.ByY.Over(across, Enclosure.Hull(height, mine)).Sign is 1 or -1) return 0;
        }
    }

    private bool IsCriticalPointOf(int piece, CurvePoint point) => point.SignOf(Equation.ByY) == 0
        && ParametersOn(this, Range, out _).Exists(t => IsInPiece(piece, t) && CurvePoint.Compare(point, base.PointAt(t)) == 0);
}
