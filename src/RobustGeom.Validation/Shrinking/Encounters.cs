using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Validation.Shrinking;

/// <summary>
/// Picks the pairs of facets, one of each operand, that are likeliest to hold the cause of a failure. Every contact and near miss lies in
/// such a pair. Pairs are sorted by how they meet and taken from each sort in turn, so that one odd contact among thousands is tried early.
/// </summary>
internal static class Encounters
{
    private const int MostPairs = 60_000, AtFocus = 3, Far = 4;

    public static IEnumerable<(Facet A, Facet B)> Between(Facet[] first, Facet[] second, Lens lens)
    {
        if (first.Length == 0 || second.Length == 0) return [];
        double size = Math.Max(first.Max(facet => facet.Size), second.Max(facet => facet.Size));
        double[] levels = [0, 8 * lens.Ulp, Math.Max(size / (1 << 20), 16 * lens.Ulp), Math.Max(size / (1 << 8), 32 * lens.Ulp)];
        var sorts = Neighbours(first, second, levels[^1])
            .OrderBy(pair => lens.Focus is { } focus ? pair.A.DistanceTo(focus) + pair.B.DistanceTo(focus) : 0)
            .GroupBy(pair => Manner(pair.A, pair.B, levels))
            .OrderBy(sort => sort.Key.Nearest == Far).ThenBy(sort => sort.Count());

        // The levels of nearness take turns as well: a lone gap must not wait behind every sort of contact.
        var meeting = Strides.InTurn(sorts.GroupBy(sort => sort.Key.Finest).Select(level => Strides.InTurn(level)));
        IEnumerable<(Facet, Facet)> focused = lens.Focus is { } at
            ? from a in Nearest(first, at) from b in Nearest(second, at) select (a, b)
            : [];

        // A fault may need no contact at all, but a thin facet or just any.
        Facet thinA = first.MinBy(facet => facet.Width)!, thinB = second.MinBy(facet => facet.Width)!;
        (Facet, Facet)[] thin = [(thinA, Nearest(second, thinA.Centre).First()), (Nearest(first, thinB.Centre).First(), thinB)];
        return Strides.InTurn([meeting, focused.Concat(thin)]).Distinct();
    }

    private static IEnumerable<Facet> Nearest(Facet[] facets, Vec3 point) => facets.OrderBy(facet => facet.DistanceTo(point)).Take(AtFocus);

    private static List<(Facet A, Facet B)> Neighbours(Facet[] first, Facet[] second, double margin)
    {
        var tree = new BoxTree(second.Length, index => second[index].Bounds);
        List<(Facet, Facet)> pairs = [];
        foreach (Facet facet in first.TakeWhile(_ => pairs.Count < MostPairs))
        {
            List<int> found = [];
            tree.Search(facet.Bounds.Grown(margin), found);
            pairs.AddRange(found.Order().Select(index => (facet, second[index])));
        }

        return pairs;
    }

    /// <summary>How near vertices come to vertices, edges and facets, and edges to edges, each as a level from 0 (touching) to <see cref="Far"/>.</summary>
    private static (int Nearest, int Finest, (int, int, int, int, int) Levels, int Shared, int Facing) Manner(Facet a, Facet b, double[] levels)
    {
        int vertices = Level(a.Seen.Min(p => b.Seen.Min(q => (p - q).Length)));
        int onEdge = Level(Math.Min(ToEdges(a, b), ToEdges(b, a)));
        int onA = Level(b.Seen.Min(a.DistanceTo)), onB = Level(a.Seen.Min(b.DistanceTo)), edges = a.Seen.Length == 3 ? Level(a.EdgeDistanceTo(b)) : Far;
        int flat = Level(b.Seen.Max(p => Math.Abs(a.HeightOf(p))));
        int[] all = [vertices, onEdge, onA, onB, edges, flat];
        int finest = all.Where(level => level is > 0 and < Far).DefaultIfEmpty(all.Min()).Min();
        int facing = flat == Far ? 0 : (flat + 1) * (a.Normal.Dot(b.Normal) > 0 ? 1 : -1);
        return (all.Min(), finest, (vertices, onEdge, onA, onB, edges), a.Corners.Count(b.Corners.Contains), facing);

        static double ToEdges(Facet from, Facet to) => from.Seen.Min(p => to.Edges.Min(edge => Facet.Distance(edge, p)));
        int Level(double distance) => levels.Count(level => !(distance <= level));
    }
}
