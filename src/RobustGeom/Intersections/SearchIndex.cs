using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Intersections;

/// <summary>What the search for contacts needs to know of triangles with nonzero area.</summary>
internal sealed record SearchIndex(ExactPoint[] Points, int[] Corners, byte[] Facings, Neighbourhoods Neighbours, BoxTree Tree)
{
    public static SearchIndex Of(ExactPoint[] points, int[] corners, byte[] facings, CancellationToken cancellation)
    {
        // Each has steps that only one thread can do, during which the other goes on.
        Neighbourhoods? neighbours = null;
        BoxTree? tree = null;
        Work.Together(
            facings.Length,
            cancellation,
            () => tree = BoxTree.OfTriangles(points, corners, cancellation),
            () => neighbours = new Neighbourhoods(points, corners, facings, cancellation));
        return new(points, corners, facings, neighbours!, tree!);
    }

    /// <summary>Every <see cref="Contact"/>. The given number of first triangles are known not to meet each other.</summary>
    public List<Contact> FindContacts(int apart, CancellationToken cancellation) =>
        Tree.FindPairs<ContactFinder, Contact>(new(Points, Corners, Facings, Neighbours.IsPlain, Tree, cancellation), cancellation, apart);
}
