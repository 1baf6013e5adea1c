using RobustGeom.Algebra;

namespace RobustGeom.Curves;

/// <summary>Where two supports meet.</summary>
/// <param name="Points">In no order, perhaps repeated, and not always on a given piece. They hold every point where two pieces meet, apart from the next case.</param>
/// <param name="IsSame">Whether they may be one curve, whose arcs can also overlap or share ends.</param>
internal sealed record Contacts(CurvePoint[] Points, bool IsSame = false)
{
    private static readonly Contacts None = new([]), Same = new([], true);

    public static Contacts Of(Support a, Support b)
    {
        if (Rank(a) > Rank(b)) (a, b) = (b, a);
        if (a is LineSupport line && b is LineSupport other)
        {
            return LineSupport.Turn(line, other) != 0 ? new([LineSupport.Crossing(line, other)]) : line.Side(1, other.From) == 0 ? Same : None;
        }

        if (b is CircleSupport circle)
        {
            if (a == b) return Same;
            if ((a is CircleSupport first ? first.TryCross(circle) : circle.TryCross((LineSupport)a)) is { } points) return points.Length == 0 ? None : new(points);
        }

        return b.Recall(a) ?? a.Recall(b) ?? b.Keep(a, Find(a, b));
    }

    /// <summary>The exact form of a crossing of lines and circles that intervals found.</summary>
    public static OneRootPoint Root(Support first, Support second, int root) => second is LineSupport line
        ? ((LineSupport)first).Exact.Crossing(line.Exact)
        : ((CircleSupport)second).Meet(Chord(first, second))[root > 0 ? 1 : 0];

    /// <summary>The later of two supports is put into the equation of the earlier, which is the cheaper to have.</summary>
    private static int Rank(Support support) => support switch
    {
        LineSupport => 0,
        CircleSupport => 1,
        ConicSupport => 2,
        BezierSupport bezier => 3 + bezier.Degree,
        _ => 3,
    };

    private static LineSupport.Coefficients Chord(Support lineOrCircle, Support conic) =>
        lineOrCircle is LineSupport line ? line.Exact : ((CircleSupport)lineOrCircle).RadicalLine((CircleSupport)conic);

    private static Contacts Find(Support a, Support b)
    {
        if (b is BezierSupport bezier && bezier.TryMeet(a) is { } filtered) return filtered;
        if (b is ParametricSupport curve) return new([.. curve.ParametersOn(a, curve.Range, out bool isSame).Select(t => curve.PointAt(t, a))], isSame);
        var conic = (ConicSupport)b;
        if (a is ConicSupport other && b is not CircleSupport) return conic.Meet(other) is { } points ? On(points) : Same;
        LineSupport.Coefficients chord = Chord(a, b);
        return chord.A.IsZero && chord.B.IsZero ? chord.C.IsZero ? Same : None : On(conic.Meet(chord));

        Contacts On(IEnumerable<AlgebraicPoint> points) => new([.. points.Select(point => new CurvePoint(point) { First = a, Second = b })]);
    }
}
