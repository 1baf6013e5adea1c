using System.Collections.Immutable;
using System.Text;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Testing;

/// <summary>
/// Exact text for snapshot tests, the same in any locale and however a shape is numbered. It describes the faces or rings and not the
/// point set: another triangulation, an extra point on an edge or a coordinate that is one bit off gives other text.
/// </summary>
public static class CanonicalText
{
    private static readonly Comparer<ExactPoint> PointOrder = Comparer<ExactPoint>.Create(Compare);
    private static readonly Comparer<int[]> IndexOrder = Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));

    /// <summary>
    /// OFF that does not depend on the order of vertices or faces, on where a face starts, on unused vertices, or on whether equal points
    /// are one vertex. A face keeps its direction, and an index out of range is -1.
    /// </summary>
    public static string Of(Mesh mesh)
    {
        ExactPoint[] points = Sorted(mesh.Corners.Where(mesh.HasVertex).Select(vertex => mesh.Points[vertex]));
        int[] ranks = Ranks(mesh.Points, points);
        var faces = Enumerable.Range(0, mesh.FaceCount)
            .Select(face => LeastRotation(Array.ConvertAll(mesh.Face(face).ToArray(), vertex => mesh.HasVertex(vertex) ? ranks[vertex] : -1)));
        using MemoryStream text = new();
        new MeshWriter(MeshFormat.Off, Exact: true).Write(text, new Mesh(points, faces.Order(IndexOrder)));
        return Encoding.UTF8.GetString(text.ToArray());
    }

    /// <summary>
    /// WKT, a ring to a line, that does not depend on the order of polygons, holes, lines or points, on the direction of a ring or a line,
    /// on where a ring starts, or on whether it repeats that point. Shells run counter-clockwise and holes clockwise.
    /// </summary>
    public static string Of(PlanarShape shape)
    {
        ExactPoint[] points = Sorted(shape.Vertices.Select(point => point.Lifted));
        var polygons = shape.Polygons
            .Select(polygon => polygon.Rings.Take(1).Select(shell => Ring([.. shell], turn: 1))
                .Concat(polygon.Rings.Skip(1).Select(hole => Ring([.. hole], turn: -1)).Order(IndexOrder)).ToArray())
            .OrderBy(rings => rings.SelectMany(ring => ring.Append(-1)).ToArray(), IndexOrder);
        var lines = shape.Lines.Select(RanksOf).Select(line => Lesser(line, [.. Enumerable.Reverse(line)])).Order(IndexOrder);
        PlanarShape canonical = new(polygons.Select(rings => new Polygon(rings.Select(ring => PointsOf(ring.Concat(ring.Take(1)))))))
        {
            Lines = [.. lines.Select(line => ImmutableArray.CreateRange(PointsOf(line)))],
            Points = [.. PointsOf(RanksOf([.. shape.Points]).Order())],
        };
        return Wkt.Format(canonical, exact: true).Replace("), ", "),\n  ", StringComparison.Ordinal) + "\n";

        int[] RanksOf(ImmutableArray<ExactPoint2> chain) => Ranks(chain.Select(point => point.Lifted), points);

        IEnumerable<ExactPoint2> PointsOf(IEnumerable<int> ranks) => ranks.Select(rank => new ExactPoint2(points[rank]));

        int[] Ring(ImmutableArray<ExactPoint2> ring, int turn)
        {
            int[] cycle = RanksOf(ring);
            if (cycle is [var first, .., var last] && first == last) cycle = cycle[..^1];
            int[] forward = LeastRotation(cycle), backward = LeastRotation([.. Enumerable.Reverse(cycle)]);
            int sign = ring.All(point => point.IsFinite) ? RingArea.Of(ring.AsSpan()).Sign : 0;
            return sign == 0 ? Lesser(forward, backward) : sign == turn ? forward : backward;
        }
    }

    private static ExactPoint[] Sorted(IEnumerable<ExactPoint> points) => [.. new SortedSet<ExactPoint>(points, PointOrder)];

    private static int[] Ranks(IEnumerable<ExactPoint> points, ExactPoint[] sorted) => [.. points.Select(point => Array.BinarySearch(sorted, point, PointOrder))];

    private static int[] Lesser(int[] a, int[] b) => IndexOrder.Compare(a, b) <= 0 ? a : b;

    private static int[] LeastRotation(int[] cycle)
    {
        int[] least = cycle;
        int lowest = cycle.DefaultIfEmpty().Min();
        for (int start = 0; start < cycle.Length; start++)
        {
            if (cycle[start] == lowest) least = Lesser(least, [.. cycle[start..], .. cycle[..start]]);
        }

        return least;
    }

    // A total order, which the kernel's is not: it must place NaN and the infinities too.
    private static int Compare(ExactPoint a, ExactPoint b)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            int order = a.Nearest[axis].CompareTo(b.Nearest[axis]);
            if (order == 0 && !(a.IsDoubleOn(axis) && b.IsDoubleOn(axis)))
            {
                order = IsInfinite(a, axis) ? Math.Sign(a.Nearest[axis])
                    : IsInfinite(b, axis) ? -Math.Sign(b.Nearest[axis])
                    : a.Coordinate(axis).CompareTo(b.Coordinate(axis));
            }

            if (order != 0) return order;
        }

        return 0;

        static bool IsInfinite(in ExactPoint point, int axis) => point.IsDouble && double.IsInfinity(point.Nearest[axis]);
    }
}
