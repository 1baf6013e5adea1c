using System.Collections.Immutable;
using RobustGeom.Meshes;

namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>Lays simplices end to end, and reports those whose corners are not the right number of distinct points.</summary>
internal static class SimplexLists
{
    public static int[] Corners(IEnumerable<ImmutableArray<int>> simplices, int size, int pointCount, ComplexDefects defects)
    {
        List<int> corners = [];
        foreach (ImmutableArray<int> simplex in simplices) Add(corners, simplex.AsSpan(), size, pointCount, defects);
        return [.. corners];
    }

    public static int[] Corners(Mesh triangles, ComplexDefects defects)
    {
        List<int> corners = new(triangles.Corners.Length);
        for (int face = 0; face < triangles.FaceCount; face++) Add(corners, triangles.Face(face), 3, triangles.Points.Length, defects);
        return [.. corners];
    }

    private static void Add(List<int> corners, ReadOnlySpan<int> simplex, int size, int pointCount, ComplexDefects defects)
    {
        bool isSound = simplex.Length == size;
        for (int i = 0; i < simplex.Length; i++) isSound &= (uint)simplex[i] < pointCount && !simplex[..i].Contains(simplex[i]);
        if (isSound) corners.AddRange(simplex);
        else defects.Add(ComplexDefect.BadSimplex, simplex);
    }
}
