using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Motions.Clearance;

/// <summary>What a route is shortest in.</summary>
internal enum RouteMeasure { Weighted, Length }

/// <summary>
/// The diagram of Wein, van den Berg and Halperin, "The Visibility-Voronoi Complex and Its Applications", for one clearance: the visibility
/// graph of the dilated obstacles, and the Voronoi diagram within them. Which edges there are, and which meet, is decided exactly.
/// </summary>
internal sealed class VisibilityVoronoi
{
    private static readonly int[] BothSides = [1, -1];

    private readonly Obstacles obstacles;
    private readonly Scenery scenery;
    private readonly Roadmap map;
    private readonly SortedSet<int> chainPoints = [];

    public VisibilityVoronoi(Obstacles obstacles, Rational clearance, CancellationToken cancellation = default)
    {
        Obstacles.RequireLength("the clearance", clearance);
        (this.obstacles, scenery) = (obstacles, new(obstacles, clearance, cancellation));
        map = new(scenery);
        AddVoronoiArcs(cancellation);
        foreach (int node in chainPoints) Connect(map, node, chainPoints.Where(other => other < node), cancellation);
        foreach (var (index, first) in scenery.Corners.Index())
        {
            foreach (Feature second in scenery.Corners.Take(index))
            {
                cancellation.ThrowIfCancellationRequested();
                AddBitangents(first, second);
            }
        }

        Edges = [.. map.Copy().Finish(cancellation).Edges.Select(edge => edge.Piece)];
    }

    /// <summary>Where Voronoi arcs leave the dilated obstacles.</summary>
    public IEnumerable<Point2> ChainPoints => chainPoints.Select(node => map[node].Nearest);

    public RoutePiece[] Edges { get; }

    /// <summary>The shortest route by Dijkstra's algorithm, with lengths in doubles. Null if the obstacles part its ends.</summary>
    /// <exception cref="InvalidInputException">An end does not have the clearance.</exception>
    public List<RoutePiece>? Route(ExactPoint2 start, ExactPoint2 goal, RouteMeasure measure = RouteMeasure.Weighted, CancellationToken cancellation = default)
    {
        Roadmap query = map.Copy();
        int first = query.Add(End("start", start)), last = query.Add(End("goal", goal));
        Connect(query, first, chainPoints, cancellation);
        Connect(query, last, chainPoints.Append(first), cancellation);
        var (edges, nameOf) = query.Finish(cancellation);
        (first, last) = (nameOf(first), nameOf(last));
        var leaving = edges.Concat(edges.Select(edge => (From: edge.To, To: edge.From, Piece: edge.Piece.Reversed()))).ToLookup(edge => edge.From);
        Dictionary<int, (int From, RoutePiece? Piece)> arrivals = [];
        PriorityQueue<(int From, int To, RoutePiece? Piece), double> queue = new([((first, first, null), 0)]);
        while (!arrivals.ContainsKey(last))
        {
            if (!queue.TryDequeue(out var step, out double cost)) return null;
            if (!arrivals.TryAdd(step.To, (step.From, step.Piece))) continue;
            foreach (var edge in leaving[step.To]) queue.Enqueue(edge, cost + (measure == RouteMeasure.Length ? edge.Piece.Length : edge.Piece.WeightedLength));
        }

        List<RoutePiece> route = [];
        for (int at = last; at != first; at = arrivals[at].From) route.Add(arrivals[at].Piece!);
        route.Reverse();
        return route;
    }

    private RealVector2 End(string name, ExactPoint2 point)
    {
        Obstacles.RequireInRange($"the {name}", point);
        return obstacles.Covers(point) || !scenery.IsClear(RealVector2.Of(point))
            ? throw new InvalidInputException($"the {name} {point} is nearer to an obstacle than the clearance")
            : RealVector2.Of(point);
    }

    /// <summary>The arc between two edges that meet is left out, since it leads only into their corner.</summary>
    private void AddVoronoiArcs(CancellationToken cancellation)
    {
        Feature[] sites = scenery.Sites;
        Box[] boxes = Array.ConvertAll(sites, site => RealVector2.Around(scenery.Clearance, site.Origin, site.End));
        BoxTree tree = new(sites.Length, site => boxes[site], cancellation);
        List<int> near = [];
        foreach (var (index, first) in sites.Index())
        {
            tree.Search(boxes[index], near);
            foreach (Feature second in near.Where(other => other > index).Order().Select(other => sites[other]))
            {
                cancellation.ThrowIfCancellationRequested();
                if (first.Touches(second) || Bisector.Of(first, second, scenery.Clearance) is not { } bisector) continue;
                foreach (var span in bisector.Arcs(scenery))
                {
                    map.AddVoronoiArc(Node(bisector, span.From), bisector.Control(span), Node(bisector, span.To), bisector.Measure(span, scenery.Clearance));
                }
            }
        }

        int Node(Bisector bisector, Constructible t)
        {
            int node = map.FindOrAdd(bisector.At(t));
            if (bisector.IsChainPoint(t)) chainPoints.Add(node);
            return node;
        }
    }

    /// <summary>Joins a point that has the clearance to the others that it sees, and along tangents to the circles.</summary>
    private void Connect(Roadmap target, int node, IEnumerable<int> others, CancellationToken cancellation)
    {
        RealVector2 point = target[node];
        foreach (int other in others)
        {
            cancellation.ThrowIfCancellationRequested();
            if (scenery.IsClear(point, target[other], null, null)) target.AddSegment(node, other);
        }

        foreach (Feature corner in scenery.Corners)
        {
            cancellation.ThrowIfCancellationRequested();
            RealVector2 offset = point - corner.Origin;
            Constructible square = offset.SquaredLength, tangent = (square - scenery.SquaredClearance).Sqrt();
            if (tangent.Sign == 0) target.PutOnCircle(node, corner);
            foreach (int side in tangent.Sign == 0 ? [] : BothSides)
            {
                RealVector2 direction = (offset * scenery.Clearance) + (offset.Left * (side * tangent));
                if (!corner.Faces(direction)) continue;
                RealVector2 touch = corner.Origin + (direction * (scenery.Clearance / square));
                if (scenery.IsClear(touch, corner) && scenery.IsClear(point, touch, corner, null)) target.AddSegment(node, target.Add(touch, corner));
            }
        }
    }

    private void AddBitangents(Feature first, Feature second)
    {
        RealVector2 offset = second.Origin - first.Origin;
        Constructible square = offset.SquaredLength, inner = square - (4 * scenery.SquaredClearance);
        foreach (int side in BothSides)
        {
            Add(offset.Left * side, square.Sqrt(), 1);
            if (inner.Sign >= 0) Add((offset * (2 * scenery.Clearance)) + (offset.Left * (side * inner.Sqrt())), square, -1);
        }

        void Add(RealVector2 direction, Constructible length, int sense)
        {
            if (!first.Faces(direction) || !second.Faces(direction * sense)) return;
            RealVector2 radius = direction * (scenery.Clearance / length), from = first.Origin + radius, to = second.Origin + (radius * sense);
            if (scenery.IsClear(from, first) && scenery.IsClear(to, second) && scenery.IsClear(from, to, first, second)) map.AddSegment(map.Add(from, first), map.Add(to, second));
        }
    }
}
