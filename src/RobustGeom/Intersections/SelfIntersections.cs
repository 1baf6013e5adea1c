using RobustGeom.Meshes;

namespace RobustGeom.Intersections;

/// <summary>The pairs of triangles of one mesh that meet anywhere but in a vertex or a whole edge that they share by index.</summary>
internal static class SelfIntersections
{
    /// <summary>Sorted pairs, the lower triangle first. Every corner must be a finite vertex. Triangles of zero area take no part.</summary>
    public static List<(int First, int Second)> Find(Mesh triangles, CancellationToken cancellation = default)
    {
        int[] corners = triangles.Corners;
        byte[] facings = Facings.Of(triangles.Points, corners, cancellation);
        int[]? kept = null;
        if (Array.IndexOf(facings, (byte)0) >= 0)
        {
            kept = [.. Enumerable.Range(0, facings.Length).Where(t => facings[t] != 0)];
            corners = [.. kept.SelectMany(t => triangles.Corners[(3 * t)..((3 * t) + 3)])];
            facings = [.. facings.Where(facing => facing != 0)];
        }

        List<(int, int)> pairs = [];
        foreach (Contact contact in SearchIndex.Of(triangles.Points, corners, facings, cancellation).FindContacts(0, cancellation))
        {
            int low = Math.Min(contact.First, contact.Second), high = Math.Max(contact.First, contact.Second);
            pairs.Add(kept is null ? (low, high) : (kept[low], kept[high]));
        }

        pairs.Sort();
        return pairs;
    }
}
