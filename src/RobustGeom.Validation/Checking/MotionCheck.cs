using RobustGeom.Motions;
using RobustGeom.Motions.Planning;
using RobustGeom.Numbers;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Triangulation;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks a plan exactly, among the obstacles themselves, with no sums and no convex pieces. A disc is tested by distances. Polygons are
/// placed at every moment when a corner meets an edge, and once between each two such moments.
/// </summary>
internal sealed class MotionCheck(Obstacles obstacles, Robot robot, CancellationToken cancellation = default)
{
    private readonly ExactPoint2[] corners = [.. robot.Body?.Region.Vertices ?? []];

    private readonly (RationalVector2 From, RationalVector2 To)[] sides =
        [.. (robot.Body?.Polygons ?? []).SelectMany(loops => loops).SelectMany(Obstacles.SidesOf).Select(Vectors)];

    private readonly RationalVector2[] innerPoints = [.. (robot.Body?.Region.Polygons ?? []).Select(polygon =>
        RationalVector2.Of(OpenPolygons.Middle([.. PolygonTriangulation.Of(new PlanarShape([polygon]), cancellation).Rings.First()[..3]])))];

    public IReadOnlyList<Finding> Run(ExactPoint2 start, ExactPoint2 goal, MotionPlan plan)
    {
        ExactPoint2[] points = plan.Points;
        Faults faults = new();
        return (plan.Outcome switch
        {
            PlanOutcome.Path => faults.If(points.Length < 2 || points[0] != start || points[^1] != goal, "wrong-ends", "The path does not run from the start to the goal.")
                .Each(Math.Max(0, points.Length - 1), leg => !IsFree(points[leg], points[leg + 1]), "collision", "The robot collides on a leg of the path."),
            PlanOutcome.Separated => faults.If(!Separates(points, start, goal), "open-barrier", "The barrier does not part the start from the goal.")
                .Each(points.Length, side => !IsForbidden(points[side], points[(side + 1) % points.Length]), "free-barrier", "A side of the barrier is not shown to collide throughout."),
            _ => faults.If((plan.Outcome == PlanOutcome.StartCollides ? start : goal) is var end && IsFree(end, end), "free-end", "The robot is free where it is said to collide."),
        }).Findings;
    }

    private static (RationalVector2 From, RationalVector2 To) Vectors((ExactPoint2 From, ExactPoint2 To) edge) => (RationalVector2.Of(edge.From), RationalVector2.Of(edge.To));

    private static bool Separates(ExactPoint2[] ring, ExactPoint2 start, ExactPoint2 goal) =>
        (Ring.SideOf(ring, start), Ring.SideOf(ring, goal)) is (Side.Inside, Side.Outside) or (Side.Outside, Side.Inside);

    /// <summary>The share of a move at which a point crosses an edge, if it does.</summary>
    private static IEnumerable<Rational> Crossing(RationalVector2 point, RationalVector2 move, (RationalVector2 From, RationalVector2 To) edge)
    {
        RationalVector2 along = edge.To - edge.From, offset = edge.From - point;
        if (move.Cross(along) is not { Sign: not 0 } turn) return [];
        Rational share = offset.Cross(along) / turn, place = offset.Cross(move) / turn;
        return share.Sign > 0 && share < 1 && place.Sign >= 0 && place <= 1 ? [share] : [];
    }

    /// <summary>The points of a move at its ends, at these shares, and between each two.</summary>
    private static IEnumerable<RationalVector2> Stations(RationalVector2 from, RationalVector2 move, IEnumerable<Rational> shares)
    {
        Rational[] all = [.. shares.Append(0).Append(1).Distinct().Order()];
        return all.Zip(all.Skip(1), (a, b) => (a + b) / 2).Concat(all).Select(share => from + (move * share)).Distinct();
    }

    private bool IsFree(ExactPoint2 from, ExactPoint2 to) => robot.Body is null
        ? !obstacles.Covers(from) && !obstacles.Near(robot.Radius, from, to).Exists(edge => Reaches(edge, from, to))
        : !Moments(from, to).Any(Collides);

    // The points that a disc's centre may not take for one edge are a convex set.
    private bool IsForbidden(ExactPoint2 from, ExactPoint2 to) => robot.Body is null
        ? obstacles.Near(robot.Radius, from).Exists(edge => Reaches(edge, from, from) && Reaches(edge, to, to))
        : Moments(from, to).All(Collides);

    private bool Reaches(int edge, ExactPoint2 from, ExactPoint2 to)
    {
        cancellation.ThrowIfCancellationRequested();
        using var scope = Scratch.Open();
        return SquaredDistance.Between([from.Lifted, to.Lifted], [obstacles.Edges[edge].From.Lifted, obstacles.Edges[edge].To.Lifted]).ToRational() < robot.Radius * robot.Radius;
    }

    private IEnumerable<(RationalVector2 From, RationalVector2 To)> EdgesNear(params RationalVector2[] positions) => obstacles
        .Near(0, [.. positions.SelectMany(position => corners.Select(corner => (position + RationalVector2.Of(corner)).ToPoint()))])
        .Select(edge => Vectors(obstacles.Edges[edge]));

    private IEnumerable<RationalVector2> Moments(ExactPoint2 start, ExactPoint2 end)
    {
        RationalVector2 from = RationalVector2.Of(start), move = RationalVector2.Of(end) - from, back = move * -1;
        return Stations(from, move, EdgesNear(from, from + move).SelectMany(edge => sides.SelectMany(side =>
            Crossing(side.From + from, move, edge).Concat(Crossing(edge.From - from, back, side)).Concat(Crossing(edge.To - from, back, side)))));
    }

    /// <summary>Unless an edge enters the robot, each of the robot's polygons is wholly in an obstacle or wholly out.</summary>
    private bool Collides(RationalVector2 position)
    {
        cancellation.ThrowIfCancellationRequested();
        return innerPoints.Any(point => obstacles.Covers((point + position).ToPoint())) || EdgesNear(position).Any(edge =>
        {
            RationalVector2 from = edge.From - position, along = edge.To - edge.From;
            return Stations(from, along, sides.SelectMany(side => Crossing(from, along, side))).Any(point => Obstacles.SideOf(robot.Body!.Region, point.ToPoint()) == Side.Inside);
        });
    }
}
