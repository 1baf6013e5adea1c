using RobustGeom.Points;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Shrinking;

/// <summary>The moves that take elements from a construction's operands.</summary>
internal static class ConstructionMoves
{
    public static IEnumerable<Problem> Of(Pass pass, Construction problem, Lens lens) => problem switch
    {
        { Cloud: { } points } => pass == Pass.DropVertices ? Thinned(points, lens).Select(kept => problem with { Cloud = kept }) : [],
        { Solids.Count: > 0 } => new SolidMoves(lens).Of(pass, problem.Solids).Select(solids => problem with { Solids = solids }),
        _ => new PlanarMoves(lens).Of(pass, problem.Shapes).Select(shapes => problem with { Shapes = shapes }),
    };

    /// <summary>Fewer points, the farthest from the focus going first. The rest keep their order, on which a fault may depend.</summary>
    private static IEnumerable<ExactPoint[]> Thinned(ExactPoint[] points, Lens lens) =>
        Strides.Of([.. Enumerable.Range(0, points.Length).OrderBy(at => (lens.See(points[at]) - (lens.Focus ?? default)).Length)])
            .Select(dropped => points.Where((_, at) => !dropped.Contains(at)).ToArray());
}
