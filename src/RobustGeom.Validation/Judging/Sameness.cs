using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Validation.Judging;

/// <summary>How a result compares with the truth when nothing is forgiven.</summary>
internal readonly record struct Sameness(bool IsSamePointSet, bool WindsAlike)
{
    public static Sameness Of(Mesh truth, Mesh result, CancellationToken cancellation)
    {
        if (!PassesThrough(result, truth.Points, cancellation)) return default;
        var both = new Arrangement([truth, result], requireClosed: false, null, cancellation);
        return both.IsClosed ? new(both.Extract(BooleanOperation.Xor).FaceCount == 0, both.WindAlike) : default;
    }

    /// <summary>Whether two triangles meet in one plane back to back, as they must for one to cancel the other.</summary>
    public static bool HasOpposedSheets(Mesh triangles, CancellationToken cancellation)
    {
        byte[] facings = Facings.Of(triangles.Points, triangles.Corners, cancellation);
        return SelfIntersections.Find(triangles, cancellation).Exists(pair => facings[pair.First] != facings[pair.Second]
            && new TrianglePair(triangles.Points).Classify(
                Corners.Of(triangles.Corners, pair.First), Corners.Of(triangles.Corners, pair.Second), out _, out _) == TriangleContact.Coplanar);
    }

    /// <summary>A quick way out for rounded results, whose arrangement with the truth would be nothing but slivers.</summary>
    private static bool PassesThrough(Mesh surface, ExactPoint[] points, CancellationToken cancellation)
    {
        // A rounded result misses nearly every constructed point, and trying one of those needs no tree.
        if (Array.FindIndex(points, point => !point.IsDouble) is >= 0 and int made && !IsOnAny(made, Enumerable.Range(0, surface.FaceCount))) return false;
        var tree = BoxTree.OfTriangles(surface.Points, surface.Corners, cancellation);
        List<int> near = [];
        for (int vertex = 0; vertex < points.Length; vertex++)
        {
            tree.Search(new Box(points[vertex].Rounded, points[vertex].Rounded), near);
            if (!IsOnAny(vertex, near)) return false;
        }

        return true;

        bool IsOnAny(int vertex, IEnumerable<int> triangles)
        {
            ExactPoint point = points[vertex];
            foreach (int triangle in triangles)
            {
                var (p, q, r) = Corners.Of(surface.Corners, triangle);
                ref readonly ExactPoint a = ref surface.Points[p], b = ref surface.Points[q], c = ref surface.Points[r];
                if (Box.Around(a.Rounded, b.Rounded, c.Rounded).Holds(point.Rounded) && (a == point || b == point || c == point || Orientation.Of(a, b, c, point) == 0)) return true;
            }

            return false;
        }
    }
}
