using RobustGeom.Algebra;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Sweep;

namespace RobustGeom.Motions.Clearance;

/// <summary>Obstacles as vertices and edges that do not cross, with exact tests of a clearance from them.</summary>
internal sealed class Scenery
{
    private readonly Feature[] features;
    private readonly BoxTree tree;

    public Scenery(Obstacles obstacles, Rational clearance, CancellationToken cancellation)
    {
        (Clearance, SquaredClearance) = (clearance, clearance * clearance);
        var edges = obstacles.Edges;
        int sides = obstacles.Parts.Polygons.Sum(loops => loops.Sum(loop => loop.Length));
        bool[] isForward = Array.ConvertAll(edges, edge => RingSet.Compare(edge.From, edge.To) < 0);
        SweptGraph<ExactPoint2> graph = SegmentSweep.Run([.. edges.Select((edge, i) => isForward[i] ? new(edge.From, edge.To) : new SweptSegment(edge.To, edge.From))], cancellation);
        RealVector2[] points = [.. graph.Points.Select(RealVector2.Of)];
        Feature[] halfedges = [.. graph.Origins.Select((from, h) => new Feature(from, graph.Origins[h ^ 1], points[from], points[graph.Origins[h ^ 1]]))];
        Feature[] vertices = [.. points.Select((point, v) => new Feature(v, v, point, point) { Spokes = Array.ConvertAll(graph.Stars[v], h => halfedges[h].Along) })];
        bool[] isFree = [.. halfedges.Select((_, h) => graph.EdgeSupports[h / 2][0] is var first && first < sides
            ? isForward[first] == (h % 2 == 1)
            : !obstacles.Covers(new(Constructions.Centroid(At(h).Lifted, At(h).Lifted, At(h ^ 1).Lifted))))];
        Corners = [.. vertices.Where(vertex => graph.Stars[vertex.From] is var star && star.Length == 0
            ? !obstacles.Covers(graph.Points[vertex.From])
            : graph.Stars[vertex.From].Where((h, i) => isFree[h] && IsConvex(h, graph.Stars[vertex.From], i)).Any())];
        Sites = [.. Corners, .. halfedges.Where((_, h) => isFree[h])];
        features = [.. vertices, .. halfedges.Where((_, h) => h % 2 == 0)];
        tree = new(features.Length, at => RealVector2.Around(0, features[at].Origin, features[at].End), cancellation);

        ExactPoint2 At(int halfedge) => graph.Points[graph.Origins[halfedge]];

        bool IsConvex(int h, int[] star, int place) => star.Length == 1 || Orientation.Of(At(h), At(h ^ 1), At(star[(place + 1) % star.Length] ^ 1)) == Sign.Negative;
    }

    public Constructible Clearance { get; }

    public Constructible SquaredClearance { get; }

    /// <summary>The vertices with more than half a turn of free space round them.</summary>
    public Feature[] Corners { get; }

    /// <summary>The corners, and each side of an edge that faces free space.</summary>
    public Feature[] Sites { get; }

    /// <summary>Every feature within the clearance of the points' hull, and some others.</summary>
    public IEnumerable<Feature> Near(params RealVector2[] points)
    {
        List<int> found = [];
        tree.Search(RealVector2.Around(Clearance, points), found);
        found.Sort();
        return found.Select(at => features[at]);
    }

    /// <summary>Whether no feature is nearer than the clearance, for a point that is known to be at just that distance from a corner, if one is given.</summary>
    public bool IsClear(RealVector2 point, Feature? corner = null) => !Near(point).Any(feature => (corner is null || !feature.Touches(corner)) && (feature.IsVertex
        ? (point - feature.Origin).SquaredLength < SquaredClearance
        : IsBeside(point - feature.Origin, feature.Along, feature.SquaredLength)));

    /// <summary>The same for a segment whose ends are clear, and which may be tangent to the circles of two corners.</summary>
    public bool IsClear(RealVector2 from, RealVector2 to, Feature? first, Feature? second)
    {
        RealVector2 along = to - from;
        Constructible squaredLength = along.SquaredLength;
        return !Near(from, to).Any(feature => feature.IsVertex
            ? feature != first && feature != second && IsBeside(feature.Origin - from, along, squaredLength)
            : AllPositive(
                along.Cross(feature.Origin - from) * along.Cross(from - feature.End),
                feature.Along.Cross(from - feature.Origin) * feature.Along.Cross(feature.Origin - to)));
    }

    /// <summary>An interval that rules one out spares the exact work on the others.</summary>
    private static bool AllPositive(params Constructible[] values) =>
        !Array.Exists(values, value => value.Bounds.High <= 0) && Array.TrueForAll(values, value => value.Sign > 0);

    private bool IsBeside(RealVector2 offset, RealVector2 along, Constructible squaredLength) =>
        offset.Dot(along) is var share && AllPositive(share, squaredLength - share, (SquaredClearance * squaredLength) - along.Cross(offset).Squared);
}
