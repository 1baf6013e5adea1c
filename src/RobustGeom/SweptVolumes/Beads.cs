using RobustGeom.Hulls;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Points;
using RobustGeom.Rounding;
using RobustGeom.Support;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// Small convex solids over the places where a surface touches itself. In an approximation such a contact is an accident of the steps,
/// and uniting the beads with the solid makes it a manifold.
/// </summary>
internal static class Beads
{
    // A tetrahedron in the unit ball, round the origin, and askew to the axes.
    private static readonly Vec3[] Tips = [new(0.53, 0.59, 0.47), new(0.61, -0.43, -0.57), new(-0.49, 0.63, -0.51), new(-0.58, -0.54, 0.56)];

    /// <summary>One for each such edge or vertex of a clean solid. None reaches farther than the radius from it.</summary>
    public static List<Mesh> Over(Mesh solid, double radius, CancellationToken cancellation)
    {
        List<(int From, int To)> contacts = [];
        EdgeRings rings = new(solid.Corners);
        for (int edge = 0; edge < rings.Count; edge++)
        {
            if (rings[edge].Length > 2) contacts.Add((rings.From(rings[edge][0]), rings.To(rings[edge][0])));
        }

        Buckets stars = new(solid.Corners, solid.Points.Length);
        List<Corners> star = [];
        for (int vertex = 0; vertex < stars.Count; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            star.Clear();
            foreach (int corner in stars[vertex]) star.Add(new(vertex, rings.To(corner), rings.Apex(corner)));
            if (Fans.Extra(star) > 0) contacts.Add((vertex, vertex));
        }

        return contacts.ConvertAll(contact => ConvexHull.InSpace(
            from end in new[] { contact.From, contact.To } from tip in Tips select (ExactPoint)(solid.Points[end].Rounded + (tip * radius)).ToPoint(), cancellation));
    }
}
