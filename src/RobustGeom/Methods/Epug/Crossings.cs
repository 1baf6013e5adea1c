using System.Diagnostics;
using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>A new vertex by its name: an edge of one layer, which passes through a triangle of another.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Triangle">The triangle.</param>
/// <param name="Enters">Whether the edge, from its lower vertex, goes from the triangle's front to its back.</param>
internal readonly record struct Crossing(Edge Edge, int Triangle, bool Enters);

/// <summary>A segment on a triangle, between two crossings. Seen from the front, what is on its left lies behind the cutter.</summary>
internal readonly record struct Cut(int Cutter, int From, int To);

/// <summary>Where the shifted layers cross. No vertex lies on another layer's plane, so two triangles meet in a segment or not at all.</summary>
internal sealed class Crossings
{
    private readonly Scene scene;

    public Crossings(Scene scene, TwoLevelGrid grid, CancellationToken cancellation)
    {
        this.scene = scene;
        Dictionary<Crossing, int> numbers = [];
        List<int> hosts = [];
        foreach (List<Segment> batch in grid.TestPairs<Segment>(Intersect, cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (first, second, start, end) in batch)
            {
                int from = Number(start), to = Number(end);
                hosts.Add(first);
                Cuts.Add(new(second, from, to));
                hosts.Add(second);
                Cuts.Add(new(first, to, from));
            }
        }

        CutsOf = new([.. hosts], scene.Count);
        Limits = new ExactPoint[Names.Count];
        Work.InBatches(Limits.Length, 256, (start, end) =>
        {
            ExactPoint[] points = scene.Points;
            for (int i = start; i < end; i++)
            {
                var ((low, high), (a, b, c)) = (Names[i].Edge, scene[Names[i].Triangle]);
                Limits[i] = Constructions.LineAndPlane(points[low], points[high], points[a], points[b], points[c]);
            }
        }, cancellation);

        int Number(Crossing crossing)
        {
            if (numbers.TryGetValue(crossing, out int number)) return number;
            Names.Add(crossing);
            return numbers[crossing] = Names.Count - 1;
        }
    }

    public List<Crossing> Names { get; } = [];

    /// <summary>Where each crossing ends up as ε goes to 0.</summary>
    public ExactPoint[] Limits { get; }

    public List<Cut> Cuts { get; } = [];

    /// <summary>For each triangle, its places in <see cref="Cuts"/>.</summary>
    public Buckets CutsOf { get; }

    private void Intersect(int first, int second, List<Segment> found)
    {
        int lead = Perturbation.Lead(scene.LayerOf[first], scene.LayerOf[second]), ofFirst = InFront(first, second, -lead);
        if (ofFirst is 0 or 0b111 || InFront(second, first, lead) is not (> 0 and < 0b111 and var ofSecond)) return;

        // The segment runs along the first normal crossed with the second, which fixes the end that each edge can give.
        Crossing? start = Pierce(first, ofFirst, false, second, lead) ?? Pierce(second, ofSecond, true, first, -lead);
        Crossing? end = Pierce(first, ofFirst, true, second, lead) ?? Pierce(second, ofSecond, false, first, -lead);
        if (start is { } from && end is { } to) found.Add(new(first, second, from, to));
        else if ((start ?? end) is not null) throw new UnreachableException("Two shifted triangles meet in a single point.");
    }

    /// <summary>A bit for each corner of a triangle that is in front of another.</summary>
    private int InFront(int triangle, int plane, int lead)
    {
        int bits = 0;
        for (int corner = 0; corner < 3; corner++)
        {
            if (Perturbation.Side(scene.Points, scene[plane], scene.Points[scene.CornerList[(3 * triangle) + corner]], lead) > 0) bits |= 1 << corner;
        }

        return bits;
    }

    /// <summary>Takes the one side of a triangle that goes through the target's plane in the given direction, if it hits the target.</summary>
    private Crossing? Pierce(int triangle, int inFront, bool fromFront, int target, int lead)
    {
        int startsThere = fromFront ? inFront : ~inFront, side = 0;
        while (((startsThere >> side) & 1) == 0 || ((startsThere >> ((side + 1) % 3)) & 1) != 0) side++;
        int p = scene.CornerList[(3 * triangle) + side], q = scene.CornerList[Corners.Next((3 * triangle) + side)];
        ExactPoint[] points = scene.Points;
        for (int h = 3 * target; h < (3 * target) + 3; h++)
        {
            int twist = Perturbation.Twist(points[p], points[q], points[scene.CornerList[h]], points[scene.CornerList[Corners.Next(h)]], lead);
            if (twist != (fromFront ? -1 : 1)) return null;
        }

        return new(Edge.Between(p, q), target, fromFront == p < q);
    }

    private readonly record struct Segment(int First, int Second, Crossing Start, Crossing End);
}
