using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>Points that span the plane z = 0, or space, on the kernel's fast predicates.</summary>
internal sealed class KernelSpace : ISpace
{
    private readonly List<ExactPoint> points;

    private KernelSpace(ExactPoint[] given, int dimension) => (points, Count, Dimension) = ([.. given], given.Length, dimension);

    public int Count { get; }

    public int Dimension { get; }

    /// <summary>The space of some finite points of two or three dimensions, which is a general one if they span fewer.</summary>
    public static ISpace Of(ExactPoint[] points, int dimension)
    {
        int b = Array.FindIndex(points, point => point != points[0]);
        int c = b < 0 ? -1 : Array.FindIndex(points, point => !Orientation.AreCollinear(points[0], points[b], point));
        bool isFull = c >= 0 && (dimension == 2 || points.Any(point => Orientation.Of(points[0], points[b], points[c], point) != Sign.Zero));
        return isFull ? new KernelSpace(points, dimension) : General(points);
    }

    public int Orient(ReadOnlySpan<int> simplex) => (int)(Dimension == 2
        ? Orientation.Along(2, points[simplex[0]], points[simplex[1]], points[simplex[2]])
        : Orientation.Of(points[simplex[0]], points[simplex[1]], points[simplex[2]], points[simplex[3]]));

    public int InSphere(ReadOnlySpan<int> simplex, int point)
    {
        if (simplex is [int a, int b, int c] && points[a].IsDouble && points[b].IsDouble && points[c].IsDouble && points[point].IsDouble)
        {
            return Orient(simplex) * (int)Circumsphere.InCircle(Seen(a), Seen(b), Seen(c), Seen(point));
        }

        int[] all = [.. simplex, point];
        return General(Array.ConvertAll(all, index => points[index])).InSphere([.. Enumerable.Range(0, simplex.Length)], simplex.Length);
    }

    public int Mean(ReadOnlySpan<int> points)
    {
        Rational x = 0, y = 0, z = 0;
        foreach (int point in points) (x, y, z) = (x + this.points[point].X, y + this.points[point].Y, z + this.points[point].Z);
        this.points.Add(ExactPoint.FromRationals(x / points.Length, y / points.Length, z / points.Length));
        return this.points.Count - 1;
    }

    public int[] Firsts()
    {
        Dictionary<ExactPoint, int> firsts = new(Count);
        return [.. Enumerable.Range(0, Count).Select(point => firsts.TryAdd(points[point], point) ? point : firsts[points[point]])];
    }

    private static RationalSpace General(ExactPoint[] points) => new(Array.ConvertAll(points, point => (Rational[])[point.X, point.Y, point.Z]));

    private Point2 Seen(int point) => points[point].Rounded.SeenAlong(2);
}
