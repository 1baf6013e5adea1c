using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.Perturbed;

/// <summary>The facets cut into triangles along their curves.</summary>
internal sealed class Pieces : IPlane
{
    private readonly Curves curves;
    private readonly ConstrainedTriangulation<int> triangulation;
    private readonly int[] firsts;
    private readonly Dictionary<(int Facet, int From, int To), int> leftOf = [];

    // The facet in hand, in its own plane.
    private readonly List<(int Point, Point2 Place)> flat = [];
    private readonly Dictionary<int, int> numbers = [];
    private readonly HashSet<Point2> taken = [];

    public Pieces(Curves curves, CancellationToken cancellation)
    {
        (this.curves, triangulation, firsts) = (curves, new(this), new int[curves.Frames.Length]);
        for (int facet = 0; facet < firsts.Length; facet++)
        {
            cancellation.ThrowIfCancellationRequested();
            firsts[facet] = All.Count;
            if (curves.On(facet) is { } crossing) Cut(facet, crossing);
            else All.Add((curves.CornersOf(facet), facet));
        }
    }

    public List<(Corners Corners, int Facet)> All { get; } = [];

    /// <summary>The pairs of pieces of one facet that have an edge in common which is on no curve.</summary>
    public List<(int First, int Second)> Neighbours { get; } = [];

    /// <summary>The piece of a facet on the left of one step along an edge or a curve.</summary>
    public int LeftOf(int facet, int from, int to) =>
        curves.On(facet) is null ? firsts[facet] : leftOf.TryGetValue((facet, from, to), out int piece) ? piece : throw new RoundOffException("a curve leaves its facet");

    // The points are rounded already. The triangulation only needs its turns to agree with each other, or it might never end.
    int IPlane.Turn(int a, int b, int c) => (int)Orientation.Of(flat[a].Place, flat[b].Place, flat[c].Place);

    bool IPlane.ShouldFlip(int a, int b, int c, int d) =>
        Circumsphere.TryInCircle(flat[a].Place, flat[b].Place, flat[c].Place, flat[d].Place, out Sign sign) && sign == Sign.Positive;

    int IPlane.AddCrossing(int a, int b, int c, int d) => throw new RoundOffException("two curves cross where no three facets meet");

    private void Cut(int facet, List<Curve> crossing)
    {
        var (p, q, r) = curves.CornersOf(facet);
        List<int>[] chains = [curves.Along(p, q), curves.Along(q, r), curves.Along(r, p), .. crossing.Select(curve => curve.Points)];
        flat.Clear();
        numbers.Clear();
        taken.Clear();
        foreach (int point in chains.SelectMany(chain => chain).Prepend(r).Prepend(q).Prepend(p))
        {
            if (!numbers.TryAdd(point, flat.Count)) continue;
            flat.Add((point, curves.Frames[facet].Flattened(curves.Points[point])));
            if (!taken.Add(flat[^1].Place)) throw new RoundOffException("two points of a facet coincide");
        }

        triangulation.Reset(flat.Count);
        foreach (var (index, chain) in chains.Index())
        {
            for (int at = 1; at < chain.Count; at++) triangulation.Constrain(numbers[chain[at - 1]], numbers[chain[at]], step: index < 3 ? 1 : 0);
        }

        Collect(facet);
    }

    /// <summary>Rounding bends the facet's edges, so the triangles inside them are not all of the hull.</summary>
    private void Collect(int facet)
    {
        TriangleMap map = triangulation.Map;
        int[] levels = triangulation.Levels(), pieceOf = new int[levels.Length];
        for (int h = 0; h < levels.Length; h++)
        {
            if (levels[h] == 0 || !triangulation.LeadsTriangle(h)) continue;
            pieceOf[h] = pieceOf[map.Next(h)] = pieceOf[map.Previous(h)] = All.Count;
            All.Add((new(flat[map.Origin(h)].Point, flat[map.Target(h)].Point, flat[map.Apex(h)].Point), facet));
        }

        for (int h = 0; h < levels.Length; h++)
        {
            if (levels[h] == 0) continue;
            if (map.Mark(h) != 0) leftOf[(facet, flat[map.Origin(h)].Point, flat[map.Target(h)].Point)] = pieceOf[h];
            else if (h % 2 == 0) Neighbours.Add((pieceOf[h], pieceOf[h + 1]));
        }
    }
}
