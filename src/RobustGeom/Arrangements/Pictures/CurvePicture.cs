using System.Globalization;
using System.Text;
using System.Xml;
using RobustGeom.Curves;
using RobustGeom.Points;

namespace RobustGeom.Arrangements.Pictures;

/// <summary>An SVG picture of bounded exact arcs. What is added later lies on top. Each thing has a class, for style sheets and tests.</summary>
internal sealed class CurvePicture(Window window)
{
    private const string Svg = "http://www.w3.org/2000/svg";
    private const int CaptionLine = 20;

    private readonly List<(string Name, (string Name, object Value)[] Attributes)> elements = [];

    // An edge is drawn once for each of its faces and once for itself.
    private readonly Dictionary<CurveArc, Point2[]> traces = new(ReferenceEqualityComparer.Instance);

    /// <summary>Fills closed chains of arcs, even-odd. Each arc is followed from its start if it is forward, and otherwise from its end.</summary>
    public void Fill(IEnumerable<IEnumerable<(CurveArc Arc, bool IsForward)>> cycles, string colour, string kind = "face") => Add(
        "path",
        ("class", kind),
        ("d", string.Concat(cycles.Select(cycle => Path(cycle.SelectMany(step => step.IsForward ? Trace(step.Arc) : Enumerable.Reverse(Trace(step.Arc)))) + "Z"))),
        ("fill", colour),
        ("fill-rule", "evenodd"));

    public void Stroke(CurveArc arc, string colour, double width = 1.5, string kind = "edge", bool isDashed = false) => Line(Trace(arc), colour, width, kind, isDashed);

    public void Dot(CurvePoint point, string colour, double radius = 3, string kind = "vertex")
    {
        Point2 at = window.Pixel(point);
        Add("circle", ("class", kind), ("cx", Math.Round(at.X, 2)), ("cy", Math.Round(at.Y, 2)), ("r", radius), ("fill", colour));
    }

    /// <summary>A dashed vertical line through a point, from one arc to another. Null is the border of the picture.</summary>
    public void Wall(CurvePoint point, CurveArc? below, CurveArc? above, string colour)
    {
        double x = window.Pixel(point).X;
        Line([new(x, Height(below) ?? Window.Size), new(x, Height(above) ?? 0)], colour, 0.75, "wall", isDashed: true);

        double? Height(CurveArc? arc)
        {
            if (arc is null) return null;
            Point2[] trace = Trace(arc);
            int next = Array.FindIndex(trace, 1, corner => corner.X >= x);
            if (next < 0) return trace[^1].Y;
            var (from, to) = (trace[next - 1], trace[next]);
            return to.X == from.X ? to.Y : from.Y + ((to.Y - from.Y) * Math.Clamp((x - from.X) / (to.X - from.X), 0, 1));
        }
    }

    /// <summary>Writes the picture, and under it the lines of a caption and where the window lies.</summary>
    public void Write(Stream stream, string title, params string[] caption)
    {
        string[] lines = [.. caption, window.ToString()];
        int height = Window.Size + (CaptionLine * lines.Length) + 10;
        using var writer = XmlWriter.Create(stream, new() { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) });
        Open("svg", ("width", Window.Size), ("height", height), ("viewBox", $"0 0 {Window.Size} {height}"));
        Element("title", title);
        Element("rect", null, ("width", Window.Size), ("height", height), ("fill", "white"));
        Open("svg", ("width", Window.Size), ("height", Window.Size), ("stroke-linecap", "round"), ("stroke-linejoin", "round"));
        foreach (var (name, attributes) in elements) Element(name, null, attributes);
        writer.WriteEndElement();
        Open("g", ("font-family", "sans-serif"), ("font-size", 13), ("fill", "#333"));
        Element("path", null, ("d", $"M0 {Window.Size}H{Window.Size}"), ("stroke", "#999"));
        foreach (var (index, line) in lines.Index()) Element("text", line, ("x", 12), ("y", Window.Size + (CaptionLine * (index + 1))));
        writer.WriteEndDocument();

        void Open(string name, params (string Name, object Value)[] attributes)
        {
            writer.WriteStartElement(name, Svg);
            foreach (var (attribute, value) in attributes) writer.WriteAttributeString(attribute, Convert.ToString(value, CultureInfo.InvariantCulture));
        }

        void Element(string name, string? text, params (string Name, object Value)[] attributes)
        {
            Open(name, attributes);
            if (text is not null) writer.WriteString(string.Concat(text.EnumerateRunes().Select(rune => rune.Value is < ' ' or 0xFFFE or 0xFFFF ? " " : $"{rune}")));
            writer.WriteEndElement();
        }
    }

    private static string Path(IEnumerable<Point2> corners)
    {
        StringBuilder path = new();
        Point2? last = null;
        foreach (Point2 corner in corners)
        {
            if (corner != last) path.Append(CultureInfo.InvariantCulture, $"{(last is null ? 'M' : 'L')}{corner.X:0.##} {corner.Y:0.##}");
            last = corner;
        }

        return path.ToString();
    }

    private void Line(Point2[] corners, string colour, double width, string kind, bool isDashed) =>
        Add("path", [("class", kind), ("d", Path(corners)), ("fill", "none"), ("stroke", colour), ("stroke-width", width), .. isDashed ? [("stroke-dasharray", "4 4")] : Array.Empty<(string, object)>()]);

    private void Add(string name, params (string Name, object Value)[] attributes) => elements.Add((name, attributes));

    private Point2[] Trace(CurveArc arc) => traces.TryGetValue(arc, out Point2[]? trace) ? trace
        : traces[arc] = arc.IsStraight || arc.IsPoint ? [window.Pixel(arc.Start), window.Pixel(arc.End)] : [.. arc.Flatten(window.Grain).Select(corner => window.Pixel(corner))];
}
