using RobustGeom.Intersections;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// A surface with its edges halved until none twists by more than a limit. An edge's twist is the most by which the moves of its ends differ
/// in one step. Whether an edge is halved depends on that edge alone, so the surface stays closed.
/// </summary>
internal sealed class Refinement
{
    private const int MostTriangles = 4_000_000;

    private readonly Placement[] changes;
    private readonly Dictionary<(int, int), int> middles = [];

    /// <exception cref="InvalidInputException">The triangles would be too many.</exception>
    public Refinement(Vec3[] points, int[] corners, Placement[] stops, double limit, CancellationToken cancellation)
    {
        changes = [.. stops.Skip(1).Select((stop, at) => stop - stops[at])];
        Points = [.. points];
        Stack<(Corners Triangle, Vec3 Twists)> open = [];
        for (int triangle = 0; triangle < corners.Length / 3; triangle++)
        {
            var (a, b, c) = Corners.Of(corners, triangle);
            for (open.Push((new(a, b, c), new(TwistOf(a, b), TwistOf(b, c), TwistOf(c, a)))); open.TryPop(out var next);)
            {
                cancellation.ThrowIfCancellationRequested();
                var ((p, q, r), (pq, qr, rp)) = next;
                if (qr > pq || rp > pq)
                {
                    open.Push((new(q, r, p), new(qr, rp, pq)));
                }
                else if (pq > limit)
                {
                    int middle = Middle(p, q);
                    double across = TwistOf(middle, r);
                    open.Push((new(p, middle, r), new(TwistOf(p, middle), across, rp)));
                    open.Push((new(middle, q, r), new(TwistOf(middle, q), qr, across)));
                }
                else
                {
                    CornerList.AddRange([p, q, r]);
                    Twist = Math.Max(Twist, pq);
                    if (CornerList.Count > (3L * MostTriangles) + corners.Length) throw Schedule.TooFine($"more than {MostTriangles / 1_000_000} million triangles");
                }
            }
        }
    }

    public List<Vec3> Points { get; }

    public List<int> CornerList { get; } = [];

    /// <summary>The largest that is left.</summary>
    public double Twist { get; }

    private double TwistOf(int from, int to)
    {
        Vec3 edge = Points[to] - Points[from];
        double largest = 0;
        foreach (ref readonly Placement change in changes.AsSpan())
        {
            Vec3 twist = change.Turned(edge);
            largest = double.MaxNative(largest, twist.Dot(twist));
        }

        return Math.Sqrt(largest);
    }

    private int Middle(int p, int q)
    {
        var edge = (Math.Min(p, q), Math.Max(p, q));
        if (middles.TryAdd(edge, Points.Count)) Points.Add((Points[p] + Points[q]) / 2);
        return middles[edge];
    }
}
