using Clipper2Lib;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems.Constructions;
using FillRule = Clipper2Lib.FillRule;

namespace RobustGeom.Engines.BuiltIn.Libraries;

/// <summary>Clipper2's Minkowski sums and offsets, on the grid of <see cref="ClipperOverlay"/>.</summary>
internal static class ClipperConstructions
{
    public static Handler[] Handlers { get; } =
    [
        Handler.Of<PlanarSumProblem>([PlanarSumProblem.Name], problem => problem.AnsweredBy(Sum(problem))),
        Handler.Of<OffsetProblem>([OffsetProblem.Name], problem => problem.AnsweredBy(Offset(problem))),
    ];

    /// <summary>
    /// Clipper2 adds outlines, which leaves out the places where one shape lies wholly inside the other.
    /// So, as its users must, this unites those sums with each shape at a vertex of each ring of the other.
    /// </summary>
    private static PlanarShape Sum(PlanarSumProblem problem)
    {
        Grid grid = new(problem);
        Paths64 a = grid.Paths(problem.Shapes[0]), b = grid.Paths(problem.Shapes[1]);
        Clipper64 clipper = new();
        foreach (var (shape, other) in new[] { (a, b), (b, a) })
        {
            // Rounding may have turned a sliver over, which would then cancel what it lies on.
            Paths64 upright = Clipper.Union(shape, FillRule.EvenOdd);
            foreach (Path64 ring in other) clipper.AddSubject(Clipper.TranslatePaths(upright, ring[0].X, ring[0].Y));
        }

        foreach (Paths64 sum in a.SelectMany(first => b.Select(second => Clipper2Lib.Minkowski.Sum(second, first, isClosed: true)))) clipper.AddSubject(sum);
        PolyTree64 tree = new();
        return clipper.Execute(ClipType.Union, FillRule.NonZero, tree) ? grid.Shape(tree) : throw new InvalidOperationException("Clipper64.Execute returned false.");
    }

    private static PlanarShape Offset(OffsetProblem problem)
    {
        Grid grid = new(problem);
        ClipperOffset offset = new(arcTolerance: grid.Steps(problem.Error / 2));
        offset.AddPaths(grid.Paths(problem.Shapes[0]), JoinType.Round, EndType.Polygon);
        PolyTree64 tree = new();
        offset.Execute(grid.Steps(problem.Radius), tree);
        return grid.Shape(tree);
    }

    /// <summary>To Clipper2's integers and back, as its own double API goes, which has no tree of holes for these operations.</summary>
    private readonly struct Grid(Construction problem)
    {
        private readonly double scale = Math.ScaleB(Math.Pow(10, ClipperOverlay.Decimals), -ClipperOverlay.Excess(problem.LargestCoordinate));

        public double Steps(double length) => length * scale;

        public Paths64 Paths(PlanarShape shape) => Clipper.ScalePaths64(ClipperOverlay.Paths(Precisions.Tidied(shape), excess: 0), scale);

        public PlanarShape Shape(PolyTree64 tree) => new(Polygons(tree, scale));

        private static IEnumerable<Polygon> Polygons(PolyPath64 outside, double scale) => Children(outside).SelectMany(shell =>
            Children(shell).SelectMany(hole => Polygons(hole, scale))
                .Prepend(new(Children(shell).Prepend(shell).Select(node => ClipperOverlay.Ring(Clipper.ScalePathD(node.Polygon!, 1 / scale), excess: 0)))));

        private static IEnumerable<PolyPath64> Children(PolyPath64 node) => Enumerable.Range(0, node.Count).Select(at => node[at]);
    }
}
