using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Collects the faces of a file, a corner at a time, within <see cref="ReadLimits.Elements"/>.</summary>
internal sealed class FaceList
{
    private readonly ReadLimits limits = ReadLimits.Current;
    private readonly Func<string, InvalidInputException> errorAt;
    private int[] corners;

    // Made only when a face that is not a triangle turns up.
    private List<int>? starts;
    private int count, cornerCount, faceStart;
    private long triangles;

    /// <param name="expectedFaces">Room is made for this many triangles, so the count must already be known to fit the file.</param>
    /// <param name="errorAt">Puts the reader's present place before a cause.</param>
    public FaceList(long expectedFaces = 0, Func<string, InvalidInputException>? errorAt = null)
    {
        this.errorAt = errorAt ?? (cause => new(cause));
        corners = expectedFaces <= limits.Elements ? new int[3 * expectedFaces] : throw TooMany();
    }

    public int Count => count;

    /// <summary>Adds a corner. An index that no array can have is kept as -1, so that it cannot wrap round into range.</summary>
    public void Add(long vertex)
    {
        if (cornerCount == corners.Length) Grow();
        corners[cornerCount++] = vertex is >= 0 and <= int.MaxValue ? (int)vertex : -1;
    }

    public void EndFace()
    {
        // A face too short to hold a triangle still takes room.
        if ((triangles += Math.Max(cornerCount - faceStart - 2, 1)) > limits.Elements) throw TooMany();
        (count, faceStart) = (count + 1, cornerCount);
        if (starts is null && cornerCount == 3 * count) return;
        starts ??= [.. Enumerable.Range(0, count).Select(face => 3 * face)];
        starts.Add(cornerCount);
    }

    public Mesh ToMesh(ExactPoint[] points) => new(points, cornerCount == corners.Length ? corners : corners[..cornerCount], starts?.ToArray());

    public static string OutOfRange(long index, long vertices, int first) => vertices == 0
        ? $"vertex index {index} is out of range: there are no vertices"
        : $"vertex index {index} is out of range: the vertices are numbered {first} to {vertices - 1 + first}";

    // No faces within the limit have more than three corners for each triangle, so one endless face is stopped here.
    private void Grow()
    {
        long most = 3L * limits.Elements;
        if (cornerCount >= most) throw TooMany();
        Array.Resize(ref corners, (int)Math.Min(Math.Max(2L * cornerCount, 48), most));
    }

    private InvalidInputException TooMany() => errorAt(limits.TooMany("triangles"));
}
