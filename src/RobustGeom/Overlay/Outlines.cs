using RobustGeom.Booleans;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Overlay;

/// <summary>
/// All the operands' rings, cut into arcs where they turn back in x. Each belongs to a layer, whose winding number it changes:
/// its ring when shells and holes are read one by one, otherwise its operand.
/// </summary>
internal sealed class Outlines
{
    // Longer arcs would have boxes too loose to keep them apart.
    private const int MostEdges = 24;

    private readonly FillRule fill;
    private readonly List<(int Operand, int Shell)> layers = [];
    private int pathLength;

    public Outlines(IReadOnlyList<PlanarShape> operands, FillRule fill)
    {
        this.fill = fill;
        int count = 0, turns = 0;
        foreach (PlanarShape operand in operands)
        {
            foreach (var ring in operand.Rings) (count, turns) = (count + ring.Length, turns + TurnsOf(ring.AsSpan()));
        }

        Arcs = new Arcs(new ExactPoint[count], new PointSet(turns + (count / 16)), turns + (count / MostEdges));
        for (int operand = 0; operand < operands.Count; operand++)
        {
            if (fill != FillRule.ShellsAndHoles) layers.Add((operand, operand));
            for (int polygon = 0; polygon < operands[operand].Polygons.Length; polygon++)
            {
                var rings = operands[operand].Polygons[polygon].Rings;
                for (int ring = 0, shell = layers.Count; ring < rings.Length; ring++)
                {
                    if (fill == FillRule.ShellsAndHoles) layers.Add((operand, shell));
                    if (!TryAdd(rings[ring].AsSpan(), Windings.Of(layers.Count - 1), out int bad)) throw NotFinite(operand, polygon, ring, rings[ring][bad]);
                }
            }
        }
    }

    public Arcs Arcs { get; }

    /// <summary>The place outside every ring, from which to walk.</summary>
    public Coverage Outside(int operandCount, bool listsHolders) => new(layers, operandCount, fill, listsHolders);

    private static InvalidOperandException NotFinite(int operand, int polygon, int ring, ExactPoint2 point) =>
        new(operand, $"ring {ring} of polygon {polygon} has a vertex that is not finite: {point}");

    /// <summary>About how often a ring turns back in x, to size the arrays by.</summary>
    private static int TurnsOf(ReadOnlySpan<ExactPoint2> ring)
    {
        int turns = 2;
        for (int i = 2; i < ring.Length; i++) turns += ring[i - 2].Nearest.X < ring[i - 1].Nearest.X != ring[i - 1].Nearest.X < ring[i].Nearest.X ? 1 : 0;
        return turns;
    }

    private bool TryAdd(ReadOnlySpan<ExactPoint2> ring, Windings forwards, out int bad)
    {
        for (bad = 0; bad < ring.Length; bad++)
        {
            if (!ring[bad].IsFinite) return false;
        }

        if (ring.IsEmpty) return true;
        Windings backwards = -forwards;
        ExactPoint[] path = Arcs.Path;
        ExactPoint last = ring[0].Lifted.Reduced();
        int node = Arcs.Nodes.Add(last), first = pathLength, direction = 0;
        for (int i = 1; i <= ring.Length; i++)
        {
            ref readonly ExactPoint next = ref ring[i == ring.Length ? 0 : i].Lifted;
            int order = ExactPoint.CompareXY(last, next);
            if (order == 0) continue;
            if (order == direction && pathLength - first < MostEdges - 1) path[pathLength++] = last;
            else if (direction != 0) (node, first) = (EndArc(node, Arcs.Nodes.Add(last), first, direction < 0 ? forwards : backwards, direction), pathLength);
            (last, direction) = (next.IsDouble ? next : next.Reduced(), order);
        }

        if (direction != 0) EndArc(node, Arcs.Nodes.Add(last), first, direction < 0 ? forwards : backwards, direction);
        return true;
    }

    private int EndArc(int from, int to, int first, Windings step, int direction)
    {
        if (direction > 0) Arcs.Path.AsSpan(first..pathLength).Reverse();
        Arcs.Add(new(direction < 0 ? from : to, direction < 0 ? to : from, first, pathLength - first, step));
        return to;
    }
}
