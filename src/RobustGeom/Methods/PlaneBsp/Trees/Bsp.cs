using System.Runtime.CompilerServices;
using RobustGeom.Methods.PlaneBsp.Planes;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>An immutable binary space partition of one cell, with a number at each leaf: a winding number, or 1 inside and 0 outside.</summary>
internal sealed class Bsp
{
    private readonly Bsp? front, back;

    public Bsp(int label) => Label = label;

    public Bsp(Plane plane, Bsp front, Bsp back, ConvexPolygon? section = null) => (Plane, this.front, this.back, Section) = (plane, front, back, section);

    /// <summary>Null at a leaf.</summary>
    public Plane? Plane { get; }

    public int Label { get; }

    public Bsp Front => front!;

    public Bsp Back => back!;

    /// <summary>All that the node's region holds of its plane. Only merging needs it.</summary>
    public ConvexPolygon? Section { get; }

    /// <summary>A node, or just a leaf if both sides are leaves with one label.</summary>
    public static Bsp Joined(Plane plane, Bsp front, Bsp back, ConvexPolygon? section) =>
        front.Plane is null && back.Plane is null && front.Label == back.Label ? front : new(plane, front, back, section);

    /// <summary>The same partition with other labels, less the planes that then part nothing.</summary>
    public Bsp Relabelled(Func<int, int> map)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Plane is null ? new(map(Label)) : Joined(Plane, Front.Relabelled(map), Back.Relabelled(map), Section);
    }

    /// <summary>The label at the sample point of a polygon whose support is not in the tree.</summary>
    public int LabelAt(ConvexPolygon polygon)
    {
        Bsp node = this;
        while (node.Plane is { } plane) node = polygon.SideOfSample(plane) > 0 ? node.Front : node.Back;
        return node.Label;
    }

    /// <summary>
    /// Boundary extraction after Thibault: cuts a polygon into pieces that each lie between two leaves, and gives the label behind
    /// the support less that in front. What ends up inside a leaf is left out.
    /// </summary>
    public void Extract(ConvexPolygon polygon, List<(ConvexPolygon Piece, int Rise)> found)
    {
        if (Plane is null) return;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Plane == polygon.Support)
        {
            Front.Distribute(polygon, (part, ahead) => Back.Distribute(part, (piece, behind) => found.Add((piece, behind - ahead))));
            return;
        }

        var (inFront, inBack) = polygon.Split(Plane);
        if (inFront is not null) Front.Extract(inFront, found);
        if (inBack is not null) Back.Extract(inBack, found);
    }

    private void Distribute(ConvexPolygon polygon, Action<ConvexPolygon, int> atLeaf)
    {
        if (Plane is null)
        {
            atLeaf(polygon, Label);
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (inFront, inBack) = polygon.Split(Plane);
        if (inFront is not null) Front.Distribute(inFront, atLeaf);
        if (inBack is not null) Back.Distribute(inBack, atLeaf);
    }
}
