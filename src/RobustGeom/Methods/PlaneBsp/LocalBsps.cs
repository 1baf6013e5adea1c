using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Methods.PlaneBsp.Stitching;
using RobustGeom.Methods.PlaneBsp.Trees;
using RobustGeom.Support;

namespace RobustGeom.Methods.PlaneBsp;

/// <summary>One run of the paper's scheme: localize, solve each critical cell, and connect.</summary>
/// <param name="Surface">Welded triangles that meet only in shared vertices and edges, each with its lower label in front.</param>
/// <param name="IsLevel">For each triangle, whether it has the same label on both sides. Never so in a Boolean.</param>
/// <param name="CriticalCells">The cells that an intersecting triangle passes through.</param>
internal sealed record LocalBsps(Mesh Surface, List<bool> IsLevel, int CriticalCells)
{
    private const int CellsPerBatch = 32;

    /// <summary>
    /// With no operation, the whole surface of one operand, cut where it crosses itself.
    /// To cut everything is to send even the triangles that intersect nothing through the BSPs.
    /// </summary>
    public static LocalBsps Run(BooleanOperation? operation, IReadOnlyList<Mesh> operands, bool cutsEverything, CancellationToken cancellation)
    {
        Scene scene = new(operands, cancellation);
        Localization localization = new(scene, cutsEverything, cancellation);
        CellSolver solver = new(scene, localization, operation, cancellation);
        List<Fragment>[] batches = Work.Gather(localization.Cells.Count, CellsPerBatch, (start, end) =>
        {
            List<Fragment> fragments = [];
            for (int cell = start; cell < end; cell++) solver.Solve(localization.Cells[cell], fragments);
            return fragments;
        }, cancellation);

        SurfaceBuilder surface = new(scene.Points.Length);
        for (int triangle = 0; triangle < scene.Count; triangle++)
        {
            int rise = solver.PatchRises[localization.Leaders[triangle]];
            if (localization.Roles[triangle] == Role.Whole && solver.Keeps(rise)) surface.Add(scene.Point(triangle, 0), scene.Point(triangle, 1), scene.Point(triangle, 2), rise);
        }

        Complex complex = new([.. batches.SelectMany(batch => batch)], cancellation);
        foreach (Outline outline in Outlines.Of(complex, cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            int axis = scene.ViewAxis(outline.Triangle);
            surface.Add(outline, complex.Joints, axis, scene.Turn(outline.Triangle, axis));
        }

        return new(surface.ToMesh(-scene.Power), surface.IsLevel, localization.CriticalCount);
    }

    /// <summary>The last check on a result. A failure is our own fault, never the operands'.</summary>
    public static Mesh Closed(Mesh result) => new EdgeRings(result.Corners).Unbalanced() is [var (from, to), ..]
        ? throw new InvalidOperationException($"The stitched surface is open at the edge from {result.Points[from].Nearest} to {result.Points[to].Nearest}.")
        : result;
}
