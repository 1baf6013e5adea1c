using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// Karasick's star-edge representation of a solid that may be non-manifold or unbounded. Its only numbers are planes, and what follows
/// from them. Any even number of faces may share an edge, and a face may come to a vertex many times.
/// </summary>
internal sealed record StarEdgeSolid(Vertex[] Vertices, Edge[] Edges, Face[] Faces, bool IsUnbounded)
{
    private Buckets? stars;
    private BoxTree? faceTree;

    /// <summary>The faces of each connected part of the surface.</summary>
    public IEnumerable<int[]> Shells
    {
        get
        {
            DisjointSets sets = new(Vertices.Length);
            foreach (Face face in Faces)
            {
                foreach (int vertex in face.Vertices) sets.Union(face.Cycles[0][0], vertex);
            }

            return Enumerable.Range(0, Faces.Length).GroupBy(face => sets.Find(Faces[face].Cycles[0][0])).Select(shell => shell.ToArray());
        }
    }

    public BoxTree FaceTree => faceTree ??= new(Faces.Length, face => BoxOf(Faces[face].Cycles[0]));

    public Vec3 this[int vertex] => Vertices[vertex].Position;

    /// <summary>Builds the structure on faces whose cycles index the positions. Unused positions are dropped.</summary>
    public static StarEdgeSolid Of(IReadOnlyList<Face> faces, IReadOnlyList<Vec3> positions, bool isUnbounded, CancellationToken cancellation)
    {
        int[] numbers = new int[positions.Count];
        List<(Vec3 Position, List<Plane> Planes)> used = [];
        Face[] renumbered = [.. faces.Select(face => face with { Cycles = Array.ConvertAll(face.Cycles, cycle => Array.ConvertAll(cycle, vertex => Use(vertex, face))) })];
        Vertex[] vertices = [.. used.Select(vertex => Vertex.At(vertex.Position, vertex.Planes))];
        cancellation.ThrowIfCancellationRequested();
        Edge[] edges = [.. Edge.UsesOf(renumbered).Select(edge =>
            Edge.Sorted(edge.Key.From, edge.Key.To, edge.Value, renumbered, vertices[edge.Key.To].Position - vertices[edge.Key.From].Position))];
        cancellation.ThrowIfCancellationRequested();
        return new(vertices, edges, renumbered, isUnbounded);

        int Use(int vertex, Face face)
        {
            if (numbers[vertex] == 0)
            {
                used.Add((positions[vertex], []));
                numbers[vertex] = used.Count;
            }

            used[numbers[vertex] - 1].Planes.Add(face.Plane);
            return numbers[vertex] - 1;
        }
    }

    public StarEdgeSolid Complement() => new(Vertices, Array.ConvertAll(Edges, edge => edge.Complement), Array.ConvertAll(Faces, face => face.Flipped), !IsUnbounded);

    public int[] EdgesAt(int vertex)
    {
        stars ??= new([.. Edges.SelectMany(edge => (int[])[edge.From, edge.To])], Vertices.Length);
        return Array.ConvertAll(stars[vertex].ToArray(), end => end / 2);
    }

    public int[] FacesOn(int edge) => Array.ConvertAll(Edges[edge].Uses, use => use.Face);

    public int[] FacesAt(int vertex) => [.. EdgesAt(vertex).SelectMany(FacesOn).Distinct()];

    public Box BoxOf(params ReadOnlySpan<int> vertices)
    {
        Box box = Box.Nothing;
        foreach (int vertex in vertices) box = box.Including(this[vertex].ToPoint());
        return box;
    }

    /// <summary>Whether a face holds a point of its plane.</summary>
    public bool IsInFace(int face, Vec3 point)
    {
        Plane plane = Faces[face].Plane;
        return Face.Winding(Faces[face].Cycles, vertex => plane.View(this[vertex]), plane.View(point)) > 0;
    }

    /// <summary>Whether the solid holds a point that is not near its surface, by the faces above the point.</summary>
    public bool Contains(Vec3 point)
    {
        List<int> above = [];
        if (Faces.Length > 0) FaceTree.Search(new Box(point.ToPoint(), point.ToPoint()).Swept(2, 1), above);
        int winding = IsUnbounded ? 1 : 0;
        foreach (Face face in above.Select(face => Faces[face]))
        {
            int turns = Face.Winding(face.Cycles, vertex => new(this[vertex].X, this[vertex].Y), new(point.X, point.Y));
            if (turns * face.Plane.HeightOf(point) < 0) winding += turns;
        }

        return winding > 0;
    }
}
