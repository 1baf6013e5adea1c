using System.Numerics;
using RobustGeom.Hulls;
using RobustGeom.Support;

namespace RobustGeom.Delaunay;

/// <summary>
/// Amenta, Choi and Rote, "Incremental Constructions con BRIO": random rounds of growing size keep the flips few, and the order of a
/// k-d tree within each round keeps the walks short.
/// </summary>
internal static class InsertionOrder
{
    private const int Rounds = 11, LeafSize = 6;

    public static ReadOnlySpan<int> Of(SitePlane plane)
    {
        Site[] sites = [.. plane.Present.Select(vertex => new Site(plane[vertex].Rounded.X, plane[vertex].Rounded.Y, vertex))];
        Arrange(sites);
        int[] rounds = Array.ConvertAll(sites, site => Rounds - 1 - (BitOperations.LeadingZeroCount(Scramble.Of(site.Vertex) | 1) / 3));
        return Array.ConvertAll(new Buckets(rounds, Rounds).All.ToArray(), position => sites[position].Vertex);
    }

    /// <summary>Halves the longer side of the box, again and again.</summary>
    private static void Arrange(Span<Site> sites)
    {
        if (sites.Length <= LeafSize) return;
        double left = sites[0].X, right = left, bottom = sites[0].Y, top = bottom;
        foreach (var (x, y, _) in sites)
        {
            (left, right, bottom, top) = (double.MinNative(left, x), double.MaxNative(right, x), double.MinNative(bottom, y), double.MaxNative(top, y));
        }

        bool isWide = right - left >= top - bottom;
        double wall = isWide ? (left / 2) + (right / 2) : (bottom / 2) + (top / 2);
        int below = 0;
        for (int i = 0; i < sites.Length; i++)
        {
            Site site = sites[i];
            (sites[i], sites[below]) = (sites[below], site);
            below += (isWide ? site.X : site.Y) < wall ? 1 : 0;
        }

        // Doubles cannot tell these apart.
        if (below == 0 || below == sites.Length) return;
        Arrange(sites[..below]);
        Arrange(sites[below..]);
    }

    private readonly record struct Site(double X, double Y, int Vertex);
}
