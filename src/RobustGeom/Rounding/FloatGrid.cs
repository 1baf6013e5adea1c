using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Rounding;

/// <summary>The points that one floating-point format can hold.</summary>
internal sealed record FloatGrid(string Name, int FractionBits, int LeastExponent)
{
    public static FloatGrid Doubles { get; } = new("doubles", 52, -1022);

    public static FloatGrid Floats { get; } = new("float32", 23, -126);

    /// <summary>Infinite where the point is out of range.</summary>
    public ExactPoint Nearest(in ExactPoint point) => FractionBits == Doubles.FractionBits ? point.Nearest : point.NearestFloats();

    public bool Holds(in ExactPoint point) => point.IsDouble && Nearest(point) == point;

    public bool Holds(Mesh mesh) => mesh.Points.All(point => Holds(point));

    /// <summary>Why the mesh lies outside the format's range, or null if it does not. One that is all subnormal would lose its digits.</summary>
    public string? RangeFault(Mesh mesh) =>
        !mesh.Points.All(point => Nearest(point).IsFinite) ? $"a coordinate is too large for the range of {Name}"
        : Math.ILogB(SizeOf(mesh)) < LeastExponent && !Holds(mesh) ? $"the solid is too small for the range of {Name}"
        : null;

    public int UlpExponent(Mesh mesh) => UlpExponent(SizeOf(mesh));

    /// <summary>The power of two that is one unit in the last place of a number of this size.</summary>
    public int UlpExponent(double size) => Math.Max(Math.ILogB(size), LeastExponent) - FractionBits;

    /// <summary>At least the distance from a point to <see cref="Nearest"/>, in units of 2^<paramref name="unit"/>.</summary>
    public double RoundingError(in ExactPoint point, int unit)
    {
        Point3 from = point.Nearest, to = Nearest(point).Nearest;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            double error = Math.ScaleB(Math.Abs(from[axis] - to[axis]), -unit);
            if (!point.IsDoubleOn(axis)) error += Math.ScaleB(0.5, Doubles.UlpExponent(from[axis]) - unit);
            squared += error * error;
        }

        return Math.Sqrt(squared);
    }

    private static double SizeOf(Mesh mesh) => mesh.Points.Select(point => ((Vec3)point.Nearest).LargestMagnitude).DefaultIfEmpty().Max();
}
