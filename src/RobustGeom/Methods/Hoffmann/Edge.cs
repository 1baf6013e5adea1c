using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>A directed edge of a face, which runs with its edge or against it.</summary>
internal readonly record struct EdgeUse(int Face, bool IsForward)
{
    /// <summary>The face-direction vector, which points from the edge into the face.</summary>
    public Vec3 Inward(Plane plane, Vec3 tangent) => plane.Normal.Cross(IsForward ? tangent : -tangent);
}

/// <summary>
/// An edge with its faces in counter-clockwise order round it, starting from a backward one.
/// Each backward use and the forward use after it are a volume-enclosing pair.
/// </summary>
internal sealed record Edge(int From, int To, EdgeUse[] Uses)
{
    /// <summary>The same faces stand in the same order round an edge of the complement, and pair up the other way.</summary>
    public Edge Complement => new(From, To, [.. Uses.Skip(1).Append(Uses[0]).Select(use => use with { IsForward = !use.IsForward })]);

    /// <summary>The edges of faces, each from its lower vertex, with their uses not yet in order.</summary>
    public static Dictionary<(int From, int To), List<EdgeUse>> UsesOf(IReadOnlyList<Face> faces)
    {
        Dictionary<(int, int), List<EdgeUse>> edges = new(faces.Count * 3 / 2);
        for (int face = 0; face < faces.Count; face++)
        {
            foreach (var (from, to) in faces[face].DirectedEdges)
            {
                var key = (Math.Min(from, to), Math.Max(from, to));
                if (!edges.TryGetValue(key, out var uses)) edges[key] = uses = new(2);
                uses.Add(new(face, from < to));
            }
        }

        return edges;
    }

    /// <summary>The angle of each use round a tangent, counter-clockwise from the first.</summary>
    public static double[] Angles(IReadOnlyList<EdgeUse> uses, IReadOnlyList<Face> faces, Vec3 tangent)
    {
        Vec3 axis = tangent / tangent.Length, x = uses[0].Inward(faces[uses[0].Face].Plane, axis), y = axis.Cross(x);
        return [.. uses.Select(use => use.Inward(faces[use.Face].Plane, axis)).Select(inward => Math.Atan2(inward.Dot(y), inward.Dot(x)))];
    }

    /// <summary>The edge with its uses put in radial order.</summary>
    public static Edge Sorted(int from, int to, IReadOnlyList<EdgeUse> uses, IReadOnlyList<Face> faces, Vec3 tangent)
    {
        EdgeUse[] sorted = [.. uses];
        if (sorted.Length > 2) Array.Sort(Angles(uses, faces, tangent), sorted);
        return new(from, to, sorted[0].IsForward ? [.. sorted.AsSpan(1), sorted[0]] : sorted);
    }
}
