using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>Coordinates in which all the operands lie within 1 of the origin, so that one absolute ε suits any size and place.</summary>
internal readonly record struct Frame(Vec3 Origin, int Exponent)
{
    public static Frame Around(IEnumerable<Mesh> meshes)
    {
        Box box = meshes.SelectMany(mesh => mesh.Corners.Select(vertex => mesh.Points[vertex].Nearest)).Aggregate(Box.Nothing, (all, point) => all.Including(point));
        if (box == Box.Nothing) return default;
        Vec3 origin = new(Start(box.Min.X, box.Max.X), Start(box.Min.Y, box.Max.Y), Start(box.Min.Z, box.Max.Z));
        return new(origin, Math.ILogB(Math.Max(Math.Max((box.Min - origin).LargestMagnitude, (box.Max - origin).LargestMagnitude), double.Epsilon)) + 1);

        // Only a range that spans less than a factor of two is moved, since then subtracting rounds nothing.
        static double Start(double min, double max) => min > max / 2 && min > 0 ? min : max < min / 2 && max < 0 ? max : 0;
    }

    public Vec3 Enter(Point3 point) => Scaled(point - Origin, -Exponent);

    public Point3 Leave(Vec3 point) => (Scaled(point, Exponent) + Origin).ToPoint();

    private static Vec3 Scaled(Vec3 vector, int power) => new(Math.ScaleB(vector.X, power), Math.ScaleB(vector.Y, power), Math.ScaleB(vector.Z, power));
}
