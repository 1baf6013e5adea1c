using System.Text.RegularExpressions;
using System.Xml;
using RobustGeom.CurvedShapes;
using RobustGeom.Formats;
using RobustGeom.Nef;
using RobustGeom.Polygons;

namespace RobustGeom.Svg;

/// <summary>Reads what an SVG file fills, in its own user units. Whatever else would change that set is refused.</summary>
internal sealed partial class SvgReader(XmlReader xml, CancellationToken cancellation)
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, CheckCharacters = false };

    private readonly List<CurvedPath> paths = [];
    private long pieces;
    private int unfilled;

    public static bool IsNamedBy(string? path) => ".svg".Equals(Path.GetExtension(path), StringComparison.OrdinalIgnoreCase);

    /// <summary>The filled paths, whose union is the shape, and the number of elements that have no fill.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read or is broken. The message gives the file, the place and the cause.</exception>
    public static (List<CurvedPath> Paths, int Unfilled) Read(string path, CancellationToken cancellation = default) =>
        InputFile.Read(path, bytes => Parse(TextDecoding.ToText(TextDecoding.Decode(bytes)), cancellation));

    public static (List<CurvedPath> Paths, int Unfilled) Parse(string text, CancellationToken cancellation = default)
    {
        // The text is decoded already, and XML would refuse a blank line before its declaration.
        using var xml = XmlReader.Create(new StringReader(Declaration().Replace(text, "$1", 1)), Settings);
        SvgReader reader = new(xml, cancellation);
        try
        {
            if (xml.MoveToContent() != XmlNodeType.Element || xml.LocalName != "svg") throw new InvalidInputException("this is not SVG: its first element is not <svg>");
            reader.ReadElements();
            return (reader.paths, reader.unfilled);
        }
        catch (XmlException error)
        {
            throw new InvalidInputException($"this is not well-formed XML: {error.Message}", error);
        }
    }

    [GeneratedRegex(@"\A(\s*)<\?xml\s[^>]*\?>")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[{;\s](fill-rule|transform[-a-z]*|display|visibility|clip-path|mask|d|r[xy]?|c?[xy]|fill(?=\s*:\s*none))\s*:|@import", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ShapingRule();

    private void ReadElements()
    {
        // What holds outside the root, and then inside each open element. Null where nothing is drawn.
        List<Inherited?> open = [new(SvgTransforms.Identity, FillRule.NonZero, IsFilled: true, IsVisible: true)];
        string space = xml.NamespaceURI, name = "";
        do
        {
            cancellation.ThrowIfCancellationRequested();
            int line = ((IXmlLineInfo)xml).LineNumber;
            try
            {
                if (name == "style" && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && ShapingRule().Match(xml.Value) is { Success: true } rule)
                {
                    throw new InvalidInputException($"style sheets are not read, and this one has '{rule.Value.Trim('{', ';', ':').Trim()}'; put that on the elements");
                }

                if (xml.NodeType != XmlNodeType.Element) continue;
                name = xml.LocalName;
                if (xml.Depth > ReadLimits.Current.Nesting) throw new InvalidInputException(ReadLimits.Current.TooDeep);
                open.RemoveRange(xml.Depth + 1, open.Count - xml.Depth - 1);
                open.Add(open[^1] is { } outer && xml.NamespaceURI == space ? Enter(name, outer) : null);
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException($"line {line}: <{name}>: {error.Message}", error);
            }
        }
        while (xml.Read());
    }

    /// <summary>Draws an element, and returns what its children inherit if they are drawn.</summary>
    private Inherited? Enter(string name, Inherited outer)
    {
        PathPen pen = new();
        BasicShapes basic = new(xml.GetAttribute, pen);
        Action? draw = name switch
        {
            "path" => () => PathData.Draw(xml.GetAttribute("d") ?? "", pen, cancellation),
            "rect" => basic.Rectangle,
            "circle" => basic.Circle,
            "ellipse" => basic.Ellipse,
            "polygon" or "polyline" => basic.Polygon,
            _ => null,
        };
        bool isGroup = name is "g" or "a" || xml.Depth == 0, isUnread = !isGroup && name is "svg" or "use" or "text" or "image" or "switch" or "foreignObject" or "flowRoot";
        if (name == "line") unfilled++;
        if ((draw is null && !isGroup && !isUnread) || Property("display") == "none") return null;
        if (isUnread) throw new InvalidInputException("this element is not read; convert it to paths");

        Inherited own = Styled(outer);
        if (draw is null) return own;
        if (!own.IsFilled) unfilled++;
        if (!own.IsFilled || !own.IsVisible || own.Map.Determinant.Sign == 0) return null;
        draw();
        CurvedPath path = new(pen.Finish(), own.Fill);
        if ((pieces += path.Pieces.Count()) > ReadLimits.Current.Elements) throw new InvalidInputException(ReadLimits.Current.TooMany("curves"));
        paths.Add(own.Map == SvgTransforms.Identity ? path : path.Transformed(own.Map.Apply));
        return paths[^1].Points.All(point => double.IsFinite(point.Nearest.X) && double.IsFinite(point.Nearest.Y))
            ? null
            : throw new InvalidInputException("a point or a centre lies beyond the range of doubles");
    }

    private Inherited Styled(Inherited outer)
    {
        string? unread = Array.Find(["clip-path", "mask", "transform-origin", "transform-box"], name => Property(name) is not (null or "none"))
            ?? Array.Find(["transform", "d", "r", "rx", "ry", "cx", "cy", "x", "y"], name => InStyle(name) is not null);
        if (unread is not null) throw new InvalidInputException($"the property {unread} is not read, and would change the shape");
        return new(
            xml.GetAttribute("transform") is { } list ? SvgTransforms.Read(list, outer.Map) : outer.Map,
            Property("fill-rule") switch
            {
                null => outer.Fill,
                "nonzero" => FillRule.NonZero,
                "evenodd" => FillRule.EvenOdd,
                var other => throw new InvalidInputException($"fill-rule must be nonzero or evenodd, not '{other}'"),
            },
            Property("fill") is { } paint ? paint != "none" : outer.IsFilled,
            Property("visibility") is { } visibility ? visibility == "visible" : outer.IsVisible);
    }

    /// <summary>Null if it is not given, or is inherited.</summary>
    private string? Property(string name) =>
        (InStyle(name) ?? xml.GetAttribute(name))?.ToLowerInvariant().Replace("!important", "", StringComparison.Ordinal).Trim() is not ("" or "inherit") and var value ? value : null;

    private string? InStyle(string name) => xml.GetAttribute("style")?.Split(';').Select(rule => rule.Split(':', 2))
        .LastOrDefault(rule => rule.Length == 2 && rule[0].Trim().Equals(name, StringComparison.OrdinalIgnoreCase))?[1];

    private sealed record Inherited(AffineMap Map, FillRule Fill, bool IsFilled, bool IsVisible);
}
