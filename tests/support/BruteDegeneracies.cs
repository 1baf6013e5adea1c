using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests;

/// <summary>Counts the inherent degeneracies of triangles by trying every pair of features, with geometry of its own in rationals.</summary>
internal static class BruteDegeneracies
{
    /// <summary>Vertex-facet, edge-edge, edge-segment and facet-intr3.</summary>
    public static int[] Count(Mesh mesh, double epsilon)
    {
        Spot[] points = [.. mesh.Vertices.Select(point => new Spot(Exact3.Of(point)))];
        int[][] faces = [.. mesh.FaceList()], edges = [.. faces.SelectMany(Sides).DistinctBy(edge => (edge.Min(), edge.Max()))];
        Figure[] facets = Array.ConvertAll(faces, Of), lines = Array.ConvertAll(edges, Of), vertices = [.. faces.SelectMany(face => face).Distinct().Select(vertex => Of([vertex]))];
        Dictionary<(int F, int G), Figure> segments = [];
        for (int f = 0; f < faces.Length; f++)
        {
            for (int g = 0; g < f; g++)
            {
                if (facets[f].IsBeyond(facets[g], 0) || faces[f].Intersect(faces[g]).ToArray() is not { Length: < 2 } common) continue;
                if (facets[f].Normal.IsZero || facets[g].Normal.IsZero) continue;
                Exact3[] ends = [.. Piercings(facets[f], facets[g]).Union(Piercings(facets[g], facets[f]))];
                if (ends.Length == 2) segments[(f, g)] = new(common, [.. ends.Select(end => new Spot(end))]);
            }
        }

        var triples =
            from pair in segments
            join next in segments.Keys on pair.Key.G equals next.F
            where segments.ContainsKey((pair.Key.F, next.G)) && !pair.Value.Vertices.Intersect(faces[next.G]).Any()
            from point in Piercing(pair.Value.Spots[0], pair.Value.Spots[1], facets[next.G])
            select (Parents: new[] { pair.Key.F, pair.Key.G, next.G }, Point: new Figure([], [new(point)]));
        return
        [
            vertices.Sum(vertex => facets.Count(facet => AreNear(vertex, facet)))
                + faces.Count(face => Sides(face).Any(side => AreNear(Of([.. face.Except(side)]), Of(side)))),
            lines.Index().Sum(line => lines.Take(line.Index).Count(other => AreNear(line.Item, other))),
            segments.Sum(segment => lines.Count(line => AreNear(line, segment.Value, faces[segment.Key.F], faces[segment.Key.G]))),
            triples.Sum(triple => facets.Where((facet, index) => !triple.Parents.Contains(index) && AreNear(triple.Point, facet)).Count()),
        ];

        Figure Of(int[] corners) => new(corners, [.. corners.Select(vertex => points[vertex])]);

        bool AreNear(Figure a, Figure b, params ReadOnlySpan<int[]> parents)
        {
            if (a.IsBeyond(b, epsilon) || a.Vertices.Intersect(b.Vertices).Any()) return false;
            foreach (int[] parent in parents)
            {
                if (a.Vertices.All(parent.Contains)) return false;
            }

            Vec3[] rough = [.. from p in a.Spots from q in b.Spots select q.Rough - p.Rough];
            if (rough.Length > 2 && SideOf(default, rough[0], rough[1], rough[2], Math.Max(a.Size, b.Size), epsilon) != 0) return false;
            return Least([.. from p in a.Spots from q in b.Spots select q.Exact - p.Exact]) <= Rational.FromDouble(epsilon) * Rational.FromDouble(epsilon);
        }
    }

    private static IEnumerable<int[]> Sides(int[] face) => face.Select((from, at) => new[] { from, face[(at + 1) % 3] });

    /// <summary>The side of a plane, or 0 unless the point is plainly beyond the margin. It only saves time.</summary>
    private static int SideOf(Vec3 point, Vec3 a, Vec3 b, Vec3 c, double size, double margin)
    {
        Vec3 normal = (b - a).Cross(c - a);
        double height = (point - a).Dot(normal), length = (b - a).Length + (c - a).Length + (point - a).Length;
        return size is > 1e-30 and < 1e30 && Math.Abs(height) > (2 * margin * normal.Length) + (1e-14 * (size + margin) * length * length) ? Math.Sign(height) : 0;
    }

    /// <summary>The squared distance from the origin to the hull of points in a plane. The nearest point is the foot on one of its simplices.</summary>
    private static Rational Least(Exact3[] points)
    {
        List<Exact3> feet = [.. points];
        for (int i = 0; i < points.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                Exact3 u = points[j] - points[i];
                if (!u.IsZero && -points[i].Dot(u) / u.SquaredLength is var t && t > 0 && t < 1) feet.Add(points[i] + (u * t));
                for (int k = 0; k < j; k++) feet.AddRange(Foot(default, points[i], u, points[k] - points[i]));
            }
        }

        return feet.Min(foot => foot.SquaredLength);
    }

    /// <summary>The foot of a point on the plane of a triangle, if it is in the triangle.</summary>
    private static Exact3[] Foot(Exact3 point, Exact3 corner, Exact3 u, Exact3 v)
    {
        Rational uu = u.SquaredLength, uv = u.Dot(v), vv = v.SquaredLength, pu = (point - corner).Dot(u), pv = (point - corner).Dot(v);
        Rational gram = (uu * vv) - (uv * uv), s = (pu * vv) - (pv * uv), t = (pv * uu) - (pu * uv);
        return gram.Sign > 0 && s.Sign >= 0 && t.Sign >= 0 && s + t <= gram ? [corner + (u * (s / gram)) + (v * (t / gram))] : [];
    }

    private static IEnumerable<Exact3> Piercings(Figure edges, Figure facet) => edges.Spots.SelectMany((from, at) => Piercing(from, edges.Spots[(at + 1) % 3], facet));

    private static Exact3[] Piercing(Spot from, Spot to, Figure facet)
    {
        var (a, b, c) = (facet.Spots[0], facet.Spots[1], facet.Spots[2]);
        double size = Math.Max(facet.Size, Math.Max(from.Rough.LargestMagnitude, to.Rough.LargestMagnitude));
        int Around(Spot p, Spot q) => SideOf(to.Rough, from.Rough, p.Rough, q.Rough, size, 0);
        if (SideOf(from.Rough, a.Rough, b.Rough, c.Rough, size, 0) * SideOf(to.Rough, a.Rough, b.Rough, c.Rough, size, 0) > 0) return [];
        if (Around(a, b) * Around(b, c) < 0 || Around(b, c) * Around(c, a) < 0 || Around(c, a) * Around(a, b) < 0) return [];
        Rational start = (from.Exact - a.Exact).Dot(facet.Normal), end = (to.Exact - a.Exact).Dot(facet.Normal);
        return start.Sign == end.Sign ? [] : Foot(from.Exact + ((to.Exact - from.Exact) * (start / (start - end))), a.Exact, b.Exact - a.Exact, c.Exact - a.Exact);
    }

    private sealed record Spot(Exact3 Exact)
    {
        public Vec3 Rough { get; } = new(Exact.X.ToDouble(), Exact.Y.ToDouble(), Exact.Z.ToDouble());
    }

    private sealed record Figure(int[] Vertices, Spot[] Spots)
    {
        private readonly Vec3 low = new(Spots.Min(spot => spot.Rough.X), Spots.Min(spot => spot.Rough.Y), Spots.Min(spot => spot.Rough.Z));
        private readonly Vec3 high = new(Spots.Max(spot => spot.Rough.X), Spots.Max(spot => spot.Rough.Y), Spots.Max(spot => spot.Rough.Z));
        private Exact3? normal;

        public double Size { get; } = Spots.Max(spot => spot.Rough.LargestMagnitude);

        public Exact3 Normal => normal ??= (Spots[1].Exact - Spots[0].Exact).Cross(Spots[2].Exact - Spots[0].Exact);

        public bool IsBeyond(Figure other, double margin)
        {
            Vec3 ahead = low - other.high, behind = other.low - high;
            double gap = (2 * margin) + (1e-15 * Math.Max(Size, other.Size));
            return ahead.X > gap || ahead.Y > gap || ahead.Z > gap || behind.X > gap || behind.Y > gap || behind.Z > gap;
        }
    }
}
