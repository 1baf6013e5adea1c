using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Minkowski.Convex;

/// <summary>
/// Proves in linear time that a mesh bounds a convex solid, after Mehlhorn and others, "Checking Geometric Programs or Verification of
/// Geometric Structures": no edge is reflex, one point lies behind every face, and a ray from that point meets just one.
/// </summary>
internal static class Convexity
{
    /// <summary>Null if the mesh is not convex, or not a clean surface. The result of a Boolean is always clean enough.</summary>
    public static Polytope? AsPolytope(Mesh mesh)
    {
        foreach (int vertex in mesh.Corners)
        {
            if (!mesh.HasVertex(vertex) || !mesh.Points[vertex].IsFinite) return null;
        }

        mesh = mesh.Triangulated().Welded();
        var (points, corners) = (mesh.Points, mesh.Corners);
        if (Twins(corners, points.Length) is not { } twins) return null;
        bool[] isSharp = new bool[corners.Length];
        for (int h = 0; h < corners.Length; h++)
        {
            if (twins[h] < h) continue;
            Sign side = Orientation.Of(points[corners[h]], points[corners[Corners.Next(h)]], points[corners[Corners.Previous(h)]], Beyond(h));
            if (side == Sign.Positive) return null;
            isSharp[h] = isSharp[twins[h]] = side == Sign.Negative;
        }

        int sharp = Array.IndexOf(isSharp, true);
        if (sharp < 0) return null;
        var (p, q, r) = Corners.Of(corners, sharp / 3);
        ExactPoint target = Constructions.Centroid(points[p], points[q], points[r]), centre = Constructions.Centroid(target, points[p], Beyond(sharp));
        return WrapsOnce(points, corners, centre, target) ? Merged(points, corners, twins, isSharp) : null;

        ExactPoint Beyond(int h) => points[corners[Corners.Previous(twins[h])]];
    }

    private static int[]? Twins(int[] corners, long vertexCount)
    {
        Dictionary<long, int> halfedges = new(corners.Length);
        int[] twins = new int[corners.Length];
        for (int h = 0; h < corners.Length; h++)
        {
            if (!halfedges.TryAdd((corners[h] * vertexCount) + corners[Corners.Next(h)], h)) return null;
        }

        for (int h = 0; h < corners.Length; h++)
        {
            if (!halfedges.TryGetValue((corners[Corners.Next(h)] * vertexCount) + corners[h], out twins[h])) return null;
        }

        return twins;
    }

    private static bool WrapsOnce(ExactPoint[] points, int[] corners, in ExactPoint centre, in ExactPoint target)
    {
        int met = 0;
        for (int triangle = 0; triangle < corners.Length / 3; triangle++)
        {
            var (p, q, r) = Corners.Of(corners, triangle);
            ref readonly ExactPoint a = ref points[p], b = ref points[q], c = ref points[r];
            if (Orientation.Of(a, b, c, centre) != Sign.Negative) return false;
            if (Orientation.Of(centre, a, b, target) >= 0 && Orientation.Of(centre, b, c, target) >= 0 && Orientation.Of(centre, c, a, target) >= 0) met++;
        }

        return met == 1;
    }

    /// <summary>Follows the sharp edges round each facet. A vertex with fewer than three of them is no corner.</summary>
    private static Polytope Merged(ExactPoint[] points, int[] corners, int[] twins, bool[] isSharp)
    {
        int[] degrees = new int[points.Length];
        for (int h = 0; h < corners.Length; h++) degrees[corners[h]] += isSharp[h] ? 1 : 0;
        PointSet kept = new(points.Length);
        List<int> cycles = new(corners.Length), starts = [0];
        List<Direction> normals = [];
        bool[] isDone = new bool[corners.Length];
        for (int first = 0; first < corners.Length; first++)
        {
            if (!isSharp[first] || isDone[first]) continue;
            for (int h = first; !isDone[h];)
            {
                isDone[h] = true;
                if (degrees[corners[h]] > 2) cycles.Add(kept.Add(points[corners[h]]));
                for (h = Corners.Next(h); !isSharp[h];) h = Corners.Next(twins[h]);
            }

            normals.Add(Direction.NormalOf(kept[cycles[^3]], kept[cycles[^2]], kept[cycles[^1]]));
            starts.Add(cycles.Count);
        }

        return new(kept.ToArray(), [.. cycles], [.. starts], [.. normals]);
    }
}
