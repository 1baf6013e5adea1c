using RobustGeom.Points;

namespace RobustGeom.Minkowski.Convex;

/// <summary>A vertex, an edge or a facet of a polytope, with one of its vertices and, unless it is that alone, a halfedge that leaves it.</summary>
internal readonly record struct Face(int Dimension, int Vertex, int Halfedge);

/// <summary>
/// A convex solid with whole facets and no straight corners. It may also be a triangle, as two facets back to back, a segment or a point.
/// Halfedges run counter-clockwise round their facets, seen from outside.
/// </summary>
internal sealed class Polytope
{
    private readonly int[] starts, origins, facets, twins, outgoing;
    private readonly Direction[] normals, edges;

    /// <summary>Facet f has the corners from starts[f] up to starts[f + 1]. Every point must be a corner.</summary>
    public Polytope(ExactPoint[] points, int[] corners, int[] starts, Direction[] normals)
    {
        (Points, origins, this.starts, this.normals) = (points, corners, starts, normals);
        (facets, twins, edges, outgoing) = (new int[corners.Length], new int[corners.Length], new Direction[corners.Length], new int[points.Length]);
        for (int facet = 0; facet < normals.Length; facet++) facets.AsSpan(starts[facet]..starts[facet + 1]).Fill(facet);
        Dictionary<long, int> unpaired = [];
        for (int h = 0; h < corners.Length; h++)
        {
            int from = corners[h], to = corners[Next(h)];
            outgoing[from] = h;
            if (!unpaired.Remove(((long)to * points.Length) + from, out int twin))
            {
                unpaired.Add(((long)from * points.Length) + to, h);
                continue;
            }

            // Constructed corners have far longer coordinates than the normals that they were made from.
            bool isShort = normals.Length <= 2 || (points[from].IsDouble && points[to].IsDouble);
            edges[h] = isShort ? Direction.Between(points[from], points[to]) : NormalAt(h).Cross(NormalAt(twin));
            (twins[h], twins[twin], edges[twin]) = (twin, h, -edges[h]);
        }

        if (unpaired.Count > 0) throw new InvalidOperationException("The facets of a polytope do not close up.");
    }

    private Polytope(Polytope shape, ExactPoint[] points) => (Points, starts, origins, facets, twins, outgoing, normals, edges) =
        (points, shape.starts, shape.origins, shape.facets, shape.twins, shape.outgoing, shape.normals, shape.edges);

    /// <summary>The point that adds nothing.</summary>
    public static Polytope Origin { get; } = new([default], [], [0], []);

    public ExactPoint[] Points { get; }

    public int FacetCount => normals.Length;

    public int HalfedgeCount => origins.Length;

    public bool IsSegment => Points.Length == 2;

    public static Polytope Triangle(ExactPoint[] corners, in Direction normal) => new(corners, [0, 1, 2, 0, 2, 1], [0, 3, 6], [normal, -normal]);

    /// <summary>The ends must differ.</summary>
    public static Polytope Segment(in ExactPoint from, in ExactPoint to) => new([from, to], [0, 1], [0, 2], []);

    public Polytope ScaleB(int power) => power == 0 ? this : new(this, Array.ConvertAll(Points, point => point.ScaleB(power)));

    public Face Facet(int facet) => new(2, origins[starts[facet]], starts[facet]);

    public int From(int h) => origins[h];

    public int To(int h) => origins[twins[h]];

    public int Twin(int h) => twins[h];

    public int Next(int h) => h + 1 < starts[facets[h] + 1] ? h + 1 : starts[facets[h]];

    public ref readonly Direction Edge(int h) => ref edges[h];

    /// <summary>The outward normal of the facet that a halfedge runs round.</summary>
    public ref readonly Direction NormalAt(int h) => ref normals[facets[h]];

    /// <summary>The first halfedge that leaves a vertex, or -1 for a single point.</summary>
    public int FirstOut(int vertex) => origins.Length == 0 ? -1 : outgoing[vertex];

    /// <summary>The next halfedge that leaves the same vertex, or -1 after the last.</summary>
    public int NextOut(int h) => Next(twins[h]) is var next && next != outgoing[origins[h]] ? next : -1;

    /// <summary>The face farthest along a direction, whose corners are the contributing vertices. It climbs from the given vertex.</summary>
    public Face Support(in Direction direction, int vertex)
    {
        int level = -1, other = -1;
        for (int h = FirstOut(vertex); h >= 0;)
        {
            int rise = direction.Along(edges[h]);
            if (rise > 0) (vertex, level, other) = (To(h), -1, -1);
            if (rise == 0) (level, other) = (h, level);
            h = rise > 0 ? FirstOut(vertex) : NextOut(h);
        }

        if (other < 0) return new(level < 0 ? 0 : 1, vertex, level);
        return new(2, vertex, Next(twins[other]) == level && direction.Along(NormalAt(level)) > 0 ? level : other);
    }

    /// <summary>A point strictly inside a solid: it has a share of four corners that span space.</summary>
    public ExactPoint InnerPoint() => Constructions.Centroid(
        Constructions.Centroid(Points[origins[0]], Points[origins[1]], Points[origins[2]]), Points[origins[0]], Points[To(Next(twins[0]))]);
}
