namespace RobustGeom.Hulls;

/// <summary>
/// A simplex of a <see cref="PlacingTriangulation"/>. Its first vertex is its peak, and the others are its base, which once was a facet of
/// the hull. While that still is one, the peak lies at infinity. Neighbour i is across from vertex i.
/// </summary>
internal sealed class Simplex(int[] vertices)
{
    public const int Infinity = -1;

    public int[] Vertices { get; private set; } = vertices;

    public Simplex[] Neighbours { get; private set; } = new Simplex[vertices.Length];

    /// <summary>The hyperplane of the base, once it is known.</summary>
    public IntegerVector? Plane { get; set; }

    /// <summary>The last search that came here.</summary>
    public long Visit { get; set; }

    public bool IsUnbounded => Vertices[0] == Infinity;

    public IEnumerable<int> Base => Vertices.Skip(1);

    /// <summary>Becomes the cone from a point of a further dimension. The neighbour across from that is yet to be set.</summary>
    public void Extend(int vertex) => (Vertices, Neighbours, Plane) = ([.. Vertices, vertex], [.. Neighbours, this], null);
}
