using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Spatial;

namespace RobustGeom.Minkowski.Superset;

/// <summary>
/// The upper and lower envelopes of a superset along the three axes, united, as in the paper's Algorithm 1. A facet is a candidate for
/// the envelopes that it faces, and belongs to one wherever no other candidate lies beyond it.
/// </summary>
internal sealed class Envelopes(Facet[] facets, CancellationToken cancellation)
{
    private readonly BoxTree tree = new(facets.Length, at => facets[at].Box, cancellation);

    /// <summary>The whole facet, if all of it is on the envelope that it faces most squarely.</summary>
    public ConvexPolygon? IfInPlainView(Facet facet)
    {
        int axis = facet.ViewAxis, sense = facet.Normal.SignOn(axis);
        ConvexPolygon whole = facet.ToPolygon();
        List<int> near = [];
        tree.Search(facet.Box.Swept(axis, sense), near);
        foreach (int at in near)
        {
            if (facets[at].Normal.SignOn(axis) == sense && whole.Reaches(facets[at].Support, -1) && Carving.Common(whole, Shadow(facets[at], axis)) is not null) return null;
        }

        return whole;
    }

    /// <summary>The parts of a facet that are on some envelope, and those that are on none.</summary>
    public (List<ConvexPolygon> Seen, List<ConvexPolygon> Unseen) Divide(Facet facet)
    {
        List<ConvexPolygon> seen = [], unseen = [facet.ToPolygon()];
        List<int> near = [];
        for (int turn = 0; turn < 3 && unseen.Count > 0; turn++)
        {
            int axis = (facet.ViewAxis + turn) % 3, sense = facet.Normal.SignOn(axis);
            if (sense == 0) continue;
            List<ConvexPolygon> lit = unseen;
            unseen = [];
            tree.Search(facet.Box.Swept(axis, sense), near);
            for (int at = 0; at < near.Count && lit.Count > 0; at++)
            {
                cancellation.ThrowIfCancellationRequested();
                Facet other = facets[near[at]];
                if (other.Normal.SignOn(axis) != sense || !lit.Exists(part => part.Reaches(other.Support, -1))) continue;
                Carving.Remove(lit, Shadow(other, axis), unseen);
            }

            seen.AddRange(lit);
        }

        return (seen, unseen);
    }

    private static Plane[] Shadow(Facet facet, int axis) => [.. facet.Walls(axis), facet.Support];
}
