using System.Runtime.InteropServices;
using System.Text.Json;

namespace RobustGeom.Formats;

/// <summary>A value of a JSON file, or the lack of one, with the path to it for messages.</summary>
internal readonly record struct JsonPlace(JsonElement Json, string Path)
{
    public bool Exists => Json.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    /// <summary>The items of an array. One that is left out has none.</summary>
    public JsonPlace[] Items
    {
        get
        {
            string path = Path;
            return !Exists ? []
                : Json.ValueKind == JsonValueKind.Array ? [.. Json.EnumerateArray().Select((item, index) => new JsonPlace(item, $"{path}[{index}]"))]
                : throw Expected("an array");
        }
    }

    public string Text => Json.ValueKind == JsonValueKind.String ? JsonValues.TextOf(Json) : throw Expected("a string");

    public JsonPlace this[string name] => Exists && Json.ValueKind != JsonValueKind.Object
        ? throw Expected("an object")
        : new(Exists ? Member(name) : default, $"{Path}.{name}");

    /// <summary>A whole number from 0, which may also be written as 1.0 or 1e2.</summary>
    public int Count(int? otherwise = null) => !Exists && otherwise is { } fallback ? fallback
        : Finite() is { } value and >= 0 and <= int.MaxValue && double.IsInteger(value) ? (int)value
        : throw Expected("a whole number from 0 to 2147483647");

    public int IndexInto(JsonPlace[] list) => Count() is var index && index < list.Length
        ? index
        : throw Error($"index {index} is out of range: the list has {list.Length} items");

    /// <summary>As many numbers as <paramref name="otherwise"/> has, which stands in if there is no value.</summary>
    public double[] Numbers(params double[] otherwise)
    {
        if (!Exists) return otherwise;
        return Items is var items && items.Length == otherwise.Length
            ? [.. items.Select(item => item.Finite() ?? throw item.Expected("a finite number"))]
            : throw Expected($"{otherwise.Length} numbers");
    }

    public InvalidInputException Error(string cause) => new($"at {Path}: {cause}");

    public InvalidInputException Expected(string what) =>
        Error($"expected {what}, but {(Json.ValueKind != JsonValueKind.Undefined ? $"found {TextDecoding.Quote(JsonMarshal.GetRawUtf8Value(Json))}" : "it is missing")}");

    private JsonElement Member(string name)
    {
        try
        {
            return Json.TryGetProperty(name, out JsonElement member) ? member : default;
        }
        catch (InvalidOperationException)
        {
            throw Error("the name of a member holds half of a surrogate pair");
        }
    }

    private double? Finite() => Json.ValueKind == JsonValueKind.Number && Json.TryGetDouble(out double value) && double.IsFinite(value) ? value : null;
}
