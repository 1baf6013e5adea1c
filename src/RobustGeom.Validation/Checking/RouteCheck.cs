using RobustGeom.Motions;
using RobustGeom.Motions.Clearance;
using RobustGeom.Motions.Planning;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks routes and corridors with no diagram, envelope or closed form: by distances to every edge at sample points, by quadrature,
/// and against the plan for a disc. It works in doubles, so it judges no length that is under a millionth of the coordinates.
/// </summary>
internal sealed class RouteCheck(Obstacles obstacles, Rational clearance, CancellationToken cancellation = default)
{
    private const int Samples = 16, StepsPerWidth = 64;
    private const double Rounding = 1e-12, Resolution = 1e-6, QuadratureError = 1e-3;

    private readonly double width = clearance.ToDouble();
    private readonly double extent = obstacles.Edges.Select(edge => Math.Max(Size(edge.From.Nearest), Size(edge.To.Nearest))).Append(clearance.ToDouble()).Max();

    /// <summary>For the edges of a diagram. It does not look for edges that are missing.</summary>
    public IReadOnlyList<Finding> Run(IReadOnlyList<RoutePiece> edges) => PieceFaults(edges, Rounding * extent).Findings;

    public IReadOnlyList<Finding> Run(ExactPoint2 start, ExactPoint2 goal, RouteMeasure measure, IReadOnlyList<RoutePiece>? route)
    {
        if (route is null) return new Faults().If(Plan(start, goal, ThinRadius()).Outcome != PlanOutcome.Separated, "missed-route", "A small disc gets through.").Findings;
        double slack = Rounding * Math.Max(extent, Math.Max(Size(start.Nearest), Size(goal.Nearest)));
        Point2[] joints = [start.Nearest, .. route.SelectMany(piece => new[] { piece.From, piece.To }), goal.Nearest];
        MotionPlan plan = Plan(start, goal, clearance);
        double cost = route.Sum(piece => measure == RouteMeasure.Length ? piece.Length : piece.WeightedLength);
        return PieceFaults(route, slack)
            .If(joints.Chunk(2).Any(pair => Distance(pair[0], pair[1]) > slack), "broken-route", "The pieces do not join the start to the goal.")
            .If(plan.Outcome == PlanOutcome.Path && cost > plan.Length + (slack * (route.Count + 1)), "long-route", "A disc with the clearance as its radius has a shorter path.")
            .If(plan.Outcome != PlanOutcome.Path && route.All(piece => piece.Kind != PieceKind.Voronoi), "false-clearance", "No path keeps the clearance all the way.")
            .Findings;
    }

    public IReadOnlyList<Finding> Run(IReadOnlyList<ExactPoint2> backbone, Corridor corridor)
    {
        var legs = backbone.Zip(backbone.Skip(1)).ToArray();
        Rational squaredGap = obstacles.Covers(backbone[0]) ? 0
            : legs.SelectMany(leg => obstacles.Near(clearance, leg.First, leg.Second).Select(edge => SquaredGap(leg, obstacles.Edges[edge]))).Append(clearance * clearance).Min();
        RoutePiece[] pieces = [.. legs.Select(leg => new RoutePiece(PieceKind.Segment, leg.First.Nearest, OpenPolygons.Middle(leg.First, leg.Second).Nearest, leg.Second.Nearest, 0, 0))];
        return new Faults()
            .If(Rational.Abs(squaredGap - (corridor.LeastWidth * corridor.LeastWidth)) > squaredGap.ScaleB(-50), "wrong-width", "The corridor's least width is another.")
            .If(corridor.WeightedLength is { } weighted ? squaredGap.Sign == 0 || !Agrees(pieces, corridor.Length.ToDouble(), weighted.ToDouble()) : squaredGap.Sign != 0,
                "wrong-length", "Quadrature gives another length.")
            .Findings;
    }

    private static double Size(Point2 point) => Math.Max(Math.Abs(point.X), Math.Abs(point.Y));

    private static double Distance(Point2 a, Point2 b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private Faults PieceFaults(IReadOnlyList<RoutePiece> pieces, double slack) => new Faults()
        .Each(pieces.Count, piece => !IsInPlace(pieces[piece], slack), "stray-piece", "A piece neither keeps the clearance nor runs midway through a narrow place.")
        .Each(pieces.Count, at => pieces[at] is var piece && (Distance(piece.At(1), piece.To) > slack || !Agrees([piece], piece.Length, piece.WeightedLength)),
            "wrong-length", "Quadrature gives another length.");

    private Rational SquaredGap((ExactPoint2, ExactPoint2) a, (ExactPoint2, ExactPoint2) b)
    {
        cancellation.ThrowIfCancellationRequested();
        var (first, second) = Gaps.Between(a, b);
        return (first - second).SquaredLength;
    }

    private MotionPlan Plan(ExactPoint2 start, ExactPoint2 goal, Rational radius) => MotionPlanner.Plan(obstacles, Robot.Disc(radius), start, goal, cancellation);

    /// <summary>Of a disc that fits every gap between edges that do not meet.</summary>
    private Rational ThinRadius() => SquareRoots.Of(
        obstacles.Edges.SelectMany(edge => obstacles.Near(clearance, edge.From, edge.To).Select(other => SquaredGap(edge, obstacles.Edges[other])))
            .Where(square => square.Sign > 0).Append(clearance * clearance).Min(),
        8,
        roundsUp: false) / 2;

    /// <summary>The nearest point of each edge.</summary>
    private IEnumerable<Point2> Feet(Point2 point)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var (from, to) in obstacles.Edges.Select(edge => (edge.From.Nearest, edge.To.Nearest)))
        {
            double length = Distance(from, to), x = length == 0 ? 0 : (to.X - from.X) / length, y = length == 0 ? 0 : (to.Y - from.Y) / length;
            double along = Math.Clamp(((point.X - from.X) * x) + ((point.Y - from.Y) * y), 0, length);
            yield return new(from.X + (along * x), from.Y + (along * y));
        }
    }

    private double WidthAt(Point2 point) => Feet(point).Select(foot => Distance(foot, point)).Append(width).Min();

    private bool IsInPlace(RoutePiece piece, double slack) => Enumerable.Range(0, Samples + 1).Select(step => piece.At((double)step / Samples)).All(point =>
    {
        double room = WidthAt(point);
        if (room > slack && obstacles.Covers(point)) return false;
        if (piece.Kind != PieceKind.Voronoi) return room >= width - slack;
        (Point2 Foot, (ExactPoint2 From, ExactPoint2 To) Edge)[] nearest = [.. Feet(point).Zip(obstacles.Edges).Where(one => Distance(one.First, point) <= room + slack)];

        // Two nearest points that doubles cannot tell apart still differ, unless their edges all end at one vertex.
        return nearest is [var (foot, (from, to)), _, ..] && (room < Resolution * extent || nearest.Any(one => Distance(one.Foot, foot) > slack) || !(AllEndAt(from) || AllEndAt(to)));

        bool AllEndAt(ExactPoint2 vertex) => nearest.All(one => one.Edge.From == vertex || one.Edge.To == vertex);
    });

    /// <summary>By the midpoint rule, on steps that are short beside the distance to the obstacles.</summary>
    private bool Agrees(RoutePiece[] pieces, double length, double weightedLength)
    {
        double least = Resolution * pieces.Select(piece => Math.Max(Size(piece.From), Size(piece.To))).Append(extent).Max(), plain = 0, weighted = 0;
        foreach (RoutePiece piece in pieces)
        {
            for (Stack<(double From, double To)> open = new([(0, 1)]); open.TryPop(out var span);)
            {
                double middle = (span.From + span.To) / 2, step = Distance(piece.At(span.From), piece.At(span.To));
                Point2 point = piece.At(middle);
                double gap = Feet(point).Select(foot => Distance(foot, point)).DefaultIfEmpty(double.MaxValue).Min();
                if (gap < least || width < least) return true;
                if (span.To - span.From > 1.0 / StepsPerWidth || (gap - step < width && step * StepsPerWidth > gap))
                {
                    open.Push((span.From, middle));
                    open.Push((middle, span.To));
                }
                else
                {
                    (plain, weighted) = (plain + step, weighted + (step * (width / Math.Min(gap, width))));
                }
            }
        }

        return plain < least
            ? length < 2 * least
            : Math.Abs(plain - length) <= QuadratureError * plain && Math.Abs(weighted - weightedLength) <= QuadratureError * weighted;
    }
}
