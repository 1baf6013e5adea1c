using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Motions.Planning;

internal enum PlanOutcome { Path, StartCollides, GoalCollides, Separated }

/// <param name="Outcome">Whether there is a path, or why not.</param>
/// <param name="Points">The path from start to goal; or the end that collides; or the corners of a closed barrier of positions that collide.</param>
internal sealed record MotionPlan(PlanOutcome Outcome, ExactPoint2[] Points)
{
    /// <summary>Of a path.</summary>
    public double Length => Points.Zip(Points.Skip(1), MotionPlanner.Distance).Sum();
}

/// <summary>
/// Moves a robot that does not turn, by the visibility graph of Lozano-Pérez and Wesley, "An Algorithm for Planning Collision-Free Paths
/// Among Polyhedral Obstacles". Every test is exact. Doubles only rank the paths by length.
/// </summary>
internal static class MotionPlanner
{
    public static MotionPlan Plan(Obstacles obstacles, Robot robot, ExactPoint2 start, ExactPoint2 goal, CancellationToken cancellation = default)
    {
        Obstacles.RequireInRange("the start or the goal", start, goal);
        ForbiddenSpace space = new(obstacles, robot, [start, goal], cancellation);
        return space.Collides(start) ? new(PlanOutcome.StartCollides, [start])
            : space.Collides(goal) ? new(PlanOutcome.GoalCollides, [goal])
            : start == goal ? new(PlanOutcome.Path, [start, goal])
            : Barrier.Between(space, start, goal, cancellation) is { } barrier ? new(PlanOutcome.Separated, barrier)
            : new(PlanOutcome.Path, Search(space, start, goal, cancellation));
    }

    public static double Distance(ExactPoint2 a, ExactPoint2 b) =>
        a.IsDouble && b.IsDouble ? double.Hypot(a.Nearest.X - b.Nearest.X, a.Nearest.Y - b.Nearest.Y) : double.Hypot((a.X - b.X).ToDouble(), (a.Y - b.Y).ToDouble());

    /// <summary>A*, which tests a segment only when it would settle a corner. A taut path meets a corner along a tangent to its piece.</summary>
    private static ExactPoint2[] Search(ForbiddenSpace space, ExactPoint2 start, ExactPoint2 goal, CancellationToken cancellation)
    {
        var wedges = space.Pieces.SelectMany(loop => loop.Select((corner, i) => (corner, Wedge: new[] { loop[(i + 1) % loop.Length], loop[(i + loop.Length - 1) % loop.Length] })))
            .GroupBy(one => one.corner, one => one.Wedge);
        (ExactPoint2 Point, ExactPoint2[][] Wedges)[] nodes =
            [(start, [[]]), (goal, [[]]), .. wedges.Where(one => one.Key != start && one.Key != goal && IsFree(one.Key)).Select(one => (one.Key, one.ToArray()))];

        // Seen from the start, so that a scene far from the origin loses no digits.
        ExactPoint2[] places = Array.ConvertAll(nodes, node => new ExactPoint2((node.Point.X - start.X).ToDouble(), (node.Point.Y - start.Y).ToDouble()));
        int[] before = [.. nodes.Select(_ => -1)], lastBlocker = [.. before];
        PriorityQueue<(int From, int To, double Length), double> queue = new([((0, 0, 0), 0)]);
        while (before[1] < 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var (from, at, length) = queue.Count > 0 ? queue.Dequeue() : throw new InvalidOperationException("There is neither a path nor a barrier.");
            if (before[at] >= 0 || (at != from && IsBlocked(from, at))) continue;
            before[at] = from;
            for (int next = 1; next < nodes.Length; next++)
            {
                if (before[next] >= 0 || !IsTangent(at, next) || !IsTangent(next, at)) continue;
                double further = length + Distance(places[at], places[next]);
                queue.Enqueue((at, next, further), further + Distance(places[next], places[1]));
            }
        }

        List<ExactPoint2> path = [goal];
        for (int at = before[1]; at != 0; at = before[at])
        {
            if (Orientation.Of(path[^1], nodes[at].Point, nodes[before[at]].Point) != Sign.Zero) path.Add(nodes[at].Point);
        }

        return [start, .. Enumerable.Reverse(path)];

        bool IsFree(ExactPoint2 corner)
        {
            cancellation.ThrowIfCancellationRequested();
            return !space.Holds(corner);
        }

        bool IsTangent(int at, int other)
        {
            foreach (ExactPoint2[] wedge in nodes[at].Wedges)
            {
                if (!OpenPolygons.Straddles(wedge, nodes[at].Point, nodes[other].Point)) return true;
            }

            return false;
        }

        // What hid a corner from the last point is likely to hide it from this one too.
        bool IsBlocked(int from, int to)
        {
            bool Blocks(int piece) => OpenPolygons.Blocks(space.Pieces[piece], nodes[from].Point, nodes[to].Point);
            return (lastBlocker[to] >= 0 && Blocks(lastBlocker[to])) || (lastBlocker[to] = space.Near(nodes[from].Point, nodes[to].Point).FirstOrDefault(Blocks, -1)) >= 0;
        }
    }
}
