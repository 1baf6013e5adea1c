using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes.Thinning;

/// <summary>A triangle at a vertex: its number, and its other two corners in order.</summary>
internal readonly record struct Wedge(int Triangle, int P, int Q);

/// <summary>Removes vertices from a closed surface by moving each onto a neighbour that a rule picks. The surface stays closed.</summary>
internal static class Collapser
{
    /// <summary>
    /// The rule gets a vertex and its triangles, and gives the neighbour or null. The neighbours of a removed vertex wait for the next round,
    /// which keeps stars small.
    /// </summary>
    public static Mesh Thinned(Mesh surface, Func<int, List<Wedge>, int?> destinationOf, bool staysClean, CancellationToken cancellation)
    {
        // A removed triangle has -1 for its corners. Those at one vertex form a linked list.
        int[] corners = [.. surface.Corners], links = new int[corners.Length], firsts = new int[surface.Points.Length], waitsFor = new int[firsts.Length];
        Array.Fill(firsts, -1);
        for (int corner = 0; corner < corners.Length; corner++) Link(corner, corners[corner]);
        List<int> due = [.. Enumerable.Range(0, firsts.Length)], later = [];
        List<Wedge> star = [];
        for (int round = 1; due.Count > 0; round++, (due, later) = (later, []))
        {
            foreach (int vertex in due)
            {
                cancellation.ThrowIfCancellationRequested();
                if (waitsFor[vertex] > round) continue;
                star.Clear();
                for (int corner = firsts[vertex]; corner >= 0; corner = links[corner])
                {
                    if (corners[corner] >= 0) star.Add(new(corner / 3, corners[Corners.Next(corner)], corners[Corners.Previous(corner)]));
                }

                if (star.Count == 0 || destinationOf(vertex, star) is not { } destination) continue;
                foreach (var (triangle, p, q) in star)
                {
                    if (waitsFor[p] <= round) later.Add(p);
                    waitsFor[p] = round + 1;
                    if (p == destination || q == destination) corners.AsSpan(3 * triangle, 3).Fill(-1);
                    else Link(Array.IndexOf(corners, vertex, 3 * triangle), destination);
                }

                firsts[vertex] = -1;
            }
        }

        return Gathered(surface.Points, corners.Where(vertex => vertex >= 0), staysClean);

        void Link(int corner, int vertex) => (corners[corner], links[corner], firsts[vertex]) = (vertex, firsts[vertex], corner);
    }

    /// <summary>Triangles on just the points that they use.</summary>
    public static Mesh Gathered(ExactPoint[] points, IEnumerable<int> corners, bool isClean)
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

        return new([.. used], renamed, null) { IsResolved = isClean };
    }
}
