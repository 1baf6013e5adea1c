using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Minkowski.Planar;

/// <summary>A convex polygon, a segment or a point. It starts at its least corner, so its edges are in the order of their directions.</summary>
internal sealed class ConvexPiece
{
    private readonly ExactPoint2[] corners, edges;

    public ConvexPiece(ExactPoint2[] loop)
    {
        int least = Enumerable.Range(0, loop.Length).Aggregate((best, next) => RingSet.Compare(loop[next], loop[best]) < 0 ? next : best);
        corners = [.. loop[least..], .. loop[..least]];
        edges = loop.Length == 1 ? [] : Vectors.EdgesOf(corners);
    }

    public ExactPoint2[] Corners => corners;

    /// <summary>Pieces whose union is the summand.</summary>
    public static ConvexPiece[] Of(Summand summand, CancellationToken cancellation) =>
        [.. Decomposed(summand.Region, cancellation).Concat(summand.SegmentsAndPoints).Select(loop => new ConvexPiece(loop))];

    /// <summary>The loop round the sum, by merging the two lists of edges.</summary>
    public ExactPoint2[] Plus(ConvexPiece other)
    {
        List<ExactPoint2> sum = [];
        for (int i = 0, j = 0; i < edges.Length || j < other.edges.Length;)
        {
            sum.Add(Vectors.Sum(corners[i % corners.Length], other.corners[j % other.corners.Length]));
            int order = i == edges.Length ? 1 : j == other.edges.Length ? -1 : Vectors.Compare(edges[i], other.edges[j]);
            (i, j) = (order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }

        return [.. sum];
    }

    /// <summary>Hertel and Mehlhorn, "Fast Triangulation of Simple Polygons": triangulate, then drop each diagonal that no corner needs.</summary>
    private static IEnumerable<ExactPoint2[]> Decomposed(PlanarShape valid, CancellationToken cancellation)
    {
        ExactPoint2[] origins = [.. PolygonTriangulation.Of(valid, cancellation).Rings.SelectMany(triangle => triangle[..3])];
        int[] next = [.. origins.Select((_, h) => h % 3 == 2 ? h - 2 : h + 1)], previous = [.. next.Select(h => next[h])];
        bool[] isGone = new bool[origins.Length];
        Dictionary<(ExactPoint2 From, ExactPoint2 To), int> seen = [];
        for (int h = 0; h < origins.Length; h++)
        {
            cancellation.ThrowIfCancellationRequested();
            seen[(origins[h], origins[next[h]])] = h;
            if (!seen.TryGetValue((origins[next[h]], origins[h]), out int twin) || !StaysConvex(h, twin) || !StaysConvex(twin, h)) continue;
            (next[previous[h]], previous[next[twin]]) = (next[twin], previous[h]);
            (next[previous[twin]], previous[next[h]]) = (next[h], previous[twin]);
            isGone[h] = isGone[twin] = true;
        }

        for (int first = 0; first < origins.Length; first++)
        {
            List<ExactPoint2> loop = [];
            for (int h = first; !isGone[h]; (isGone[h], h) = (true, next[h])) loop.Add(origins[h]);
            if (loop.Count > 0) yield return [.. loop];
        }

        bool StaysConvex(int h, int twin) => Orientation.Of(origins[previous[h]], origins[h], origins[next[next[twin]]]) != Sign.Negative;
    }
}
