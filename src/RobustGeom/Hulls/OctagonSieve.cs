using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Hulls;

/// <summary>
/// Drops points that lie strictly inside the ring of the extremes in eight directions. Doubles pick those, so they need not be the true
/// extremes: a point strictly left of every side of any closed ring of input points is inside their hull.
/// </summary>
internal static class OctagonSieve
{
    /// <summary>The numbers of the remaining points, in xy order. There must be a point.</summary>
    public static int[] Sorted(ExactPoint2[] points)
    {
        ExactPoint2[] ring = [.. Extremes(points).Select(index => points[index])];

        // A point with one of the four diagonal extremes in each of its open quadrants needs no determinant.
        Point2 southWest = ring[1].Nearest, southEast = ring[3].Nearest, northEast = ring[5].Nearest, northWest = ring[7].Nearest;
        double left = Math.Max(southWest.X, northWest.X), right = Math.Min(southEast.X, northEast.X);
        double bottom = Math.Max(southWest.Y, southEast.Y), top = Math.Min(northWest.Y, northEast.Y);
        ring = [.. ring.Where((point, i) => point != ring[(i + 1) % ring.Length])];
        List<int> kept = [];
        for (int i = 0; i < points.Length; i++)
        {
            var (x, y) = points[i].Nearest;
            if (!(x > left & x < right & y > bottom & y < top) && !IsInside(ring, points[i])) kept.Add(i);
        }

        return InOrder(points, [.. kept]);
    }

    /// <summary>Counter-clockwise from the west.</summary>
    private static int[] Extremes(ExactPoint2[] points)
    {
        int[] extremes = new int[8];
        Span<double> reaches = stackalloc double[8];
        reaches.Fill(double.NegativeInfinity);
        for (int i = 0; i < points.Length; i++)
        {
            var (x, y) = points[i].Nearest;
            if (-x > reaches[0]) (reaches[0], extremes[0]) = (-x, i);
            if (-x - y > reaches[1]) (reaches[1], extremes[1]) = (-x - y, i);
            if (-y > reaches[2]) (reaches[2], extremes[2]) = (-y, i);
            if (x - y > reaches[3]) (reaches[3], extremes[3]) = (x - y, i);
            if (x > reaches[4]) (reaches[4], extremes[4]) = (x, i);
            if (x + y > reaches[5]) (reaches[5], extremes[5]) = (x + y, i);
            if (y > reaches[6]) (reaches[6], extremes[6]) = (y, i);
            if (y - x > reaches[7]) (reaches[7], extremes[7]) = (y - x, i);
        }

        return extremes;
    }

    private static bool IsInside(ExactPoint2[] ring, in ExactPoint2 point)
    {
        for (int from = ring.Length - 1, to = 0; to < ring.Length; from = to++)
        {
            if (Orientation.Of(ring[from], ring[to], point) <= 0) return false;
        }

        return ring.Length > 0;
    }

    /// <summary>Rounding is monotone, so only runs with one nearest x need exact comparisons.</summary>
    private static int[] InOrder(ExactPoint2[] points, int[] kept)
    {
        double[] keys = Array.ConvertAll(kept, index => points[index].Nearest.X);
        Array.Sort(keys, kept);
        Comparison<int> exactly = new ExactHullGeometry(points).CompareXY;
        for (int start = 0, end = 1; start < kept.Length; start = end++)
        {
            while (end < kept.Length && keys[end] == keys[start]) end++;
            if (end - start > 1) kept.AsSpan(start..end).Sort(exactly);
        }

        return kept;
    }
}
