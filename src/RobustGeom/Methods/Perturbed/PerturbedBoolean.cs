using Microsoft.Extensions.Logging;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Perturbation.Moving;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.Perturbed;

/// <summary>
/// A Boolean of solids in plain doubles, made safe by Raab's controlled perturbation. It is the Boolean of the perturbed operands,
/// so it is right wherever a point is farther than delta from their surfaces.
/// </summary>
internal static class PerturbedBoolean
{
    public const string Name = "perturbed";

    /// <summary>The most that delta can be, as a part of the largest coordinate.</summary>
    public const double RelativeDelta = 1e-5;

    private const double SpeckShare = 1e-7;

    /// <exception cref="InvalidInputException">An operand is broken or open, or out of the range of doubles.</exception>
    /// <exception cref="Perturbation.PerturbationException">The operands are too crowded for the limit on delta.</exception>
    public static (Mesh Result, double Delta) Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, ILogger? logger = null, CancellationToken cancellation = default)
    {
        var closed = new Mesh[operands.Count];
        foreach (var (index, operand) in operands.Index())
        {
            Surfaces.RequireDoubleRange(operand, index);
            closed[index] = operand.Triangulated().Welded();
            SimpleSolid.RequireClosed(closed[index].Points, closed[index].Corners, index);
        }

        double collapsed = CollapseSpecks(closed);
        var (result, delta) = PerturbedCells.Compute(closed, cells => cells.Boundary(windings => windings.IsInside(operation, closed.Length)), RelativeDelta, logger, cancellation);
        return (result, Math.Max(delta, collapsed));
    }

    /// <summary>
    /// A shell that is smaller than the moves would become a tangle in which all facets cross. It is shrunk to a point instead,
    /// where it bounds nothing. Returns how far that moves a vertex.
    /// </summary>
    private static double CollapseSpecks(Mesh[] operands)
    {
        Surfaces all = new(operands);
        double[] widths = [.. Enumerable.Range(0, all.Facets.Count).Select(WidthOf)];
        double limit = SpeckShare * Math.Min(all.Extent, double.MaxValue);
        if (!Array.Exists(widths, width => width < limit)) return 0;
        var kept = all.CornerList.Index().Where(corner => widths[all.SurfaceOf[corner.Item]] >= limit).ToLookup(corner => all.Sources[corner.Index / 3], corner => corner.Item);
        for (int operand = 0; operand < operands.Length; operand++) operands[operand] = new(all.Points, [.. kept[operand]]);
        return widths.Where(width => width < limit).Max();

        // Twice the longest side is more than the diagonal.
        double WidthOf(int surface)
        {
            Box box = Box.Nothing;
            foreach (int facet in all.Facets[surface]) box = all.CornerList[(3 * facet)..((3 * facet) + 3)].Aggregate(box, (grown, vertex) => grown.Including(all.Points[vertex].Rounded));
            return 2 * ((Vec3)box.Max - box.Min).LargestMagnitude;
        }
    }
}
