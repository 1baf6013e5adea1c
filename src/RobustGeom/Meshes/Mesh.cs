using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Meshes;

/// <summary>
/// An immutable list of points and of faces that index them, counter-clockwise seen from outside.
/// It promises nothing, so it can hold whatever a file or an engine gave: holes, bad indices, NaN.
/// </summary>
public sealed class Mesh
{
    // Face f owns corners faceStarts[f] to faceStarts[f + 1]. Null when every face is a triangle.
    private readonly int[]? faceStarts;

    /// <summary>Copies the vertices and the faces, each a cycle of vertex indices from 0.</summary>
    public Mesh(IEnumerable<ExactPoint> vertices, IEnumerable<IEnumerable<int>> faces)
    {
        List<int> corners = [], starts = [0];
        foreach (var face in faces)
        {
            corners.AddRange(face);
            starts.Add(corners.Count);
        }

        (Points, Corners, faceStarts) = ([.. vertices], [.. corners], UnlessTriangles([.. starts]));
    }

    /// <summary>Takes over the arrays, which the caller must not change afterwards.</summary>
    internal Mesh(ExactPoint[] points, int[] corners, int[]? faceStarts = null) =>
        (Points, Corners, this.faceStarts) = (points, corners, faceStarts is null ? null : UnlessTriangles(faceStarts));

    /// <summary>The mesh with nothing in it.</summary>
    public static Mesh Empty { get; } = new([], [], null);

    /// <summary>The points, used or not.</summary>
    public ImmutableArray<ExactPoint> Vertices => ImmutableCollectionsMarshal.AsImmutableArray(Points);

    /// <summary>The number of faces.</summary>
    public int FaceCount => faceStarts is null ? Corners.Length / 3 : faceStarts.Length - 1;

    /// <summary>Whether every face has three corners.</summary>
    public bool IsTriangulated => faceStarts is null;

    /// <summary>
    /// Set on the result of an exact Boolean: no two triangles intersect, and the winding number is 0 in front of each and 1 behind.
    /// The next step of a chain then need not search it against itself.
    /// </summary>
    internal bool IsResolved { get; init; }

    internal ExactPoint[] Points { get; }

    /// <summary>The faces' vertex indices, one face after another.</summary>
    internal int[] Corners { get; }

    /// <summary>Copies the vertices and a list of three indices for each triangle.</summary>
    /// <exception cref="ArgumentException">The number of indices is not a multiple of three.</exception>
    public static Mesh FromTriangles(IEnumerable<ExactPoint> vertices, IEnumerable<int> corners)
    {
        int[] indices = [.. corners];
        return indices.Length % 3 == 0 ? new([.. vertices], indices, null) : throw new ArgumentException("Each triangle needs three indices.", nameof(corners));
    }

    /// <summary>All the faces of all the parts in one mesh. Nothing is welded or intersected.</summary>
    public static Mesh Concat(params IEnumerable<Mesh> parts)
    {
        List<ExactPoint> points = [];
        List<int> corners = [], starts = [0];
        foreach (Mesh part in parts)
        {
            for (int face = 0; face < part.FaceCount; face++)
            {
                foreach (int vertex in part.Face(face)) corners.Add(part.HasVertex(vertex) ? vertex + points.Count : -1);
                starts.Add(corners.Count);
            }

            points.AddRange(part.Points);
        }

        return new([.. points], [.. corners], [.. starts]);
    }

    /// <summary>The vertex indices of one face, in order.</summary>
    public ReadOnlySpan<int> Face(int face) =>
        faceStarts is null ? Corners.AsSpan(3 * face, 3) : Corners.AsSpan(faceStarts[face]..faceStarts[face + 1]);

    /// <summary>The same faces on moved vertices.</summary>
    public Mesh Transformed(Func<ExactPoint, ExactPoint> map) => new([.. Points.Select(map)], Corners, faceStarts);

    /// <summary>The same faces, each running the other way from its first corner.</summary>
    public Mesh Flipped()
    {
        int[] corners = [.. Corners];
        for (int face = 0, start = 0; face < FaceCount; start += Face(face++).Length)
        {
            if (Face(face).Length > 2) corners.AsSpan(start + 1, Face(face).Length - 1).Reverse();
        }

        return new(Points, corners, faceStarts);
    }

    /// <summary>The same faces, with equal points made one vertex. Vertices keep their order, and a bad index stays bad.</summary>
    public Mesh Welded()
    {
        var distinct = new PointSet(Points.Length);
        int[] renamed = new int[Points.Length];
        for (int vertex = 0; vertex < renamed.Length; vertex++) renamed[vertex] = distinct.Add(Points[vertex]);
        return distinct.Count == Points.Length ? this : new(distinct.ToArray(), Array.ConvertAll(Corners, v => HasVertex(v) ? renamed[v] : v), faceStarts);
    }

    /// <summary>
    /// The same vertices, with each face of n corners cut into n - 2 triangles, face by face, that stay inside it even if it is not convex.
    /// Faces of under three corners vanish.
    /// </summary>
    public Mesh Triangulated()
    {
        if (IsTriangulated) return this;
        List<int> corners = new(Corners.Length);
        for (int face = 0; face < FaceCount; face++) FaceTriangulator.Triangulate(Points, Face(face), corners);
        return new(Points, [.. corners], null);
    }

    /// <summary>
    /// The exact sum of det(a, b, c) / 6 over the triangles of <see cref="Triangulated"/>. For a closed surface that is the
    /// volume, each place counted as often as the surface winds round it. Every corner must be a finite vertex.
    /// </summary>
    public Rational SignedVolume() => Volume.Of(Triangulated());

    /// <summary>The first vertices and faces, for a person: enough to show a shrunk counterexample whole.</summary>
    public override string ToString() =>
        $"vertices {Listing.Of(Points)}; faces {Listing.Of(Enumerable.Range(0, FaceCount).Select(face => $"[{Listing.Of(Face(face).ToArray())}]"))}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool HasVertex(int index) => (uint)index < (uint)Points.Length;

    private static int[]? UnlessTriangles(int[] starts)
    {
        for (int face = 0; face < starts.Length; face++)
        {
            if (starts[face] != 3 * face) return starts;
        }

        return null;
    }
}
