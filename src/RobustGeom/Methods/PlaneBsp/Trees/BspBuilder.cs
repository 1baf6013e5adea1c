using System.Runtime.CompilerServices;
using RobustGeom.Methods.PlaneBsp.Planes;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>
/// Builds the BSP of one operand in one cell, with winding numbers at its leaves. The way that a polygon faces would not tell inside from
/// outside where an operand overlaps itself, so the numbers spread from the cell's corner, across one sample point of each splitter.
/// </summary>
internal sealed class BspBuilder(Facets facets, Walls walls, CancellationToken cancellation)
{
    public Bsp Build(List<ConvexPolygon> polygons, int seedWinding) => Build(polygons, null, seedWinding);

    /// <summary>The same tree, with the section of each node.</summary>
    public Bsp WithSections(Bsp tree) => WithSections(tree, []);

    /// <summary>The winding number is that at the sample point of the known polygon, or else at the cell's corner.</summary>
    private Bsp Build(List<ConvexPolygon> polygons, ConvexPolygon? known, int winding)
    {
        if (polygons.Count == 0) return new(winding);
        cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        ConvexPolygon splitter = polygons[polygons.Count / 2];
        Plane plane = splitter.Support;
        List<ConvexPolygon> ahead = [], behind = [];
        int rise = 0;
        foreach (ConvexPolygon polygon in polygons)
        {
            if (polygon.Support == plane)
            {
                if (polygon == splitter || Covers(facets[polygon.Triangle], splitter)) rise += facets.Facing(polygon.Triangle);
                continue;
            }

            var (front, back) = polygon.Split(plane);
            if (front is not null) ahead.Add(front);
            if (back is not null) behind.Add(back);
        }

        int side = known?.SideOfSample(plane) ?? walls.SideOfSeed(plane);
        Bsp near = Build(side > 0 ? ahead : behind, known, winding);
        Bsp far = Build(side > 0 ? behind : ahead, splitter, near.LabelAt(splitter) + (side * rise));
        return side > 0 ? new(plane, near, far) : new(plane, far, near);
    }

    private static bool Covers(ConvexPolygon facet, ConvexPolygon sampled) =>
        sampled.SideOfSample(facet.Sides[0].Bound) < 0 && sampled.SideOfSample(facet.Sides[1].Bound) < 0 && sampled.SideOfSample(facet.Sides[2].Bound) < 0;

    private Bsp WithSections(Bsp node, List<(Plane Plane, int Side)> path)
    {
        if (node.Plane is not { } plane) return node;
        cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        ConvexPolygon section = walls.Section(plane);
        for (int above = path.Count - 1; above >= 0; above--) section = section.Clip(path[above].Plane, path[above].Side)!;
        path.Add((plane, 1));
        Bsp front = WithSections(node.Front, path);
        path[^1] = (plane, -1);
        Bsp back = WithSections(node.Back, path);
        path.RemoveAt(path.Count - 1);
        return new(plane, front, back, section);
    }
}
