using RobustGeom.Intersections;

namespace RobustGeom.Methods.Hybrid;

/// <summary>Groups the halfedges of a triangle list by their two ends. A halfedge has the number of the corner at which it starts.</summary>
internal static class SharedEdges
{
    public static IEnumerable<ArraySegment<int>> Of(int[] corners)
    {
        long[] keys = new long[corners.Length];
        int[] halfedges = new int[corners.Length];
        for (int h = 0; h < keys.Length; h++) (keys[h], halfedges[h]) = (Key(corners[h], corners[Corners.Next(h)]), h);
        Array.Sort(keys, halfedges);
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            while (end < keys.Length && keys[end] == keys[start]) end++;
            yield return new(halfedges, start, end - start);
        }
    }

    /// <summary>Whether every edge is used as often in one direction as in the other.</summary>
    public static bool AreBalanced(int[] corners) => Of(corners).All(edge => edge.Sum(h => corners[h].CompareTo(corners[Corners.Next(h)])) == 0);

    private static long Key(int from, int to) => ((long)Math.Min(from, to) << 32) + Math.Max(from, to);
}
