using System.Collections.Immutable;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>A layer in the viewer's coordinates, without the parts that have no place, and cut down to a size that a page can hold.</summary>
internal sealed class Drawing
{
    public const int MostPieces = 20_000;

    // An edge that passes the origin nearer than this share of its length is steadied.
    private const double Close = 1e-6;

    private readonly Frame frame;
    private readonly Dictionary<ExactPoint, int> indexOf = [];

    public Drawing(Layer layer, Frame frame)
    {
        this.frame = frame;
        Triangles = [.. TrianglesOf(layer.Surface).SelectMany(corners => corners).Select(IndexOf)];
        IsPartial |= layer.Shape.Rings.Sum(ring => ring.Length) > MostPieces;
        List<ExactPoint[][]> polygons = IsPartial ? [] : [.. layer.Shape.Polygons.Select(polygon => polygon.Rings.Select(Closed).ToArray())];
        List<ExactPoint[]> lines = [.. layer.Shape.Lines.Select(line => Placed(line)), .. layer.Strokes.Select(Placed), .. IsPartial ? NearestEdges(layer.Shape) : []];
        Corners = Points.Count;
        Polygons = [.. polygons.Select(rings => Array.ConvertAll(rings, Steadied))];
        Lines = [.. lines.Select(Steadied)];
    }

    public List<Point3> Points { get; } = [];

    /// <summary>The number of points that are the shape's own. The rest steady its edges.</summary>
    public int Corners { get; }

    public int[] Triangles { get; }

    public int[][][] Polygons { get; }

    public int[][] Lines { get; }

    /// <summary>Whether a face or a vertex was left out for a non-finite coordinate or an index out of range.</summary>
    public bool IsMalformed { get; private set; }

    /// <summary>Whether only the triangles or edges nearest to the origin are kept, for lack of room.</summary>
    public bool IsPartial { get; private set; }

    private IEnumerable<ExactPoint[]> TrianglesOf(Mesh mesh)
    {
        int[][] faces =
        [
            .. Enumerable.Range(0, mesh.FaceCount).Select(face => mesh.Face(face).ToArray())
                .Where(face => face.All(corner => mesh.HasVertex(corner) && mesh.Points[corner].IsFinite)),
        ];
        IsMalformed = faces.Length < mesh.FaceCount;
        Mesh whole = new ResultSurface(new(mesh.Points, faces.Where(face => face.Length >= 3))).Triangles;
        IsPartial = whole.FaceCount > MostPieces;
        var triangles = whole.Corners.Select(corner => whole.Points[corner]).Chunk(3);
        return IsPartial ? Nearest(triangles) : triangles;
    }

    private IEnumerable<ExactPoint[]> NearestEdges(PlanarShape shape) => Nearest(shape.Rings
        .SelectMany(ring => ring.Zip(ring.Skip(1), (from, to) => (ExactPoint[])[from.Lifted, to.Lifted]))
        .Where(ends => ends.All(end => end.IsFinite))).Select(ends => Placed(ends.Select(end => new ExactPoint2(end))));

    /// <summary>The pieces whose boxes are nearest to the origin.</summary>
    private IEnumerable<ExactPoint[]> Nearest(IEnumerable<ExactPoint[]> pieces)
    {
        Dictionary<ExactPoint, Point3> places = [];
        return pieces.OrderBy(piece =>
        {
            Point3[] corners = Array.ConvertAll(piece, point => places.TryGetValue(point, out var place) ? place : places[point] = frame.Place(point));
            return Enumerable.Range(0, 3).Max(axis => Math.Max(corners.Min(corner => corner[axis]), -corners.Max(corner => corner[axis])));
        }).Take(MostPieces);
    }

    private ExactPoint[] Closed(ImmutableArray<ExactPoint2> ring) => Placed(ring) is [var first, ..] placed ? [.. placed, first] : [];

    private ExactPoint[] Placed(IEnumerable<ExactPoint2> chain) => Placed(chain.Select(point => point.Lifted));

    private ExactPoint[] Placed(IEnumerable<ExactPoint> chain)
    {
        IsMalformed |= chain.Any(point => !point.IsFinite);
        ExactPoint[] finite = [.. chain.Where(point => point.IsFinite)];
        foreach (var point in finite) IndexOf(point);
        return finite;
    }

    private int IndexOf(ExactPoint point)
    {
        if (indexOf.TryAdd(point, Points.Count)) Points.Add(frame.Place(point));
        return indexOf[point];
    }

    /// <summary>
    /// Gives each edge that passes close by the origin one more vertex, exactly at its nearest point. Rounding the far ends
    /// then only turns the edge about that vertex, so a sliver at the origin keeps its width and its sides, however thin it is.
    /// </summary>
    private int[] Steadied(ExactPoint[] chain)
    {
        List<int> indices = [];
        for (int at = 0; at < chain.Length; at++)
        {
            if (at > 0 && Foot(chain[at - 1], chain[at]) is { } foot)
            {
                indices.Add(Points.Count);
                Points.Add(foot);
            }

            indices.Add(indexOf[chain[at]]);
        }

        return [.. indices];
    }

    private Point3? Foot(ExactPoint from, ExactPoint to)
    {
        var (p, q) = (Points[indexOf[from]], Points[indexOf[to]]);
        double length = Math.Abs(q.X - p.X) + Math.Abs(q.Y - p.Y);
        if (from == to || Math.Abs((p.X * q.Y) - (p.Y * q.X)) > Close * length * length) return null;
        RationalVector start = frame.Local(from), run = frame.Local(to) - start;
        var share = -start.Dot(run) / run.Dot(run);
        return share > 0 && share < 1 ? Frame.Rounded(start + (run * share)) : null;
    }
}
