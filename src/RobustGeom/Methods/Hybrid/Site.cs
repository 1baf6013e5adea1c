namespace RobustGeom.Methods.Hybrid;

/// <summary>A corner of the finest grid, or the voxel whose lowest corner it is.</summary>
internal readonly record struct Site(int X, int Y, int Z)
{
    public Site Moved(int axis, int steps = 1) => axis == 0 ? this with { X = X + steps } : axis == 1 ? this with { Y = Y + steps } : this with { Z = Z + steps };

    public override int GetHashCode() => unchecked((X * 73856093) ^ (Y * 19349663) ^ (Z * 83492791));
}

/// <summary>The edge that leaves a corner forwards along an axis.</summary>
internal readonly record struct GridEdge(Site Start, int Axis)
{
    public Site End => Start.Moved(Axis);
}

/// <summary>The square between a voxel and the one below it on an axis.</summary>
internal readonly record struct GridFace(Site Upper, int Axis)
{
    public Site Lower => Upper.Moved(Axis, -1);

    /// <summary>One of the six faces of a voxel. The odd ones are those that it lies below.</summary>
    public static GridFace Of(Site voxel, int side) => new(voxel.Moved(side / 2, side % 2), side / 2);

    /// <summary>The four sides, counter-clockwise seen from above. The last two point against that turn.</summary>
    public GridEdge Side(int side)
    {
        int u = (Axis + 1) % 3, v = (Axis + 2) % 3;
        return side switch { 0 => new(Upper, u), 1 => new(Upper.Moved(u), v), 2 => new(Upper.Moved(v), u), _ => new(Upper, v) };
    }
}
