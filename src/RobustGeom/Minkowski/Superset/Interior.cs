using RobustGeom.Intersections;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Minkowski.Superset;

/// <summary>
/// The inside of a sum, as convex bodies. The simpler solid is cut into convex pieces. The other is too if it makes few. Otherwise its
/// triangles stand in for pieces: what their sums miss is covered by a copy of it, moved by one point of each component of the simpler.
/// </summary>
internal sealed class Interior
{
    private const int TrianglesPerPiece = 6;

    private readonly Cover cover;
    private readonly WindingNumbers? core;
    private readonly ExactPoint[] shifts = [];

    public Interior(Surface first, Surface second, CancellationToken cancellation)
    {
        var (simpler, other) = (first.ReflexCount, first.Count).CompareTo((second.ReflexCount, second.Count)) < 0 ? (first, second) : (second, first);
        List<Polytope> pieces = ConvexPieces.Of(simpler.Solid, cancellation);
        List<Polytope>? parts = ConvexPieces.IfFew(other, other.Count / TrianglesPerPiece, cancellation);
        if (parts is null)
        {
            parts = [.. other.Normals.Select((normal, triangle) => Polytope.Triangle(other.CornersOf(triangle), normal))];
            (core, shifts) = (new(other.Solid), [.. OneOfEachComponent(pieces).Select(piece => piece.InnerPoint().Reduced().Negated())]);
        }

        cover = new(parts, pieces, cancellation);
    }

    public Cover.Trimmer NewTrimmer(CancellationToken cancellation) => new(cover, cancellation);

    /// <summary>What lies on the sum's boundary, of a facet inside the sum or of some parts of it.</summary>
    public List<ConvexPolygon> OnBoundary(Cover.Trimmer trimmer, Facet facet, List<ConvexPolygon>? parts = null)
    {
        parts = trimmer.Exposed(facet, parts);
        if (core is not null) parts.RemoveAll(IsInCore);
        return parts;
    }

    /// <summary>Pieces with a corner in common are connected. Missing a connection only costs time.</summary>
    private static IEnumerable<Polytope> OneOfEachComponent(List<Polytope> pieces)
    {
        Dictionary<ExactPoint, int> owners = [];
        DisjointSets components = new(pieces.Count);
        foreach (var (at, piece) in pieces.Index())
        {
            foreach (ExactPoint corner in piece.Points)
            {
                if (!owners.TryAdd(corner, at)) components.Union(at, owners[corner]);
            }
        }

        return pieces.Where((_, at) => components.Find(at) == at);
    }

    // No moved copy of the surface passes through an exposed part, so one point speaks for all of it.
    private bool IsInCore(ConvexPolygon part)
    {
        ExactPoint sample = part.InnerPoint();
        return Array.Exists(shifts, shift => core!.At(sample.Plus(shift)) > 0);
    }
}
