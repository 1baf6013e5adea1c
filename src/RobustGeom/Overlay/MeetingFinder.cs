using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Spatial;

namespace RobustGeom.Overlay;

/// <summary>A point that two arcs have in common, other than an end of both.</summary>
internal readonly record struct Meeting(int First, int Second, ExactPoint Point);

/// <summary>Finds every <see cref="Meeting"/>. Where arcs overlap, each bend and end in the overlap is one.</summary>
internal readonly struct MeetingFinder(Arcs arcs, BoxTree tree) : IPairVisitor<Meeting>
{
    private readonly Bundles bundles = new(tree, Bundler(arcs));
    private readonly SearchBudget budget = new(arcs.Path.Length);

    /// <summary>Null when the arcs are too crowded for a search of boxes.</summary>
    public List<Meeting>? FindAll(CancellationToken cancellation) =>
        tree.FindPairs<MeetingFinder, Meeting>(this, cancellation) is var found && budget.IsSpent ? null : found;

    public uint Sift(int position, int start, uint hits) => hits;

    public bool CanSkip(int firstNode, ReadOnlySpan<int> firstItems, int secondNode, ReadOnlySpan<int> secondItems) =>
        !budget.TrySpend() || bundles.AreApart(firstNode, firstItems, secondNode, secondItems);

    /// <summary>Both arcs are in order, so one pass along the two meets every pair of edges whose spans overlap.</summary>
    public void Visit(int first, int second, List<Meeting> found)
    {
        ref readonly Arc one = ref arcs[first], other = ref arcs[second];
        if (one.End == other.Start || one.Start == other.End) return;
        ref readonly ExactPoint a = ref arcs.PointOf(one, 0), b = ref arcs.PointOf(one, 1), c = ref arcs.PointOf(other, 0), d = ref arcs.PointOf(other, 1);
        for (int i = 1, j = 1; ;)
        {
            bool isApart = (b.Rounded.X < c.Rounded.X) | (d.Rounded.X < a.Rounded.X)
                | (double.MaxNative(a.Rounded.Y, b.Rounded.Y) < double.MinNative(c.Rounded.Y, d.Rounded.Y))
                | (double.MaxNative(c.Rounded.Y, d.Rounded.Y) < double.MinNative(a.Rounded.Y, b.Rounded.Y));
            if (!isApart) Test(first, second, a, b, c, d, found);
            if (ExactPoint.CompareXY(b, d) <= 0)
            {
                if (i++ > one.Bends) return;
                a = ref b;
                b = ref arcs.PointOf(one, i);
            }
            else
            {
                if (j++ > other.Bends) return;
                c = ref d;
                d = ref arcs.PointOf(other, j);
            }
        }
    }

    private static Func<ReadOnlySpan<int>, Bundle> Bundler(Arcs arcs) => items =>
    {
        List<Point3> all = [];
        foreach (int item in items)
        {
            for (int i = 0; i <= arcs[item].Bends + 1; i++) all.Add(arcs.PointOf(arcs[item], i).Rounded);
        }

        Arc model = arcs[items[items.Length / 2]];
        return new(arcs.Nodes[model.Start].Rounded, arcs.Nodes[model.End].Rounded, arcs.Nodes[model.End].Rounded, [.. all]);
    };

    private void Test(int first, int second, in ExactPoint a, in ExactPoint b, in ExactPoint c, in ExactPoint d, List<Meeting> found)
    {
        int sideC = Arcs.Turn(a, b, c), sideD = Arcs.Turn(a, b, d);
        if (sideC * sideD > 0) return;
        bool isCollinear = sideC == 0 && sideD == 0;
        int sideA = isCollinear ? 0 : Arcs.Turn(c, d, a), sideB = isCollinear ? 0 : Arcs.Turn(c, d, b);
        if (sideC * sideD < 0 && sideA * sideB < 0) found.Add(new(first, second, Constructions.LineAndLine(2, a, b, c, d)));
        if (sideC == 0 && IsTouch(first, second, c, a, b)) found.Add(new(first, second, c));
        if (sideD == 0 && IsTouch(first, second, d, a, b)) found.Add(new(first, second, d));
        if (sideA == 0 && a != c && IsTouch(first, second, a, c, d)) found.Add(new(first, second, a));
        if (sideB == 0 && b != d && IsTouch(first, second, b, c, d)) found.Add(new(first, second, b));
    }

    /// <summary>For a point on the line of an edge.</summary>
    private bool IsTouch(int first, int second, in ExactPoint point, in ExactPoint from, in ExactPoint to)
    {
        ref readonly Arc one = ref arcs[first], other = ref arcs[second];
        if ((one.Start == other.Start && point == arcs.Nodes[one.Start]) || (one.End == other.End && point == arcs.Nodes[one.End])) return false;
        return ExactPoint.CompareXY(from, point) <= 0 && ExactPoint.CompareXY(point, to) <= 0;
    }
}
