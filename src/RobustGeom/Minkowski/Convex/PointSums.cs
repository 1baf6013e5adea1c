using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Convex;

/// <summary>Points as vectors, added exactly.</summary>
internal static class PointSums
{
    public static ExactPoint Plus(this in ExactPoint a, in ExactPoint b) => ExactPoint.Sum(a, b);

    public static ExactPoint Negated(this in ExactPoint point)
    {
        if (point.IsDouble) return new(-point.Rounded.X, -point.Rounded.Y, -point.Rounded.Z);
        using var scope = Scratch.Open();
        return ExactPoint.FromHomogeneous(-point.Numerators, point.Weight);
    }
}
