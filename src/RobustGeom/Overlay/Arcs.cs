using System.Runtime.CompilerServices;
using RobustGeom.Booleans;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Overlay;

/// <summary>A run of edges from one node to another, whose points increase by x and then by y.</summary>
/// <param name="Start">The lesser node.</param>
/// <param name="End">The greater node.</param>
/// <param name="First">Where the bends between them start in the path.</param>
/// <param name="Bends">How many there are.</param>
/// <param name="Step">What the winding numbers gain from its right to its left.</param>
internal readonly record struct Arc(int Start, int End, int First, int Bends, Windings Step);

/// <summary>
/// Arcs over one path of points. Only their ends are welded, sorted and linked, so a long outline that meets little
/// costs hardly more than copying it.
/// </summary>
internal sealed class Arcs(ExactPoint[] path, PointSet nodes, int capacity)
{
    private Arc[] arcs = new Arc[Math.Max(capacity, 4)];

    public ExactPoint[] Path => path;

    public PointSet Nodes => nodes;

    public int Count { get; private set; }

    public ref Arc this[int arc] => ref arcs[arc];

    /// <summary>The turn a, b, c, with no arithmetic for the usual zero, where c is an end of ab.</summary>
    public static int Turn(in ExactPoint a, in ExactPoint b, in ExactPoint c)
    {
        if ((c.Rounded.X == b.Rounded.X && c == b) || (c.Rounded.X == a.Rounded.X && c == a)) return 0;
        return (int)(a.IsDouble & b.IsDouble & c.IsDouble
            ? Orientation.Of(a.Rounded.SeenAlong(2), b.Rounded.SeenAlong(2), c.Rounded.SeenAlong(2))
            : Orientation.Along(2, a, b, c));
    }

    public void Add(in Arc arc)
    {
        if (Count == arcs.Length) Array.Resize(ref arcs, 2 * Count);
        arcs[Count++] = arc;
    }

    /// <summary>An arc's points, from 0 at its start to Bends + 1 at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly ExactPoint PointOf(in Arc arc, int index) =>
        ref index == 0 ? ref nodes[arc.Start] : ref index > arc.Bends ? ref nodes[arc.End] : ref path[arc.First + index - 1];

    public Box BoxOf(int index)
    {
        ref readonly Arc arc = ref arcs[index];
        Point3 start = nodes[arc.Start].Rounded, end = nodes[arc.End].Rounded;
        double low = double.MinNative(start.Y, end.Y), high = double.MaxNative(start.Y, end.Y);
        foreach (ref readonly ExactPoint bend in path.AsSpan(arc.First, arc.Bends))
        {
            (low, high) = (double.MinNative(low, bend.Rounded.Y), double.MaxNative(high, bend.Rounded.Y));
        }

        return new(new(start.X, low, 0), new(end.X, high, 0));
    }

    public BoxTree NewTree(CancellationToken cancellation) => new(Count, BoxOf, cancellation);
}
