using System.Text.Json;
using RobustGeom.Points;

namespace RobustGeom.Validation.Json;

// Sets of points. Planar ones are held at z = 0.
internal static partial class ShapeJson
{
    /// <summary>Reads <c>{"points"}</c>.</summary>
    /// <exception cref="InvalidInputException">The value has another form.</exception>
    public static ExactPoint[] ReadCloud(JsonElement json, int dimension) => [.. json.Items("points").Select((point, at) =>
        TryReadPoint(point, planar: dimension == 2) is { } read && point.GetArrayLength() == dimension
            ? read
            : throw point.IsNot($"{(dimension == 2 ? "two" : "three")} coordinates", $"points[{at}]"))];

    public static void WriteCloud(Utf8JsonWriter writer, ExactPoint[] points, int dimension)
    {
        writer.WriteStartObject();
        writer.WriteStartArray("points");
        foreach (var point in points) WritePoint(writer, point, dimension);
        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
