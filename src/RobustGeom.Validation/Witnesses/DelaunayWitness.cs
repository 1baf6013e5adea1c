using RobustGeom.Points;

namespace RobustGeom.Validation.Witnesses;

/// <summary>How triangles fail to be a Delaunay triangulation of some points, even if each point may move by the tolerance.</summary>
internal enum DelaunayFault
{
    /// <summary>The point is a corner of the result, and farther than the tolerance from every given point.</summary>
    ForeignVertex,

    /// <summary>The point was given, and is farther than twice the tolerance from every corner of a result that is not flat.</summary>
    LostPoint,

    /// <summary>The point was given, and is inside the circle round a triangle of the result, however these four move.</summary>
    InCircle,

    /// <summary>The point is inside the hull and in no triangle, and farther than the tolerance from the edges of both.</summary>
    Gap,

    /// <summary>The point is inside two triangles, and farther than the tolerance from every edge.</summary>
    Overlap,

    /// <summary>Some part of the result is no triangle of finite points. There is no point.</summary>
    Malformed,
}

/// <summary>The proof that a Delaunay triangulation is wrong. Only <see cref="DelaunayFault.InCircle"/> names a triangle, by its place in the result.</summary>
internal sealed record DelaunayWitness(DelaunayFault Kind, ExactPoint2? Point, int? Triangle = null);
