using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;
using RobustGeom.Support;
using RobustGeom.Sweep;

namespace RobustGeom.Tests;

/// <summary>Curves swept inside the frame at infinity, which the counts leave out. Making one checks Euler's relation.</summary>
internal sealed class SweptCurves
{
    public SweptCurves(IEnumerable<Curve> curves, bool usesFilter = true)
    {
        Geometry = new(usesFilter);
        Arcs = [.. curves.SelectMany(Geometry.Cut)];
        List<CurveArc> framed = [.. Arcs, .. CurveGeometry.Frame];
        Graph = PlaneSweep<CurvePoint, CurveArc>.Run(Geometry, framed);
        Map = PlaneMap<CurvePoint, CurveArc>.Of(Geometry, framed, Graph);
        var parts = new DisjointSets(Map.Points.Length);
        for (int edge = 0; edge < Map.Curves.Length; edge++) parts.Union(Map.Origins[2 * edge], Map.Target(2 * edge));
        Assert.Equal(1 + Enumerable.Range(0, Map.Points.Length).DistinctBy(parts.Find).Count(), Map.Points.Length - Map.Curves.Length + Map.Faces.Count);
    }

    public CurveGeometry Geometry { get; }

    public List<CurveArc> Arcs { get; }

    public SweptGraph<CurvePoint> Graph { get; }

    public PlaneMap<CurvePoint, CurveArc> Map { get; }

    public CurvePoint[] Vertices => Array.FindAll(Map.Points, point => point.IsFinite);

    public int Faces => Map.Faces.Count - 1;

    public (int Vertices, int Edges, int Faces) Counts => (Vertices.Length, Map.Curves.Count(arc => !arc.IsFrame), Faces);

    public static ExactPoint2 Point(Rational x, Rational y) => ExactPoint2.FromRationals(x, y);

    /// <summary>Reads numbers such as <c>0 0, 1/2 3</c>.</summary>
    public static Rational[] Values(string text) => [.. text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(word => Rational.Parse(word))];

    public static ExactPoint2[] Corners(string text) => [.. Values(text).Chunk(2).Select(pair => Point(pair[0], pair[1]))];

    /// <summary>Reads curves such as <c>circle 0 0, 1; bezier 0 0, 1 2, 2 0; graph 1 over 0 1</c>.</summary>
    public static Curve[] Parse(string text) => [.. text.Split(';', StringSplitOptions.TrimEntries).Select(item => item.Split(' ', 2) switch
    {
        ["bezier", var rest] => Curve.Bezier(Corners(rest)),
        ["polyline", var rest] => Curve.Polyline(Corners(rest)),
        ["line", var rest] => Curve.Line(Corners(rest)[0], Corners(rest)[1]),
        ["ray", var rest] => Curve.Ray(Corners(rest)[0], Corners(rest)[1]),
        ["arc", var rest] => Curve.CircularArc(Corners(rest)[0], Corners(rest)[1], Corners(rest)[2]),
        ["circle", var rest] => Curve.Circle(Point(Values(rest)[0], Values(rest)[1]), Values(rest)[2]),
        ["conic", var rest] => Curve.Conic(Values(rest)),
        ["graph", var rest] => Curve.Graph(Values(rest.Split("over")[0]), Values(rest.Split("over")[1])),
        _ => throw new FormatException(item),
    })];
}
