using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Methods.PlaneBsp.Stitching;
using RobustGeom.Methods.PlaneBsp.Trees;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Minkowski.Trimming;

/// <summary>A facet, and all of it that lies on the boundary.</summary>
internal sealed record Remnant(Facet Facet, List<ConvexPolygon> Parts);

/// <summary>Joins the remnants of facets into a clean surface. All that lies in one plane becomes one face, so no trace of the cuts is left.</summary>
internal static class Stitcher
{
    private const int BatchSize = 128;

    public static Mesh Join(IEnumerable<Remnant> found, CancellationToken cancellation)
    {
        Remnant[] remnants = [.. found.Where(remnant => remnant.Parts.Count > 0)];
        Dictionary<(ExactPoint, ExactPoint), int> leaders = [];
        int[] faces = new int[remnants.Length];
        for (int at = 0; at < faces.Length; at++)
        {
            var key = KeyOf(remnants[at].Facet.Support);
            faces[at] = leaders.TryAdd(key, at) ? at : leaders[key];
        }

        Complex complex = new(Disjoint(remnants, faces, cancellation), cancellation);
        SurfaceBuilder surface = new(complex.Joints.Count);
        foreach (Outline outline in Outlines.Of(complex, cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            Facet facet = remnants[outline.Triangle].Facet;
            surface.Add(outline, complex.Joints, facet.ViewAxis, facet.Normal.SignOn(facet.ViewAxis));
        }

        // Trimming cuts nothing where a corner or a ridge only touches a face. A Boolean puts those places in.
        Mesh closed = LocalBsps.Closed(surface.ToMesh(0));
        Work.InBatches(closed.Points.Length, BatchSize, (start, end) =>
        {
            for (int at = start; at < end; at++) closed.Points[at] = closed.Points[at].Reduced();
        }, cancellation);
        return SolidBoolean.Compute(BooleanOperation.Union, [closed], null, cancellation);
    }

    /// <summary>The coefficients over the size of the first that is not zero, as points, which compare exactly.</summary>
    private static (ExactPoint, ExactPoint) KeyOf(Plane plane)
    {
        using var scope = Scratch.Open();
        ExactRow row = plane.Exact;
        Dyadic leading = row.Vector[plane.LeadingAxis], size = leading.Sign < 0 ? -leading : leading;
        return (ExactPoint.FromHomogeneous(row.Vector, size), ExactPoint.FromHomogeneous(Plane.Along(0, row.Last), size));
    }

    /// <summary>Where facets of one face overlap, the first keeps the place.</summary>
    private static List<Fragment> Disjoint(Remnant[] remnants, int[] faces, CancellationToken cancellation)
    {
        BoxTree tree = new(remnants.Length, at => remnants[at].Facet.Box, cancellation);
        return [.. Work.Gather(remnants.Length, BatchSize, (start, end) =>
        {
            List<Fragment> fragments = [];
            List<int> near = [];
            for (int at = start; at < end; at++)
            {
                var (facet, parts) = remnants[at];
                near.Clear();
                if (faces[at] < at) tree.Search(facet.Box, near);
                foreach (int other in near)
                {
                    if (other < at && faces[other] == faces[at]) Carving.Remove(parts, remnants[other].Facet.Walls(remnants[other].Facet.ViewAxis));
                }

                foreach (ConvexPolygon part in parts)
                {
                    foreach (var (corner, _) in part.Sides) corner.Locate();
                    fragments.Add(new(new(part.Support, part.Sides, faces[at]), 1));
                }
            }

            return fragments;
        }, cancellation).SelectMany(batch => batch)];
    }
}
