using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>Takes a closed triangle mesh apart into closed pieces, as small as its edges allow.</summary>
internal static class Shells
{
    /// <summary>The pieces, each <see cref="Tidying">tidied</see>.</summary>
    public static IEnumerable<Mesh> Of(Mesh mesh, CancellationToken cancellation)
    {
        var shells = new DisjointSets(mesh.FaceCount);
        Mesh welded = mesh.Welded();
        int[][] edges = Edges(welded.Corners);

        // The mesh's own indices tell apart shells that have an edge in the same place.
        JoinTwins(mesh.Corners, Edges(mesh.Corners));
        JoinTwins(welded.Corners, edges);
        foreach (int[] uses in edges.Where(uses => uses.Length > 2))
        {
            cancellation.ThrowIfCancellationRequested();
            int[] open = [.. uses.GroupBy(h => shells.Find(h / 3)).Where(shell => shell.Sum(h => Direction(welded.Corners, h)) != 0).Select(shell => shell.Key)];
            foreach (int shell in open) shells.Union(open[0], shell);
        }

        ExactPoint[] points = welded.Points;
        return Enumerable.Range(0, welded.Corners.Length).GroupBy(h => shells.Find(h / 3), h => welded.Corners[h])
            .Select(corners => Tidying.Of(points, [.. corners], cancellation));

        void JoinTwins(int[] corners, int[][] candidates)
        {
            foreach (int[] uses in candidates)
            {
                if (uses is [int h, int twin] && corners[h] != corners[twin]) shells.Union(h / 3, twin / 3);
            }
        }
    }

    /// <summary>The halfedges of each edge.</summary>
    private static int[][] Edges(int[] corners) =>
    [
        .. Enumerable.Range(0, corners.Length).Where(h => Direction(corners, h) != 0)
            .GroupBy(h => Edge.Between(corners[h], corners[Corners.Next(h)]), (_, uses) => uses.ToArray()),
    ];

    private static int Direction(int[] corners, int h) => corners[h].CompareTo(corners[Corners.Next(h)]);
}
