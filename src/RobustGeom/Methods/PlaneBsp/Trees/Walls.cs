using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>The six planes of a cell.</summary>
internal sealed class Walls(Box box)
{
    private readonly Plane[] low = [Plane.Level(0, box.Min.X), Plane.Level(1, box.Min.Y), Plane.Level(2, box.Min.Z)];
    private readonly Plane[] high = [Plane.Level(0, box.Max.X), Plane.Level(1, box.Max.Y), Plane.Level(2, box.Max.Z)];
    private readonly Vertex least = new((ExactPoint)box.Min);

    /// <summary>The side of the least corner moved by (ε, ε², ε³). A support's first coefficient that is not zero is positive.</summary>
    public int SideOfSeed(Plane support) => least.Side(support) < 0 ? -1 : 1;

    /// <summary>The part of a polygon inside the cell, if it has an area.</summary>
    public ConvexPolygon? Clip(ConvexPolygon polygon)
    {
        ConvexPolygon? part = polygon;
        for (int axis = 0; axis < 3; axis++) part = part?.Clip(low[axis], 1)?.Clip(high[axis], -1);
        return part;
    }

    /// <summary>All that the cell holds of a plane that passes through it.</summary>
    public ConvexPolygon Section(Plane plane)
    {
        int axis = plane.LeadingAxis, u = (axis + 1) % 3, v = (axis + 2) % 3;
        ConvexPolygon shaft = new(plane, [Side(low[u], low[v]), Side(low[v], high[u]), Side(high[u], high[v]), Side(high[v], low[u])], -1);
        return shaft.Clip(low[axis], 1)!.Clip(high[axis], -1)!;

        (Vertex, Plane) Side(Plane before, Plane bound) => (new(plane, before, bound), bound);
    }
}
