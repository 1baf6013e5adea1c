using RobustGeom.Booleans;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Methods.PlaneBsp.Planes;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>The work inside one cell: a BSP for each operand, their merger, and the boundary.</summary>
/// <remarks>With no operation there is one operand, the labels stay winding numbers, and all of its surface is extracted.</remarks>
internal sealed class CellSolver(Scene scene, Localization localization, BooleanOperation? operation, CancellationToken cancellation)
{
    private readonly Facets facets = new(scene, localization.Cells, cancellation);

    /// <summary>For the leader of each patch, its <see cref="Fragment.Rise"/>, once its cell is solved.</summary>
    public int[] PatchRises { get; } = new int[scene.Count];

    public bool Keeps(int rise) => rise != 0 || operation is null;

    /// <summary>Adds the fragments of the cut triangles. Cells may be solved side by side.</summary>
    public void Solve(Cell cell, List<Fragment> fragments)
    {
        Walls walls = new(cell.Box);
        List<ConvexPolygon> polygons = [];
        foreach (int triangle in cell.Triangles)
        {
            if (walls.Clip(facets[triangle]) is { } part) polygons.Add(part);
        }

        Bsp tree = TreeOf(cell, walls, polygons);
        List<(ConvexPolygon Piece, int Rise)> found = [];
        for (int at = 0; at < polygons.Count; at++)
        {
            cancellation.ThrowIfCancellationRequested();
            int triangle = polygons[at].Triangle, facing = facets.Facing(triangle);
            found.Clear();
            if (localization.Decides(cell, triangle))
            {
                tree.Extract(polygons[at], found);
                PatchRises[triangle] = found.Count == 0 ? 0 : facing * Math.Sign(found[0].Rise);
            }
            else if (localization.Roles[triangle] == Role.Cut && tree.Plane is not null)
            {
                foreach (ConvexPolygon part in Uncovered(polygons, at)) tree.Extract(part, found);
                foreach (var (piece, rise) in found)
                {
                    if (!Keeps(rise)) continue;
                    foreach (var (corner, _) in piece.Sides) corner.Locate();
                    fragments.Add(new(piece, facing * Math.Sign(rise)));
                }
            }
        }
    }

    private Bsp TreeOf(Cell cell, Walls walls, List<ConvexPolygon> polygons)
    {
        BspBuilder builder = new(facets, walls, cancellation);
        if (operation is not { } chosen) return builder.Build(polygons, cell.Windings[0]);

        var trees = new Bsp[scene.OperandCount];
        for (int operand = 0, start = 0, end = 0; operand < trees.Length; operand++, start = end)
        {
            while (end < polygons.Count && scene.Operands[polygons[end].Triangle] == operand) end++;
            trees[operand] = builder.Build(polygons[start..end], cell.Windings[operand]).Relabelled(winding => winding > 0 ? 1 : 0);
        }

        if (trees.Count(tree => tree.Plane is not null) > 1) trees = Array.ConvertAll(trees, builder.WithSections);
        return trees.Aggregate(new BspMerger(chosen, cancellation).Merge);
    }

    /// <summary>A polygon less the earlier ones in its plane, so that each place is extracted once, and for the same triangle in every cell.</summary>
    private List<ConvexPolygon> Uncovered(List<ConvexPolygon> polygons, int at)
    {
        ConvexPolygon polygon = polygons[at];
        List<ConvexPolygon> parts = [polygon];
        for (int earlier = 0; earlier < at && parts.Count > 0; earlier++)
        {
            int other = polygons[earlier].Triangle;
            if (polygons[earlier].Support != polygon.Support || localization.Roles[other] != Role.Cut || !scene.Boxes[other].Meets(scene.Boxes[polygon.Triangle])) continue;
            if (IsOutside(polygon, facets[other]) || IsOutside(polygons[earlier], facets[polygon.Triangle])) continue;
            List<ConvexPolygon> left = [];
            foreach (ConvexPolygon part in parts) Subtract(part, facets[other], left);
            parts = left;
        }

        return parts;
    }

    private static bool IsOutside(ConvexPolygon polygon, ConvexPolygon facet) =>
        !polygon.Reaches(facet.Sides[0].Bound, -1) || !polygon.Reaches(facet.Sides[1].Bound, -1) || !polygon.Reaches(facet.Sides[2].Bound, -1);

    private static void Subtract(ConvexPolygon polygon, ConvexPolygon facet, List<ConvexPolygon> left)
    {
        if (IsOutside(polygon, facet))
        {
            left.Add(polygon);
            return;
        }

        ConvexPolygon? rest = polygon;
        for (int side = 0; side < 3 && rest is not null; side++)
        {
            (ConvexPolygon? outside, rest) = rest.Split(facet.Sides[side].Bound);
            if (outside is not null) left.Add(outside);
        }
    }
}
