using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Minkowski.Trimming;

/// <summary>A convex polygon that may hold part of a boundary. Its corners are counter-clockwise about its normal, with no three in a line.</summary>
internal sealed class Facet(Direction normal, ExactPoint[] corners)
{
    private readonly Plane[]?[] walls = new Plane[3][];

    public Direction Normal { get; } = normal;

    public ExactPoint[] Corners { get; } = corners;

    public Box Box { get; } = Box.OfPoints(corners);

    public Plane Support => field ??= PlaneThrough(Corners[0], Normal);

    /// <summary>The axis that shows the most area.</summary>
    public int ViewAxis => Normal.Near.DominantAxis;

    public static Plane PlaneThrough(in ExactPoint point, in Direction normal)
    {
        using var scope = Scratch.Open();
        return PlaneThrough(point, normal.Exact);
    }

    /// <summary>A plane through each edge, facing outwards, parallel to an axis along which the facet has an area.</summary>
    public Plane[] Walls(int axis)
    {
        if (walls[axis] is { } known) return known;
        var made = new Plane[Corners.Length];
        for (int at = 0; at < made.Length; at++)
        {
            using var scope = Scratch.Open();
            DyadicVector edge = ExactPoint.Offset(Corners[at], Corners[(at + 1) % made.Length]);
            made[at] = PlaneThrough(Corners[at], edge.Cross(Plane.Along(axis, (double)Normal.SignOn(axis))));
        }

        return walls[axis] = made;
    }

    /// <summary>The facet as planes, to be cut by one thread.</summary>
    public ConvexPolygon ToPolygon(int triangle = -1)
    {
        Plane[] bounds = Walls(ViewAxis);
        var sides = new (Vertex, Plane)[bounds.Length];
        for (int at = 0; at < sides.Length; at++) sides[at] = (new(Corners[at]), bounds[at]);
        return new(Support, sides, triangle);
    }

    private static Plane PlaneThrough(in ExactPoint point, in DyadicVector normal) => new(new(normal * point.Weight, -normal.Dot(point.Numerators)));
}
