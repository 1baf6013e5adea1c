namespace RobustGeom.Validation.Fuzzing;

/// <summary>
/// The ways in which two operands meet by coincidence, and the near miss of each. An edge excludes its ends, and a face, which is a
/// triangle, excludes its edges. The diagonal of a flat quadrilateral is an edge like any other, since an engine's predicates meet it so.
/// </summary>
[Flags]
internal enum ContactKinds
{
    None = 0,
    VertexVertex = 1 << 0,
    VertexEdge = 1 << 1,
    VertexFace = 1 << 2,

    /// <summary>Two edges of solids cross in a point. In the plane that is no coincidence, and does not count.</summary>
    EdgeEdge = 1 << 3,

    /// <summary>Two edges share a stretch.</summary>
    Collinear = 1 << 4,

    /// <summary>A stretch of an edge lies in a face.</summary>
    EdgeInFace = 1 << 5,

    /// <summary>Two faces share some area.</summary>
    Coplanar = 1 << 6,
    NearVertexVertex = 1 << 7,
    NearVertexEdge = 1 << 8,
    NearVertexFace = 1 << 9,
    NearEdgeEdge = 1 << 10,
    NearCollinear = 1 << 11,
    NearEdgeInFace = 1 << 12,
    NearCoplanar = 1 << 13,
}
