using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Shrinking;

/// <summary>Reads and moves the points of any problem. Planar points lie at z = 0, and must stay there.</summary>
internal static class Coordinates
{
    public static IReadOnlyList<PlanarShape> ShapesOf(Problem problem) => problem switch
    {
        PlanarProblem planar => planar.Operands,
        ShapeProblem query => [query.Shape],
        Construction made => made.Shapes,
        _ => [],
    };

    public static IEnumerable<ExactPoint> PointsOf(Problem problem) => problem switch
    {
        SolidProblem solid => solid.Operands.SelectMany(operand => operand.Points),
        PredicateProblem predicate => predicate.Points.Select(point => (ExactPoint)point),
        CurvedProblem curved => curved.Operands.SelectMany(path => path.Pieces).SelectMany(piece => piece.Points.Skip(1)).Select(point => point.Lifted),
        Construction { Cloud: { } points } => points,
        Construction { Solids: [_, ..] solids } => solids.SelectMany(solid => solid.Points),
        _ => ShapesOf(problem).SelectMany(shape => shape.Rings).SelectMany(ring => ring.Skip(1)).Select(point => point.Lifted),
    };

    /// <summary>The problem on moved points. A solid that does not move stays the same object, and so is not checked again.</summary>
    public static Problem Moved(Problem problem, Func<ExactPoint, ExactPoint> map)
    {
        return problem switch
        {
            SolidProblem solid => solid with { Operands = [.. solid.Operands.Select(Solid)] },
            PlanarProblem planar => planar with { Operands = [.. planar.Operands.Select(Flat)] },
            ShapeProblem query => With(query, Flat(query.Shape)),
            PredicateProblem predicate => predicate with { Points = [.. predicate.Points.Select(point => map(point).Nearest)] },
            CurvedProblem curved => curved with { Operands = [.. curved.Operands.Select(path => path.Transformed(point => new(map(point.Lifted))))] },
            Construction made => made with { Cloud = made.Cloud?.Select(map).ToArray(), Solids = [.. made.Solids.Select(Solid)], Shapes = [.. made.Shapes.Select(Flat)] },
            _ => problem,
        };

        Mesh Solid(Mesh old) => old.Transformed(map) is var moved && moved.Points.SequenceEqual(old.Points) ? old : moved;

        PlanarShape Flat(PlanarShape shape) => shape.Transformed(point => new(map(point.Lifted)));
    }

    public static Problem With(ShapeProblem query, PlanarShape shape) => query with { Shape = shape };
}
