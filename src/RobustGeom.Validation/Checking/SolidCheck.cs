using RobustGeom.Meshes;
using RobustGeom.Validation.Checking.Surfaces;

namespace RobustGeom.Validation.Checking;

/// <summary>Tells exactly whether a mesh bounds a solid, and where it fails to. No mesh is too broken for it.</summary>
public static class SolidCheck
{
    internal const string NonFiniteMessage = "A vertex has a coordinate that is NaN or infinite.";

    /// <summary>Checks and measures a mesh. Places use the mesh's own face and vertex indices.</summary>
    /// <param name="mesh">Any mesh. Vertices that no face uses are ignored.</param>
    /// <param name="weld">Whether vertices with equal coordinates are one vertex.</param>
    /// <param name="cancellation">Stops the check.</param>
    public static SolidReport Run(Mesh mesh, bool weld = true, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(mesh);
        List<Finding> findings = [];
        SolidFaces faces = new(mesh, weld);
        bool indexed = ReportBadIndices(faces, findings), measurable = indexed && faces.NonFinite.Count == 0;
        faces.NonFinite.ReportTo(findings, "non-finite", NonFiniteMessage);
        cancellation.ThrowIfCancellationRequested();

        SurfaceTriangles triangles = new(faces.Cycles, faces.Points);
        faces.Degenerate(triangles).ReportTo(findings, "degenerate-face", "A face, or a part of one, has collapsed to a line or a point.");
        cancellation.ThrowIfCancellationRequested();

        SurfaceTopology topology = TopologyOf(faces);
        DuplicateFaces.Find(faces.Cycles, topology.Edges)
            .ReportTo(findings, "duplicate-face", "A face repeats an earlier one, in the same or the opposite direction.");
        cancellation.ThrowIfCancellationRequested();

        bool closed = ReportUnbalancedEdges(topology, findings) && indexed, manifold = ReportNonManifold(topology, findings) && indexed;
        List<SurfaceTopology.Component> components = topology.Components();

        int crossings = ReportCrossings(triangles, findings, cancellation);
        if (closed && measurable)
        {
            InsideOutShells.Find(topology, triangles, crossings > 0, cancellation).ReportTo(findings, "inside-out", InsideOutShells.Message);
        }

        return new(measurable ? mesh : null)
        {
            Findings = findings,
            Vertices = faces.UsedVertices,
            Triangles = faces.Triangles,
            Closed = closed,
            Manifold = manifold,
            SelfIntersections = crossings,
            Components = components.Count,
            Genus = closed && manifold ? components.Sum(component => (2 - component.Characteristic) / 2) : null,
        };
    }

    /// <summary>What keeps the welded mesh from being closed.</summary>
    internal static IReadOnlyList<Finding> Closedness(Mesh mesh)
    {
        List<Finding> findings = [];
        SolidFaces faces = new(mesh, weld: true);
        ReportBadIndices(faces, findings);
        ReportUnbalancedEdges(TopologyOf(faces), findings);
        return findings;
    }

    /// <summary>What keeps the mesh, on its own indices unless it is welded, from being a closed oriented manifold.</summary>
    internal static IReadOnlyList<Finding> Manifoldness(Mesh mesh, bool weld = false)
    {
        List<Finding> findings = [];
        SolidFaces faces = new(mesh, weld);
        SurfaceTopology topology = TopologyOf(faces);
        ReportBadIndices(faces, findings);
        ReportUnbalancedEdges(topology, findings);
        ReportNonManifold(topology, findings);
        return findings;
    }

    /// <summary>The self-intersections of the welded mesh.</summary>
    internal static IReadOnlyList<Finding> Crossings(Mesh mesh, CancellationToken cancellation = default)
    {
        List<Finding> findings = [];
        SolidFaces faces = new(mesh, weld: true);
        ReportCrossings(new(faces.Cycles, faces.Points), findings, cancellation);
        return findings;
    }

    private static SurfaceTopology TopologyOf(SolidFaces faces) => new(faces.Cycles, EdgeTable.Of(faces.Cycles));

    private static bool ReportBadIndices(SolidFaces faces, List<Finding> findings)
    {
        faces.BadIndices.ReportTo(findings, "bad-index", "A face names a vertex that does not exist.");
        return faces.BadIndices.Count == 0;
    }

    private static bool ReportUnbalancedEdges(SurfaceTopology topology, List<Finding> findings)
    {
        Tally open = new(), disagreeing = new();
        Func<int, Place> locate = topology.AtEdge;
        for (int edge = 0; edge < topology.Edges.Count; edge++)
        {
            // No flip can balance an odd number of uses: a face is missing, or there is one too many.
            if (!topology.IsBalanced(edge)) (topology.Edges[edge].Length % 2 == 1 ? open : disagreeing).Add(edge, locate);
        }

        open.ReportTo(findings, "open-edge", "The surface is open: a face has no partner across an edge.");
        if (disagreeing.Count > 0) disagreeing.ReportTo(findings, "inconsistent-orientation", topology.DescribeDisagreement());
        return open.Count + disagreeing.Count == 0;
    }

    private static bool ReportNonManifold(SurfaceTopology topology, List<Finding> findings)
    {
        Tally crowded = new(), pinched = topology.PinchedVertices(allowOpenFans: false);
        Func<int, Place> locate = topology.AtEdge;
        for (int edge = 0; edge < topology.Edges.Count; edge++)
        {
            if (topology.Edges[edge].Length > 2) crowded.Add(edge, locate);
        }

        crowded.ReportTo(findings, "non-manifold-edge", "More than two faces share an edge.");
        pinched.ReportTo(findings, "non-manifold-vertex", "Separate fans of faces meet at a vertex.");
        return crowded.Count + pinched.Count == 0;
    }

    private static int ReportCrossings(SurfaceTriangles triangles, List<Finding> findings, CancellationToken cancellation)
    {
        Tally crossings = new();
        Func<(int, int), Place> locate = triangles.AtCrossing;
        foreach (var pair in triangles.Crossings(cancellation)) crossings.Add(pair, locate);
        crossings.ReportTo(findings, "self-intersection", "Two triangles meet elsewhere than in a vertex or a whole edge that they share.");
        return crossings.Count;
    }
}
