using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Formats;

/// <summary>Reads a path: a JSON list of poses. Every part of a pose is optional, so an unknown key is refused, lest a misspelt one be ignored.</summary>
internal static class PoseFile
{
    private const int LongestQuotation = 40;

    public static Pose[] Read(string path) => InputFile.Read(path, bytes => Parse(JsonInput.ParseFile(bytes)));

    /// <summary>Errors name <paramref name="field"/>, if the list is a part of something larger.</summary>
    public static Pose[] Parse(JsonElement json, string? field = null) =>
        json.ValueKind != JsonValueKind.Array ? throw IsNot("a list of poses, such as [{}, {\"translate\": [1, 0, 0]}]", json, field ?? "the path")
        : json.GetArrayLength() == 0 ? throw new InvalidInputException($"{field ?? "the path"} has no pose")
        : [.. json.EnumerateArray().Select((pose, at) => PoseOf(pose, FormattableString.Invariant($"{field}[{at}]")))];

    private static Pose PoseOf(JsonElement json, string place)
    {
        var (translate, rotate) = Parts(json, place, "translate", "rotate");
        var (axis, degrees) = rotate is { } turn ? Parts(turn, $"{place}.rotate", "axis", "degrees") : default;
        Pose pose = new(Vector(translate, $"{place}.translate"), Vector(axis, $"{place}.rotate.axis"), degrees is { } angle ? Number(angle, $"{place}.rotate.degrees") : 0);
        return pose.Defect is null ? pose : throw new InvalidInputException($"{place}.rotate: a turn needs an \"axis\" that is not zero");
    }

    /// <summary>The two values that an object may have. A null counts as left out.</summary>
    private static (JsonElement? First, JsonElement? Second) Parts(JsonElement json, string place, params string[] names)
    {
        if (json.ValueKind != JsonValueKind.Object) throw IsNot($"an object with \"{names[0]}\" and \"{names[1]}\"", json, place);
        var parts = new JsonElement?[2];
        foreach (JsonProperty field in json.EnumerateObject())
        {
            string name = Shortened(JsonMarshal.GetRawUtf8PropertyName(field));
            int at = name.Contains("\\ud", StringComparison.OrdinalIgnoreCase) ? -1 : Array.FindIndex(names, field.NameEquals);
            if (at < 0) throw new InvalidInputException($"{place}: {Suggestion.NotOneOf(name, names)}");
            if (parts[at] is not null) throw new InvalidInputException($"{place}: \"{names[at]}\" is given twice");
            if (field.Value.ValueKind != JsonValueKind.Null) parts[at] = field.Value;
        }

        return (parts[0], parts[1]);
    }

    private static ExactPoint Vector(JsonElement? given, string place) =>
        given is not { } json ? default
        : json.ValueKind != JsonValueKind.Array || json.GetArrayLength() != 3 ? throw IsNot("three numbers", json, place)
        : ExactPoint.FromRationals(Number(json[0], $"{place}[0]"), Number(json[1], $"{place}[1]"), Number(json[2], $"{place}[2]"));

    private static Rational Number(JsonElement json, string place) =>
        JsonValues.TryReadNumber(json, out double nearest, out Rational? exact) && (exact is not null || double.IsFinite(nearest))
            ? exact ?? Rational.FromDouble(nearest)
            : throw IsNot("a finite number", json, place);

    private static InvalidInputException IsNot(string expected, JsonElement json, string place) =>
        new($"{place} must be {expected}, not {Shortened(JsonMarshal.GetRawUtf8Value(json))}");

    private static string Shortened(ReadOnlySpan<byte> text) =>
        Encoding.UTF8.GetString(text[..Math.Min(text.Length, LongestQuotation)]).ReplaceLineEndings(" ") + (text.Length > LongestQuotation ? "..." : "");
}
