using RobustGeom.Meshes;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>The checker's questions to one mesh, each answered by going through all its triangles.</summary>
internal sealed class Surface
{
    // Halving a segment pays only while its box holds more triangles than this.
    private const int FewTriangles = 8, MostHalvings = 12;

    private readonly Mesh polygons;
    private readonly Site[] sites;
    private readonly int[] corners;

    /// <summary>Takes a mesh that <see cref="IsReadable"/>, and where each of its points is taken to be.</summary>
    public Surface(Mesh mesh, Func<Site, Site>? move = null)
    {
        (polygons, corners, sites) = (mesh, mesh.Triangulated().Corners, new Site[mesh.Vertices.Length]);
        foreach (int vertex in corners) sites[vertex] ??= move is null ? Site.Of(mesh.Vertices[vertex]) : move(Site.Of(mesh.Vertices[vertex]));
    }

    public IEnumerable<Site> Vertices => sites.Where(site => site is not null);

    /// <summary>The triangles' edges, each once.</summary>
    public (Site From, Site To)[] Edges => field ??= [.. corners
        .Select((from, i) => (From: from, To: corners[i % 3 == 2 ? i - 2 : i + 1]))
        .DistinctBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)))
        .Select(edge => (sites[edge.From], sites[edge.To]))];

    private IEnumerable<int> Triangles => Enumerable.Range(0, corners.Length / 3);

    /// <summary>Whether every corner is a finite vertex.</summary>
    public static bool IsReadable(Mesh mesh) =>
        Array.TrueForAll(mesh.Corners, vertex => vertex >= 0 && vertex < mesh.Vertices.Length && mesh.Vertices[vertex].IsFinite);

    /// <summary>Whether each edge, between equal points, is used as often one way as the other.</summary>
    public bool IsClosed()
    {
        Dictionary<(double, double, double, object?), long> names = new(sites.Length);
        long[] welded = Array.ConvertAll(sites, site => site is null ? -1 : names.TryAdd(site.Identity, names.Count) ? names.Count - 1 : names[site.Identity]);
        long[] forward = new long[corners.Length], backward = new long[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            long from = welded[corners[i]], to = welded[corners[i % 3 == 2 ? i - 2 : i + 1]];
            (forward[i], backward[i]) = ((from << 32) | to, (to << 32) | from);
        }

        Array.Sort(forward);
        Array.Sort(backward);
        return forward.AsSpan().SequenceEqual(backward);
    }

    /// <summary>Whether some triangle, even one with no area, is at this distance from the point or nearer.</summary>
    public bool ComesWithin(double distance, Site point) => Within(distance, point).Any();

    /// <summary>The same for the segment between two points.</summary>
    public bool ComesWithin(double distance, Site from, Site to) =>
        Along(Bounds.Around(from, distance), Bounds.Around(to, distance), Triangles, MostHalvings).Distinct()
            .Any(t => Proximity.IsWithin(distance, from, to, A(t), B(t), C(t)));

    /// <summary>Whether some edge is at this distance from a segment or nearer.</summary>
    public bool HasEdgeWithin(double distance, Site from, Site to)
    {
        var box = Bounds.Around(from, distance).Join(Bounds.Around(to, distance));
        return Edges.Any(edge => !box.Misses(edge.From, edge.To, edge.To) && Proximity.AreSegmentsWithin(distance, from, to, edge.From, edge.To));
    }

    /// <summary>Whether the point lies on a face that has area there.</summary>
    public bool Carries(Site point) => Within(0, point).Any(triangle =>
    {
        // The triangles of a crossed polygon can reach outside it, but only where others that face the opposite way cancel them.
        Triple normal = Normal(triangle);
        return !normal.IsZero && OfSameFace(triangle).All(other => Normal(other).Dot(normal).Sign >= 0);
    });

    /// <summary>The exact winding number of a closed surface about a point that is not on it, by the crossings of a ray along x.</summary>
    public int Winding(Site point)
    {
        var start = Bounds.Around(point, 0);
        return Meeting(start with { X = start.X with { High = double.PositiveInfinity } }, Triangles).Sum(triangle =>
        {
            Triple[] seen = Site.SeenFrom(point, A(triangle), B(triangle), C(triangle)).Offsets;
            int turn = Turn(seen[0], seen[1]);
            return turn == Turn(seen[1], seen[2]) && turn == Turn(seen[2], seen[0]) && turn == seen[0].Cross(seen[1]).Dot(seen[2]).Sign ? turn : 0;
        });

        // The side on which the ray passes an edge, once it is moved by (0, ε, ε²) so that it meets none.
        static int Turn(Triple a, Triple b) =>
            ((a.Y * b.Z) - (a.Z * b.Y)).Sign is not 0 and var side ? side : (a.Z - b.Z).Sign is not 0 and var drop ? drop : (b.Y - a.Y).Sign;
    }

    /// <summary>The sum of the triangles' solid angles over 4π, at a point on none of them, and a bound on its error.</summary>
    public (double Value, double Error) GeneralizedWinding(Site point)
    {
        double sum = 0, error = 0;
        foreach (int triangle in Triangles)
        {
            var angle = SolidAngle.Half(point, A(triangle), B(triangle), C(triangle));
            sum += angle.Value;
            error += angle.Error + (1e-15 * Math.Abs(sum));
        }

        return (sum / Math.Tau, error / Math.Tau);
    }

    private Site A(int triangle) => sites[corners[3 * triangle]];

    private Site B(int triangle) => sites[corners[(3 * triangle) + 1]];

    private Site C(int triangle) => sites[corners[(3 * triangle) + 2]];

    private Triple Normal(int triangle)
    {
        Triple[] edges = Site.SeenFrom(A(triangle), B(triangle), C(triangle)).Offsets;
        return edges[0].Cross(edges[1]);
    }

    private IEnumerable<int> OfSameFace(int triangle)
    {
        for (int face = 0, first = 0; ; face++)
        {
            int count = Math.Max(polygons.Face(face).Length - 2, 0);
            if (triangle < first + count) return Enumerable.Range(first, count);
            first += count;
        }
    }

    private IEnumerable<int> Within(double distance, Site point) =>
        Meeting(Bounds.Around(point, distance), Triangles).Where(t => Proximity.IsWithin(distance, point, A(t), B(t), C(t)));

    private IEnumerable<int> Meeting(Bounds box, IEnumerable<int> triangles) => triangles.Where(t => !box.Misses(A(t), B(t), C(t)));

    /// <summary>The triangles that may be near a segment, some more than once. A long slanted segment's own box could hold them all.</summary>
    private IEnumerable<int> Along(Bounds from, Bounds to, IEnumerable<int> triangles, int halvings)
    {
        int[] near = [.. Meeting(from.Join(to), triangles)];
        if (near.Length <= FewTriangles || halvings == 0) return near;

        // Triangles that stay in every box would double the work at each halving, so slow progress uses halvings up faster.
        int left = Math.Max(0, halvings - (near.Length > 0.75 * triangles.Count() ? 3 : 1));
        Bounds middle = from.Midway(to);
        return Along(from, middle, near, left).Concat(Along(middle, to, near, left));
    }
}
