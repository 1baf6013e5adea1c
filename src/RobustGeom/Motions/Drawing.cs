using RobustGeom.Arrangements.Pictures;
using RobustGeom.Curves;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Motions;

/// <summary>Collects polygons, polylines and dots, and then draws them in a window that shows them all.</summary>
internal sealed class Drawing
{
    public const string Ink = "#14508c", Accent = "#c8401e", Faint = "#a9b4c0", Tint = "#c6dcf2", Solid = "#6b7480", Green = "#2c8a4b";

    private readonly CurveGeometry geometry = new();
    private readonly List<CurvePoint> sights = [];
    private readonly List<Action<CurvePicture>> steps = [];

    public void Fill(PlanarShape shape, string colour, string kind)
    {
        var cycles = shape.Rings.Select(ring => Arcs(ring).ConvertAll(arc => (arc, arc.IsForward))).ToList();
        if (cycles.Count > 0) steps.Add(picture => picture.Fill(cycles.Select(cycle => cycle.AsEnumerable()), colour, kind));
    }

    public void Line(IEnumerable<ExactPoint2> points, string colour, double width, string kind)
    {
        foreach (CurveArc arc in Arcs([.. points])) steps.Add(picture => picture.Stroke(arc, colour, width, kind));
    }

    public void Dot(ExactPoint2 point, string colour, double radius, string kind)
    {
        sights.Add(point);
        steps.Add(picture => picture.Dot(point, colour, radius, kind));
    }

    public void Show(Obstacles obstacles)
    {
        Fill(obstacles.Parts.Region, Solid, "obstacle");
        foreach (ExactPoint2[] stroke in obstacles.Parts.Strokes)
        {
            if (stroke.Length == 1) Dot(stroke[0], Solid, 3, "obstacle");
            else Line(stroke, Solid, 2, "obstacle");
        }
    }

    public void Write(Stream stream, string title, params string[] caption)
    {
        CurvePicture picture = new(Window.Around([], sights));
        foreach (var step in steps) step(picture);
        picture.Write(stream, title, caption);
    }

    private List<CurveArc> Arcs(IReadOnlyList<ExactPoint2> points)
    {
        sights.AddRange(points.Select(point => (CurvePoint)point));
        return geometry.Cut(Curve.Polyline(points));
    }
}
