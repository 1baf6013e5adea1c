using System.Runtime.InteropServices;

namespace RobustGeom.Sweep;

/// <summary>
/// The generic sweep of Seel's "Planar Nef Polyhedra and Generic Higher-dimensional Geometry": it cuts curves wherever they meet, and says which
/// hold each piece. With n curves and V vertices it takes O((n + V) log(n + V)) steps, and a sort at each vertex of the curves that leave it.
/// </summary>
internal sealed class PlaneSweep<TPoint, TCurve>
{
    private readonly SweepStatus status = new();

    // The ends of the curves are known from the start, so one sort orders them. Only meetings need a queue, in which a point may stand twice.
    private readonly int[] ends;
    private readonly TPoint[] endPoints;
    private readonly PriorityQueue<(int Lower, int Upper), TPoint> meetings;

    // The pairs of curves in the queue. Neighbours that part and come together again are not asked twice.
    private readonly HashSet<long> queued = [];

    // For each curve: its latest edge, the last vertex that an event put on it, and the list of it alone, which edges share.
    private readonly int[] edgeOf, seenAt;
    private readonly int[]?[] alone;
    private readonly List<int> arriving = [], leaving = [], supports = [];
    private readonly Func<int, int> sideOfEdge;
    private readonly Comparison<int> upwards;
    private int endsPassed;
    private bool isAtEnd;

    private PlaneSweep(ISweepGeometry<TPoint, TCurve> geometry, IReadOnlyList<TCurve> curves)
    {
        (Geometry, Curves, Graph) = (geometry, curves, new(curves.Count));
        var order = Comparer<TPoint>.Create(geometry.Compare);
        ends = [.. Enumerable.Range(0, 2 * curves.Count)];
        endPoints = Array.ConvertAll(ends, end => end % 2 == 0 ? geometry.Start(curves[end / 2]) : geometry.End(curves[end / 2]));
        Array.Sort(endPoints, ends, order);
        meetings = new(order);
        (edgeOf, seenAt, alone) = (new int[curves.Count], [.. Enumerable.Repeat(-1, curves.Count)], new int[curves.Count][]);

        // Where no curve starts or ends, each edge through the point has met a neighbour there, so the others need no test.
        sideOfEdge = edge => seenAt[Graph.EdgeSupports[edge][0]] == Graph.Points.Count - 1 ? 0 : isAtEnd ? geometry.Side(CurveOf(edge), Graph.Points[^1]) : 1;
        upwards = (a, b) => a == b ? 0 : CompareAfter(a, b) is not 0 and int sign ? sign : a - b;
    }

    public ISweepGeometry<TPoint, TCurve> Geometry { get; }

    public IReadOnlyList<TCurve> Curves { get; }

    /// <summary>The output so far. An edge on the sweep line has -1 for its greater end.</summary>
    public SweptGraph<TPoint> Graph { get; }

    /// <summary>The events to come, in no order.</summary>
    public IEnumerable<TPoint> Events => endPoints.Skip(endsPassed).Concat(meetings.UnorderedItems.Select(item => item.Priority));

    public static SweptGraph<TPoint> Run(
        ISweepGeometry<TPoint, TCurve> geometry,
        IReadOnlyList<TCurve> curves,
        ISweepObserver<TPoint, TCurve>? observer = null,
        CancellationToken cancellation = default)
    {
        var sweep = new PlaneSweep<TPoint, TCurve>(geometry, curves);
        observer?.AfterInitialization(sweep);

        // Every meeting comes before the ends of its curves.
        while (sweep.endsPassed < sweep.ends.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            TPoint point = sweep.NextPoint();
            observer?.BeforeEvent(sweep, point);
            sweep.Pass(point);
            observer?.AfterEvent(sweep, point);
        }

        observer?.AfterCompletion(sweep);
        return sweep.Graph;
    }

    /// <summary>The edges on the sweep line, from the bottom up.</summary>
    public List<int> Status() => status.Edges();

    /// <summary>One of the curves that hold an edge.</summary>
    public TCurve CurveOf(int edge) => Curves[Graph.EdgeSupports[edge][0]];

    private long Key(int lower, int upper) => ((long)lower * Curves.Count) + upper;

    private TPoint NextPoint()
    {
        isAtEnd = !meetings.TryPeek(out _, out TPoint? meeting) || Geometry.Compare(meeting, endPoints[endsPassed]) >= 0;
        return isAtEnd ? endPoints[endsPassed] : meeting!;
    }

    private void Pass(TPoint point)
    {
        int vertex = Graph.Points.Count;
        Graph.Points.Add(point);
        int known = TakeEvents(point, vertex);
        arriving.Clear();
        var (below, above) = status.Cut(sideOfEdge, arriving, known);
        foreach (int edge in arriving)
        {
            Graph.Origins[(2 * edge) + 1] = vertex;
            supports.AddRange(Graph.EdgeSupports[edge]);
        }

        int first = Graph.EdgeSupports.Count;
        OpenEdges(vertex);
        int end = Graph.EdgeSupports.Count;
        status.Fill(first, end);
        int[] star = new int[end - first + arriving.Count];
        for (int edge = first; edge < end; edge++) star[edge - first] = 2 * edge;
        for (int i = 0; i < arriving.Count; i++) star[^(i + 1)] = (2 * arriving[i]) + 1;
        Graph.Stars.Add(star);
        Graph.Below.Add(below < 0 ? -1 : 2 * below);
        Graph.VertexSupports.Add([.. supports]);

        // Curves that part here can meet again, unless they are straight, so every new pair of neighbours is tried.
        for (int edge = first; edge <= end; edge++) QueueMeeting(edge == first ? below : edge - 1, edge == end ? above : edge, point);
    }

    /// <summary>Takes all the events at the point, and starts the list of its supports with the curves that start there.</summary>
    /// <returns>An edge that arrives there, if the events name one, or -1.</returns>
    private int TakeEvents(TPoint point, int vertex)
    {
        supports.Clear();
        int known = -1;
        for (int first = endsPassed; isAtEnd && endsPassed < ends.Length && (endsPassed == first || Geometry.Compare(endPoints[endsPassed], point) == 0); endsPassed++)
        {
            int curve = ends[endsPassed] / 2;
            (Graph.CurveEnds[ends[endsPassed]], seenAt[curve]) = (vertex, vertex);
            if (ends[endsPassed] % 2 == 0) supports.Add(curve);
            else if (Graph.CurveEnds[2 * curve] is >= 0 and int start && start < vertex) known = edgeOf[curve];
        }

        while (meetings.TryPeek(out var pair, out TPoint? meeting) && ((!isAtEnd && known < 0) || Geometry.Compare(meeting, point) == 0))
        {
            meetings.Dequeue();
            queued.Remove(Key(pair.Lower, pair.Upper));
            (seenAt[pair.Lower], seenAt[pair.Upper], known) = (vertex, vertex, edgeOf[pair.Lower]);
        }

        return known;
    }

    /// <summary>Opens one edge for each group of overlapping curves that go on from the vertex.</summary>
    private void OpenEdges(int vertex)
    {
        leaving.Clear();
        foreach (int curve in supports)
        {
            if (Graph.CurveEnds[(2 * curve) + 1] < 0) leaving.Add(curve);
        }

        // Two curves are the usual case, and one comparison settles it.
        bool areApart = false;
        if (leaving is [int a, int b])
        {
            int order = CompareAfter(a, b);
            if (order > 0 || (order == 0 && a > b)) leaving.Reverse();
            areApart = order != 0;
        }
        else
        {
            leaving.Sort(upwards);
        }

        for (int first = 0, end = 1; first < leaving.Count; first = end++)
        {
            while (!areApart && end < leaving.Count && CompareAfter(leaving[first], leaving[end]) == 0) end++;
            Span<int> group = CollectionsMarshal.AsSpan(leaving)[first..end];
            foreach (int curve in group) edgeOf[curve] = Graph.EdgeSupports.Count;
            Graph.EdgeSupports.Add(group is [int only] ? alone[only] ??= [only] : [.. group]);
            Graph.Origins.AddRange(vertex, -1);
        }
    }

    private int CompareAfter(int a, int b) => Geometry.CompareAfter(Curves[a], Curves[b], Graph.Points[^1]);

    private void QueueMeeting(int lower, int upper, TPoint after)
    {
        if (lower < 0 || upper < 0) return;
        int a = Graph.EdgeSupports[lower][0], b = Graph.EdgeSupports[upper][0];
        if (queued.Contains(Key(a, b)) || !Geometry.TryMeet(Curves[a], Curves[b], after, out TPoint? meeting)) return;
        queued.Add(Key(a, b));
        meetings.Enqueue((a, b), meeting);
    }
}
