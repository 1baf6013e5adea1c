using RobustGeom.Meshes;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Validation.Checking.Surfaces;

namespace RobustGeom.Validation.Checking;

/// <summary>The degeneracies of a mesh, as Raab defines them. Only the inherent ones say something about the shape itself.</summary>
/// <param name="Inherent">Features that are within epsilon of each other without being incident.</param>
/// <param name="DirectionDependent">What a vertical decomposition would meet under the mesh's own axes.</param>
/// <param name="Sine">The sine of the angle within which those count.</param>
internal sealed record DegeneracyCheck(IReadOnlyList<Finding> Inherent, IReadOnlyList<Finding> DirectionDependent, double Sine)
{
    public static IReadOnlyList<string> InherentCodes { get; } = [.. Enum.GetValues<DegeneracyKind>().Where(IsInherent).Select(WireNames.Of)];

    /// <summary>Takes any mesh. Faces that have collapsed to an edge, or have a corner that is missing or not finite, are passed over.</summary>
    /// <exception cref="InvalidInputException">A vertex is beyond the range of doubles.</exception>
    public static DegeneracyCheck Run(Mesh mesh, double epsilon, bool weld = true, CancellationToken cancellation = default)
    {
        SolidFaces faces = new(mesh, weld);
        SurfaceTriangles all = new(faces.Cycles, faces.Points);
        int[] proper = [.. Enumerable.Range(0, all.Mesh.FaceCount).Where(triangle => all.Mesh.Face(triangle) is [var p, var q, var r] && p != q && q != r && r != p)];
        var (points, corners) = (all.Mesh.Points, proper.SelectMany(triangle => all.Mesh.Face(triangle).ToArray()).ToArray());
        if (!double.IsFinite(Detector.SizeOf(points, corners))) throw new InvalidInputException("a vertex is beyond the range of doubles, where no degeneracies are looked for");

        // Welding numbers the vertices anew, and a place names the file's own.
        int[] given = new int[points.Length], welded = (weld ? mesh.Welded() : mesh).Corners;
        for (int corner = welded.Length - 1; corner >= 0; corner--)
        {
            if (mesh.HasVertex(mesh.Corners[corner])) given[welded[corner]] = mesh.Corners[corner];
        }

        var tallies = Enum.GetValues<DegeneracyKind>().ToDictionary(kind => kind, _ => new Tally());
        double sine = AxisDetector.SineFor(epsilon, points, corners);
        Detector.Search(points, corners, epsilon, Note, out Crossings crossings, cancellation);
        AxisDetector.Search(points, corners, AxisDetector.PiercingsOf(crossings, points), sine, Note, cancellation);
        List<Finding> inherent = [], dependent = [];
        foreach (var kind in Enum.GetValues<DegeneracyKind>()) tallies[kind].ReportTo(IsInherent(kind) ? inherent : dependent, WireNames.Of(kind), MessageOf(kind));
        return new(inherent, dependent, sine);

        bool Note(Degeneracy found)
        {
            tallies[found.Kind].Add(found, Locate);
            return true;
        }

        Place Locate(Degeneracy found) => new()
        {
            Point = found.Place,
            Vertices = [.. found.Vertices.Select(vertex => given[vertex])],
            Faces = [.. found.Facets.Select(facet => faces.Cycles.FaceOf(all.CycleOf(proper[facet])))],
        };
    }

    private static bool IsInherent(DegeneracyKind kind) => kind <= DegeneracyKind.FacetIntr3;

    private static string MessageOf(DegeneracyKind kind) => kind switch
    {
        DegeneracyKind.VertexFacet => "A vertex is within epsilon of a triangle that it is no corner of, or of the far side of its own.",
        DegeneracyKind.EdgeEdge => "Two edges with no vertex in common are within epsilon.",
        DegeneracyKind.EdgeSegment => "An edge is within epsilon of where two other triangles cross.",
        DegeneracyKind.FacetIntr3 => "A triangle is within epsilon of a point that three others share.",
        DegeneracyKind.VerticalFacet => "A triangle is vertical, or nearly so.",
        DegeneracyKind.EqualX => "A vertex has the x of another, or nearly so.",
        DegeneracyKind.ConcurrentVertexEdge => "A vertex is straight above or below an edge, or nearly so.",
        DegeneracyKind.ConcurrentIntr2Edge => "A point where an edge pierces a triangle is straight above or below another edge, or nearly so.",
        _ => "Seen from above, three edges cross in one point, or nearly so.",
    };
}
