using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Json;

/// <summary>Shapes, witnesses and findings as the protocol, case files and reports spell them. Each writer writes one value.</summary>
internal static partial class ShapeJson
{
    /// <summary>Reads <c>{"vertices", "faces"}</c>. Non-finite coordinates and indices that name no vertex are kept, for the judge to see.</summary>
    /// <exception cref="InvalidInputException">The value has another form.</exception>
    public static Mesh ReadSolid(JsonElement json)
    {
        List<ExactPoint> points = [];
        foreach (var vertex in json.Items("vertices"))
        {
            points.Add(TryReadPoint(vertex) ?? throw vertex.IsNot("three coordinates", $"vertices[{points.Count}]"));
        }

        List<int> corners = [], starts = [0];
        foreach (var face in json.Items("faces"))
        {
            if (face.ValueKind != JsonValueKind.Array) throw NotAFace(face);
            foreach (var corner in face.EnumerateArray()) corners.Add(TryReadIndex(corner) ?? throw NotAFace(face));
            starts.Add(corners.Count);
        }

        return new([.. points], [.. corners], [.. starts]);

        InvalidInputException NotAFace(JsonElement face) => face.IsNot("an array of vertex indices", $"faces[{starts.Count - 1}]");
    }

    /// <summary>Writes a coordinate as a number where a double holds it, and as <c>"p/q"</c> where none does.</summary>
    public static void WriteSolid(Utf8JsonWriter writer, Mesh mesh)
    {
        writer.WriteStartObject();
        writer.WriteStartArray("vertices");
        foreach (var point in mesh.Points) WritePoint(writer, point);
        writer.WriteEndArray();
        writer.WriteStartArray("faces");
        for (int face = 0; face < mesh.FaceCount; face++) WriteIndices(writer, mesh.Face(face));
        writer.WriteEndArray();
        writer.WriteEndObject();
    }

    public static Witness? ReadWitness(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Null) return null;
        bool isPlanar = json.Optional("point") is { ValueKind: JsonValueKind.Array } first && first.GetArrayLength() == 2;
        return new(json.Required("kind").AsEnum<WitnessKind>("kind"), Point("point"), Point("other")) { IsPlanar = isPlanar };

        ExactPoint? Point(string name) => json.Optional(name) is not { } point
            ? null
            : TryReadPoint(point, isPlanar) is { IsFinite: true } read ? read : throw point.IsNot($"{(isPlanar ? "two" : "three")} finite coordinates", name);
    }

    /// <summary>Writes <c>{"kind", "point", "other"}</c> with every coordinate an exact string, or null.</summary>
    public static void WriteWitness(Utf8JsonWriter writer, Witness? witness)
    {
        if (witness is null)
        {
            writer.WriteNullValue();
            return;
        }

        writer.WriteStartObject();
        writer.WriteString("kind", WireNames.Of(witness.Kind));
        Write("point", witness.Point);
        Write("other", witness.Other);
        writer.WriteEndObject();

        void Write(string name, ExactPoint? value)
        {
            if (value is not { } point)
            {
                writer.WriteNull(name);
                return;
            }

            writer.WriteStartArray(name);
            for (int axis = 0; axis < (witness.IsPlanar ? 2 : 3); axis++) writer.WriteStringValue(point.Coordinate(axis).ToString());
            writer.WriteEndArray();
        }
    }

    /// <summary>Writes an array of <c>{"code", "message", "count", "where"}</c>. A place has only the fields that apply to it.</summary>
    public static void WriteFindings(Utf8JsonWriter writer, IEnumerable<Finding> findings)
    {
        writer.WriteStartArray();
        foreach (var finding in findings)
        {
            writer.WriteStartObject();
            writer.WriteString("code", finding.Code);
            writer.WriteString("message", finding.Message);
            writer.WriteNumber("count", finding.Count);
            writer.WriteStartArray("where");
            foreach (var place in finding.Where) WritePlace(writer, place);
            writer.WriteEndArray();
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }

    private static void WritePlace(Utf8JsonWriter writer, Place place)
    {
        writer.WriteStartObject();
        if (place.Point is { } point)
        {
            writer.WritePropertyName("point");
            WritePoint(writer, point);
        }
        else if (place.PlanarPoint is { } flat)
        {
            writer.WritePropertyName("point");
            WritePlanarPoint(writer, flat);
        }

        (string, IReadOnlyList<int>)[] lists =
        [
            ("polygons", place.Polygons), ("rings", place.Rings), ("lines", place.Lines), ("vertices", place.Vertices),
            ("faces", place.Faces), ("halfedges", place.Halfedges),
        ];
        foreach (var (name, indices) in lists)
        {
            if (indices.Count == 0) continue;
            writer.WritePropertyName(name);
            WriteIndices(writer, [.. indices]);
        }

        writer.WriteEndObject();
    }

    public static ExactPoint? TryReadPoint(JsonElement json, bool planar = false)
    {
        (double z, Rational? exactZ) = (0, null);
        if (json.ValueKind != JsonValueKind.Array || (planar ? json.GetArrayLength() < 2 : json.GetArrayLength() != 3)
            || !JsonValues.TryReadNumber(json[0], out double x, out var exactX)
            || !JsonValues.TryReadNumber(json[1], out double y, out var exactY)
            || (!planar && !JsonValues.TryReadNumber(json[2], out z, out exactZ)))
        {
            return null;
        }

        return (exactX ?? exactY ?? exactZ) is not null && (Exact(exactX, x), Exact(exactY, y), Exact(exactZ, z)) is ({ } p, { } q, { } r)
            ? ExactPoint.FromRationals(p, q, r)
            : new ExactPoint(x, y, z);

        static Rational? Exact(Rational? exact, double nearest) => exact ?? (double.IsFinite(nearest) ? Rational.FromDouble(nearest) : null);
    }

    // A number that is no integer, or too long for one, names no vertex, so it stays out of range.
    public static int? TryReadIndex(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetInt32(out int index) ? index
        : !JsonValues.TryReadNumber(json, out double value, out _) ? null
        : double.IsInteger(value) ? (int)Math.Clamp(value, int.MinValue, int.MaxValue) : -1;

    public static void WritePoint(Utf8JsonWriter writer, in ExactPoint point, int axes = 3)
    {
        writer.WriteStartArray();
        for (int axis = 0; axis < axes; axis++)
        {
            if (point.IsDoubleOn(axis)) NumberJson.Write(writer, point.Nearest[axis]);
            else writer.WriteStringValue(point.Coordinate(axis).ToString());
        }

        writer.WriteEndArray();
    }

    private static void WriteIndices(Utf8JsonWriter writer, ReadOnlySpan<int> indices)
    {
        writer.WriteStartArray();
        foreach (int index in indices) writer.WriteNumberValue(index);
        writer.WriteEndArray();
    }
}
