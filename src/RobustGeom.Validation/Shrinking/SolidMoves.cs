using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>The moves on solids of triangles.</summary>
internal sealed class SolidMoves(Lens lens) : ShapeMoves<Mesh>(lens)
{
    // Up to this many triangles, every edge is tried by itself.
    private const int FewTriangles = 64;

    /// <summary>Valid solids that are strictly simpler, and that the precision holds.</summary>
    public static IEnumerable<Mesh> Simpler(Mesh solid, Precision precision) =>
        Moves.Simpler(new SolidProblem(BooleanOperation.Union, [solid]), precision).Select(problem => ((SolidProblem)problem).Operands[0]);

    /// <summary>The triangles with these corners, and only the points that they use.</summary>
    public static Mesh Compact(ExactPoint[] points, IEnumerable<int> corners)
    {
        ExactPoint[] soup = [.. corners.Select(corner => points[corner])];
        return new Mesh(soup, [.. Enumerable.Range(0, soup.Length)]).Welded();
    }

    protected override IEnumerable<ExactPoint[]> FacetsOf(Mesh shape) => shape.Corners.Select(corner => shape.Points[corner]).Chunk(3);

    protected override Mesh Simplex(ExactPoint[] corners) => Solids.Tetrahedron(corners);

    protected override Mesh Box(ExactPoint[] corners) =>
        new(corners, [0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5]);

    protected override IEnumerable<Mesh> WithoutParts(Mesh shape, Vec3 centre)
    {
        Mesh[] shells = Shells(shape.Welded(), centre);
        return Strides.Of(shells).Where(dropped => dropped.Count < shells.Length).Select(dropped => Mesh.Concat(shells.Except(dropped)));
    }

    protected override IEnumerable<Mesh> Sketches(Mesh shape, Vec3 centre)
    {
        Mesh solid = shape.Welded();
        Mesh[] shells = Shells(solid, centre);
        foreach (Mesh cutout in Cutouts.Of(solid, centre, Lens)) yield return cutout;
        if (shells.Length == 1) yield break;

        // Every shell at once. A cavity stays a cavity, and fits more often into a box than into a tetrahedron.
        var outward = shells
            .Select(shell => shell.SignedVolume().Sign < 0 ? (true, shell.Flipped()) : (false, shell))
            .Select(((bool IsCavity, Mesh Outward) shell) => (shell.IsCavity, Facets: Facets(shell.Outward))).ToList();
        foreach (var (boxOutside, boxInside) in new[] { (false, false), (true, false), (true, true) })
        {
            yield return Mesh.Concat(outward.Select(shell => shell.IsCavity ? Simple(shell.Facets, boxInside).Flipped() : Simple(shell.Facets, boxOutside)));
        }

        Mesh Simple(Facet[] facets, bool isBox) => isBox ? BoxRound(facets) : Simplices(facets.MinBy(facet => facet.DistanceTo(centre))!, facets).First();
    }

    protected override IEnumerable<Mesh> WithoutVertices(Mesh shape, Vec3 centre)
    {
        Mesh solid = shape.Welded();
        int[] vertices = ByDistance(solid, centre);
        var strides = Strides.Of(vertices).Select(dropped => new EdgeCollapser(solid, Lens).Without(vertices.Reverse().Where(dropped.Contains)));
        var edges = solid.FaceCount > FewTriangles
            ? []
            : solid.Corners.Chunk(3).SelectMany(face => new[] { (face[0], face[1]), (face[1], face[2]), (face[2], face[0]) });
        return strides.Concat(edges.Select(edge => new EdgeCollapser(solid, Lens).Without(edge.Item1, edge.Item2)));
    }

    /// <summary>The connected parts, the nearest to the centre first.</summary>
    private Mesh[] Shells(Mesh solid, Vec3 centre)
    {
        var sets = new DisjointSets(solid.Points.Length);
        foreach (var (at, corner) in solid.Corners.Index()) sets.Union(corner, solid.Corners[at - (at % 3)]);
        var corners = solid.Corners.ToLookup(sets.Find);
        return [.. ByDistance(solid, centre).Select(sets.Find).Distinct().Select(shell => Compact(solid.Points, corners[shell]))];
    }

    private int[] ByDistance(Mesh solid, Vec3 centre) => [.. solid.Corners.Distinct().OrderBy(vertex => (Lens.See(solid.Points[vertex]) - centre).Length)];
}
