using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The finest level of the octree. It is shifted by odd fractions of a voxel, so that no input feature falls exactly on it.</summary>
internal sealed class Grid
{
    // The largest coordinate is near 1, so this leaves some twenty bits to place the grid within a voxel.
    private const double SmallestVoxel = 1.0 / (1 << 30);

    private readonly Vec3 origin;

    public Grid(Box bounds, int depth, int attempt)
    {
        (Side, Voxel) = (1 << depth, VoxelFor(bounds, depth));
        origin = (Vec3)bounds.Min - (new Vec3(Shift(2), Shift(3), Shift(7)) * Voxel);

        double Shift(int prime) => 0.2 + (0.6 * ((attempt + 1) * Math.Sqrt(prime) % 1));
    }

    /// <summary>The number of voxels along each axis.</summary>
    public int Side { get; }

    public double Voxel { get; }

    public ExactPoint this[Site corner] => new(origin.X + (corner.X * Voxel), origin.Y + (corner.Y * Voxel), origin.Z + (corner.Z * Voxel));

    public static double VoxelFor(Box bounds, int depth) => Math.Max(((Vec3)bounds.Max - bounds.Min).LargestMagnitude / ((1 << depth) - 1), SmallestVoxel);

    /// <summary>A sign that the grid's shift should have kept from being zero.</summary>
    public static int Strict(int sign) => sign != 0 ? Math.Sign(sign) : throw new AlignedException();

    public static int Strict(Sign sign) => Strict((int)sign);

    public Cube CubeAt(Site corner, int side) => new(origin + (new Vec3(corner.X + (side / 2.0), corner.Y + (side / 2.0), corner.Z + (side / 2.0)) * Voxel), side * Voxel / 2);

    public Site VoxelOf(in ExactPoint point)
    {
        Vec3 near = ((Vec3)point.Nearest - origin) / Voxel;
        Site corner = new((int)Math.Round(near.X), (int)Math.Round(near.Y), (int)Math.Round(near.Z));
        for (int axis = 0; axis < 3; axis++)
        {
            if (ExactPoint.Compare(point, this[corner], axis) < 0) corner = corner.Moved(axis, -1);
        }

        return corner;
    }

    /// <summary>The input touches the grid without crossing it. Another shift will do.</summary>
    internal sealed class AlignedException : Exception;
}
