using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Convex;

/// <summary>Points as vectors, added exactly.</summary>
internal static class PointSums
{
    public static ExactPoint Plus(this in ExactPoint a, in ExactPoint b)
    {
        // Taking the larger term from a rounded sum is exact, so a sum that gives both terms back has lost nothing.
        Vec3 p = a.Rounded, q = b.Rounded, sum = p + q;
        if (a.IsDouble && b.IsDouble && sum - p == q && sum - q == p) return new(sum.X, sum.Y, sum.Z);
        using var scope = Scratch.Open();
        return ExactPoint.FromHomogeneous((a.Numerators * b.Weight) + (b.Numerators * a.Weight), a.Weight * b.Weight);
    }

    public static ExactPoint Negated(this in ExactPoint point)
    {
        if (point.IsDouble) return new(-point.Rounded.X, -point.Rounded.Y, -point.Rounded.Z);
        using var scope = Scratch.Open();
        return ExactPoint.FromHomogeneous(-point.Numerators, point.Weight);
    }
}
