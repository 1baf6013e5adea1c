using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>A plane with a unit normal, which points out of the solid.</summary>
internal readonly record struct Plane(Vec3 Normal, double Offset)
{
    public Plane Flipped => new(-Normal, -Offset);

    public static Plane Through(Vec3 point, Vec3 normal) => new(normal, normal.Dot(point));

    public double HeightOf(Vec3 point) => Normal.Dot(point) - Offset;

    /// <summary>The view from outside along the nearest axis.</summary>
    public Point2 View(Vec3 point)
    {
        int axis = Normal.DominantAxis;
        Point2 seen = point.ToPoint().SeenAlong(axis);
        return Normal[axis] > 0 ? seen : new(seen.Y, seen.X);
    }
}
