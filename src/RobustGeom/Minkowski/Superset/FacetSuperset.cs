using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Minkowski.Superset;

/// <summary>
/// Facets that lie in a sum and hold its whole boundary, after Barki, Denis and Dupont, "Contributing Vertices-Based Minkowski Sum of a
/// Non-Convex Polyhedron without Fold and a Convex Polyhedron". The rules here treat both operands alike, so neither need be convex.
/// </summary>
/// <remarks>
/// The paper elevates no vertex that has a reflex edge, and so loses facets; here any vertex may be elevated. Where features are parallel,
/// the contributing point is the one that is last in the first operand, in the order of x, y and z. That tiles the paper's planar sums,
/// those of its elevated edges too, with triangles and parallelograms.
/// </remarks>
internal static class FacetSuperset
{
    private const int BatchSize = 64;

    public static Facet[] Of(Surface first, Surface second, CancellationToken cancellation) =>
        [.. Moved(first, second, -1, cancellation), .. Moved(second, first, 1, cancellation), .. EdgeFacets(first, second, cancellation)];

    /// <summary>Translated and corner facets: each face of one solid, at each vertex of the other that is elevated along its normal.</summary>
    private static IEnumerable<Facet> Moved(Surface faces, Surface vertices, int tie, CancellationToken cancellation)
    {
        int[] tips = [.. vertices.Ridges.SelectMany(ridge => (int[])[ridge.From, ridge.To]).Distinct()];
        return ForEach(faces.Count, (triangle, found) =>
        {
            Direction normal = faces.Normals[triangle];
            foreach (int tip in tips)
            {
                if (!IsElevated(vertices.Spokes[tip], normal, tie)) continue;
                found.Add(new(normal, Array.ConvertAll(faces.CornersOf(triangle), corner => corner.Plus(vertices.Points[tip]))));
            }
        }, cancellation);
    }

    /// <summary>A parallelogram for each two ridges that have an outward normal in common.</summary>
    private static IEnumerable<Facet> EdgeFacets(Surface first, Surface second, CancellationToken cancellation) => ForEach(first.Ridges.Length, (at, found) =>
    {
        Ridge e = first.Ridges[at];
        foreach (ref readonly Ridge h in second.Ridges.AsSpan())
        {
            int sense = Rise(e.Along, h.Left, 1);
            if (Rise(e.Along, h.Right, 1) == sense || Rise(h.Along, e.Left, -1) == sense || Rise(h.Along, e.Right, -1) != sense) continue;
            ExactPoint a = first.Points[e.From], b = first.Points[e.To], p = second.Points[sense > 0 ? h.From : h.To], q = second.Points[sense > 0 ? h.To : h.From];
            found.Add(new(sense > 0 ? h.Along.Cross(e.Along) : e.Along.Cross(h.Along), [b.Plus(p), a.Plus(p), a.Plus(q), b.Plus(q)]));
        }
    }, cancellation);

    private static bool IsElevated(List<Direction> spokes, in Direction normal, int tie)
    {
        foreach (ref readonly Direction spoke in CollectionsMarshal.AsSpan(spokes))
        {
            if (Rise(spoke, normal, tie) > 0) return false;
        }

        return true;
    }

    /// <summary>Whether an edge goes up or down along a normal. The tie tilts the normal a little, towards the positive axes or away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Rise(in Direction edge, in Direction normal, int tie) => edge.Along(normal) is var rise and not 0 ? rise : tie * edge.Lead;

    private static IEnumerable<Facet> ForEach(int count, Action<int, List<Facet>> add, CancellationToken cancellation) => Work.Gather(count, BatchSize, (start, end) =>
    {
        List<Facet> found = [];
        for (int at = start; at < end; at++) add(at, found);
        return found;
    }, cancellation).SelectMany(batch => batch);
}
