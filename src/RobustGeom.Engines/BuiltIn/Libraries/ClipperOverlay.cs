using Clipper2Lib;
using RobustGeom.Booleans;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Engines.BuiltIn.Libraries;

/// <summary>Clipper2's Booleans and triangulation, through its double API on the finest grid that it offers.</summary>
internal static class ClipperOverlay
{
    public const int Decimals = 8;

    // 2^23 is 8.4e14 steps of the grid. Its integers reach further, but it finds crossings in doubles, which would then skip steps.
    private const int RangeBits = 23;

    /// <summary>
    /// Ten steps of the grid, which is 1e-8, or under 2.4e-15 of the largest coordinate once that has been scaled into range.
    /// It rounds vertices and crossings, joins edges that pass within a step, and drops triangles with a side under two.
    /// </summary>
    public static Tolerance Tolerance => new(Relative: 2.4e-14, Absolute: 1e-7);

    public static PlanarShape Compute(BooleanOperation operation, IReadOnlyList<PlanarShape> operands)
    {
        int excess = Excess(PlanarJudge.LargestCoordinate(operands));
        var clipType = operation switch
        {
            BooleanOperation.Union => ClipType.Union,
            BooleanOperation.Intersection => ClipType.Intersection,
            BooleanOperation.Difference => ClipType.Difference,
            _ => ClipType.Xor,
        };
        return operands.Aggregate((subject, clip) =>
        {
            var (clipper, tree) = (new ClipperD(Decimals), new PolyTreeD());
            clipper.AddSubject(Paths(subject, excess));
            clipper.AddClip(Paths(clip, excess));

            // Even-odd reads a valid shape rightly whichever way its rings turn, even if rounding turns a sliver over.
            return clipper.Execute(clipType, Clipper2Lib.FillRule.EvenOdd, tree)
                ? new(Polygons(tree))
                : throw new InvalidOperationException("ClipperD.Execute returned false.");
        });

        // The children of the root or of a hole are shells, and those of a shell are its holes.
        IEnumerable<Polygon> Polygons(PolyPathD outside) => Children(outside).SelectMany(shell =>
            Children(shell).SelectMany(Polygons).Prepend(new(Children(shell).Prepend(shell).Select(node => Ring(node.Polygon!, excess)))));
    }

    public static PlanarShape Triangulate(PlanarShape shape)
    {
        int excess = Excess(PlanarJudge.LargestCoordinate([shape]));
        var outcome = Clipper.Triangulate(Paths(shape, excess), Decimals, out PathsD triangles);
        return outcome is TriangulateResult.success or TriangulateResult.noPolygons
            ? new(triangles.Select(triangle => new Polygon([Ring(triangle, excess)])))
            : throw new InvalidOperationException($"Clipper.Triangulate returned {outcome}.");
    }

    // Keeping coordinates in range is the caller's duty. A power of two does it with no rounding.
    public static int Excess(double largestCoordinate) => Math.Max(0, Math.ILogB(Math.Max(1, largestCoordinate)) + 1 - RangeBits);

    public static PathsD Paths(PlanarShape shape, int excess) => [.. shape.Rings.Select(ring =>
        new PathD(ring.SkipLast(1).Select(p => new PointD(Math.ScaleB(p.Nearest.X, -excess), Math.ScaleB(p.Nearest.Y, -excess)))))];

    public static IEnumerable<ExactPoint2> Ring(PathD path, int excess) =>
        path.Concat(path.Take(1)).Select(p => new ExactPoint2(Math.ScaleB(p.x, excess), Math.ScaleB(p.y, excess)));

    private static IEnumerable<PolyPathD> Children(PolyPathD node) => Enumerable.Range(0, node.Count).Select(at => node[at]);
}
