using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using RobustGeom.Curves;
using RobustGeom.Formats.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Formats;

/// <summary>Reads <c>{"curves": [...]}</c>, within <see cref="ReadLimits.Current"/>. A number is its nearest double, and a string <c>"p/q"</c> is exact.</summary>
public sealed class CurveFile
{
    private static readonly string[] Kinds = ["point", "segment", "polyline", "ray", "line", "circle", "arc", "conic", "conicArc", "graph", "bezier"];

    private readonly Allowance allowance;
    private JsonPlace current;

    private CurveFile() => allowance = new(cause => current.Error(cause));

    /// <summary>The curves of a file, in order.</summary>
    /// <exception cref="InvalidInputException">It cannot be read, or holds what is no curve. The message names the file, the place and the cause.</exception>
    public static IReadOnlyList<Curve> Read(string path, CancellationToken cancellation = default) => InputFile.Read(path, bytes => Parse(bytes, cancellation));

    /// <summary>The curves of a text, in order.</summary>
    /// <exception cref="InvalidInputException">It holds what is no curve. The message names the place and the cause.</exception>
    public static IReadOnlyList<Curve> Parse(string json, CancellationToken cancellation = default) => Parse(Encoding.UTF8.GetBytes(json), cancellation);

    private static Curve[] Parse(byte[] bytes, CancellationToken cancellation)
    {
        JsonPlace root = new(JsonInput.ParseFile(bytes), "$");
        if (root.Json.ValueKind != JsonValueKind.Object) throw root.Expected("an object, as in {\"curves\": [...]}");
        JsonPlace list = Fields(root, ["curves"], allowsOthers: true)[0];
        if (!list.Exists) throw list.Expected("an array of curves");
        CurveFile reader = new();
        return Array.ConvertAll(list.Items, item =>
        {
            cancellation.ThrowIfCancellationRequested();
            return reader.ReadCurve(item);
        });
    }

    /// <summary>The members with these names, in any case. A misspelt one that may be left out would change the curve unnoticed, so others are refused.</summary>
    private static JsonPlace[] Fields(JsonPlace place, string[] names, bool allowsOthers = false)
    {
        if (place.Json.ValueKind != JsonValueKind.Object) throw place.Expected($"an object with some of {string.Join(", ", names)}");
        JsonPlace[] fields = Array.ConvertAll(names, name => new JsonPlace(default, $"{place.Path}.{name}"));
        foreach (JsonProperty member in place.Json.EnumerateObject())
        {
            string name = NameOf(member);
            int index = Array.FindIndex(names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (index < 0 && allowsOthers) continue;
            if (index < 0) throw place.Error(Suggestion.NotOneOf(Shown(name), names));
            if (fields[index].Json.ValueKind != JsonValueKind.Undefined) throw place.Error($"\"{names[index]}\" is given twice");
            fields[index] = fields[index] with { Json = member.Value };
        }

        return fields;
    }

    private static string NameOf(JsonProperty member)
    {
        try
        {
            return member.Name;
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(member));
        }
    }

    private static string Shown(string name) => TextDecoding.Quote(Encoding.UTF8.GetBytes(name))[1..^1];

    private static JsonPlace[] Items(JsonPlace place, int least, int most, string what) =>
        place.Json.ValueKind == JsonValueKind.Array && place.Json.GetArrayLength() is int length && length >= least && length <= most ? place.Items : throw place.Expected(what);

    private static (double Nearest, Rational? Exact) Spelt(JsonPlace place)
    {
        if (JsonValues.TryReadNumber(place.Json, out double nearest, out Rational? exact) && (exact is not null || double.IsFinite(nearest))) return (nearest, exact);
        string text = place.Json.ValueKind == JsonValueKind.String ? place.Text : "";
        throw place.Expected(text.Contains(',') ? "a decimal point, not a decimal comma"
            : text.Contains('/') ? "a rational \"p/q\" of two integers, with q not zero"
            : "a finite number or a rational \"p/q\"");
    }

    private static Rational Number(JsonPlace place) => Spelt(place) is var (nearest, exact) && exact is { } value ? value : Rational.FromDouble(nearest);

    private static (double, Rational?) Coordinate(JsonPlace place) =>
        Spelt(place) is var number && double.IsFinite(number.Nearest) ? number : throw place.Error("a rational is beyond the range of doubles");

    private static bool Flag(JsonPlace place) =>
        place.Exists && (place.Json.ValueKind is JsonValueKind.True or JsonValueKind.False ? place.Json.GetBoolean() : throw place.Expected("true or false"));

    private static Rational SquaredRadius(JsonPlace square, JsonPlace radius) =>
        !radius.Exists ? Number(square)
        : square.Exists ? throw radius.Error("give radius or radiusSquared, not both")
        : Number(radius) is { Sign: >= 0 } length ? length * length
        : throw radius.Expected("a radius that is not negative");

    private Curve ReadCurve(JsonPlace item)
    {
        current = item;
        allowance.AddGeometry(0);
        JsonPlace[] fields = Fields(item, Kinds, allowsOthers: true);
        int[] given = [.. Enumerable.Range(0, Kinds.Length).Where(kind => fields[kind].Json.ValueKind != JsonValueKind.Undefined)];
        if (given is [int first, int second, ..]) throw item.Error($"\"{Kinds[first]}\" and \"{Kinds[second]}\" are two curves, and each needs an object of its own");
        if (given is [])
        {
            string[] names = [.. item.Json.EnumerateObject().Select(member => Shown(NameOf(member)))];
            throw names is [] ? item.Expected($"one of {string.Join(", ", Kinds)}")
                : item.Error(Suggestion.NotOneOf(names.FirstOrDefault(name => Suggestion.Nearest(name, Kinds) is not null, names[0]), Kinds));
        }

        current = fields[given[0]];
        try
        {
            return Make(Kinds[given[0]], current);
        }
        catch (InvalidInputException error) when (!error.Message.StartsWith($"at {current.Path}", StringComparison.Ordinal))
        {
            throw current.Error(error.Message);
        }
    }

    private Curve Make(string kind, JsonPlace body)
    {
        switch (kind)
        {
            case "point":
                return Curve.Point(End(body));
            case "segment" or "ray" or "line":
                ExactPoint2[] two = Array.ConvertAll(Items(body, 2, 2, "two points"), Point);
                return kind == "segment" ? Curve.Segment(two[0], two[1]) : kind == "ray" ? Curve.Ray(two[0], two[1]) : Curve.Line(two[0], two[1]);
            case "polyline" or "bezier":
                ExactPoint2[] points = Array.ConvertAll(Items(body, 1, int.MaxValue, "an array of points"), Point);
                return kind == "polyline" ? Curve.Polyline(points) : Curve.Bezier(points);
            case "circle":
                JsonPlace[] circle = Fields(body, ["center", "radiusSquared", "radius"]);
                return Curve.Circle(Point(circle[0]), SquaredRadius(circle[1], circle[2]));
            case "arc" when Fields(body, ["through"], allowsOthers: true)[0].Exists:
                ExactPoint2[] three = Array.ConvertAll(Fields(body, ["from", "through", "to"]), Point);
                return Curve.CircularArc(three[0], three[1], three[2]);
            case "arc":
                JsonPlace[] arc = Fields(body, ["center", "radiusSquared", "radius", "from", "to", "clockwise"]);
                return Curve.CircularArc(Point(arc[0]), SquaredRadius(arc[1], arc[2]), End(arc[3]), End(arc[4]), Flag(arc[5]));
            case "conic":
                return Curve.Conic(Conic(body));
            case "conicArc":
                JsonPlace[] conic = Fields(body, ["conic", "from", "to", "clockwise"]);
                return Curve.ConicArc(Conic(conic[0]), End(conic[1]), End(conic[2]), Flag(conic[3]));
            default:
                JsonPlace[] graph = Fields(body, ["numerator", "denominator", "from", "to"]);
                return Curve.Graph(Polynomial(graph[0]), graph[1].Exists ? Polynomial(graph[1]) : [1], Bound(graph[2]), Bound(graph[3]));
        }

        static Rational? Bound(JsonPlace place) => place.Exists ? Number(place) : null;
    }

    private ExactPoint2 Point(JsonPlace place)
    {
        allowance.AddPoints(1);
        JsonPlace[] xy = Items(place, 2, 2, "a point of two numbers, [x, y]");
        return new(NumberTokens.PointOf(Coordinate(xy[0]), Coordinate(xy[1])));
    }

    /// <summary>A point that may have a square root in it, since many circles hold no rational point.</summary>
    private CurvePoint End(JsonPlace place)
    {
        if (place.Json.ValueKind != JsonValueKind.Object) return Point(place);
        JsonPlace[] parts = Fields(place, ["origin", "direction", "radicand"]);
        return CurvePoint.WithRoot(Point(parts[0]), Point(parts[1]), Number(parts[2]) is { Sign: >= 0 } radicand ? radicand : throw parts[2].Expected("a number that is not negative"));
    }

    private Rational[] Conic(JsonPlace place) => Coefficients(Items(place, 6, 6, "the six coefficients of ax² + by² + cxy + dx + ey + f"));

    private Rational[] Polynomial(JsonPlace place) => Coefficients(Items(place, 1, int.MaxValue, "an array of coefficients, the constant first"));

    private Rational[] Coefficients(JsonPlace[] items)
    {
        allowance.AddPoints(items.Length);
        return Array.ConvertAll(items, Number);
    }
}
