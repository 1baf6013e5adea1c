using RobustGeom.Meshes;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// The coordinates in which a turning solid is swept: of a moderate scale and, if all turns are about one slanted axis, with that as z.
/// A face across the axis then stays exactly in its plane. Otherwise rounding would push it to and fro, and it would leave a copy at each step.
/// </summary>
internal sealed class WorkingFrame
{
    private readonly Placement? upright;

    /// <summary>The poses must be normalized.</summary>
    public WorkingFrame(Mesh solid, Pose[] path)
    {
        Power = Scaling.PowerFor([.. solid.Points, .. path.Select(pose => pose.Translation)]);
        Pose turned = Array.Find(path, pose => pose.Degrees.Sign != 0);
        if (!Array.TrueForAll(path, pose => new Leg(turned, pose).FixedAxis is not null)) return;
        Vec3 z = new Leg(turned, turned).FixedAxis!.Value;
        if (z.Abs.X + z.Abs.Y + z.Abs.Z != 1) upright = Placement.Upright(z);
    }

    /// <summary>Lengths are multiplied by 2 to this power.</summary>
    public int Power { get; }

    public Vec3 Into(in ExactPoint point) => upright?.Turned(point.ScaleB(Power).Rounded) ?? point.ScaleB(Power).Rounded;

    public Pose Into(in Pose pose) => new(
        Into(pose.Translation).ToPoint(), upright is { Z: var axis } ? new(0, 0, Math.Sign(axis.Dot(pose.Axis.Rounded))) : pose.Axis, pose.Degrees);

    /// <summary>By a linear map that is applied exactly, so a clean solid stays clean.</summary>
    public Mesh Back(Mesh solid) =>
        (upright is { } rows ? new(Array.ConvertAll(solid.Points, point => Combined(rows, point)), solid.Corners, null) { IsResolved = solid.IsResolved } : solid).ScaleB(-Power);

    private static ExactPoint Combined(in Placement rows, in ExactPoint point)
    {
        using var scope = Scratch.Open();
        DyadicVector shares = point.Numerators;
        return ExactPoint.FromHomogeneous(
            (DyadicVector.Of(rows.X.ToPoint()) * shares.X) + (DyadicVector.Of(rows.Y.ToPoint()) * shares.Y) + (DyadicVector.Of(rows.Z.ToPoint()) * shares.Z), point.Weight);
    }
}
