using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>A pose in doubles: the rows of its rotation, and its translation. A turn about a coordinate axis keeps that coordinate exactly.</summary>
internal readonly record struct Placement(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Shift)
{
    /// <summary>Whole turns are taken off exactly, so a path that closes on itself does so here too.</summary>
    public static Placement Of(in Pose pose)
    {
        double[] rows = [.. Transform.Rotation([pose.Axis.X, pose.Axis.Y, pose.Axis.Z], pose.Degrees).Entries.ToArray().Select(entry => entry.ToDouble())];
        return new(new(rows[0], rows[1], rows[2]), new(rows[4], rows[5], rows[6]), new(rows[8], rows[9], rows[10]), pose.Translation.Rounded);
    }

    /// <summary>By Rodrigues' formula, from a vector along the axis whose length is the angle in degrees.</summary>
    public static Placement Of(Vec3 turn, Vec3 shift)
    {
        // The square of a smaller angle would underflow.
        double degrees = turn.LargestMagnitude > Binary64.UnitRoundoff ? turn.Length : 0;
        var (x, y, z) = degrees > 0 ? turn / degrees : default;
        var (sine, cosine) = double.SinCosPi(degrees / 180);
        double rest = 1 - cosine;
        return new(
            new(Diagonal(x), (rest * x * y) - (sine * z), (rest * x * z) + (sine * y)),
            new((rest * x * y) + (sine * z), Diagonal(y), (rest * y * z) - (sine * x)),
            new((rest * x * z) - (sine * y), (rest * y * z) + (sine * x), Diagonal(z)),
            shift);

        double Diagonal(double part) => (part * part) + (cosine * (1 - (part * part)));
    }

    /// <summary>A rotation that takes a unit vector to the z axis.</summary>
    public static Placement Upright(Vec3 z)
    {
        Vec3 across = z.Cross(z.DominantAxis == 0 ? new(0, 1, 0) : new(1, 0, 0)), x = across / across.Length;
        return new(x, z.Cross(x), z, default);
    }

    public static Placement operator -(in Placement a, in Placement b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.Shift - b.Shift);

    public Vec3 Turned(Vec3 vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    public Vec3 Placed(Vec3 point) => Turned(point) + Shift;
}
