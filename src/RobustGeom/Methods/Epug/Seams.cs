using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// The lines along which triangles of zero area close T-junctions. Once every edge of such a line is split at all the line's
/// vertices, the surface is closed without them.
/// </summary>
internal sealed class Seams
{
    private readonly Dictionary<Edge, Line> lines = [];

    public Seams(Mesh welded, byte[] facings)
    {
        Dictionary<Edge, int> firstUser = [];
        var groups = new DisjointSets(facings.Length);
        for (int t = 0; t < facings.Length; t++)
        {
            var (p, q, r) = Corners.Of(welded.Corners, t);
            if (facings[t] != 0 || p == q || q == r || r == p) continue;
            foreach (Edge edge in (ReadOnlySpan<Edge>)[Edge.Between(p, q), Edge.Between(q, r), Edge.Between(r, p)])
            {
                if (!firstUser.TryAdd(edge, t)) groups.Union(t, firstUser[edge]);
            }
        }

        ExactPoint[] points = welded.Points;
        foreach (var edges in firstUser.GroupBy(use => groups.Find(use.Value), use => use.Key))
        {
            int[] vertices = [.. edges.SelectMany(edge => new[] { edge.Low, edge.High }).Distinct()];
            int axis = 0;
            while (ExactPoint.Compare(points[vertices[0]], points[vertices[1]], axis) == 0) axis++;
            Array.Sort(vertices, (a, b) => ExactPoint.Compare(points[a], points[b], axis));
            Line line = new(vertices, vertices.Index().ToDictionary(vertex => vertex.Item, vertex => vertex.Index));
            foreach (Edge edge in edges) lines[edge] = line;
        }
    }

    /// <summary>Adds the corners of a triangle's parts to a list. Bit k of the sides is set while side k may lie on a seam.</summary>
    public void Split(Corners triangle, List<int> parts, int sides = 0b111)
    {
        var (p, q, r) = triangle;
        if (sides == 0)
        {
            parts.AddRange([p, q, r]);
        }
        else if ((sides & 1) != 0 && lines.TryGetValue(Edge.Between(p, q), out Line? line))
        {
            int start = line.Places[p], end = line.Places[q], step = Math.Sign(end - start);
            for (int at = start; at != end; at += step)
            {
                int inherited = (at + step == end ? sides & 0b010 : 0) | (at == start ? sides & 0b100 : 0);
                Split(new(line.Vertices[at + step], r, line.Vertices[at]), parts, inherited >> 1);
            }
        }
        else
        {
            Split(triangle.Rotated, parts, sides >> 1);
        }
    }

    private sealed record Line(int[] Vertices, Dictionary<int, int> Places);
}
