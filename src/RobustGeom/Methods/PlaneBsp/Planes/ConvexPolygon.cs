namespace RobustGeom.Methods.PlaneBsp.Planes;

/// <summary>
/// A support plane and a cycle of bounding planes, after Bernstein and Fussell, "Fast, Exact, Linear Booleans".
/// It has an area, and no three corners in a line. Side i runs from its own corner to that of the next.
/// </summary>
internal sealed class ConvexPolygon(Plane support, (Vertex Corner, Plane Bound)[] sides, int triangle)
{
    public Plane Support { get; } = support;

    public (Vertex Corner, Plane Bound)[] Sides { get; } = sides;

    /// <summary>The input triangle that it is part of, and turns like, or -1.</summary>
    public int Triangle { get; } = triangle;

    /// <summary>
    /// The side of a point that symbolically lies just inside the first corner: ε towards the second, and ε² towards the third.
    /// No plane but the support passes through it.
    /// </summary>
    public int SideOfSample(Plane plane)
    {
        int side = 0;
        for (int corner = 0; side == 0 && corner < 3; corner++) side = Sides[corner].Corner.Side(plane);
        return side;
    }

    /// <summary>Whether some part lies strictly on the given side of a plane.</summary>
    public bool Reaches(Plane plane, int side)
    {
        foreach (var (corner, _) in Sides)
        {
            if (corner.Side(plane) == side) return true;
        }

        return false;
    }

    /// <summary>The parts on each side of a plane other than the support. A part with no area is null.</summary>
    public (ConvexPolygon? Front, ConvexPolygon? Back) Split(Plane plane)
    {
        int count = Sides.Length, ahead = 0, behind = 0;
        Span<sbyte> signs = count < 64 ? stackalloc sbyte[64] : new sbyte[count + 1];
        for (int i = 0; i < count; i++)
        {
            int sign = Sides[i].Corner.Side(plane);
            (signs[i], ahead, behind) = ((sbyte)sign, ahead + (sign > 0 ? 1 : 0), behind + (sign < 0 ? 1 : 0));
        }

        if (ahead == 0 && behind == 0) throw new InvalidOperationException("A polygon lies in the plane that is to split it.");
        if (behind == 0) return (this, null);
        if (ahead == 0) return (null, this);

        signs[count] = signs[0];
        var (front, back) = (new (Vertex, Plane)[ahead + 2], new (Vertex, Plane)[behind + 2]);
        for (int i = 0, f = 0, b = 0; i < count; i++)
        {
            var (corner, bound) = Sides[i];
            int here = signs[i], next = signs[i + 1];
            if (here >= 0) front[f++] = (corner, here > 0 || next > 0 ? bound : plane);
            if (here <= 0) back[b++] = (corner, here < 0 || next < 0 ? bound : plane);
            if (here * next >= 0) continue;
            Vertex crossing = new(Support, bound, plane);
            (front[f++], back[b++]) = ((crossing, next > 0 ? bound : plane), (crossing, next < 0 ? bound : plane));
        }

        return (new(Support, front, Triangle), new(Support, back, Triangle));
    }

    /// <summary>The part on one side of a plane, if it has an area.</summary>
    public ConvexPolygon? Clip(Plane plane, int side) => side > 0 ? Split(plane).Front : Split(plane).Back;
}
