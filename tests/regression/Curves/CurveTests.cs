using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;
using static RobustGeom.Tests.SweptCurves;

namespace RobustGeom.Tests.Regression.Curves;

public sealed class CurveTests
{
    private static readonly ExactPoint2 Origin = new(0, 0);
    private readonly CurveGeometry geometry = new();

    [Theory]
    [InlineData("line 1 1, 1 1", "two different points")]
    [InlineData("circle 0 0, -1", "negative")]
    [InlineData("arc 0 0, 1 1, 2 2", "on one line")]
    [InlineData("conic 0 0 0 0 0 0", "whole plane")]
    [InlineData("conic 1 1 1", "six")]
    [InlineData("graph 1 over 0", "denominator")]
    [InlineData("bezier ,", "needs a point")]
    public void What_is_no_curve_is_refused(string curve, string reason) => AssertRefused(() => Parse(curve), reason);

    [Fact]
    public void Bad_ends_are_refused()
    {
        AssertRefused(() => Curve.Segment(Origin, new(double.NaN, 0)), "not finite");
        AssertRefused(() => Curve.CircularArc(Origin, 2, Point(1, 1), Point(1, 0)), "(1, 0) of the arc is not exactly on");
        AssertRefused(() => Curve.CircularArc(Origin, 2, Point(1, 1), Point(1, 1)), "one point");
        AssertRefused(() => Curve.ConicArc(Values("1 -1 0 0 0 -1"), Point(1, 0), Point(-1, 0)), "different branches");
        AssertRefused(() => Curve.Graph([1], [1], 2, 2), "range");
    }

    [Theory]
    [InlineData("1 4 0 0 0 -8", "2 1, -2 1", false, "<")]
    [InlineData("1 4 0 0 0 -8", "2 1, -2 1", true, "><>")]
    [InlineData("1 1 0 0 0 -1", "-1 0, 1 0", true, ">")]
    [InlineData("1 1 0 0 0 -1", "1 0, 0 -1", false, "<>")]
    [InlineData("1 -1 0 0 0 -9", "5 4, 5 -4", false, "<>")]
    [InlineData("0 0 1 0 0 -1", "-1 -1, -2 -1/2", false, "<")]
    public void Arcs_of_conics_run_from_one_end_to_the_other(string conic, string ends, bool isClockwise, string directions)
    {
        List<CurveArc> arcs = geometry.Cut(Curve.ConicArc(Values(conic), Corners(ends)[0], Corners(ends)[1], isClockwise));
        Assert.Equal(directions, string.Concat(arcs.Select(arc => arc.IsForward ? '>' : '<')));
        CurvePoint[] heads = [.. arcs.Select(arc => arc.IsForward ? arc.Start : arc.End), Corners(ends)[1]];
        CurvePoint[] tails = [Corners(ends)[0], .. arcs.Select(arc => arc.IsForward ? arc.End : arc.Start)];
        Assert.All(heads.Zip(tails, geometry.Compare), order => Assert.Equal(0, order));
    }

    /// <summary>Each edge moves onto one of the lines (ax + by + c)² = a² + b², and each corner becomes an arc.</summary>
    [Fact]
    public void The_exact_offset_of_a_triangle_closes()
    {
        RationalVector2[] corners = [new(0, 0), new(3, 1), new(0, 2)];
        List<Curve> curves = [];
        for (int i = 0; i < 3; i++)
        {
            var (p, q, r) = (corners[i], corners[(i + 1) % 3], corners[(i + 2) % 3]);
            var (a, b) = (q.Y - p.Y, p.X - q.X);
            Rational c = -(a * p.X) - (b * p.Y);
            curves.Add(Curve.ConicArc([a * a, b * b, 2 * a * b, 2 * a * c, 2 * b * c, (c * c) - (a * a) - (b * b)], Moved(p, q - p), Moved(q, q - p)));
            curves.Add(Curve.CircularArc(q.ToPoint(), 1, Moved(q, q - p), Moved(q, r - q)));
        }

        Assert.Equal((7, 7, 2), new SweptCurves(curves).Counts);

        static CurvePoint Moved(RationalVector2 corner, RationalVector2 edge) => CurvePoint.WithRoot(corner.ToPoint(), Point(edge.Y, -edge.X), 1 / edge.SquaredLength);
    }

    [Theory]
    [InlineData("circle 0 0, 2; line 0 0, 0 1", 2)]
    [InlineData("bezier -1 0, 1 3, 2 0; line 0 0, 0 1", 1)]
    [InlineData("conic 2 -1 0 0 0 0; line 1 0, 1 1", 4)]
    public void Cut_arcs_join_again(string curves, int arcs)
    {
        var swept = new SweptCurves(Parse(curves));
        var marked = swept.Map.Select(cell => cell.Kind == CellKind.Vertex || (cell.Kind == CellKind.Edge && !swept.Map.Curves[cell.Index].IsVertical));
        Assert.Equal(arcs, marked.Simplified(swept.Geometry, arc => arc.IsFrame).Curves.Count(arc => !arc.IsFrame));
    }

    [Fact]
    public void An_arc_knows_its_parameters_on_a_Bezier_curve()
    {
        // The derivative of x is 3(14t² - 14t + 3).
        Rational error = Rational.One.ScaleB(-100);
        List<CurveArc> arcs = geometry.Cut(Parse("bezier 0 0, 3 2, -1 2, 2 0")[0]);
        var (start, end) = arcs[1].BezierParameters(error);
        Assert.True(start > end && arcs[0].BezierParameters(error).Start == 0 && arcs[2].BezierParameters(error).End == 1);
        Assert.All([start, end], t => Assert.True(Speed(t - error).Sign * Speed(t + error).Sign < 0));

        static Rational Speed(Rational t) => (14 * t * t) - (14 * t) + 3;
    }

    [Fact]
    public void A_point_is_enclosed_as_narrowly_as_asked()
    {
        Rational width = Rational.One.ScaleB(-3000);
        var (low, high) = new SweptCurves(Parse("graph 0 0 0 1 over 1; line 0 2, 1 2")).Vertices.Single().Enclose(width);
        Assert.True(low.X * low.X * low.X < 2 && high.X * high.X * high.X > 2 && high.X - low.X <= width && low.Y <= 2 && high.Y >= 2);
    }

    private static void AssertRefused(Func<object> make, string reason) => Assert.Contains(reason, Assert.Throws<InvalidInputException>(make).Message, StringComparison.Ordinal);
}
