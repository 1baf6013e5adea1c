using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>The motion between two normalized poses. The translation changes linearly, and so does the unit axis times the angle.</summary>
internal sealed class Leg(Pose from, Pose to)
{
    private readonly Vec3 start = TurnOf(from), end = TurnOf(to);

    public bool Turns { get; } = !from.TurnsAs(to);

    /// <summary>No direction in the solid turns through more radians than this.</summary>
    public double Angle => Turns ? double.DegreesToRadians((end - start).Length) : 0;

    /// <summary>The larger of the two poses' angles in radians, with which the rounding of the angles between them grows.</summary>
    public double LargestAngle => Turns ? double.DegreesToRadians(Math.Max(from.Degrees.ToDouble(), to.Degrees.ToDouble())) : 0;

    /// <summary>The unit axis, if both poses have the same.</summary>
    public Vec3? FixedAxis { get; } =
        from.Degrees.Sign == 0 ? UnitAxis(to)
        : to.Degrees.Sign == 0 || from.Axis == to.Axis || from.Axis == ExactPoint.FromRationals(-to.Axis.X, -to.Axis.Y, -to.Axis.Z) ? UnitAxis(from)
        : null;

    /// <summary>How far the points are from the fixed axis at most, or else from the origin.</summary>
    public double Radius(Vec3[] points) => points.Max(point => (FixedAxis?.Cross(point) ?? point).Length);

    /// <summary>After so many of a number of equal steps.</summary>
    public Placement After(int step, int steps)
    {
        double share = (double)step / steps;
        Vec3 first = from.Translation.Rounded, last = to.Translation.Rounded;
        return step == steps ? Placement.Of(to) : Placement.Of(start + ((end - start) * share), first + ((last - first) * share));
    }

    private static Vec3 UnitAxis(in Pose pose) => pose.Degrees.Sign == 0 ? default : (Vec3)pose.Axis.Rounded / ((Vec3)pose.Axis.Rounded).Length;

    private static Vec3 TurnOf(in Pose pose) => UnitAxis(pose) * pose.Degrees.ToDouble();
}
