using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>Places the vertex of a sheet of the contour inside its voxel: on a corner, or else on a seam or crease, or else on a face.</summary>
internal sealed class Samples(Scene scene, Grid grid, Seams seams)
{
    // In voxels: how far from its planes a fitted feature may be, and what still counts as lying on them.
    private const double Misfit = 0.1, Flat = 1e-6;

    /// <param name="cell">The voxel.</param>
    /// <param name="rim">The points in which the sheet leaves it.</param>
    /// <param name="triangles">The triangles that those lie on.</param>
    /// <param name="isAlone">Whether it is the voxel's only sheet, so that every seam there is its own.</param>
    public Vec3 Place(Cell cell, List<Vec3> rim, List<int> triangles, bool isAlone)
    {
        Vec3 mean = Cube.Mean(rim);
        if (triangles.TrueForAll(triangle => Math.Abs(scene.Normal(triangle).Dot(scene.Normal(triangles[0]))) > 1 - 1e-14)
            && rim.TrueForAll(point => Math.Abs(scene.Normal(triangles[0]).Dot(point - mean)) < Flat * grid.Voxel))
        {
            return mean;
        }

        Cube cube = grid.CubeAt(cell.Corner, 1);
        PlaneFit fit = new(triangles.ConvertAll(PlaneOf), mean);
        if (IsCorner(fit, cube)) return fit.Point;

        List<(Seam Seam, Vec3 Point)> creases = [];
        foreach (Seam seam in seams.In(cell))
        {
            if (seam.Segment is not var (from, to) || !(isAlone || triangles.Contains(seam.First) || triangles.Contains(seam.Second))) continue;
            Vec3 point = Nearest(from, to, cube.Middle);
            if (seams.Bounds(cell, point, scene.Normal(seam.First), scene.Normal(seam.Second))) creases.Add((seam, point));
        }

        List<Vec3> candidates = creases.ConvertAll(crease => crease.Point);
        if (creases.Count > 0)
        {
            // A face may end in the voxel without reaching any of its edges.
            PlaneFit wider = new([.. triangles.Union(creases.SelectMany(crease => (int[])[crease.Seam.First, crease.Seam.Second])).Select(PlaneOf)], mean);
            if (IsCorner(wider, cube)) return wider.Point;
        }

        Vec3 reach = fit.Free * (2 * grid.Voxel);
        if (fit.Rank == 2 && cube.Clip(fit.Point - reach, fit.Point + reach) is var (start, end) && fit.ErrorAt(fit.Point) < Misfit * grid.Voxel)
        {
            candidates.Add(Nearest(start, end, cube.Middle));
        }

        if (candidates.Count > 0) return candidates.MinBy(point => fit.ErrorAt(point) + (Misfit * (point - cube.Middle).Length));
        return triangles.Select(triangle => scene.PointOn(triangle, cube) ?? mean).MinBy(point => (point - mean).Length);
    }

    // It keeps off the ends, which may be on a face that the next voxel's sample shares.
    private static Vec3 Nearest(Vec3 from, Vec3 to, Vec3 point)
    {
        Vec3 along = to - from;
        return along.Dot(along) == 0 ? from : from + (along * Math.Clamp(along.Dot(point - from) / along.Dot(along), 0.1, 0.9));
    }

    private bool IsCorner(PlaneFit fit, Cube cube) => fit.Rank == 3 && cube.Holds(fit.Point) && fit.ErrorAt(fit.Point) < Misfit * grid.Voxel;

    private (Vec3 Normal, Vec3 Point) PlaneOf(int triangle) => (scene.Normal(triangle), scene.Corner(triangle, 0));
}
