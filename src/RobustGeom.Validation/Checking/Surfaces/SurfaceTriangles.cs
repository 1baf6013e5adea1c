using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Support;

namespace RobustGeom.Validation.Checking.Surfaces;

/// <summary>The triangles of the faces whose corners are all finite, each knowing its face, fit for the exact algorithms.</summary>
internal sealed class SurfaceTriangles
{
    private readonly FaceCycles cycles;

    // The cycle of each triangle, the first triangle of each cycle, and which cycles are folded. Null when the cycles are the triangles.
    private readonly List<int>? owners, firsts;
    private readonly bool[]? folded;

    /// <summary><paramref name="points"/> goes by the vertex numbers of the cycles.</summary>
    public SurfaceTriangles(FaceCycles cycles, ExactPoint[] points)
    {
        this.cycles = cycles;
        bool allFinite = Array.TrueForAll(points, point => point.IsFinite);
        if (allFinite && cycles.TriangleCorners is { } given)
        {
            Mesh = new(points, given, null);
            return;
        }

        int most = Math.Max(cycles.CornerCount - (2 * cycles.Count), 0);
        (owners, firsts, folded) = (new(most), new(cycles.Count + 1) { 0 }, new bool[cycles.Count]);
        List<int> corners = new(3 * most);
        for (int cycle = 0; cycle < cycles.Count; cycle++)
        {
            if (allFinite || IsFinite(points, cycles[cycle])) folded[cycle] = !FaceTriangulator.Triangulate(points, cycles[cycle], corners);
            while (owners.Count < corners.Count / 3) owners.Add(cycle);
            firsts.Add(owners.Count);
        }

        Mesh = new(allFinite ? points : Array.ConvertAll(points, point => point.IsFinite ? point : default), [.. corners], null);
    }

    public Mesh Mesh { get; }

    private bool[] Flat => field ??= FindFlat();

    public int CycleOf(int triangle) => owners?[triangle] ?? triangle;

    /// <summary>Whether the face has triangles, as it does with three corners or more, all finite.</summary>
    public bool Covers(int cycle) => FirstOf(cycle) < FirstOf(cycle + 1);

    /// <summary>Whether the face's triangles could not all be made to turn its way, as when its outline crosses itself.</summary>
    public bool IsFolded(int cycle) => folded?[cycle] ?? false;

    public bool HasFlatTriangle(int cycle)
    {
        for (int triangle = FirstOf(cycle); triangle < FirstOf(cycle + 1); triangle++)
        {
            if (IsFlat(triangle)) return true;
        }

        return false;
    }

    public bool IsFlat(int triangle) => Flat[triangle];

    public ref readonly ExactPoint Corner(int triangle, int corner) => ref Mesh.Points[Mesh.Corners[(3 * triangle) + corner]];

    public List<(int First, int Second)> Crossings(CancellationToken cancellation) => SelfIntersections.Find(Mesh, cancellation);

    /// <summary>The faces of two triangles that meet, and the middle of the overlap of their boxes, which holds all that they share.</summary>
    public Place AtCrossing((int First, int Second) pair)
    {
        return cycles.AtFaces(CycleOf(pair.First), CycleOf(pair.Second)) with { Point = new(Middle(0), Middle(1), Middle(2)), Vertices = [] };

        double Middle(int axis)
        {
            double[] first = Coordinates(pair.First, axis), second = Coordinates(pair.Second, axis);
            return (Math.Max(first.Min(), second.Min()) / 2) + (Math.Min(first.Max(), second.Max()) / 2);
        }

        double[] Coordinates(int triangle, int axis) => [.. Enumerable.Range(0, 3).Select(corner => Corner(triangle, corner).Rounded[axis])];
    }

    private int FirstOf(int cycle) => firsts?[cycle] ?? cycle;

    private bool[] FindFlat()
    {
        bool[] flat = new bool[Mesh.FaceCount];
        Work.InBatches(flat.Length, 1 << 16, (start, end) =>
        {
            for (int at = start; at < end; at++) flat[at] = Orientation.AreCollinear(Corner(at, 0), Corner(at, 1), Corner(at, 2));
        }, CancellationToken.None);
        return flat;
    }

    private static bool IsFinite(ExactPoint[] points, ReadOnlySpan<int> outline)
    {
        foreach (int vertex in outline)
        {
            if (!points[vertex].IsFinite) return false;
        }

        return true;
    }
}
