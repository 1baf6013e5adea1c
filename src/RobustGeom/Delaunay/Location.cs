using System.Collections.Immutable;

namespace RobustGeom.Delaunay;

/// <summary>The kinds of place in a planar triangulation.</summary>
public enum LocationKind
{
    /// <summary>On a vertex.</summary>
    Vertex,

    /// <summary>On an edge, between its two ends.</summary>
    Edge,

    /// <summary>Strictly inside a triangle, whose corners are given counter-clockwise.</summary>
    Triangle,

    /// <summary>Strictly right of an edge of the hull, or, where all the vertices are collinear, on their line and beyond one end.</summary>
    OutsideHull,

    /// <summary>There is no triangle, and the point is off the line of the vertices, or is not the only vertex. No vertex is given.</summary>
    OutsideAffineHull,
}

/// <summary>Where a point lies in a triangulation.</summary>
/// <param name="Kind">The kind of place.</param>
/// <param name="Vertices">The vertices that name it.</param>
public readonly record struct Location(LocationKind Kind, ImmutableArray<int> Vertices);
