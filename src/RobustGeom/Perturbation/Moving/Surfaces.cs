using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Perturbation.Moving;

/// <summary>The triangles of several meshes on one list of the vertices in use. A surface is a part that shared indices connect.</summary>
internal sealed class Surfaces
{
    /// <exception cref="InvalidOperandException">A face uses a vertex that is missing, not finite, or beyond the range of doubles.</exception>
    public Surfaces(IReadOnlyList<Mesh> meshes)
    {
        List<ExactPoint> points = [];
        List<int> corners = [], sources = [];
        foreach (var (source, mesh) in meshes.Index())
        {
            RequireDoubleRange(mesh, source);
            Append(mesh.Triangulated(), points, corners);
            sources.AddRange(Enumerable.Repeat(source, (corners.Count / 3) - sources.Count));
        }

        (Points, CornerList, Sources) = ([.. points], [.. corners], [.. sources]);
        DisjointSets parts = new(Points.Length);
        Box all = Box.Nothing;
        for (int corner = 0; corner < CornerList.Length; corner++)
        {
            int from = CornerList[corner], to = CornerList[Corners.Next(corner)];
            parts.Union(from, to);
            double side = ((Vec3)Points[to].Rounded - Points[from].Rounded).LargestMagnitude;
            (LongestEdge, MeanEdge, all) = (Math.Max(LongestEdge, side), MeanEdge + (side / CornerList.Length), all.Including(Points[from].Rounded));
        }

        int count = 0;
        SurfaceOf = parts.Number(_ => count++);
        Facets = new([.. Enumerable.Range(0, FacetCount).Select(facet => SurfaceOf[CornerList[3 * facet]])], count);
        (Size, Extent) = (Detector.SizeOf(Points, CornerList), FacetCount == 0 ? 0 : ((Vec3)all.Max - all.Min).LargestMagnitude);
    }

    public ExactPoint[] Points { get; }

    public int[] CornerList { get; }

    /// <summary>For each facet, the mesh that it came from.</summary>
    public int[] Sources { get; }

    /// <summary>For each vertex, its surface.</summary>
    public int[] SurfaceOf { get; }

    /// <summary>The facets of each surface.</summary>
    public Buckets Facets { get; }

    public int FacetCount => Sources.Length;

    /// <summary>The largest coordinate.</summary>
    public double Size { get; }

    /// <summary>The longest side of the box round all.</summary>
    public double Extent { get; }

    /// <summary>Measured along the axes, like <see cref="MeanEdge"/>.</summary>
    public double LongestEdge { get; }

    public double MeanEdge { get; }

    public Corners this[int facet] => Corners.Of(CornerList, facet);

    /// <exception cref="InvalidOperandException">A face uses a vertex that is missing, not finite, or beyond the range of doubles.</exception>
    public static void RequireDoubleRange(Mesh mesh, int source)
    {
        Soup.RequireFiniteCorners(mesh, source);
        foreach (int vertex in mesh.Corners)
        {
            if (((ExactPoint)mesh.Points[vertex].Nearest).IsFinite) continue;
            throw new InvalidOperandException(source, FormattableString.Invariant($"vertex {vertex} is beyond the range of doubles"));
        }
    }

    /// <summary>
    /// A triangle that repeats a vertex is dropped. One on the same vertices as an earlier one could never be parted from it,
    /// so it is split at its centre. Neither opens a closed surface.
    /// </summary>
    private static void Append(Mesh mesh, List<ExactPoint> points, List<int> corners)
    {
        Corners[] proper = [.. Enumerable.Range(0, mesh.FaceCount).Select(face => Corners.Of(mesh.Corners, face)).Where(one => one.P != one.Q && one.Q != one.R && one.R != one.P)];
        int[] numbers = new int[mesh.Points.Length];
        foreach (var (p, q, r) in proper) numbers[p] = numbers[q] = numbers[r] = 1;
        for (int vertex = 0; vertex < numbers.Length; vertex++)
        {
            if (numbers[vertex] == 0) continue;
            numbers[vertex] = points.Count;
            points.Add(mesh.Points[vertex]);
        }

        HashSet<Corners> seen = new(proper.Length);
        foreach (Corners triangle in proper)
        {
            Corners key = triangle.From(Math.Min(triangle.P, Math.Min(triangle.Q, triangle.R)));
            int p = numbers[triangle.P], q = numbers[triangle.Q], r = numbers[triangle.R], centre = points.Count;
            if (seen.Add(key.Q < key.R ? key : key.Reversed))
            {
                corners.AddRange([p, q, r]);
                continue;
            }

            points.Add(Constructions.Centroid(points[p], points[q], points[r]));
            corners.AddRange([p, q, centre, q, r, centre, r, p, centre]);
        }
    }
}
