using System.Numerics;
using System.Runtime.CompilerServices;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Booleans;

/// <summary>
/// All the operands' triangles on one welded set of points. Copies of a triangle are merged, so a shared face costs nothing later,
/// and triangles of zero area are dropped: where one closed a T-junction, its neighbours are found to touch.
/// </summary>
internal sealed class Soup
{
    // The edges of dropped triangles still count when asking whether an operand is closed.
    private readonly List<(Corners Triangle, Windings Step)> flat = [];

    // True when the operands have no vertex in common, and every edge has one triangle on each side.
    private readonly bool isSimple;
    private SearchIndex? index;

    public Soup(IReadOnlyList<Mesh> operands, CancellationToken cancellation)
    {
        int vertices = 0, triangles = 0;
        var meshes = new Mesh[operands.Count];
        for (int operand = 0; operand < meshes.Length; operand++)
        {
            RequireFiniteCorners(operands[operand], operand);
            meshes[operand] = operands[operand].Triangulated();
            (vertices, triangles) = (vertices + meshes[operand].Points.Length, triangles + meshes[operand].FaceCount);
        }

        Points = new PointSet(vertices + (vertices / 4));
        (CornerList, Steps) = (new int[3 * triangles], new Windings[triangles]);
        bool sharesVertices = false;
        for (int operand = 0, at = 0; operand < meshes.Length; at += meshes[operand++].FaceCount)
        {
            sharesVertices |= Weld(meshes[operand], at, Windings.Of(operand), cancellation);
        }

        // Looking for copies is slow, and the neighbourhoods of ordinary operands show that there are none.
        FacingList = Facings.Of(Points.Items, CornerList, cancellation);
        bool isSuspect = sharesVertices || Array.IndexOf(FacingList, (byte)0) >= 0;
        ResolvedCount = meshes.Length > 0 && meshes[0].IsResolved ? meshes[0].FaceCount : 0;
        if (isSuspect) Condense();
        index = SearchIndex.Of(Points.Items, CornerList, FacingList, cancellation);
        isSimple = !isSuspect && Neighbours.IsSimple;
        if (!isSuspect && !isSimple && Condense()) index = SearchIndex.Of(Points.Items, CornerList, FacingList, cancellation);
    }

    public PointSet Points { get; }

    public int[] CornerList { get; private set; }

    /// <summary>For each triangle, what the winding numbers gain from its front to its back.</summary>
    public Windings[] Steps { get; private set; }

    public byte[] FacingList { get; private set; }

    public SearchIndex Index => index ?? throw new InvalidOperationException("The index was dropped.");

    public Neighbourhoods Neighbours => Index.Neighbours;

    public int Count => Steps.Length;

    /// <summary>So many of the first triangles are those of a <see cref="Mesh.IsResolved">resolved</see> first operand. No other operand can cancel one.</summary>
    public int ResolvedCount { get; }

    /// <summary>Lets go of the larger half of the memory, once nothing is left to search.</summary>
    public void DropIndex() => index = null;

    /// <summary>Throws for the first operand that uses some edge more often in one direction than in the other.</summary>
    public void RequireClosed()
    {
        if (isSimple) return;
        Dictionary<(int, int), Windings>? balances = null;
        for (int h = 0; h < CornerList.Length; h++)
        {
            int twin = Neighbours.Twins[h];
            if (twin < 0 || !Steps[h / 3].IsSame(Steps[twin / 3])) Note(ref balances, CornerList[h], CornerList[Corners.Next(h)], Steps[h / 3]);
        }

        if (balances is not null || flat.Count > 0) RequireBalanced(balances);
    }

    private static void Note(ref Dictionary<(int, int), Windings>? balances, int from, int to, Windings step)
    {
        if (from == to) return;
        var edge = (Math.Min(from, to), Math.Max(from, to));
        Windings balance = (balances ??= []).GetValueOrDefault(edge);
        balances[edge] = from < to ? balance + step : balance - step;
    }

    public static void RequireFiniteCorners(Mesh mesh, int operand)
    {
        bool isSound = true;
        foreach (ref readonly ExactPoint point in mesh.Points.AsSpan()) isSound &= point.IsFinite;
        uint limit = (uint)mesh.Points.Length;
        foreach (int vertex in mesh.Corners) isSound &= (uint)vertex < limit;
        for (int face = 0; !isSound && face < mesh.FaceCount; face++)
        {
            foreach (int vertex in mesh.Face(face))
            {
                if (!mesh.HasVertex(vertex) || !mesh.Points[vertex].IsFinite) throw BadCorner(mesh, operand, face, vertex);
            }
        }
    }

    private static InvalidOperandException BadCorner(Mesh mesh, int operand, int face, int vertex) => new(operand, mesh.HasVertex(vertex)
        ? $"vertex {vertex} is not finite: {mesh.Points[vertex]}"
        : FormattableString.Invariant($"face {face} uses vertex {vertex}, but there are {mesh.Points.Length} vertices"));

    private void RequireBalanced(Dictionary<(int, int), Windings>? balances)
    {
        foreach (var ((p, q, r), step) in flat)
        {
            Note(ref balances, p, q, step);
            Note(ref balances, q, r, step);
            Note(ref balances, r, p, step);
        }

        var open = (balances ?? []).Where(edge => !edge.Value.IsZero).ToList();
        if (open.Count == 0) return;
        var ((from, to), balance) = open.MinBy(edge => (edge.Value.FirstOperand, edge.Key));
        int count = open.Count(edge => edge.Value.FirstOperand == balance.FirstOperand);
        throw new InvalidOperandException(
            balance.FirstOperand,
            $"the surface is not closed: {count} edges are not used equally in both directions, such as the edge from {Points[from].Nearest} to {Points[to].Nearest}");
    }

    /// <summary>Adds an operand's triangles from a given place on, and tells whether it has a vertex of an earlier one.</summary>
    private bool Weld(Mesh mesh, int firstTriangle, Windings step, CancellationToken cancellation)
    {
        const int Ahead = 16;
        ExactPoint[] points = mesh.Points;
        int[] renamed = new int[points.Length];
        int earlier = Points.Count, lowest = earlier;
        for (int start = 0; start < points.Length; start += Ahead)
        {
            int end = Math.Min(start + Ahead, points.Length);
            for (int vertex = start; vertex < end; vertex++) Points.Expect(points[vertex]);
            for (int vertex = start; vertex < end; vertex++) lowest = Math.Min(lowest, renamed[vertex] = Points.Add(points[vertex].Reduced()));
        }

        Work.InBatches(mesh.FaceCount, 16384, (start, end) =>
        {
            int[] from = mesh.Corners, to = CornerList;
            for (int corner = 3 * start; corner < 3 * end; corner++) to[(3 * firstTriangle) + corner] = renamed[from[corner]];
            Steps.AsSpan(firstTriangle + start, end - start).Fill(step);
        }, cancellation);
        return lowest < earlier;
    }

    /// <summary>Adds each triangle's step to its first copy, then drops those with no area or no step left. Tells whether any went.</summary>
    private bool Condense()
    {
        int[] slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * Count) + 1)];
        for (int triangle = 0; triangle < Count; triangle++)
        {
            Corners corners = FromLowest(triangle);
            if (FacingList[triangle] == 0)
            {
                flat.Add((corners, Steps[triangle]));
                Steps[triangle] = default;
                continue;
            }

            ulong hash = ((((ulong)corners.P << 32) + (ulong)(corners.Q + corners.R) + ((ulong)(corners.Q ^ corners.R) << 17)) * 0x9E3779B97F4A7C15) >> 32;
            for (int at = (int)hash & (slots.Length - 1); ; at = (at + 1) & (slots.Length - 1))
            {
                if (slots[at] == 0)
                {
                    slots[at] = triangle + 1;
                    break;
                }

                int first = slots[at] - 1;
                Corners other = FromLowest(first);
                if (other != corners && other != corners.Reversed) continue;
                Steps[first] = other == corners ? Steps[first] + Steps[triangle] : Steps[first] - Steps[triangle];
                Steps[triangle] = default;
                break;
            }
        }

        int kept = 0;
        for (int triangle = 0; triangle < Count; triangle++)
        {
            if (Steps[triangle].IsZero || kept++ == triangle) continue;
            CornerList.AsSpan(3 * triangle, 3).CopyTo(CornerList.AsSpan(3 * (kept - 1)));
            (Steps[kept - 1], FacingList[kept - 1]) = (Steps[triangle], FacingList[triangle]);
        }

        if (kept == Count) return false;
        (CornerList, Steps, FacingList) = (CornerList[..(3 * kept)], Steps[..kept], FacingList[..kept]);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Corners FromLowest(int triangle)
    {
        var corners = Corners.Of(CornerList, triangle);
        return corners.From(Math.Min(corners.P, Math.Min(corners.Q, corners.R)));
    }
}
