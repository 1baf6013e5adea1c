using RobustGeom.Arrangements;
using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Arrangements;

/// <summary>The laws on curves of every kind on a small grid, where many touch, overlap or share a point.</summary>
public sealed class CurvedProperties
{
    private readonly CurveGeometry geometry = new();

    private ArrangementLaws<CurvePoint, CurveArc> Laws => new(geometry);

    [SeededProperty(10)]
    public void Insertion_in_any_order_and_removal_agree_with_the_sweep(Seed seed)
    {
        Dice dice = seed.Dice();
        Laws.EditingAgreesWithTheSweep(Arcs(Any(dice, 5)), dice);
    }

    [SeededProperty(5)]
    public void Overlay_location_and_trapezoids_agree(Seed seed)
    {
        Dice dice = seed.Dice();
        Laws.OverlayAgreesWithTheSweepAndLocation(Arcs(Any(dice, 3)), Arcs(Any(dice, 3)));
    }

    [SeededProperty(10)]
    public void Envelopes_are_the_bottom_and_top_of_the_arrangement(Seed seed)
    {
        Curve[] curves = Any(seed.Dice(), 5);
        CutCurves cut = new(curves, geometry, default);
        Laws.EnvelopesBoundTheArrangement([.. cut.Arcs]);

        // Along a vertical line, the envelopes are the first and the last curves that the line meets.
        Envelope lower = Envelope.Lower(curves), upper = Envelope.Upper(curves);
        foreach (int x in Enumerable.Range(-2, 5))
        {
            var crossed = CurveArrangement.Of([.. curves, Curve.Line(new(x, 0), new(x, 1))]);
            int[][] met = [.. crossed.Edges.Where(edge => edge.Curves.Contains(curves.Length)).SelectMany(edge => new ArrangementCell?[] { edge, edge.End })
                .Select(cell => cell?.Curves.SkipLast(1).ToArray() ?? []).Where(holders => holders.Length > 0)];
            Assert.Equal(met.FirstOrDefault([]), lower.CurvesAt(x));
            Assert.Equal(met.LastOrDefault([]), upper.CurvesAt(x));
        }
    }

    [SeededProperty(5)]
    public void A_rational_similarity_keeps_the_faces(Seed seed)
    {
        Dice dice = seed.Dice();
        Rational scale = Rational.One.ScaleB(dice.Pick(0, 0, -200, 330)), a = scale * new Rational(dice.Between(1, 3), 3), b = scale * dice.Between(-2, 2);
        var (plain, moved) = (Made(point => point, 1), Made(point => ExactPoint2.FromRationals((a * point.X) - (b * point.Y) + scale, (b * point.X) + (a * point.Y)), (a * a) + (b * b)));
        Assert.Equal(plain.Faces.Select(face => (face.IsBounded, face.IsolatedVertices.Count)).Order(), moved.Faces.Select(face => (face.IsBounded, face.IsolatedVertices.Count)).Order());

        CurveArrangement Made(Func<ExactPoint2, ExactPoint2> move, Rational areaScale)
        {
            Dice same = seed.Dice();
            return CurveArrangement.Of(Enumerable.Range(0, 4).Select(_ => Movable(same, move, areaScale)));
        }
    }

    private static Curve[] Any(Dice dice, int most)
    {
        return [.. Enumerable.Range(0, dice.Between(1, most)).Select(_ => dice.Below(5) switch
        {
            0 => Curve.Conic([.. Numbers(5), dice.Pick(-2, -1, 1)]),
            1 => Curve.Graph(Numbers(dice.Between(1, 3)), [.. Numbers(dice.Below(3)), 1], dice.OneIn(3) ? -1 : null, dice.OneIn(3) ? 2 : null),
            _ => Movable(dice, point => point, 1),
        })];

        Rational[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => (Rational)dice.Between(-1, 1))];
    }

    private static Curve Movable(Dice dice, Func<ExactPoint2, ExactPoint2> move, Rational areaScale)
    {
        ExactPoint2[] points = [.. Enumerable.Range(0, 4).Select(_ => move(new(dice.Between(-2, 2), dice.Between(-2, 2))))];
        return dice.Below(9) switch
        {
            0 => Curve.Point(points[0]),
            1 => Curve.Polyline(points[..dice.Between(2, 4)]),
            2 when points[0] != points[1] => Curve.Line(points[0], points[1]),
            3 when points[0] != points[1] => Curve.Ray(points[0], points[1]),
            4 or 5 or 6 => Curve.Bezier(points[..dice.Between(3, 4)]),
            _ => Curve.Circle(points[0], areaScale * dice.Pick(1, 2, 4, 5)),
        };
    }

    private CurveArc[] Arcs(Curve[] curves)
    {
        List<CurveArc> arcs = new CutCurves(curves, geometry, default).Arcs;
        return [.. arcs, .. arcs.TrueForAll(CutCurves.IsBounded) ? [] : CurveGeometry.Frame];
    }
}
