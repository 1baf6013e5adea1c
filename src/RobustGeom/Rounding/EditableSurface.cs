using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Rounding;

/// <summary>Triangles that can be swapped for others close by, with the triangles at each vertex and a search by place.</summary>
internal sealed class EditableSurface
{
    private readonly Dictionary<Point3, int> vertexAt = [];
    private readonly List<List<int>> stars = [];
    private readonly List<Face> faces = [];
    private readonly BoxTree tree;
    private readonly List<int> pending = [];
    private int searches;

    public EditableSurface(TrackedSurface start, CancellationToken cancellation)
    {
        Points = [.. start.Mesh.Points, default];
        Errors = [.. start.Errors];
        for (int vertex = 0; vertex < Errors.Count; vertex++)
        {
            vertexAt.Add(Points[vertex].Rounded, vertex);
            stars.Add(new(6));
        }

        for (int triangle = 0; triangle < start.Mesh.FaceCount; triangle++) Add(Corners.Of(start.Mesh.Corners, triangle));
        tree = new BoxTree(faces.Count, triangle => faces[triangle].Box, cancellation);
    }

    /// <summary>The vertices, and then room for one that is being tried.</summary>
    public ExactPoint[] Points { get; private set; }

    public List<double> Errors { get; }

    /// <summary>The triangles that there have ever been.</summary>
    public int Count => faces.Count;

    public Face this[int triangle] => faces[triangle];

    public List<int> Star(int vertex) => stars[vertex];

    /// <summary>The triangles at a vertex, each starting there.</summary>
    public List<Corners> Around(int vertex) => IsUsed(vertex) ? stars[vertex].ConvertAll(triangle => faces[triangle].Corners.From(vertex)) : [];

    /// <summary>The vertex at a point. A new one has no triangles, and the next call may put another in its place.</summary>
    public int VertexAt(in ExactPoint point)
    {
        if (vertexAt.TryGetValue(point.Rounded, out int vertex)) return vertex;
        Points[Errors.Count] = point;
        return Errors.Count;
    }

    public bool IsUsed(int vertex) => vertex < stars.Count && stars[vertex].Count > 0;

    /// <summary>A triangle with these corners in this sense, or -1.</summary>
    public int Find(Corners corners, List<int> except)
    {
        if (!IsUsed(corners.P) || !IsUsed(corners.Q) || !IsUsed(corners.R)) return -1;
        foreach (int triangle in stars[corners.P])
        {
            if (faces[triangle].Corners.From(corners.P) == corners && !except.Contains(triangle)) return triangle;
        }

        return -1;
    }

    /// <summary>The new triangles are numbered from <see cref="Count"/>.</summary>
    public void Replace(List<int> removed, List<Corners> added)
    {
        if (added.Exists(corners => corners.Has(Errors.Count)))
        {
            vertexAt.Add(Points[Errors.Count].Rounded, Errors.Count);
            Errors.Add(0);
            stars.Add([]);
            if (Errors.Count == Points.Length) Points = [.. Points, .. new ExactPoint[Points.Length]];
        }

        foreach (int triangle in removed)
        {
            Face face = faces[triangle];
            face.Heirs = faces.Count..(faces.Count + added.Count);
            foreach (int vertex in face.Corners.Vertices()) stars[vertex].Remove(triangle);
        }

        foreach (Corners corners in added) Add(corners);
    }

    /// <summary>The triangles whose boxes meet a box. The tree has only the first triangles, so the box needs a margin for all moves since.</summary>
    public void Search(in Box box, List<int> found)
    {
        found.Clear();
        searches++;
        tree.Search(box, pending);
        for (int at = 0; at < pending.Count; at++)
        {
            Face face = faces[pending[at]];
            if (face.Search == searches || !face.Box.Meets(box)) continue;
            face.Search = searches;
            if (face.Heirs is not { } heirs) found.Add(pending[at]);
            else for (int heir = heirs.Start.Value; heir < heirs.End.Value; heir++) pending.Add(heir);
        }
    }

    public TrackedSurface ToTracked()
    {
        List<int> corners = new(3 * faces.Count);
        foreach (Face face in faces)
        {
            if (face.Heirs is null) corners.AddRange(face.Corners.P, face.Corners.Q, face.Corners.R);
        }

        return new(new Mesh(Points[..Errors.Count], [.. corners]), [.. Errors]);
    }

    private void Add(Corners corners)
    {
        foreach (int vertex in (ReadOnlySpan<int>)[corners.P, corners.Q, corners.R]) stars[vertex].Add(faces.Count);
        faces.Add(new(corners, corners.BoxIn(Points), corners.ViewAxis(Points) < 0));
    }

    internal sealed class Face(Corners corners, Box box, bool isFlat)
    {
        public readonly Box Box = box;

        public Corners Corners => corners;

        public bool IsFlat => isFlat;

        /// <summary>The triangles that took its place, or null while it is part of the surface.</summary>
        public Range? Heirs { get; set; }

        /// <summary>The last search that met it.</summary>
        public int Search { get; set; }
    }
}
