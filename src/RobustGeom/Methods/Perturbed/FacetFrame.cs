using RobustGeom.Points;

namespace RobustGeom.Methods.Perturbed;

/// <summary>
/// Orthonormal axes in which a facet is flat, the first along its longest edge. A cross product of a needle's edges would lose most of
/// its digits. These axes are true to a triangle within a few ulps of the facet, however thin it is.
/// </summary>
internal readonly struct FacetFrame
{
    private readonly Vec3 origin, along, across;
    private readonly double length;
    private readonly Point2 apex;

    public FacetFrame(Vec3 a, Vec3 b, Vec3 c)
    {
        for (int turn = 0; turn < 2 && (b - a).Length < Math.Max((c - b).Length, (a - c).Length); turn++) (a, b, c) = (b, c, a);
        (origin, length) = (a, (b - a).Length);
        along = (b - a) / length;
        across = c - a - (along * (c - a).Dot(along));
        across -= along * across.Dot(along);
        across /= across.Length;
        Normal = along.Cross(across);
        apex = Flattened(c);
    }

    public Vec3 Normal { get; }

    public double HeightOf(Vec3 point) => (point - origin).Dot(Normal);

    public Point2 Flattened(Vec3 point) => new((point - origin).Dot(along), (point - origin).Dot(across));

    /// <summary>
    /// Whether the segment passes through the facet, where, and whether from back to front. The signs of the heights may be noise, but
    /// the point that they give is still on the segment and in the plane, and there the perturbation has left room for a decision.
    /// </summary>
    public bool IsPierced(Vec3 from, Vec3 to, out Vec3 point, out bool rises)
    {
        double start = HeightOf(from), end = HeightOf(to);
        (point, rises) = (default, end > 0);
        if (start > 0 == rises) return false;
        point = from + ((to - from) * (start / (start - end)));
        var (x, y) = Flattened(point);
        return y > 0 && y < apex.Y && x > 0 && x < length && y * apex.X < x * apex.Y && y * (length - apex.X) < (length - x) * apex.Y;
    }
}
