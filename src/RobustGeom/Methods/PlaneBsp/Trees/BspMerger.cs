using System.Runtime.CompilerServices;
using RobustGeom.Booleans;
using RobustGeom.Methods.PlaneBsp.Planes;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>Naylor, Amanatides and Thibault, "Merging BSP Trees Yields Polyhedral Set Operations", on labels 0 and 1.</summary>
internal sealed class BspMerger(BooleanOperation operation, CancellationToken cancellation)
{
    /// <summary>Both trees cover one region. They need their sections unless one is a leaf.</summary>
    public Bsp Merge(Bsp first, Bsp second)
    {
        if (first.Plane is null) return Mapped(second, Apply(first.Label, 0), Apply(first.Label, 1));
        if (second.Plane is null) return Mapped(first, Apply(0, second.Label), Apply(1, second.Label));
        cancellation.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (front, back) = Partition(second, first.Section!);
        return Bsp.Joined(first.Plane, Merge(first.Front, front), Merge(first.Back, back), first.Section);
    }

    private static Bsp Mapped(Bsp tree, int outside, int inside) => outside == inside ? new(inside) : inside == 1 ? tree : tree.Relabelled(label => 1 - label);

    /// <summary>The tree on each side of a section through its whole region.</summary>
    private static (Bsp Front, Bsp Back) Partition(Bsp tree, ConvexPolygon cut)
    {
        if (tree.Plane is not { } plane) return (tree, tree);
        if (plane == cut.Support) return (tree.Front, tree.Back);
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (cutAhead, cutBehind) = cut.Split(plane);
        var (sectionAhead, sectionBehind) = tree.Section!.Split(cut.Support);

        // A child that the cut misses lies wholly on the side where the node's own section is.
        var ahead = cutAhead is null ? (Front: tree.Front, Back: tree.Front) : Partition(tree.Front, cutAhead);
        var behind = cutBehind is null ? (Front: tree.Back, Back: tree.Back) : Partition(tree.Back, cutBehind);
        var crossed = cutAhead is null ? behind : ahead;
        return (
            sectionAhead is null ? crossed.Front : Bsp.Joined(plane, ahead.Front, behind.Front, sectionAhead),
            sectionBehind is null ? crossed.Back : Bsp.Joined(plane, ahead.Back, behind.Back, sectionBehind));
    }

    private int Apply(int first, int second) => operation switch
    {
        BooleanOperation.Union => first | second,
        BooleanOperation.Intersection => first & second,
        BooleanOperation.Difference => first & ~second,
        _ => first ^ second,
    };
}
