using System.Numerics;

namespace RobustGeom.Triangulation;

/// <summary>
/// An incremental constrained Delaunay triangulation of distinct points. Constraints may overlap, pass through vertices and cross.
/// Each carries a step, which a level gains on going from its right to its left: winding numbers, for instance.
/// One instance can be used again and again without allocating.
/// </summary>
internal sealed class ConstrainedTriangulation<TLevel>(IPlane plane)
    where TLevel : struct, IAdditionOperators<TLevel, TLevel, TLevel>, IUnaryNegationOperators<TLevel, TLevel>
{
    private const int Ghost = TriangleMap.Ghost;

    // Mark m > 0 means constraints[m - 1]. The ends are those first given: crossings built on them stay short.
    private readonly List<(int From, int To, TLevel Step)> constraints = [];
    private readonly Stack<int> suspects = [], targets = [];
    private readonly Queue<int> crossed = [];
    private int[] sides = new int[16];
    private int vertexCount;
    private uint coin;

    public TriangleMap Map { get; } = new();

    /// <summary>A vertex near the last insertion or removal.</summary>
    public int Latest { get; private set; }

    /// <summary>Triangulates vertices 0 to count - 1, of which the first three are not collinear.</summary>
    public void Reset(int count)
    {
        Reset(0, 1, 2);

        // Callers list near points together. Going from coarse to fine keeps walks short, without the many flips of following a curve.
        int coarsest = 1 << (BitOperations.Log2((uint)count) / 2 * 2);
        for (int stride = coarsest; stride > 0; stride /= 4)
        {
            for (int i = 0; i < count - 3; i += stride)
            {
                if (stride == coarsest || i % (4 * stride) != 0) Insert(i + 3, Latest);
            }
        }
    }

    /// <summary>Starts again from three vertices that are not collinear.</summary>
    public void Reset(int a, int b, int c)
    {
        constraints.Clear();
        (vertexCount, Latest, coin) = (Math.Max(a, Math.Max(b, c)) + 1, a, 1);
        if (plane.Turn(a, b, c) > 0) Map.Reset(a, b, c);
        else Map.Reset(a, c, b);
    }

    /// <summary>Adds a vertex at a new point, walking there from one that is present.</summary>
    public void Insert(int vertex, int start)
    {
        int h = Map.Locate(start, new Sought(plane, vertex), ref coin, out bool isOnEdge);
        bool isOutside = !Map.IsInsideHull(h);
        if (isOnEdge)
        {
            Map.SplitEdge(h, vertex);
        }
        else
        {
            Map.SplitTriangle(h, vertex);
            if (isOutside) RestoreHull(Map.Next(h) ^ 1, Map.Previous(h));
        }

        vertexCount = Math.Max(vertexCount, vertex + 1);
        RelaxAround(Latest = vertex);
    }

    /// <summary>Takes out a vertex, with the constrained edges that end there. The others must not be collinear.</summary>
    public void Remove(int vertex)
    {
        int degree = 0, h = Map.Outgoing(vertex);
        foreach (int spoke in Map.Star(vertex))
        {
            Map.SetMark(spoke, 0);
            suspects.Push(Map.Next(spoke));
            degree++;
        }

        // Flipping a spoke cuts an ear off the hole. Only on the hull can the ears run out before the hole is a triangle.
        for (int refused = 0; degree > 3 && refused < degree;)
        {
            int a = Map.Apex(h ^ 1), b = Map.Target(h), c = Map.Apex(h), next = Map.Rotated(h);
            refused++;
            if ((a | b | c) >= 0 && plane.Turn(a, b, c) > 0 && plane.Turn(vertex, a, c) >= 0)
            {
                Map.Flip(h);
                suspects.Push(h);
                (degree, refused) = (degree - 1, 0);
            }

            h = next;
        }

        // What is left of the rim is then the new hull, and goes to the ghost.
        if (degree > 3) h = Map.Star(vertex).First(spoke => Map.Target(spoke) == Ghost);
        for (; degree > 3; degree--) Map.Flip(Map.Rotated(h));
        Latest = Math.Max(Map.Target(h), Map.Apex(h));
        int[] spokes = Map.Unlink(vertex);
        Relax();
        Map.Release(spokes);
    }

    /// <summary>Makes the segment between two vertices a chain of constrained edges, adding a vertex wherever it crosses another.</summary>
    public void Constrain(int from, int to, TLevel step = default)
    {
        constraints.Add((from, to, step));
        int mark = constraints.Count;
        targets.Push(to);
        for (int at = from; targets.TryPeek(out int target);)
        {
            if (at == target)
            {
                targets.Pop();
                continue;
            }

            int h = Find(at, target);
            if (h < 0) h = Advance(at, target, from, to);
            if (h < 0) continue;
            if (Map.Mark(h) == 0) Map.SetMark(h, mark);
            else Overlay(h, step);
            at = Map.Target(h);
            Relax();
        }
    }

    /// <summary>The level left of each halfedge, zero beyond the hull. The steps must add up to zero round every vertex.</summary>
    public TLevel[] Levels()
    {
        var levels = new TLevel[Map.HalfedgeCount];
        bool[] reached = new bool[levels.Length];
        Reach(Map.Outgoing(Ghost), default);
        while (suspects.TryPop(out int h))
        {
            if (!reached[h ^ 1]) Reach(h ^ 1, Map.Mark(h) == 0 ? levels[h] : levels[h] + StepOf(h ^ 1));
        }

        return levels;

        void Reach(int h, TLevel level)
        {
            for (; !reached[h]; h = Map.Next(h))
            {
                (reached[h], levels[h]) = (true, level);
                suspects.Push(h);
            }
        }
    }

    /// <summary>Whether this is the one halfedge that stands for a triangle inside the hull.</summary>
    public bool LeadsTriangle(int h) => h < Map.Next(h) && h < Map.Previous(h) && Map.IsInsideHull(h);

    /// <summary>What a level gains from the right of a constrained halfedge to its left.</summary>
    public TLevel StepOf(int h) => Map.Mark(h) > 0 ? constraints[Map.Mark(h) - 1].Step : -constraints[-Map.Mark(h) - 1].Step;

    private void Overlay(int h, TLevel step)
    {
        var (from, to, _) = constraints[Math.Abs(Map.Mark(h)) - 1];
        constraints.Add((from, to, StepOf(h) + step));
        Map.SetMark(h, constraints.Count);
    }

    /// <summary>Given the two hull edges that leave a new vertex, fills the notches beside them.</summary>
    private void RestoreHull(int forward, int backward)
    {
        for (int h = Map.Next(forward); plane.Turn(Map.Apex(h), Map.Origin(h), Map.Apex(h ^ 1)) > 0; h = Map.Next(h ^ 1)) Map.Flip(h);
        for (int h = Map.Previous(backward ^ 1); plane.Turn(Map.Apex(h ^ 1), Map.Target(h), Map.Apex(h)) > 0; h = Map.Previous(h)) Map.Flip(h);
    }

    private void RelaxAround(int vertex)
    {
        int first = Map.Outgoing(vertex), h = first;
        do
        {
            suspects.Push(Map.Next(h));
            h = Map.Rotated(h);
        }
        while (h != first);
        Relax();
    }

    /// <summary>Lawson's flips, spreading from the suspect edges.</summary>
    private void Relax()
    {
        while (suspects.TryPop(out int h))
        {
            int a = Map.Origin(h), b = Map.Target(h), c = Map.Apex(h), d = Map.Apex(h ^ 1);
            if (Map.Mark(h) != 0 || (a | b | c | d) < 0 || !plane.ShouldFlip(a, b, c, d)) continue;
            Map.Flip(h);
            SuspectRim(h);
        }
    }

    private void SuspectRim(int h)
    {
        suspects.Push(Map.Next(h));
        suspects.Push(Map.Previous(h));
        suspects.Push(Map.Next(h ^ 1));
        suspects.Push(Map.Previous(h ^ 1));
    }

    /// <summary>The halfedge between two vertices, or -1. Turning round both at once costs only the smaller degree.</summary>
    private int Find(int from, int to)
    {
        int there = Map.Outgoing(from), back = Map.Outgoing(to);
        do
        {
            if (Map.Target(there) == to) return there;
            if (Map.Target(back) == from) return back ^ 1;
            (there, back) = (Map.Rotated(there), Map.Rotated(back));
        }
        while (there != Map.Outgoing(from) && back != Map.Outgoing(to));
        return -1;
    }

    /// <summary>
    /// Returns the edge from a vertex to the next one on the line from-to, making it if need be.
    /// Returns -1 after splitting a constraint in the way, with the crossing as the new target.
    /// </summary>
    private int Advance(int at, int target, int from, int to)
    {
        if (sides.Length < vertexCount) sides = new int[2 * vertexCount];
        sides[at] = 0;
        int h = Map.Outgoing(at);
        for (int right = Side(Map.Target(h)); ; h = Map.Rotated(h))
        {
            int left = Side(Map.Apex(h));
            if (Map.IsInsideHull(h) && right <= 0 && left >= 0)
            {
                if (right == 0 || left == 0) return right == 0 ? h : Map.Rotated(h);
                break;
            }

            right = left;
        }

        crossed.Clear();
        for (h = Map.Next(h); Map.Mark(h) == 0;)
        {
            crossed.Enqueue(h);
            int ahead = Map.Apex(h ^ 1), side = Side(ahead);
            if (side == 0)
            {
                FlipAway();
                return Find(at, ahead);
            }

            h = side > 0 ? Map.Next(h ^ 1) : Map.Previous(h ^ 1);
        }

        var other = constraints[Math.Abs(Map.Mark(h)) - 1];
        int crossing = plane.AddCrossing(from, to, other.From, other.To);
        vertexCount = Math.Max(vertexCount, crossing + 1);
        Map.SplitEdge(h, crossing);
        RelaxAround(crossing);
        targets.Push(crossing);
        return -1;

        int Side(int vertex) => vertex == Ghost ? 0 : sides[vertex] = vertex == target || vertex == from || vertex == to ? 0 : plane.Turn(from, to, vertex);
    }

    /// <summary>Sloan's method: among the edges that cross a segment, one can always be flipped.</summary>
    private void FlipAway()
    {
        while (crossed.TryDequeue(out int h))
        {
            int left = Map.Apex(h), right = Map.Apex(h ^ 1);
            if (plane.Turn(left, Map.Origin(h), right) > 0 && plane.Turn(right, Map.Target(h), left) > 0)
            {
                Map.Flip(h);
                SuspectRim(h);
                suspects.Push(h);
                if (sides[left] * sides[right] >= 0) continue;
            }

            crossed.Enqueue(h);
        }
    }

    private readonly struct Sought(IPlane plane, int vertex) : TriangleMap.ISought
    {
        public int SideOf(int from, int to) => plane.Turn(from, to, vertex);
    }
}
