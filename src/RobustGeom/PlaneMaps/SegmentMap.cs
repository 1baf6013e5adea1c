using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.PlaneMaps;

/// <summary>What a vertical ray meets first.</summary>
/// <param name="Cell">A vertex or an edge.</param>
/// <param name="Point">Where.</param>
/// <param name="Halfedge">
/// Of an edge, the halfedge with the ray's source on its right. At a vertex, the first to leave it clockwise from the ray's direction, or -1 if none does.
/// </param>
public readonly record struct VerticalHit(Cell Cell, ExactPoint2 Point, int Halfedge);

/// <summary>
/// An immutable planar map of segments, whose faces may have holes, dangling edges and isolated vertices. Vertices are numbered in xy order.
/// Edge e has the halfedges 2e, from its lesser end, and 2e + 1, each with its face on the left. Face 0 is the unbounded one.
/// A point that is not finite throws <see cref="InvalidInputException"/>.
/// </summary>
public sealed class SegmentMap
{
    // The edges, and after them the vertices.
    private readonly BoxTree boxes;

    /// <summary>The map of any segments. They are cut where they cross or overlap, and one of no length is a vertex.</summary>
    public SegmentMap(IEnumerable<(ExactPoint2 From, ExactPoint2 To)> segments, CancellationToken cancellation = default)
        : this(Swept(segments, cancellation), cancellation)
    {
    }

    internal SegmentMap(PlaneMap<ExactPoint2, SweptSegment> map, CancellationToken cancellation)
    {
        (Map, Vertices) = (map, map.Points.AsReadOnly());
        SweptSegment[] items = [.. map.Curves, .. map.Points.Select(point => new SweptSegment(point, point))];
        boxes = new(items.Length, item => Box.Nothing.Including(items[item].Low.Lifted.Rounded).Including(items[item].High.Lifted.Rounded), cancellation);
    }

    /// <summary>Where each vertex is.</summary>
    public IReadOnlyList<ExactPoint2> Vertices { get; }

    /// <summary>The number of edges.</summary>
    public int EdgeCount => Map.Curves.Length;

    /// <summary>The number of faces, the unbounded one included.</summary>
    public int FaceCount => Map.Faces.Count;

    internal PlaneMap<ExactPoint2, SweptSegment> Map { get; }

    /// <summary>The vertex that a halfedge leaves.</summary>
    public int Origin(int halfedge) => Map.Origins[halfedge];

    /// <summary>The face on a halfedge's left.</summary>
    public int FaceOf(int halfedge) => Map.FaceOf[halfedge];

    /// <summary>The halfedges that leave a vertex, counter-clockwise.</summary>
    public IReadOnlyList<int> Star(int vertex) => [.. Map.Star(vertex)];

    /// <summary>The cycles of halfedges that bound a face: the outer one first, unless the face is unbounded, and then one round each hole.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Boundary(int face) => [.. Map.Faces[face].Cycles.Select(first => Map.Cycle(first).ToArray())];

    /// <summary>The vertices inside a face that no edge touches.</summary>
    public IReadOnlyList<int> IsolatedVertices(int face) => Map.Faces[face].IsolatedVertices.AsReadOnly();

    /// <summary>
    /// The map with one more segment, wherever it lies; one of no length splits the edge under it. The map is swept and numbered afresh, so
    /// give many segments to the constructor instead.
    /// </summary>
    public SegmentMap Insert(ExactPoint2 from, ExactPoint2 to, CancellationToken cancellation = default) =>
        new([.. Map.Curves.Select(edge => (edge.Low, edge.High)), .. Map.Points.Select(point => (point, point)), (from, to)], cancellation);

    /// <summary>The cell that holds a point.</summary>
    public Cell Locate(ExactPoint2 point)
    {
        List<int> near = Search(point, direction: 0);
        foreach (int item in near)
        {
            if (item >= EdgeCount ? Vertices[item - EdgeCount] == point : IsInside(Map.Curves[item], point)) return CellOf(item);
        }

        if (ShootVertically(point, up: false) is not var (cell, _, halfedge)) return Cell.Face(0);
        return Cell.Face(cell.Kind == CellKind.Edge ? Map.FaceAbove(cell.Index) : halfedge < 0 ? Map.IsolatedIn[cell.Index] : FaceOf(ClockwiseFrom(cell.Index, up: true)));

        static bool IsInside(SweptSegment edge, ExactPoint2 point) =>
            RingSet.Compare(edge.Low, point) < 0 && RingSet.Compare(point, edge.High) < 0 && Orientation.Of(edge.Low, edge.High, point) == Sign.Zero;
    }

    /// <summary>The first vertex, or edge that is not vertical, strictly above or below a point. Null if there is none.</summary>
    public VerticalHit? ShootVertically(ExactPoint2 from, bool up)
    {
        int direction = up ? 1 : -1;
        List<int> near = Search(from, direction);
        var (x, y) = RationalVector2.Of(from);
        var hits = near.Select(item => (Item: item, Height: HeightOf(item))).Where(hit => hit.Height?.CompareTo(y) * direction > 0).ToList();
        if (hits.Count == 0) return null;
        var (first, height) = up ? hits.MinBy(hit => hit.Height) : hits.MaxBy(hit => hit.Height);
        return new(CellOf(first), ExactPoint2.FromRationals(x, height!.Value), first < EdgeCount ? (2 * first) + (up ? 0 : 1) : ClockwiseFrom(first - EdgeCount, up));

        int Against(ExactPoint2 point) => ExactPoint.Compare(point.Lifted, from.Lifted, axis: 0);

        Rational? HeightOf(int item)
        {
            if (item >= EdgeCount) return Against(Vertices[item - EdgeCount]) == 0 ? (Rational?)Vertices[item - EdgeCount].Y : null;
            var (low, high) = Map.Curves[item];
            return Against(low) < 0 && Against(high) > 0 ? (Rational?)(low.Y + ((high.Y - low.Y) * (x - low.X) / (high.X - low.X))) : null;
        }
    }

    private static PlaneMap<ExactPoint2, SweptSegment> Swept(IEnumerable<(ExactPoint2 From, ExactPoint2 To)> segments, CancellationToken cancellation)
    {
        var graph = SegmentSweep.Run([.. segments.Select(segment => Ordered(Finite(segment.From), Finite(segment.To)))], cancellation);
        ExactPoint2[] points = [.. graph.Points.Select(point => new ExactPoint2(point.Lifted.Reduced()))];
        SweptSegment[] edges = [.. graph.Origins.Chunk(2).Select(ends => new SweptSegment(points[ends[0]], points[ends[1]]))];
        return new(points, edges, [.. graph.Origins], graph.Stars, vertex => graph.Below[vertex]);

        static SweptSegment Ordered(ExactPoint2 a, ExactPoint2 b) => RingSet.Compare(a, b) <= 0 ? new(a, b) : new(b, a);
    }

    private static ExactPoint2 Finite(ExactPoint2 point) => point.IsFinite ? point : throw new InvalidInputException($"the point {point} is not finite");

    private Cell CellOf(int item) => item < EdgeCount ? Cell.Edge(item) : Cell.Vertex(item - EdgeCount);

    /// <summary>A star runs from just after straight down, and its forward halfedges end at straight up.</summary>
    private int ClockwiseFrom(int vertex, bool up) => Map.Star(vertex).LastOrDefault(h => up && h % 2 == 0, Map.Star(vertex).LastOrDefault(-1));

    private List<int> Search(ExactPoint2 point, int direction)
    {
        List<int> found = [];
        Box spot = new(Finite(point).Lifted.Rounded, point.Lifted.Rounded);
        boxes.Search(direction == 0 ? spot : spot.Swept(axis: 1, direction), found);
        return found;
    }
}
