using System.Text.Json;
using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Json;

// Paths of Bézier curves. A piece lists its control points but the last, which is the next one's first, so a contour cannot have a gap.
internal static partial class ShapeJson
{
    /// <summary>Reads <c>{"contours", "fill"}</c>. Non-finite coordinates are kept, for the judge to see.</summary>
    /// <exception cref="InvalidInputException">The value has another form.</exception>
    public static CurvedPath ReadCurved(JsonElement json) => new(
        [.. json.Items("contours").Select((contour, c) => CurvedPath.Joined([.. contour.AsItems($"contours[{c}]").Select((piece, p) => ReadPiece(piece, $"contours[{c}][{p}]"))]))],
        json.Optional("fill")?.AsText("fill") switch
        {
            null or "nonzero" => FillRule.NonZero,
            "evenodd" => FillRule.EvenOdd,
            _ => throw json.Required("fill").IsNot("nonzero or evenodd", "fill"),
        });

    public static void WriteCurved(Utf8JsonWriter writer, CurvedPath path)
    {
        writer.WriteStartObject();
        writer.WriteStartArray("contours");
        foreach (var contour in path.Contours)
        {
            writer.WriteStartArray();
            foreach (var piece in contour)
            {
                writer.WriteStartArray();
                foreach (var point in piece.Points.SkipLast(1)) WritePlanarPoint(writer, point);
                writer.WriteEndArray();
            }

            writer.WriteEndArray();
        }

        writer.WriteEndArray();
        writer.WriteString("fill", path.Fill == FillRule.EvenOdd ? "evenodd" : "nonzero");
        writer.WriteEndObject();
    }

    private static ExactPoint2[] ReadPiece(JsonElement piece, string name) => piece.AsItems(name).Count() is < 1 or > 3
        ? throw piece.IsNot("one to three points", name)
        : [.. piece.AsItems(name).Select((point, at) => TryReadPlanarPoint(point) ?? throw point.IsNot("two coordinates", $"{name}[{at}]"))];
}
