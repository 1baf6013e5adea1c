using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>Polylines that are proved to stay near an arc.</summary>
internal static class Flattening
{
    public static List<ExactPoint2> Of(CurveArc arc, Rational error)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(error.Sign, nameof(error));
        if (!arc.Start.IsFinite || !arc.End.IsFinite) throw new ArgumentException("An unbounded arc has no polyline.", nameof(arc));
        Rational slack = error / 8;
        List<RationalVector2> corners = [Near(arc.Start, slack)];
        if (arc.Support is BezierSupport bezier) corners.AddRange(EvenSteps(arc, bezier, error));
        else if (!arc.IsPoint && !arc.IsStraight) Halve(arc, corners[0], Near(arc.End, slack));
        if (!arc.IsPoint) corners.Add(Near(arc.End, slack));
        return corners.ConvertAll(corner => corner.ToPoint());

        void Halve(CurveArc piece, RationalVector2 start, RationalVector2 end)
        {
            if (StaysNear(piece, start, end, error)) return;
            CurvePoint cut = piece.At(CurveGeometry.XBetween(piece.Start, piece.End));
            RationalVector2 middle = Near(cut, slack);
            Halve(piece.Between(piece.Start, cut), start, middle);
            corners.Add(middle);
            Halve(piece.Between(cut, piece.End), middle, end);
        }
    }

    private static RationalVector2 Near(CurvePoint point, Rational slack)
    {
        var (x, y) = (point.Within(0, slack), point.Within(1, slack));
        return new((x.Low + x.High) / 2, (y.Low + y.High) / 2);
    }

    /// <summary>The arc starts inside a rectangle that clears the chord by under half the error, so it stays there unless it meets a side.</summary>
    private static bool StaysNear(CurveArc arc, RationalVector2 start, RationalVector2 end, Rational error)
    {
        RationalVector2 chord = start == end ? new(1, 0) : end - start;
        RationalVector2 along = chord * (error / (2 * (Rational.Abs(chord.X) + Rational.Abs(chord.Y)))), across = new(-along.Y, along.X);
        CurvePoint[] corners = Array.ConvertAll([start - along - across, end + along - across, end + along + across, start - along + across], p => CurvePoint.Of(p.X, p.Y));
        return Enumerable.Range(0, 4).All(side => CurveGeometry.Intersect(arc, CurveArc.Segment(corners[side], corners[(side + 1) % 4])).Points.Count == 0);
    }

    /// <summary>A chord over a step h of the parameter is within h²/8 times the second derivative, which the control points bound.</summary>
    private static IEnumerable<RationalVector2> EvenSteps(CurveArc arc, BezierSupport curve, Rational error)
    {
        RationalVector2[] sides = Differences(Array.ConvertAll(curve.ControlPoints, point => RationalVector2.Of(point)));
        Rational speed = Longest(sides) * curve.Degree, bend = Longest(Differences(sides)) * (curve.Degree * (curve.Degree - 1));
        var (start, end) = arc.BezierParameters(error / (8 * speed));
        int steps = 1 + (int)SquareRoots.Floor(SquareRoots.Truncated((end - start) * (end - start) * bend / (4 * error), 0));
        return Enumerable.Range(1, steps - 1).Select(step => start + ((end - start) * step / steps))
            .Select(t => Near(new(OneRootPoint.Of(curve.X.At(t), curve.Y.At(t))), error / 8));

        static RationalVector2[] Differences(RationalVector2[] points) => [.. points.Zip(points.Skip(1), (from, to) => to - from)];

        static Rational Longest(RationalVector2[] vectors) => vectors.Max(vector => Rational.Abs(vector.X) + Rational.Abs(vector.Y));
    }
}
