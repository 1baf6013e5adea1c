using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats.Planar;

/// <summary>Reads GeoJSON, or a sequence of such texts. An error's place is the path to the value, as these files are often one long line.</summary>
internal sealed class GeoJsonReader
{
    private const byte RecordSeparator = 0x1E;
    private const string DecimalCommas = "write numbers with a decimal point, not a decimal comma";

    private readonly List<(string? Name, int Index)> path = [];
    private readonly CancellationToken cancellation;
    private readonly Allowance allowance;

    public GeoJsonReader(CancellationToken cancellation) => (this.cancellation, allowance) = (cancellation, new(Error));

    public static bool Recognizes(ReadOnlySpan<byte> text) => text.TrimStart(" \t\r\n\u001E"u8) is [(byte)'{' or (byte)'[' or (byte)'/', ..]
        && (text.IndexOf("\"coordinates\""u8) >= 0 || text.IndexOf("\"Feature"u8) >= 0 || text.IndexOf("\"geometries\""u8) >= 0);

    /// <summary>A collection with one part for each feature, or for each geometry that stands alone.</summary>
    public Geometry Read(ArraySegment<byte> text)
    {
        try
        {
            return Parse(text);
        }
        catch (InvalidInputException error) when (error.InnerException is JsonException && !Utf8.IsValid(text))
        {
            // In Shift JIS, GBK and Big5 the second byte of a character may be a backslash. Names are never interpreted, so it can go.
            byte[] masked = [.. text];
            for (int at = 0; at + 1 < masked.Length; at++)
            {
                if (masked[at] >= 0x80 && masked[at + 1] == '\\') masked[at + 1] = (byte)'_';
            }

            return Parse(masked);
        }
    }

    private Geometry Parse(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> json = JsonValues.QuoteNonFinite(text.TrimEnd((byte)0x1A));
        if (json.Contains(RecordSeparator))
        {
            byte[] spaced = [.. json];
            spaced.AsSpan().Replace(RecordSeparator, (byte)' ');
            json = spaced;
        }

        JsonReaderOptions options = JsonInput.FileOptions with { AllowMultipleValues = true };
        JsonInput.Vet(json, options);
        Utf8JsonReader reader = new(json, options);
        List<Geometry> features = [];
        while (reader.Read())
        {
            using JsonDocument document = JsonDocument.ParseValue(ref reader);
            JsonElement root = document.RootElement;
            features.AddRange(root.ValueKind == JsonValueKind.Array ? Items(root, Feature)
                : TypeOf(root).Equals("FeatureCollection", StringComparison.OrdinalIgnoreCase) ? Within(root, "features", list => Items(list, Feature))
                : [Feature(root)]);
        }

        return reader.TokenType == JsonTokenType.None && features.Count == 0
            ? throw new InvalidInputException("the file is empty")
            : Geometry.Group(GeometryType.GeometryCollection, features);
    }

    private Geometry Feature(JsonElement json) => TypeOf(json).Equals("Feature", StringComparison.OrdinalIgnoreCase)
        ? Within(json, "geometry", geometry => geometry.ValueKind == JsonValueKind.Null
            ? Geometry.Group(GeometryType.GeometryCollection, [])
            : Tagged(geometry, 0))
        : Tagged(json, 0);

    private Geometry Tagged(JsonElement json, int depth)
    {
        allowance.AddGeometry(depth);
        string name = TypeOf(json);
        GeometryType type = Geometry.TypeNamed(name) ?? throw Error(
            Geometry.Refusal(name)
            ?? (name == "Topology" ? "this is TopoJSON, not GeoJSON" : $"{TextDecoding.Quote(Encoding.UTF8.GetBytes(name))} is not a geometry type"));
        return type == GeometryType.GeometryCollection
            ? Geometry.Group(type, Within(json, "geometries", list => Items(list, member => Tagged(member, depth + 1))))
            : Within(json, "coordinates", coordinates => Body(type, coordinates));
    }

    private Geometry Body(GeometryType type, JsonElement json)
    {
        if (Geometry.PartOf(type) is { } part) return Geometry.Group(type, Items(json, item => Part(part, item)));
        if (type != GeometryType.Point) return Geometry.Chain(type, Positions(json));
        return Geometry.Chain(type, json.ValueKind == JsonValueKind.Array && json.GetArrayLength() == 0 ? [] : [Position(json)]);
    }

    private Geometry Part(GeometryType type, JsonElement json)
    {
        allowance.AddGeometry(0);
        return Body(type, json);
    }

    // Heights come and go within a ring in real files, but a fourth number that does so is the work of decimal commas.
    private List<ExactPoint2> Positions(JsonElement json)
    {
        List<ExactPoint2> points = Items(json, Position);
        int fours = json.EnumerateArray().Count(position => position.GetArrayLength() == 4);
        return fours == 0 || fours == points.Count ? points : throw Error($"only some of the positions have four numbers; {DecimalCommas}");
    }

    private ExactPoint2 Position(JsonElement json)
    {
        allowance.AddPoints(1);
        if (json.ValueKind != JsonValueKind.Array || json.GetArrayLength() is < 2 or > 4) throw Expected("a position of two to four numbers", json);
        if (json.GetArrayLength() > 2 && HasDecimalComma(JsonMarshal.GetRawUtf8Value(json), json.GetArrayLength()))
        {
            throw Error($"{TextDecoding.Quote(JsonMarshal.GetRawUtf8Value(json))} is spaced as two numbers; {DecimalCommas}");
        }

        for (int extra = 2; extra < json.GetArrayLength(); extra++) Coordinate(json[extra]);
        return new(NumberTokens.PointOf(Coordinate(json[0]), Coordinate(json[1])));
    }

    // As in [1,5, 2]: whole numbers alone, and a blank after just one of the commas.
    private static bool HasDecimalComma(ReadOnlySpan<byte> position, int numbers)
    {
        int tight = 0;
        for (int at = 0; at + 1 < position.Length; at++) tight += position[at] == ',' && char.IsAsciiDigit((char)position[at + 1]) ? 1 : 0;
        return tight == numbers - 2 && !position.Contains((byte)'.') && position.IndexOf(",-"u8) < 0;
    }

    private (double, Rational?) Coordinate(JsonElement json)
    {
        if (JsonValues.TryReadNumber(json, out double nearest, out Rational? exact))
        {
            return exact is null || double.IsFinite(nearest) ? (nearest, exact) : throw Error("a rational is beyond the range of doubles");
        }

        string text = json.ValueKind == JsonValueKind.String ? JsonValues.TextOf(json) : "";
        throw text.Split('/') is [_, var below] && below.Length > 0 && below.All(digit => digit == '0')
            ? Error($"{TextDecoding.Quote(Encoding.UTF8.GetBytes(text))} has a zero denominator")
            : Expected(text.Contains(',') ? "a decimal point, not a decimal comma" : "a number or a rational \"p/q\"", json);
    }

    private string TypeOf(JsonElement json) =>
        Within(json, "type", type => type.ValueKind == JsonValueKind.String ? JsonValues.TextOf(type) : throw Expected("the name of a type", type));

    private T Within<T>(JsonElement json, string name, Func<JsonElement, T> read)
    {
        if (json.ValueKind != JsonValueKind.Object) throw Expected("a GeoJSON object", json);
        JsonElement? found = null;
        foreach (JsonProperty field in json.EnumerateObject())
        {
            if (!Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(field), name)) continue;
            found = found is null ? field.Value : throw Error($"\"{name}\" is given twice");
        }

        JsonElement value = found ?? throw Error($"\"{name}\" is missing, which GeoJSON needs here");
        path.Add((name, 0));
        T result = read(value);
        path.RemoveAt(path.Count - 1);
        return result;
    }

    private List<T> Items<T>(JsonElement json, Func<JsonElement, T> read)
    {
        if (json.ValueKind != JsonValueKind.Array) throw Expected("an array", json);
        cancellation.ThrowIfCancellationRequested();
        List<T> items = [];
        foreach (JsonElement item in json.EnumerateArray())
        {
            path.Add((null, items.Count));
            items.Add(read(item));
            path.RemoveAt(path.Count - 1);
        }

        return items;
    }

    private InvalidInputException Expected(string what, JsonElement found) =>
        Error($"expected {what}, but found {TextDecoding.Quote(JsonMarshal.GetRawUtf8Value(found))}");

    private InvalidInputException Error(string cause) =>
        new($"at ${string.Concat(path.Select(step => step.Name is null ? $"[{step.Index}]" : $".{step.Name}"))}: {cause}");
}
