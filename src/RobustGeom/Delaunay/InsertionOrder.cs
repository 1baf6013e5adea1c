using System.Numerics;
using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Support;

namespace RobustGeom.Delaunay;

/// <summary>
/// Amenta, Choi and Rote, "Incremental Constructions con BRIO": random rounds of growing size keep the flips few, and the order of a
/// k-d tree within each round keeps the walks short.
/// </summary>
internal static class InsertionOrder
{
    private const int Rounds = 11, LeafSize = 6, MostLevels = 2048;

    public static ReadOnlySpan<int> Of(SitePlane plane)
    {
        Site[] sites = [.. plane.Present.Select(vertex => new Site(plane[vertex].Rounded.X, plane[vertex].Rounded.Y, vertex))];
        Arrange(plane, sites, 0);
        int[] rounds = Array.ConvertAll(sites, site => Rounds - 1 - (BitOperations.LeadingZeroCount(Scramble.Of(site.Vertex) | 1) / 3));
        return Array.ConvertAll(new Buckets(rounds, Rounds).All.ToArray(), position => sites[position].Vertex);
    }

    /// <summary>Halves the longer side of the box, again and again.</summary>
    private static void Arrange(SitePlane plane, Span<Site> sites, int level)
    {
        if (sites.Length <= LeafSize || level == MostLevels) return;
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

        if (below == 0 || below == sites.Length) Magnify(plane, sites);
        Arrange(plane, sites[..below], level + 1);
        Arrange(plane, sites[below..], level + 1);
    }

    /// <summary>Gives points that doubles cannot tell apart new coordinates: their offsets from the first, over the largest.</summary>
    private static void Magnify(SitePlane plane, Span<Site> sites)
    {
        Rational left = plane[sites[0].Vertex].X, bottom = plane[sites[0].Vertex].Y;
        (Rational X, Rational Y)[] offsets = [.. sites.ToArray().Select(site => (plane[site.Vertex].X - left, plane[site.Vertex].Y - bottom))];
        Rational reach = offsets.Max(offset => Rational.Abs(offset.X) + Rational.Abs(offset.Y));
        for (int i = 0; i < sites.Length; i++) sites[i] = new((offsets[i].X / reach).ToDouble(), (offsets[i].Y / reach).ToDouble(), sites[i].Vertex);
    }

    private readonly record struct Site(double X, double Y, int Vertex);
}
