using RobustGeom.Curves;

namespace RobustGeom.Arrangements;

/// <summary>The part of a face between two edges and two vertical walls. Each bound is null where there is none.</summary>
public sealed class ArrangementTrapezoid
{
    internal ArrangementTrapezoid(ArrangementFace face, ArrangementEdge? bottom, ArrangementEdge? top, CurvePoint? left, CurvePoint? right) =>
        (Face, Bottom, Top, Left, Right) = (face, bottom, top, left, right);

    /// <summary>The face that it is part of.</summary>
    public ArrangementFace Face { get; }

    /// <summary>The edge below it.</summary>
    public ArrangementEdge? Bottom { get; }

    /// <summary>The edge above it.</summary>
    public ArrangementEdge? Top { get; }

    /// <summary>A point with the x of its left wall: a vertex, or the end of a vertical line or asymptote.</summary>
    public CurvePoint? Left { get; }

    /// <summary>A point with the x of its right wall, which is greater.</summary>
    public CurvePoint? Right { get; }
}
