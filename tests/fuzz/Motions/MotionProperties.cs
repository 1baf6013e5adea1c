using RobustGeom.Motions;
using RobustGeom.Motions.Clearance;
using RobustGeom.Motions.Planning;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Tests.Fuzz.Minkowski;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Motions;

public sealed class MotionProperties
{
    [SeededProperty(10)]
    public void Every_plan_carries_its_proof(Seed seed)
    {
        Dice dice = seed.Dice();
        var place = GridShapes.Placement(dice);
        Obstacles obstacles = new(Scene(dice).Transformed(place));
        PlanarShape body = dice.OneIn(2) ? GridShapes.Cells(dice, 2) : new([new Polygon([GridShapes.Points(dice, dice.Between(3, 5), 2)])]);
        Robot robot = dice.OneIn(2) || new Obstacles(body).Edges.Length == 0 ? Robot.Disc(Unit(place) * new Rational(dice.Between(1, 3), 2)) : Robot.Of(body.Transformed(place));
        MotionCheck check = new(obstacles, robot);
        var (start, goal) = (place(Spot(dice)), place(Spot(dice)));
        for (int trial = 0; trial < 4; trial++)
        {
            MotionPlan plan = MotionPlanner.Plan(obstacles, robot, start, goal);
            Assert.Empty(check.Run(start, goal, plan));
            if (plan.Outcome == PlanOutcome.StartCollides) start = place(Spot(dice));
            else goal = place(Spot(dice));
        }
    }

    [SeededProperty(5)]
    public void Routes_satisfy_the_checker_and_lie_between_the_plans_of_two_discs(Seed seed)
    {
        Dice dice = seed.Dice();
        var place = GridShapes.Placement(dice);
        Obstacles obstacles = new(Scene(dice).Transformed(place));
        Rational clearance = Unit(place) * new Rational(dice.Between(1, 4), 2);
        VisibilityVoronoi diagram = new(obstacles, clearance);
        RouteCheck check = new(obstacles, clearance);
        Assert.Empty(check.Run([.. diagram.Edges.Where(edge => edge.Kind != PieceKind.Segment || dice.OneIn(8))]));
        MotionCheck disc = new(obstacles, Robot.Disc(clearance));
        ExactPoint2[] ends =
            [.. Enumerable.Range(0, 40).Select(_ => place(Spot(dice))).Where(end => disc.Run(end, end, new(PlanOutcome.Path, [end, end])).Count == 0).Take(3)];
        foreach (var (start, goal) in ends.Zip(ends.Skip(1)))
        {
            RouteMeasure measure = dice.Pick(RouteMeasure.Weighted, RouteMeasure.Length);
            List<RoutePiece>? route = diagram.Route(start, goal, measure);
            Assert.Empty(check.Run(start, goal, measure, route));
            if (route is null) Assert.NotEqual(PlanOutcome.Path, MotionPlanner.Plan(obstacles, Robot.Disc(clearance / 1000), start, goal).Outcome);
            else if (route.TrueForAll(piece => piece.Kind != PieceKind.Voronoi))
            {
                Assert.True(MotionPlanner.Plan(obstacles, Robot.Disc(clearance * 97 / 100), start, goal).Length <= route.Sum(piece => piece.Length) * (1 + 1e-12));
            }
        }
    }

    [SeededProperty(5)]
    public void A_growing_empty_circle_stops_on_a_Voronoi_arc(Seed seed)
    {
        Dice dice = seed.Dice();
        const double Clearance = 2;
        Obstacles obstacles = new(Scene(dice));
        RoutePiece[] arcs = [.. new VisibilityVoronoi(obstacles, 2).Edges.Where(edge => edge.Kind == PieceKind.Voronoi)];
        for (int trial = 0; trial < 10 && obstacles.Edges.Length > 0; trial++)
        {
            ExactPoint2 point = new(dice.Real(0, 12), dice.Real(0, 12));
            var (foot, gap, first) = Nearest(point);
            if (obstacles.Covers(point) || gap >= Clearance || IsEmpty(Clearance)) continue;
            double low = gap;
            for (double step = (Clearance - gap) / 2; step > 1e-8; step /= 2) low += IsEmpty(low + step) ? step : 0;
            Point2 centre = Centre(low).Nearest;

            // The diagram leaves out the arc between two edges that meet.
            var (a, b) = Gaps.Between(obstacles.Edges[first], obstacles.Edges[Nearest(Centre(low + 1e-6)).Edge]);
            if (a != b) Assert.Contains(arcs, arc => Enumerable.Range(0, 2001).Select(step => arc.At(step / 2000.0)).Any(at => double.Hypot(at.X - centre.X, at.Y - centre.Y) < 0.01));

            ExactPoint2 Centre(double radius) => new(foot.X + ((point.Nearest.X - foot.X) * radius / gap), foot.Y + ((point.Nearest.Y - foot.Y) * radius / gap));

            bool IsEmpty(double radius) => Nearest(Centre(radius)).Gap > radius - 1e-11;
        }

        (Point2 Foot, double Gap, int Edge) Nearest(ExactPoint2 point) => obstacles.Edges.Select((edge, index) =>
        {
            var (p, from, x, y) = (point.Nearest, edge.From.Nearest, edge.To.Nearest.X - edge.From.Nearest.X, edge.To.Nearest.Y - edge.From.Nearest.Y);
            double t = edge.From == edge.To ? 0 : Math.Clamp((((p.X - from.X) * x) + ((p.Y - from.Y) * y)) / ((x * x) + (y * y)), 0, 1);
            return (Foot: new Point2(from.X + (t * x), from.Y + (t * y)), Gap: double.Hypot(from.X + (t * x) - p.X, from.Y + (t * y) - p.Y), index);
        }).MinBy(one => one.Gap);
    }

    [SeededProperty(8)]
    public void Corridors_agree_with_quadrature(Seed seed)
    {
        Dice dice = seed.Dice();
        var place = GridShapes.Placement(dice);
        Obstacles obstacles = new(Scene(dice).Transformed(place));
        Rational width = Unit(place) * dice.Between(1, 5);
        ExactPoint2 start = Spot(dice), goal = Spot(dice);
        MotionPlan plan = MotionPlanner.Plan(obstacles, Robot.Disc(Unit(place) / 4), place(start), place(goal));
        ExactPoint2[] backbone = plan.Outcome == PlanOutcome.Path && !dice.OneIn(4) ? plan.Points : [place(start), place(start), place(goal)];
        Assert.Empty(new RouteCheck(obstacles, width).Run(backbone, Corridor.Along(obstacles, backbone, width)));
    }

    /// <summary>What the placement makes of a length of 1. One that turns keeps it.</summary>
    private static Rational Unit(Func<ExactPoint2, ExactPoint2> place) => place(new(1, 0)) is var unit && unit.Y.Sign == 0 ? unit.X : 1;

    private static ExactPoint2 Spot(Dice dice) => dice.OneIn(2) ? new(dice.Between(3, 9), dice.Between(3, 9)) : new(dice.Between(-4, 28) / 2.0, dice.Between(-4, 28) / 2.0);

    /// <summary>Often a pen, whose gate may be just as wide as the robot, and some shapes in it and across it.</summary>
    private static PlanarShape Scene(Dice dice)
    {
        PlanarShape[] parts = [.. Enumerable.Range(0, dice.Below(3)).Select(_ => (Shape: GridShapes.Any(dice), Shift: GridShapes.Points(dice, 1, 8)[0]))
            .Select(part => part.Shape.Transformed(point => ExactPoint2.FromRationals(point.X + part.Shift.X, point.Y + part.Shift.Y)))];
        ExactPoint2[] pen = dice.OneIn(4) ? [] : [new(5, 1), new(1, dice.Between(0, 2)), new(dice.Between(0, 2), 11), new(11, 11), new(11, 1), new(dice.Between(5, 8), 1)];
        return new(parts.SelectMany(part => part.Polygons))
        {
            Lines = [[.. pen], .. parts.SelectMany(part => part.Lines)],
            Points = [.. parts.SelectMany(part => part.Points), .. GridShapes.Points(dice, dice.Below(5), 12)],
        };
    }
}
