using System.Runtime.CompilerServices;
using RobustGeom.Points;

namespace RobustGeom.Validation.Checking.Surfaces;

/// <summary>
/// Face outlines as cycles of corners, in flat arrays. A corner also stands for the directed edge that leaves it.
/// Each cycle and corner remembers what the user called it, so that a place can be told in the user's terms.
/// </summary>
internal sealed class FaceCycles
{
    private readonly ExactPoint[] givenPoints;
    private readonly int[] vertices, faces;
    private readonly int[]? halfedges;

    // The same array as the vertices, until a corner has another number than the user's.
    private int[] givenVertices;

    // The cycle of each corner and the first corner of each cycle. Null while every cycle is a triangle.
    private int[]? cycles, starts;

    /// <summary>Makes room. <paramref name="givenPoints"/> goes by the user's vertex indices, and is empty when there is no geometry.</summary>
    public FaceCycles(ExactPoint[] givenPoints, int vertexCount, int mostCycles, int mostCorners, bool hasHalfedges = false)
    {
        (this.givenPoints, VertexCount) = (givenPoints, vertexCount);
        givenVertices = vertices = new int[mostCorners];
        faces = new int[mostCycles];
        halfedges = hasHalfedges ? new int[mostCorners] : null;
    }

    /// <summary>The bound on vertex numbers, not all of which need be used.</summary>
    public int VertexCount { get; }

    public int Count { get; private set; }

    public int CornerCount { get; private set; }

    /// <summary>The vertices of all the corners if every cycle is a triangle, and otherwise null. The array must not be changed.</summary>
    public int[]? TriangleCorners => starts is not null ? null : CornerCount == vertices.Length ? vertices : vertices[..CornerCount];

    public ReadOnlySpan<int> this[int cycle] => starts is null ? vertices.AsSpan(3 * cycle, 3) : vertices.AsSpan(starts[cycle]..starts[cycle + 1]);

    /// <summary>Adds the outline of the user's face <paramref name="face"/>, which has at least one corner.</summary>
    public void Add(int face, ReadOnlySpan<int> outline, ReadOnlySpan<int> givenOutline, ReadOnlySpan<int> outlineHalfedges = default)
    {
        int corner = CornerCount;
        if (halfedges is not null) outlineHalfedges.CopyTo(halfedges.AsSpan(corner));
        if (starts is null && outline.Length != 3) AllowPolygons();
        for (int i = 0; i < outline.Length; i++, corner++)
        {
            if (outline[i] != givenOutline[i] && givenVertices == vertices) givenVertices = [.. vertices];
            (vertices[corner], givenVertices[corner]) = (outline[i], givenOutline[i]);
            cycles?[corner] = Count;
        }

        faces[Count++] = face;
        CornerCount = corner;
        starts?[Count] = corner;
    }

    public int From(int corner) => vertices[corner];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int To(int corner) => vertices[Next(corner)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int corner) => starts is null ? ((uint)corner % 3 == 2 ? corner - 2 : corner + 1)
        : corner + 1 < starts[cycles![corner] + 1] ? corner + 1 : starts[cycles[corner]];

    public int CycleOf(int corner) => cycles is null ? (int)((uint)corner / 3) : cycles[corner];

    public int FirstCorner(int cycle) => starts is null ? 3 * cycle : starts[cycle];

    public int FaceOf(int cycle) => faces[cycle];

    public int HalfedgeOf(int corner) => halfedges![corner];

    /// <summary>A vertex's position for a place, or null when it has no finite one.</summary>
    public static Point3? PointOf(ExactPoint[] points, int vertex) =>
        (uint)vertex < (uint)points.Length && points[vertex].IsFinite ? points[vertex].Nearest : null;

    public Point3? PointOf(int givenVertex) => PointOf(givenPoints, givenVertex);

    /// <summary>The mean of some of the user's vertices, or null when one has no finite position.</summary>
    public Point3? Middle(ReadOnlySpan<int> given)
    {
        if (given.IsEmpty || PointOf(given[0]) is not { } first) return null;
        Vec3 sum = default;
        foreach (int vertex in given)
        {
            if (PointOf(vertex) is not { } point) return null;
            sum += (Vec3)point / given.Length;
        }

        return double.IsFinite(sum.LargestMagnitude) ? sum.ToPoint() : first;
    }

    /// <summary>The vertex of some corners, with their faces.</summary>
    public Place AtVertex(params ReadOnlySpan<int> corners) => At([givenVertices[corners[0]]], corners);

    /// <summary>The edge that leaves some corners, with their faces.</summary>
    public Place AtEdge(params ReadOnlySpan<int> corners) => At([givenVertices[corners[0]], givenVertices[Next(corners[0])]], corners);

    /// <summary>Some faces, with the vertices of the first.</summary>
    public Place AtFaces(params ReadOnlySpan<int> someCycles)
    {
        int[] corners = Array.ConvertAll(someCycles.ToArray(), FirstCorner);
        return At(givenVertices[corners[0]..FirstCorner(someCycles[0] + 1)], corners);
    }

    private void AllowPolygons()
    {
        (cycles, starts) = (new int[vertices.Length], new int[faces.Length + 1]);
        for (int corner = 0; corner < CornerCount; corner++) cycles[corner] = corner / 3;
        for (int cycle = 0; cycle <= Count; cycle++) starts[cycle] = 3 * cycle;
    }

    private Place At(int[] given, ReadOnlySpan<int> corners)
    {
        int[] shown = corners[..Math.Min(corners.Length, Tally.MostPlaces)].ToArray();
        return new()
        {
            Point = Middle(given),
            Vertices = given,
            Faces = [.. shown.Select(corner => faces[CycleOf(corner)]).Distinct()],
            Halfedges = halfedges is null ? [] : Array.ConvertAll(shown, HalfedgeOf),
        };
    }
}
