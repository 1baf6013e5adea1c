using RobustGeom.Formats;
using RobustGeom.Motions;
using RobustGeom.Motions.Clearance;
using RobustGeom.Motions.Planning;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Motions;

public sealed class RouteTests
{
    private const int Digits = 13;

    private static readonly Obstacles Origin = Of("POINT (0 0)"), Pair = Of("MULTIPOINT (0 3, 0 -3)");

    [Fact]
    public void Two_points_have_two_chain_points_and_one_narrow_passage()
    {
        VisibilityVoronoi diagram = new(Pair, 5);
        Assert.Equal([new(-4, 0), new(4, 0)], diagram.ChainPoints.OrderBy(point => point.X));
        RoutePiece passage = Assert.Single(diagram.Edges, edge => edge.Kind == PieceKind.Voronoi);
        Assert.Equal(8, passage.Length);
        Assert.Equal(10 * Math.Log(3), passage.WeightedLength, Digits);
        Corridor corridor = Corridor.Along(Pair, [new(-4, 0), new(4, 0)], 5);
        Assert.Equal(3, corridor.LeastWidth.ToDouble());
        Assert.Equal(10 * Math.Log(3), corridor.WeightedLength!.Value.ToDouble(), Digits);
    }

    [Fact]
    public void The_passage_appears_just_above_its_least_clearance()
    {
        VisibilityVoronoi touching = new(Pair, 3);
        Assert.Empty(touching.ChainPoints);
        Assert.Equal(2, new VisibilityVoronoi(Pair, 3 + Rational.One.ScaleB(-200)).ChainPoints.Count());

        // Half of one circle and half of the other, through the point where they touch.
        Assert.Equal(3 * Math.PI, touching.Route(new(-3, 3), new(3, -3))!.Sum(piece => piece.Length), Digits);
    }

    [Fact]
    public void A_route_round_a_point_is_two_tangents_and_an_arc() =>
        Assert.Equal((2 * Math.Sqrt(3)) + (Math.PI / 3), new VisibilityVoronoi(Origin, 1).Route(new(-2, 0), new(2, 0))!.Sum(piece => piece.WeightedLength), Digits);

    [Fact]
    public void An_end_without_the_clearance_is_refused() =>
        Assert.Contains("the goal (0, 0) is nearer", Assert.Throws<InvalidInputException>(() => new VisibilityVoronoi(Pair, 4).Route(new(9, 9), default)).Message);

    [Fact]
    public void A_point_and_a_wall_have_a_parabola_between_them()
    {
        // y = (x² + 4) / 4, from x = -2 to 2.
        RoutePiece arc = Assert.Single(new VisibilityVoronoi(Of("GEOMETRYCOLLECTION (POINT (0 2), LINESTRING (-9 0, 9 0))"), 2).Edges, edge => edge.Kind == PieceKind.Voronoi);
        Assert.Equal(new Point2(0, 1), arc.At(0.5));
        Assert.Equal(2 * (Math.Sqrt(2) + Math.Asinh(1)), arc.Length, Digits);
        Assert.Equal(8 * Math.Asinh(1), arc.WeightedLength, Digits);
    }

    [Fact]
    public void The_weight_decides_between_a_narrow_short_cut_and_a_detour()
    {
        VisibilityVoronoi diagram = new(Of("MULTILINESTRING ((0 0.01, 0 2), (0 -0.01, 0 -2))"), 1);
        Assert.Equal(6, diagram.Route(new(-3, 0), new(3, 0), RouteMeasure.Length)!.Sum(piece => piece.Length), Digits);
        Assert.DoesNotContain(diagram.Route(new(-3, 0), new(3, 0))!, piece => piece.Kind == PieceKind.Voronoi);
    }

    [Fact]
    public void With_hardly_any_clearance_it_is_the_visibility_graph()
    {
        Obstacles obstacles = Of("MULTIPOLYGON (((1 -1, 2 -1, 2 4, 1 4, 1 -1)), ((5 -5, 7 -5, 6 2, 5 -5)))");
        double taut = Math.Sqrt(2) + 1 + 5 + 5;
        Assert.Equal(taut, new VisibilityVoronoi(obstacles, Rational.One.ScaleB(-200)).Route(default, new(10, -1))!.Sum(piece => piece.Length), Digits);
        Assert.Equal(taut, MotionPlanner.Plan(obstacles, Robot.Disc(Rational.One.ScaleB(-200)), default, new(10, -1)).Length, Digits);
    }

    [Fact]
    public void Near_a_point_the_best_corridor_is_a_logarithmic_spiral() => AssertLeast(
        Origin, 1, double.Hypot(Math.PI / 2, Math.Log(2)), t => new(Math.Pow(2, t - 1) * double.CosPi(t / 2), Math.Pow(2, t - 1) * double.SinPi(t / 2)));

    [Fact]
    public void Near_a_wall_the_best_corridor_is_an_arc_about_a_point_of_the_wall()
    {
        // From (1, 0) to (2, 3) about (0, 2). Its weight is three times the distance in the hyperbolic half-plane.
        double first = Math.Atan2(-2, 1);
        AssertLeast(Of("LINESTRING (0 -50, 0 50)"), 3, 3 * Math.Acosh(3.5), t => new(Math.Sqrt(5) * Math.Cos(first + (t * Math.PI / 2)), 2 + (Math.Sqrt(5) * Math.Sin(first + (t * Math.PI / 2)))));
    }

    [Fact]
    public void A_corridor_that_grazes_is_finite_and_one_that_touches_is_not()
    {
        Rational gap = Rational.One.ScaleB(-2000);
        Assert.Equal(4002 * Math.Log(2), Corridor.Along(Origin, [ExactPoint2.FromRationals(-1, gap), ExactPoint2.FromRationals(1, gap)], 1).WeightedLength!.Value.ToDouble(), 10);
        Assert.Null(Corridor.Along(Origin, [new(-1, 0), new(1, 0)], 1).WeightedLength);
    }

    [Fact]
    public void The_checker_refuses_false_routes()
    {
        ExactPoint2 start = new(-9, 0), goal = new(9, 0);
        List<RoutePiece> route = new VisibilityVoronoi(Pair, 5).Route(start, goal)!;
        Assert.Empty(Codes(Pair, 5, route));
        Assert.Contains("missed-route", Codes(Pair, 5, null));
        Assert.Contains("broken-route", Codes(Pair, 5, route[1..]));
        Assert.Contains("stray-piece", Codes(Of("MULTIPOINT (0 3, 0 -3.001)"), 5, route));
        Assert.Contains("stray-piece", Codes(Pair, 6, route));
        Assert.Contains("wrong-length", Codes(Pair, 5, route.ConvertAll(piece => piece with { WeightedLength = piece.Length })));
        Assert.Contains("long-route", Codes(Pair, 1, new VisibilityVoronoi(Origin, 8).Route(start, goal)));
        Corridor corridor = Corridor.Along(Pair, [start, goal], 5);
        Assert.Equal("wrong-length", Assert.Single(new RouteCheck(Pair, 5).Run([start, goal], corridor with { WeightedLength = 18 })).Code);
        Assert.Equal("wrong-width", Assert.Single(new RouteCheck(Pair, 5).Run([start, goal], corridor with { LeastWidth = 4 })).Code);

        string[] Codes(Obstacles obstacles, int clearance, List<RoutePiece>? claimed) =>
            [.. new RouteCheck(obstacles, clearance).Run(start, goal, RouteMeasure.Weighted, claimed).Select(finding => finding.Code)];
    }

    private static Obstacles Of(string scene) => new(Wkt.Parse(scene));

    private static void AssertLeast(Obstacles obstacles, int width, double least, Func<double, ExactPoint2> curve)
    {
        Assert.InRange(Weight(128) / least, 1, 1 + 1e-4);
        Assert.True(Weight(2) > least * 1.01);

        double Weight(int legs) => Corridor.Along(obstacles, [.. Enumerable.Range(0, legs + 1).Select(step => curve((double)step / legs))], width).WeightedLength!.Value.ToDouble();
    }
}
