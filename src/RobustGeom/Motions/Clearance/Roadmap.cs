using RobustGeom.Algebra;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Motions.Clearance;

/// <summary>The graph of a visibility-Voronoi diagram while it is put together. The arcs of the circles come last, when all their ends are known.</summary>
internal sealed class Roadmap(Scenery scenery)
{
    private List<RealVector2> Points { get; init; } = [];

    private List<Point2> Rounded { get; init; } = [];

    private List<(int From, int To, RoutePiece Piece)> Links { get; init; } = [];

    private List<(Feature Corner, int Node)> OnCircles { get; init; } = [];

    private List<(int, int)> Coinciding { get; init; } = [];

    public RealVector2 this[int node] => Points[node];

    public Roadmap Copy() => new(scenery) { Points = [.. Points], Rounded = [.. Rounded], Links = [.. Links], OnCircles = [.. OnCircles], Coinciding = [.. Coinciding] };

    public int Add(RealVector2 point, Feature? corner = null)
    {
        Points.Add(point);
        Rounded.Add(point.Nearest);
        if (corner is not null) PutOnCircle(Points.Count - 1, corner);
        return Points.Count - 1;
    }

    public int FindOrAdd(RealVector2 point) => Points.FindIndex(point.IsAt) is >= 0 and int known ? known : Add(point);

    public void PutOnCircle(int node, Feature corner) => OnCircles.Add((corner, node));

    public void AddVoronoiArc(int from, RealVector2 control, int to, (double Length, double Weighted) measure) =>
        Links.Add((from, to, new(PieceKind.Voronoi, Rounded[from], control.Nearest, Rounded[to], measure.Length, measure.Weighted)));

    public void AddSegment(int from, int to)
    {
        if (Points[from].IsAt(Points[to]))
        {
            Coinciding.Add((from, to));
            return;
        }

        var (a, b, length) = (Rounded[from], Rounded[to], (Points[to] - Points[from]).SquaredLength.Sqrt().ToDouble());
        Links.Add((from, to, new(PieceKind.Segment, a, new((a.X / 2) + (b.X / 2), (a.Y / 2) + (b.Y / 2)), b, length, length)));
    }

    /// <summary>Adds the free arcs, and gives the edges, with one name for the nodes that coincide. The map is used up.</summary>
    public (List<(int From, int To, RoutePiece Piece)> Edges, Func<int, int> NameOf) Finish(CancellationToken cancellation)
    {
        foreach (var circle in OnCircles.GroupBy(one => one.Corner, one => one.Node))
        {
            cancellation.ThrowIfCancellationRequested();
            AddArcs(circle.Key, circle);
        }

        DisjointSets names = new(Points.Count);
        foreach (var (a, b) in Coinciding) names.Union(a, b);
        var edges = Links.Select(link => (From: names.Find(link.From), To: names.Find(link.To), link.Piece));
        HashSet<(int, int)> joined = [];
        return ([.. edges.Where(edge => edge.Piece.Kind != PieceKind.Segment || joined.Add((Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To))))], node => names.Find(node));
    }

    /// <summary>A chain point stands wherever a circle enters another dilated obstacle, so an arc between neighbours is free if its middle is.</summary>
    private void AddArcs(Feature corner, IEnumerable<int> nodes)
    {
        RealVector2 zero = corner.Spokes.FirstOrDefault() ?? new(1, 0);
        List<(int Node, RealVector2 Radius)> ring = [];
        foreach (var next in nodes.Select(node => (Node: node, Radius: Points[node] - corner.Origin)).Select(one => (one.Node, one.Radius, Half: HalfOf(one.Radius)))
            .OrderBy(one => one.Half).ThenBy(one => one.Radius, Comparer<RealVector2>.Create((a, b) => a.IsAt(b) ? 0 : b.Cross(a).Sign)))
        {
            if (ring.Count > 0 && ring[^1].Radius.IsAt(next.Radius)) Coinciding.Add((ring[^1].Node, next.Node));
            else ring.Add((next.Node, next.Radius));
        }

        for (int i = 0; i < ring.Count - (corner.Spokes.Length == 0 && ring.Count > 1 ? 0 : 1); i++)
        {
            var ((from, a), (to, b)) = (ring[i], ring[(i + 1) % ring.Count]);
            RealVector2 outwards = (a - b).Left;
            if (!scenery.IsClear(corner.Origin + (outwards * (scenery.SquaredClearance / outwards.SquaredLength).Sqrt()), corner)) continue;
            Constructible sine = a.Cross(b) / scenery.SquaredClearance, cosine = a.Dot(b) / scenery.SquaredClearance;
            double angle = Math.Atan2(Math.Abs(sine.ToDouble()), cosine.ToDouble()), length = (sine.Sign < 0 ? Math.Tau - angle : angle) * scenery.Clearance.ToDouble();
            Links.Add((from, to, new(PieceKind.CounterClockwise, Rounded[from], corner.Origin.Nearest, Rounded[to], length, length)));
        }

        int HalfOf(RealVector2 radius) => (zero.Cross(radius).Sign is var turn and not 0 ? turn : zero.Dot(radius).Sign) > 0 ? 0 : 1;
    }
}
