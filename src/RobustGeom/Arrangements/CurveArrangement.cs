global using CurveMap = RobustGeom.PlaneMaps.PlaneMap<RobustGeom.Curves.CurvePoint, RobustGeom.Curves.CurveArc>;
using RobustGeom.Curves;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;

namespace RobustGeom.Arrangements;

/// <summary>
/// The vertices, edges and faces into which curves cut the plane, exactly. Curves are also cut at their ends and corners, and where x turns back.
/// Cells are numbered by where they lie, so the order of the curves and the way of construction change no number.
/// </summary>
public sealed class CurveArrangement
{
    private readonly int[] owners;

    /// <param name="geometry">Of the arcs.</param>
    /// <param name="curves">What was arranged.</param>
    /// <param name="core">The arrangement of their arcs, and of the frame if one is unbounded.</param>
    /// <param name="owners">The curve of each arc, or -1 for the frame.</param>
    internal CurveArrangement(CurveGeometry geometry, IReadOnlyList<Curve> curves, Arrangement<CurvePoint, CurveArc> core, int[] owners) =>
        (Geometry, Curves, Core, this.owners, IsFramed) = (geometry, curves, core, owners, owners.Contains(-1));

    /// <summary>The curves, which cells name by their places in this list.</summary>
    public IReadOnlyList<Curve> Curves { get; }

    /// <summary>By x and then y. The ends of unbounded curves are none.</summary>
    public IReadOnlyList<ArrangementVertex> Vertices => field ??=
        [.. Enumerable.Range(0, Map.Points.Length).Where(vertex => Map.Points[vertex].IsFinite).Select((vertex, index) => new ArrangementVertex(this, vertex, index))];

    /// <summary>By their lesser end, and then from the bottom up.</summary>
    public IReadOnlyList<ArrangementEdge> Edges => field ??=
        [.. Enumerable.Range(0, Map.Curves.Length).Where(edge => !Map.Curves[edge].IsFrame).Select((edge, index) => new ArrangementEdge(this, edge, index))];

    /// <summary>The unbounded ones included. If all curves are bounded, the first is the only such face.</summary>
    public IReadOnlyList<ArrangementFace> Faces => field ??=
        [.. Enumerable.Range(0, Map.Faces.Count).Skip(IsFramed ? 1 : 0).Select((face, index) => new ArrangementFace(this, face, index))];

    internal CurveGeometry Geometry { get; }

    internal Arrangement<CurvePoint, CurveArc> Core { get; }

    internal CurveMap Map => Core.Map;

    /// <summary>Whether the map has the frame at infinity, outside which its face 0 lies.</summary>
    internal bool IsFramed { get; }

    private SlabLocator<CurvePoint, CurveArc> Locator => field ??= new(Map, Geometry, VerticalDecomposition.Of(Map, Geometry));

    // For each kind, the cell that each of the map's stands for.
    private ArrangementCell?[][] Cells => field ??= [Spread(Vertices, Map.Points.Length), Spread(Edges, Map.Curves.Length), Spread(Faces, Map.Faces.Count)];

    /// <summary>Arranges curves by a sweep. <see cref="ArrangementEditor"/> takes them one at a time.</summary>
    public static CurveArrangement Of(IEnumerable<Curve> curves, CancellationToken cancellation = default) => Of(curves, new(), cancellation);

    /// <summary>The one cell that holds a point. The first call builds a search structure, after which each takes O(log² n) at worst.</summary>
    /// <exception cref="InvalidInputException">The point is not finite.</exception>
    public ArrangementCell Locate(ExactPoint2 point) =>
        point.IsFinite ? CellOf(Locator.Locate(point))! : throw new InvalidInputException("a point to locate must be finite");

    /// <summary>The arrangement of these curves and then the other's, with the cell of each input that holds each of its cells.</summary>
    public ArrangementOverlay Overlay(CurveArrangement other, CancellationToken cancellation = default)
    {
        MapOverlay<CurvePoint, CurveArc> overlay = new(Geometry, Map, other.Map, cancellation);
        int[] allOwners = [.. owners, .. other.owners.Select(curve => curve < 0 ? -1 : Curves.Count + curve)];
        return new(this, other, overlay, new(Geometry, [.. Curves, .. other.Curves], Core.With(other.Core, overlay), allOwners));
    }

    /// <summary>The vertical decomposition: the faces, cut by walls up and down from each vertex and along each vertical asymptote. From left to right.</summary>
    public IReadOnlyList<ArrangementTrapezoid> Trapezoids(CancellationToken cancellation = default)
    {
        return [..
            from piece in VerticalDecomposition.Of(Map, Geometry, cancellation).Trapezoids
            let face = CellOf(Cell.Face(piece.Face))
            where face is not null && (piece.Left < 0 || piece.Right < 0 || CurveGeometry.CompareX(Map.Points[piece.Left], Map.Points[piece.Right]) != 0)
            select new ArrangementTrapezoid((ArrangementFace)face, Edge(piece.Bottom), Edge(piece.Top), Wall(piece.Left), Wall(piece.Right))];

        ArrangementEdge? Edge(int edge) => edge < 0 ? null : (ArrangementEdge?)CellOf(Cell.Edge(edge));

        CurvePoint? Wall(int vertex) => vertex < 0 || Map.Points[vertex].InfiniteX != 0 ? null : Map.Points[vertex];
    }

    internal static CurveArrangement Of(IEnumerable<Curve> curves, CurveGeometry geometry, CancellationToken cancellation)
    {
        CutCurves cut = new(curves, geometry, cancellation);
        IReadOnlyList<CurveArc> frame = cut.Arcs.TrueForAll(CutCurves.IsBounded) ? [] : CurveGeometry.Frame;
        return new(geometry, cut.Curves, Arrangement<CurvePoint, CurveArc>.Sweep(geometry, [.. cut.Arcs, .. frame], cancellation), [.. cut.Owners, .. frame.Select(_ => -1)]);
    }

    /// <summary>Null for the frame, and the face outside it.</summary>
    internal ArrangementCell? CellOf(Cell cell) => Cells[(int)cell.Kind][cell.Index];

    internal int[] CurvesAt(Cell cell) => CutCurves.OwnersOf(Core.Supports(cell), owners);

    private static ArrangementCell?[] Spread(IEnumerable<ArrangementCell> cells, int count)
    {
        var places = new ArrangementCell?[count];
        foreach (ArrangementCell cell in cells) places[cell.InMap.Index] = cell;
        return places;
    }
}
