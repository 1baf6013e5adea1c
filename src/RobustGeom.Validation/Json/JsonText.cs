using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using RobustGeom.Formats;

namespace RobustGeom.Validation.Json;

/// <summary>Small helpers for JSON. In what is read, whatever is amiss becomes an <see cref="InvalidInputException"/> that names the field.</summary>
internal static class JsonText
{
    /// <summary>Parses one value of our own, under no limits. <see cref="JsonInput"/> is for all that comes from outside.</summary>
    public static JsonElement Parse(ReadOnlySpan<byte> utf8)
    {
        if (utf8.StartsWith(Encoding.UTF8.Preamble)) utf8 = utf8[Encoding.UTF8.Preamble.Length..];
        try
        {
            return JsonElement.Parse(JsonValues.QuoteNonFinite(utf8));
        }
        catch (JsonException error)
        {
            throw JsonInput.Broken(error);
        }
    }

    /// <summary>The compact UTF-8 text that <paramref name="write"/> makes.</summary>
    public static byte[] Compact(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer)) write(writer);
        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>The compact UTF-8 text of an object with these fields.</summary>
    public static byte[] CompactObject(Action<Utf8JsonWriter> writeFields) => Compact(writer =>
    {
        writer.WriteStartObject();
        writeFields(writer);
        writer.WriteEndObject();
    });

    /// <summary>Writes a field whose value stays on one line even in an indented file.</summary>
    public static void WriteCompact(this Utf8JsonWriter writer, string name, Action<Utf8JsonWriter> writeValue)
    {
        writer.WritePropertyName(name);
        writer.WriteRawValue(Compact(writeValue), skipInputValidation: true);
    }

    public static void WriteCompactObject(this Utf8JsonWriter writer, string name, Action<Utf8JsonWriter> writeFields)
    {
        writer.WritePropertyName(name);
        writer.WriteRawValue(CompactObject(writeFields), skipInputValidation: true);
    }

    public static void WriteStrings(this Utf8JsonWriter writer, string name, IEnumerable<string> values) => writer.WriteCompact(name, inner =>
    {
        inner.WriteStartArray();
        foreach (string value in values) inner.WriteStringValue(value);
        inner.WriteEndArray();
    });

    /// <summary>Writes a field that is an array of objects.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter writer, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> writeFields)
    {
        writer.WriteStartArray(name);
        foreach (var item in items)
        {
            writer.WriteStartObject();
            writeFields(writer, item);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    /// <summary>The field, in any letter case, unless it is absent or null.</summary>
    public static JsonElement? Optional(this JsonElement json, string name)
    {
        if (json.ValueKind != JsonValueKind.Object) throw new InvalidInputException($"expected an object with \"{name}\", but found {json.Excerpt()}");
        try
        {
            if (!json.TryGetProperty(name, out var field))
            {
                field = json.EnumerateObject().LastOrDefault(other => Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(other), name)).Value;
            }

            return field.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined ? null : field;
        }
        catch (InvalidOperationException error)
        {
            throw new InvalidInputException("the name of a field is not valid Unicode", error);
        }
    }

    public static JsonElement Required(this JsonElement json, string name) =>
        json.Optional(name) ?? throw new InvalidInputException($"\"{name}\" is missing");

    public static string Text(this JsonElement json, string name) => json.Required(name).AsText(name);

    public static JsonElement.ArrayEnumerator Items(this JsonElement json, string name) => json.Required(name).AsItems(name);

    public static long Integer(this JsonElement json, string name) => json.Required(name).AsInteger(name);

    /// <summary>The strings of an array that may be absent.</summary>
    public static string[] Texts(this JsonElement json, string name) => json.Optional(name) is null ? [] : [.. json.Items(name).Select(item => item.AsText(name))];

    /// <summary>The fields of an object that may be absent.</summary>
    public static IEnumerable<(string Name, JsonElement Value)> Fields(this JsonElement json, string name) => json.Optional(name) switch
    {
        null => [],
        { ValueKind: JsonValueKind.Object } map => map.EnumerateObject().Select(field => (NameOf(field), field.Value)),
        { } other => throw other.IsNot("an object", name),
    };

    public static string AsText(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.String ? json.Text() : throw json.IsNot("a string", name);

    public static JsonElement.ArrayEnumerator AsItems(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Array ? json.EnumerateArray() : throw json.IsNot("an array", name);

    public static bool AsBoolean(this JsonElement json, string name) =>
        json.ValueKind is JsonValueKind.True or JsonValueKind.False ? json.GetBoolean() : throw json.IsNot("true or false", name);

    public static long AsInteger(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDecimal(out decimal value) && decimal.IsInteger(value) && value is >= long.MinValue and <= long.MaxValue
            ? (long)value
            : throw json.IsNot("an integer", name);

    public static double AsMagnitude(this JsonElement json, string name) =>
        JsonValues.TryReadNumber(json, out double value, out _) && double.IsFinite(value) && value >= 0 ? value : throw json.IsNot("a finite number, 0 or more", name);

    public static T AsEnum<T>(this JsonElement json, string name)
        where T : struct, Enum => WireNames.Parse<T>(json.AsText(name).ToLowerInvariant())
            ?? throw json.IsNot("one of " + string.Join(", ", Enum.GetValues<T>().Select(WireNames.Of)), name);

    /// <inheritdoc cref="JsonValues.TextOf"/>
    public static string Text(this JsonElement json) => JsonValues.TextOf(json);

    public static InvalidInputException IsNot(this JsonElement json, string expected, string name) =>
        new($"\"{name}\" must be {expected}, but is {json.Excerpt()}");

    public static string Excerpt(this JsonElement json) => Excerpt(JsonMarshal.GetRawUtf8Value(json));

    /// <summary>The start of some text, for a message.</summary>
    public static string Excerpt(ReadOnlySpan<byte> utf8, int length = 80) =>
        utf8.Length <= length ? Encoding.UTF8.GetString(utf8) : Encoding.UTF8.GetString(utf8[..length]) + "...";

    private static string NameOf(JsonProperty field)
    {
        try
        {
            return field.Name;
        }
        catch (InvalidOperationException)
        {
            return TextDecoding.ToText(JsonMarshal.GetRawUtf8PropertyName(field));
        }
    }
}
