using RobustGeom.Numbers;

namespace RobustGeom.Points;

/// <summary>Where a solid stands: turned about the origin first, and then moved. The default leaves it as it is.</summary>
/// <param name="Translation">The move.</param>
/// <param name="Axis">The direction of the axis, of any length. It may be zero if the angle is.</param>
/// <param name="Degrees">Counter-clockwise, seen from the axis's tip. Along a path, 360 is a full turn away from 0.</param>
public readonly record struct Pose(ExactPoint Translation, ExactPoint Axis = default, Rational Degrees = default)
{
    /// <summary>Why this is no pose, or null.</summary>
    internal string? Defect =>
        !Translation.IsFinite || !Axis.IsFinite ? "a coordinate is not finite"
        : Degrees.Sign != 0 && Axis == default ? "the axis is zero"
        : null;

    /// <summary>The same pose, spelled in one way: with no negative angle, and an axis whose largest part is 1 or -1, or zero for no angle.</summary>
    internal Pose Normalized()
    {
        if (Degrees.Sign == 0) return new(Translation);
        Rational scale = new[] { Axis.X, Axis.Y, Axis.Z }.Max(Rational.Abs) * Degrees.Sign;
        return new(Translation, ExactPoint.FromRationals(Axis.X / scale, Axis.Y / scale, Axis.Z / scale), Rational.Abs(Degrees));
    }

    /// <summary>For normalized poses: whether the way from one to the other is a pure translation.</summary>
    internal bool TurnsAs(in Pose other) => Axis == other.Axis && Degrees == other.Degrees;
}
