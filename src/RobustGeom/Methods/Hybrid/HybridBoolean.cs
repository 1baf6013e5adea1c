using Microsoft.Extensions.Logging;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>A result, with the size of the octree and the number of voxels that were contoured.</summary>
internal sealed record HybridResult(Mesh Mesh, int Cells, int CriticalCells);

/// <summary>
/// Pavić, Campen and Kobbelt, "Hybrid Booleans": a whole CSG expression is evaluated on one adaptive octree, the voxels in which
/// surfaces meet are contoured, and the input is kept everywhere else. The result is closed, and differs from the truth only in those voxels.
/// </summary>
internal static partial class HybridBoolean
{
    public const int LeastDepth = 1, DefaultDepth = 8, MostDepth = 16;

    private const int Attempts = 16;

    /// <exception cref="InvalidOperandException">An operand is not closed, or a face uses a missing or non-finite vertex.</exception>
    public static Mesh Compute(BooleanOperation operation, IReadOnlyList<Mesh> operands, int depth, ILogger? logger = null, CancellationToken cancellation = default) =>
        Evaluate(Formula.Of(operation, Enumerable.Range(0, operands.Count).Select(Formula.Of)), operands, depth, logger, cancellation).Mesh;

    /// <inheritdoc cref="Compute"/>
    public static HybridResult Evaluate(Formula formula, IReadOnlyList<Mesh> operands, int depth, ILogger? logger = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(depth, LeastDepth);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(depth, MostDepth);
        Scene scene = new(operands, cancellation);
        for (int attempt = 0; ; attempt++)
        {
            try
            {
                HybridResult result = Extract(scene, new(scene.Bounds, depth, attempt), formula, cancellation);
                if (logger is not null) LogCells(logger, result.Cells, result.CriticalCells);
                return result;
            }
            catch (Grid.AlignedException)
            {
                if (attempt == Attempts) throw new InvalidInputException("the operands touch every grid that was tried; choose another depth");
            }
        }
    }

    /// <summary>The side of a voxel, for operands that are valid.</summary>
    public static double VoxelSize(IReadOnlyList<Mesh> operands, int depth)
    {
        var (bounds, exponent) = Scene.FrameOf(operands);
        return Math.Min(Math.ScaleB(Grid.VoxelFor(bounds, depth), exponent), double.MaxValue);
    }

    /// <summary>The most that a voxel's diagonal can be, as a share of the operands' largest coordinate, rounded up to a thousandth.</summary>
    public static double RelativeTolerance(int depth) => Math.Ceiling(2000 * Math.Sqrt(3) / ((1 << depth) - 1)) / 1000;

    private static HybridResult Extract(Scene scene, Grid grid, Formula formula, CancellationToken cancellation)
    {
        Octree octree = new(scene, grid, formula, cancellation);
        Seams seams = new(scene, grid);
        GridCuts cuts = new(scene, grid);
        Contour contour = new(scene, grid, cuts);
        CriticalRegion region = new(octree, seams, contour, new(scene, cuts), cancellation);
        DualSurface dual = new(region, cuts, new(scene, grid, seams), cancellation);
        List<int> kept = new Clipping(scene, cuts, dual.Rim, cancellation).Kept(formula, point => region.Holds(grid.VoxelOf(point)), cancellation);
        int[] corners = [.. kept, .. dual.CornerList];
        if (!SharedEdges.AreBalanced(corners)) throw new InvalidOperationException("The contour does not join the clipped input.");

        List<ExactPoint> points = [];
        int[] numbers = new int[cuts.Count + dual.Vertices.Count];
        foreach (ref int vertex in corners.AsSpan())
        {
            if (numbers[vertex] == 0)
            {
                // A sample may stray past the bounds, and so past the largest double.
                Vec3 point = vertex < cuts.Count ? cuts[vertex].Nearest : dual.Vertices[vertex - cuts.Count];
                points.Add(new(Restored(point, 0), Restored(point, 1), Restored(point, 2)));
                numbers[vertex] = points.Count;
            }

            vertex = numbers[vertex] - 1;
        }

        return new(new([.. points], corners, null), octree.CellCount, region.Cells.Count);

        double Restored(Vec3 point, int axis) => Math.ScaleB(Math.Clamp(point[axis], scene.Bounds.Min[axis], scene.Bounds.Max[axis]), scene.Exponent);
    }

    [LoggerMessage(LogLevel.Debug, "Octree: {Cells} cells, {Critical} of them critical")]
    private static partial void LogCells(ILogger logger, int cells, int critical);
}
