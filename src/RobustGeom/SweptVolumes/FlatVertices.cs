using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// Takes vertices out of the flat faces and straight edges of a clean solid, which stays clean and the same point set.
/// A vertex goes to a neighbour if all its other triangles then keep their planes and the way that they face.
/// </summary>
internal sealed class FlatVertices
{
    // 2^-46: more than the rounding of the points and of a determinant, as a share of the largest coordinate.
    private const double Noise = 1.0 / (1L << 46);

    private readonly ExactPoint[] points;

    // A removed triangle has -1 for its corners. Those at one vertex form a linked list.
    private readonly int[] corners, firsts, links;
    private readonly List<int> star = [];

    private FlatVertices(Mesh solid)
    {
        (points, corners, firsts, links) = (solid.Points, [.. solid.Corners], new int[solid.Points.Length], new int[solid.Corners.Length]);
        Array.Fill(firsts, -1);
        for (int corner = 0; corner < corners.Length; corner++) Link(corner, corners[corner]);
    }

    public static Mesh Removed(Mesh solid, CancellationToken cancellation)
    {
        FlatVertices surface = new(solid);
        surface.Thin(cancellation);
        return Gathered(solid.Points, surface.corners.Where(vertex => vertex >= 0));
    }

    /// <summary>A clean solid on just the points that it uses.</summary>
    public static Mesh Gathered(ExactPoint[] points, IEnumerable<int> corners)
    {
        List<ExactPoint> used = [];
        int[] numbers = new int[points.Length], renamed = [.. corners];
        foreach (ref int vertex in renamed.AsSpan())
        {
            if (numbers[vertex] == 0)
            {
                used.Add(points[vertex]);
                numbers[vertex] = used.Count;
            }

            vertex = numbers[vertex] - 1;
        }

        return new([.. used], renamed, null) { IsResolved = true };
    }

    /// <summary>The neighbours of a removed vertex wait for the next round, which keeps stars small.</summary>
    private void Thin(CancellationToken cancellation)
    {
        int[] waitsFor = new int[points.Length];
        List<int> due = [.. Enumerable.Range(0, points.Length)], later = [];
        for (int round = 1; due.Count > 0; round++, (due, later) = (later, []))
        {
            foreach (int vertex in due)
            {
                cancellation.ThrowIfCancellationRequested();
                if (waitsFor[vertex] > round || Destination(vertex) is not { } destination) continue;
                foreach (int corner in star)
                {
                    int p = corners[Corners.Next(corner)], q = corners[Corners.Previous(corner)];
                    if (waitsFor[p] <= round) later.Add(p);
                    waitsFor[p] = round + 1;
                    if (p == destination || q == destination) corners.AsSpan(corner - (corner % 3), 3).Fill(-1);
                    else Link(corner, destination);
                }

                firsts[vertex] = -1;
            }
        }
    }

    private void Link(int corner, int vertex) => (corners[corner], links[corner], firsts[vertex]) = (vertex, firsts[vertex], corner);

    private int? Destination(int vertex)
    {
        star.Clear();
        for (int corner = firsts[vertex]; corner >= 0; corner = links[corner])
        {
            if (corners[corner] >= 0) star.Add(corner);
        }

        foreach (int corner in star)
        {
            int neighbour = corners[Corners.Next(corner)];
            if (MayBeInAllPlanes(vertex, neighbour) && KeepsAllTriangles(vertex, neighbour)) return neighbour;
        }

        return null;
    }

    /// <summary>A test in doubles that spares most vertices the exact one, which is slow on the many triangles that do share a plane.</summary>
    private bool MayBeInAllPlanes(int vertex, int neighbour)
    {
        Vec3 origin = points[vertex].Rounded, way = (Vec3)points[neighbour].Rounded - origin;
        foreach (int corner in star)
        {
            Vec3 p = (Vec3)points[corners[Corners.Next(corner)]].Rounded - origin, q = (Vec3)points[corners[Corners.Previous(corner)]].Rounded - origin;
            double a = p.LargestMagnitude, b = q.LargestMagnitude, c = way.LargestMagnitude;
            if (Math.Abs(p.Cross(q).Dot(way)) > Noise * (origin.LargestMagnitude + a + b + c) * ((a * b) + (b * c) + (c * a))) return false;
        }

        return true;
    }

    private bool KeepsAllTriangles(int vertex, int neighbour)
    {
        foreach (int corner in star)
        {
            int p = corners[Corners.Next(corner)], q = corners[Corners.Previous(corner)];
            if (p == neighbour || q == neighbour) continue;
            int axis = Orientation.ViewAxis(points[vertex], points[p], points[q], out var turn);
            if (Orientation.Along(axis, points[neighbour], points[p], points[q]) != turn) return false;
            if (Orientation.Of(points[vertex], points[p], points[q], points[neighbour]) != 0) return false;
        }

        return true;
    }
}
