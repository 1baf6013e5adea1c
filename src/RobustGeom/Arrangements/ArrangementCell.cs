using RobustGeom.Curves;
using RobustGeom.PlaneMaps;

namespace RobustGeom.Arrangements;

/// <summary>A vertex, an open edge or an open face of a <see cref="CurveArrangement"/>. Every point of the plane lies in exactly one.</summary>
public abstract class ArrangementCell
{
    private protected ArrangementCell(CurveArrangement owner, Cell inMap, int index) => (Owner, InMap, Index) = (owner, inMap, index);

    /// <summary>Its place among the arrangement's cells of its kind, by which data can be kept for it.</summary>
    public int Index { get; }

    /// <summary>The places of the curves that hold it, in increasing order. A face has none.</summary>
    public IReadOnlyList<int> Curves => Owner.CurvesAt(InMap);

    internal CurveArrangement Owner { get; }

    internal Cell InMap { get; }

    private protected ArrangementEdge[] EdgesOf(IEnumerable<int> halfedges) => [.. halfedges.Select(h => Owner.CellOf(Cell.Edge(h / 2))).OfType<ArrangementEdge>()];
}

/// <summary>A point where curves meet or end, or where one has a corner or turns back in x.</summary>
public sealed class ArrangementVertex : ArrangementCell
{
    internal ArrangementVertex(CurveArrangement owner, int vertex, int index)
        : base(owner, Cell.Vertex(vertex), index)
    {
    }

    /// <summary>Where it is.</summary>
    public CurvePoint Point => Owner.Map.Points[InMap.Index];

    /// <summary>The edges at it, counter-clockwise, starting just after straight down.</summary>
    public IReadOnlyList<ArrangementEdge> Edges => EdgesOf(Owner.Map.Star(InMap.Index));
}

/// <summary>A piece of one or more curves that is monotone in x, or vertical.</summary>
public sealed class ArrangementEdge : ArrangementCell
{
    internal ArrangementEdge(CurveArrangement owner, int edge, int index)
        : base(owner, Cell.Edge(edge), index)
    {
    }

    /// <summary>Its lesser end, by x and then y, or null if it comes from infinity.</summary>
    public ArrangementVertex? Start => (ArrangementVertex?)Owner.CellOf(Cell.Vertex(Owner.Map.Origins[2 * InMap.Index]));

    /// <summary>Its greater end, or null if it goes to infinity.</summary>
    public ArrangementVertex? End => (ArrangementVertex?)Owner.CellOf(Cell.Vertex(Owner.Map.Target(2 * InMap.Index)));

    /// <summary>The face above it, or on the left of a vertical edge.</summary>
    public ArrangementFace Above => (ArrangementFace)Owner.CellOf(Cell.Face(Owner.Map.FaceAbove(InMap.Index)))!;

    /// <summary>The face on its other side, which may be the same.</summary>
    public ArrangementFace Below => (ArrangementFace)Owner.CellOf(Cell.Face(Owner.Map.FaceBelow(InMap.Index)))!;
}

/// <summary>A connected part of what the curves leave of the plane.</summary>
public sealed class ArrangementFace : ArrangementCell
{
    internal ArrangementFace(CurveArrangement owner, int face, int index)
        : base(owner, Cell.Face(face), index)
    {
    }

    /// <summary>Whether some disc holds it.</summary>
    public bool IsBounded => Boundary.Outer >= 0 && !Owner.Map.Cycle(Boundary.Outer).Any(h => Owner.Map.Curves[h / 2].IsFrame);

    /// <summary>The edges round it, counter-clockwise. One that has the face on both sides comes twice.</summary>
    public IReadOnlyList<ArrangementEdge> Outer => Boundary.Outer < 0 ? [] : EdgesOf(Owner.Map.Cycle(Boundary.Outer));

    /// <summary>The edges round each group of connected curves inside it, clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<ArrangementEdge>> Holes => [.. Boundary.Holes.Select(first => EdgesOf(Owner.Map.Cycle(first)))];

    /// <summary>The vertices inside it that no edge touches.</summary>
    public IReadOnlyList<ArrangementVertex> IsolatedVertices => [.. Boundary.IsolatedVertices.Select(vertex => (ArrangementVertex)Owner.CellOf(Cell.Vertex(vertex))!)];

    private FaceBoundary Boundary => Owner.Map.Faces[InMap.Index];
}
