using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Validation.Shrinking;

/// <summary>
/// Small solids cut from a welded one: the triangles at one edge or one vertex, closed by a cone behind them. They keep what a
/// tetrahedron cannot, such as a concave edge or a vertex of many faces, and they shed handles, which no edge collapse can.
/// </summary>
internal static class Cutouts
{
    private const int Nearest = 4, Extreme = 2;

    /// <summary>At the edges and vertices nearest the centre, and at the most unusual ones.</summary>
    public static IEnumerable<Mesh> Of(Mesh solid, Vec3 centre, Lens lens)
    {
        var faces = solid.Corners.Chunk(3).Select(corners => new Face(corners, new([.. corners.Select(corner => solid.Points[corner])], lens))).ToList();
        Face[][] edges = [.. faces.SelectMany(face => face.Edges, (face, edge) => (face, edge))
            .GroupBy(use => (Math.Min(use.edge.From, use.edge.To), Math.Max(use.edge.From, use.edge.To)), use => use.face)
            .Select(pair => pair.ToArray()).Where(pair => pair.Length == 2)];
        Face[][] stars = [.. faces.SelectMany(face => face.Corners, (face, vertex) => (face, vertex))
            .GroupBy(use => use.vertex, use => use.face).Select(star => star.ToArray())];
        Face[][] patches =
        [
            .. edges.OrderBy(Distance).Take(Nearest),
            .. edges.OrderByDescending(pair => pair[0].Facet.HeightOf(pair[1].Facet.Centre)).Take(Extreme),
            .. edges.OrderBy(pair => pair[0].Facet.Normal.Dot(pair[1].Facet.Normal)).Take(Extreme),
            .. stars.OrderBy(Distance).Take(Nearest),
            .. stars.OrderByDescending(star => star.Length).Take(Extreme),
        ];
        return patches.SelectMany(patch => new[] { Closed(solid, patch, 1, lens), Closed(solid, patch, 1.0 / 16, lens) });

        double Distance(Face[] patch) => patch.Max(face => face.Facet.DistanceTo(centre));
    }

    private static Mesh Closed(Mesh solid, Face[] patch, double depth, Lens lens)
    {
        Vec3 outward = default, middle = default;
        foreach (var (_, facet) in patch) (outward, middle) = (outward + facet.Normal, middle + (facet.Centre / patch.Length));
        ExactPoint apex = lens.PointAt(middle - (outward * (depth * patch.Max(face => face.Facet.Size) / outward.Length)));
        var edges = patch.SelectMany(face => face.Edges).ToList();
        var cone = edges.Except(edges.Select(edge => (From: edge.To, To: edge.From))).SelectMany(rim => new[] { rim.To, rim.From, solid.Points.Length });
        return SolidMoves.Compact([.. solid.Points, apex], patch.SelectMany(face => face.Corners).Concat(cone));
    }

    private sealed record Face(int[] Corners, Facet Facet)
    {
        public (int From, int To)[] Edges => [(Corners[0], Corners[1]), (Corners[1], Corners[2]), (Corners[2], Corners[0])];
    }
}
