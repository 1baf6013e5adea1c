using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Validation.Judging.Search;

/// <summary>
/// Recognizes the usual good answer on a large model: mostly the truth's own triangles, nudged, and only the rest needs a search.
/// Each vertex slides at most a quarter of the tolerance along each axis onto a vertex of the truth, which sweeps no deep point.
/// Equal triangles then cancel. What remains is closed, and must lie near the truth and wind round no pocket.
/// </summary>
internal sealed class SolidMatch
{
    // Keeps the search for a vertex's home short when the tolerance is wider than the triangles.
    private const double WidestSlide = 1e-5;

    private readonly Mesh truth, result;
    private readonly double size, tolerance;
    private readonly CancellationToken cancellation;

    // For each vertex of the result, the truth's vertex that it slides to, or -1.
    private readonly int[] homes;
    private readonly List<int> oddTruth = [], oddResult = [];

    private SolidMatch(Mesh truth, Mesh result, double size, double tolerance, CancellationToken cancellation)
    {
        (this.truth, this.result, this.size, this.tolerance, this.cancellation) = (truth, result, size, tolerance, cancellation);
        homes = FindHomes(Math.Min(tolerance / 4, WidestSlide * size));
        Cancel();
    }

    /// <summary>
    /// Whether a closed result of triangles has no leftover surface and no fault deeper than four tolerances. False proves nothing.
    /// The size is the operands' largest coordinate.
    /// </summary>
    public static bool IsNudged(Mesh truth, Mesh result, double size, double tolerance, CancellationToken cancellation) =>
        size is > 1e-200 and < 1e200 && tolerance <= size && tolerance >= Narrow.FinestRadius * size
        && Array.TrueForAll(result.Points, point => ((Vec3)point.Nearest).LargestMagnitude <= 4 * size)
        && new SolidMatch(truth, result, size, tolerance, cancellation).IsRestHarmless();

    /// <summary>Some triangles of a mesh, with only the vertices that they use.</summary>
    private static Mesh Part(Mesh mesh, List<int> triangles, Func<int, ExactPoint>? placeOf = null)
    {
        var points = new PointSet(triangles.Count);
        int[] corners = new int[3 * triangles.Count];
        for (int corner = 0; corner < corners.Length; corner++)
        {
            int vertex = mesh.Corners[(3 * triangles[corner / 3]) + (corner % 3)];
            corners[corner] = points.Add(placeOf?.Invoke(vertex) ?? mesh.Points[vertex]);
        }

        return new(points.ToArray(), corners);
    }

    private int[] FindHomes(double reach)
    {
        var tree = new BoxTree(truth.Points.Length, vertex => new(truth.Points[vertex].Rounded, truth.Points[vertex].Rounded), cancellation);
        int[] found = new int[result.Points.Length];
        Work.InBatches(found.Length, 4096, (start, end) =>
        {
            List<int> near = [];
            for (int vertex = start; vertex < end; vertex++)
            {
                Point3 place = result.Points[vertex].Rounded;
                tree.Search(new Box(place, place).Grown(reach), near);
                (double nearest, found[vertex]) = (reach, -1);
                foreach (int home in near)
                {
                    double distance = ((Vec3)truth.Points[home].Rounded - place).LargestMagnitude;
                    if (distance < nearest) (nearest, found[vertex]) = (distance, home);
                }
            }
        }, cancellation);
        return found;
    }

    /// <summary>Lists the triangles that have no equal on the other side. Each cancels at most one.</summary>
    private void Cancel()
    {
        var stars = new Buckets(truth.Corners, truth.Points.Length);
        bool[] isMatched = new bool[truth.FaceCount];
        for (int triangle = 0; triangle < result.FaceCount; triangle++)
        {
            var (p, q, r) = Corners.Of(result.Corners, triangle);
            int equal = (homes[p] | homes[q] | homes[r]) < 0 ? -1 : Find(new(homes[p], homes[q], homes[r]));
            if (equal < 0 || isMatched[equal]) oddResult.Add(triangle);
            else isMatched[equal] = true;
        }

        for (int triangle = 0; triangle < isMatched.Length; triangle++)
        {
            if (!isMatched[triangle]) oddTruth.Add(triangle);
        }

        int Find(Corners sought)
        {
            // Not round the hub of a fan, which would be quadratic.
            if (stars[sought.P].Length > stars[sought.Q].Length) sought = sought.Rotated;
            foreach (int corner in stars[sought.P])
            {
                if (truth.Corners[Corners.Next(corner)] == sought.Q && truth.Corners[Corners.Previous(corner)] == sought.R) return corner / 3;
            }

            return -1;
        }
    }

    private bool IsRestHarmless()
    {
        // With most of it left, the full search costs little more. A flat triangle escapes the search for leftovers, so it may not slide.
        if (oddResult.Count + oddTruth.Count > (result.FaceCount + truth.FaceCount) / 2 || oddResult.Exists(IsFlatAndSlides)) return false;
        List<int> cover = oddTruth, uncovered = Uncovered(oddResult, cover);
        if (uncovered.Count > 0)
        {
            cover = Widened(cover, uncovered);
            if (Uncovered(uncovered, cover).Count > 0) return false;
        }

        Mesh difference = Mesh.Concat(Part(result, oddResult, Slid), Part(truth, oddTruth).Flipped());
        return !Search(Part(truth, cover), Mesh.Empty, difference).WrongRegions().Any();
    }

    private ExactPoint Slid(int vertex) => homes[vertex] < 0 ? result.Points[vertex] : truth.Points[homes[vertex]];

    private bool IsFlatAndSlides(int triangle)
    {
        var (p, q, r) = Corners.Of(result.Corners, triangle);
        ExactPoint a = result.Points[p], b = result.Points[q], c = result.Points[r];
        if (!Orientation.AreCollinear(a, b, c) || (a == Slid(p) && b == Slid(q) && c == Slid(r))) return false;

        // One that has shrunk to a vertex of the truth stays beside it.
        return homes[p] < 0 || homes[p] != homes[q] || homes[p] != homes[r];
    }

    /// <summary>Those of the result's triangles that reach away from some of the truth's.</summary>
    private List<int> Uncovered(List<int> triangles, List<int> cover) =>
        [.. Search(Mesh.Empty, Part(truth, cover), Part(result, triangles)).LeftoverTriangles.Select(index => triangles[index])];

    /// <summary>The cover, with the truth's triangles that come near some of the result's.</summary>
    private List<int> Widened(List<int> cover, List<int> triangles)
    {
        var tree = BoxTree.OfTriangles(truth.Points, truth.Corners, cancellation);
        HashSet<int> all = [.. cover];
        List<int> near = [];
        foreach (var (p, q, r) in triangles.Select(triangle => Corners.Of(result.Corners, triangle)))
        {
            cancellation.ThrowIfCancellationRequested();
            tree.Search(Box.Around(result.Points[p].Rounded, result.Points[q].Rounded, result.Points[r].Rounded).Grown(2 * tolerance), near);
            all.UnionWith(near);
        }

        return [.. all.Order()];
    }

    private FaultSearch<Narrow> Search(Mesh operands, Mesh expected, Mesh found)
    {
        var scene = new SolidScene([operands], expected, found, isClosed: true, size);
        return new(scene, Math.ScaleB(tolerance, scene.Power), cancellation);
    }
}
