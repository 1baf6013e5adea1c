namespace RobustGeom.Validation.Checking.Maps;

/// <summary>What can be wrong with a plane map or a sweep, in the order of the report. A name in kebab case is the finding's code.</summary>
internal enum MapDefect
{
    BadReference,
    BadNext,
    BadAnchor,
    FaceMismatch,
    BadFaceList,
    EulerCharacteristic,
    NotTriangulation,
    VertexOrder,
    MisplacedEdge,
    EdgeOrder,
    Crossing,
    MisplacedHole,
    BadFrame,
    RedundantEdge,
    RedundantVertex,
    MissingCurve,
    StrayCell,
    BadHistory,
    EventOrder,
    StatusContent,
    StatusOrder,
    MissingEvent,
}

/// <summary>A tally for each defect, and the words for it.</summary>
internal sealed class MapDefects
{
    private readonly SortedDictionary<MapDefect, Tally> tallies = [];

    public bool IsEmpty => tallies.Count == 0;

    public void AtVertex(MapDefect defect, int vertex) => TallyOf(defect).Add(vertex, at => new() { Vertices = [at] });

    public void AtHalfedge(MapDefect defect, int halfedge) => TallyOf(defect).Add(halfedge, at => new() { Halfedges = [at] });

    public void AtFace(MapDefect defect, int face) => TallyOf(defect).Add(face, at => new() { Faces = [at] });

    public List<Finding> ToFindings()
    {
        List<Finding> findings = [];
        foreach (var (defect, tally) in tallies) tally.ReportTo(findings, WireNames.Of(defect), Describe(defect));
        return findings;
    }

    private static string Describe(MapDefect defect) => defect switch
    {
        MapDefect.BadReference => "A reference is out of range, or an array has the wrong length.",
        MapDefect.BadNext => "Previous is not the inverse of next, or a halfedge does not end where its next starts.",
        MapDefect.BadAnchor => "Turning from a vertex's first halfedge does not give exactly those that leave it.",
        MapDefect.FaceMismatch => "A halfedge and its next have different faces.",
        MapDefect.BadFaceList => "A cycle or an isolated vertex is not listed exactly once, in its own face.",
        MapDefect.EulerCharacteristic => "With C components, V - E + F is not 1 + C, or F is not the number of cycles less C - 1.",
        MapDefect.NotTriangulation => "A bounded face is not a triangle.",
        MapDefect.VertexOrder => "The vertices are not distinct and in xy order.",
        MapDefect.MisplacedEdge => "An edge does not run forwards, along its own curve, between its two vertices.",
        MapDefect.EdgeOrder => "The edges at a vertex are not counter-clockwise with the forward ones first.",
        MapDefect.Crossing => "An edge crosses another, or passes through a vertex.",
        MapDefect.MisplacedHole => "A hole or an isolated vertex lies outside its face, or is taken for an outer boundary, or the reverse.",
        MapDefect.BadFrame => "The frame is not closed round the map, or it or the face outside it is marked.",
        MapDefect.RedundantEdge => "An edge is marked like both its faces.",
        MapDefect.RedundantVertex => "A vertex is marked like the face round it, or like the two collinear edges that it joins.",
        MapDefect.MissingCurve => "A curve is not a path of edges from one of its ends to the other.",
        MapDefect.StrayCell => "An edge lies on no curve, or a vertex is neither the end of an arc nor a place where arcs meet.",
        MapDefect.BadHistory => "A vertex or an edge does not list exactly the curves that hold it.",
        MapDefect.EventOrder => "An event does not lie ahead of the sweep line.",
        MapDefect.StatusContent => "The sweep line does not hold exactly the curves that have started and not ended.",
        MapDefect.StatusOrder => "The edges on the sweep line are not in order from the bottom up.",
        MapDefect.MissingEvent => "Two neighbours on the sweep line cross where no event is queued.",
        _ => throw new ArgumentOutOfRangeException(nameof(defect)),
    };

    private Tally TallyOf(MapDefect defect) => tallies.TryGetValue(defect, out Tally? tally) ? tally : tallies[defect] = new();
}
