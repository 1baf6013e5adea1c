namespace RobustGeom.Sweep;

/// <summary>
/// The edges on the sweep line, from the bottom up, in a treap (Seidel and Aragon, "Randomized Search Trees") whose nodes also form a list.
/// An event cuts out the run of edges through its point and puts another in its place, so edges are never compared with each other.
/// </summary>
internal sealed class SweepStatus
{
    // The head of the list, below every edge. The tree hangs on its upper side.
    private readonly Node floor = new(uint.MaxValue) { Edge = -1 };
    private readonly List<Node> nodeOf = [];
    private Node? under, over;
    private ulong state;

    /// <summary>The edges, from the bottom up.</summary>
    public List<int> Edges()
    {
        List<int> edges = [];
        for (Node? node = floor.Next; node is not null; node = node.Next) edges.Add(node.Edge);
        return edges;
    }

    /// <summary>Adds the edges through a point to <paramref name="run"/>, and returns those next below and above, or -1.</summary>
    /// <param name="side">Positive for an edge that the point is above, and zero for one through it.</param>
    /// <param name="run">Filled from the bottom up.</param>
    /// <param name="known">An edge through the point, which saves the search, or -1.</param>
    public (int Below, int Above) Cut(Func<int, int> side, List<int> run, int known = -1)
    {
        Node? through = known < 0 ? floor.Upper : nodeOf[known];
        (under, over) = (floor, null);
        while (known < 0 && through is not null && side(through.Edge) is not 0 and int sign)
        {
            if (sign > 0) (under, through) = (through, through.Upper);
            else (over, through) = (through, through.Lower);
        }

        if (through is not null)
        {
            Node lowest = through, highest = through;
            while (lowest.Previous != under && side(lowest.Previous!.Edge) == 0) lowest = lowest.Previous;
            while (highest.Next != over && side(highest.Next!.Edge) == 0) highest = highest.Next;
            (under, over) = (lowest.Previous!, highest.Next);
            for (Node? node = lowest; node != over; node = node.Next) run.Add(node!.Edge);
        }

        return (under.Edge, over?.Edge ?? -1);
    }

    /// <summary>Closes the cut with the edges from <paramref name="first"/>, the first that is new, up to but without <paramref name="end"/>.</summary>
    public void Fill(int first, int end)
    {
        // The new edges take over the old ones' nodes, so a crossing leaves the tree as it is.
        Node last = under!;
        for (int edge = first; edge < end; edge++)
        {
            last = last.Next == over ? InsertAfter(last) : last.Next!;
            last.Edge = edge;
            nodeOf.Add(last);
        }

        while (last.Next != over) Remove(last.Next!);
    }

    private static void Remove(Node node)
    {
        while (node is { Lower: { } lower, Upper: { } upper }) Raise(lower.Priority > upper.Priority ? lower : upper);
        Replace(node, node.Lower ?? node.Upper);
        node.Previous!.Next = node.Next;
        node.Next?.Previous = node.Previous;
    }

    /// <summary>Rotates a node into its parent's place.</summary>
    private static void Raise(Node node)
    {
        Node parent = node.Parent!;
        Replace(parent, node);
        Node? middle;
        if (parent.Lower == node) (middle, parent.Lower, node.Upper) = (node.Upper, node.Upper, parent);
        else (middle, parent.Upper, node.Lower) = (node.Lower, node.Lower, parent);
        middle?.Parent = parent;
        parent.Parent = node;
    }

    private static void Replace(Node node, Node? heir)
    {
        if (node.Parent!.Lower == node) node.Parent.Lower = heir;
        else node.Parent.Upper = heir;
        heir?.Parent = node.Parent;
    }

    private Node InsertAfter(Node previous)
    {
        state = (state * 6364136223846793005) + 1442695040888963407;
        Node? next = previous.Next;
        Node node = new((uint)(state >> 32)) { Previous = previous, Next = next, Parent = previous.Upper is null ? previous : next };
        if (previous.Upper is null) previous.Upper = node;
        else next!.Lower = node;
        previous.Next = node;
        next?.Previous = node;
        while (node.Priority > node.Parent!.Priority) Raise(node);
        return node;
    }

    private sealed class Node(uint priority)
    {
        public int Edge { get; set; }

        public uint Priority => priority;

        public Node? Parent { get; set; }

        public Node? Lower { get; set; }

        public Node? Upper { get; set; }

        public Node? Previous { get; set; }

        public Node? Next { get; set; }
    }
}
