using System.Text.Json;
using RobustGeom.Arrangements;
using RobustGeom.Points;

namespace RobustGeom.Cli.Arranging;

/// <summary>An arrangement's vertices, edges and faces as JSON. They name each other, and the curves, by their places in the lists.</summary>
internal static class CellList
{
    public static void Write(Stream stream, CurveArrangement arrangement, bool isExact, string path, CancellationToken cancellation)
    {
        using Utf8JsonWriter writer = new(stream);
        writer.WriteStartObject();
        List("vertices", arrangement.Vertices, vertex =>
        {
            writer.WriteStartArray("point");
            if (isExact)
            {
                ExactPoint2 point = vertex.Point.TryGetRational(out ExactPoint2 rational) ? rational
                    : throw new InvalidInputException($"{path}: vertex {vertex.Index}, near {(ExactPoint2)vertex.Point.Nearest}, is not rational; leave out --exact");
                writer.WriteStringValue(point.X.ToString());
                writer.WriteStringValue(point.Y.ToString());
            }
            else
            {
                Point2 nearest = vertex.Point.Nearest;
                writer.WriteFinite(nearest.X);
                writer.WriteFinite(nearest.Y);
            }

            writer.WriteEndArray();
            writer.WriteIndices("curves", vertex.Curves);
        });
        List("edges", arrangement.Edges, edge =>
        {
            foreach (var (name, cell) in new (string, ArrangementCell?)[] { ("start", edge.Start), ("end", edge.End), ("above", edge.Above), ("below", edge.Below) })
            {
                if (cell is null) writer.WriteNull(name);
                else writer.WriteNumber(name, cell.Index);
            }

            writer.WriteIndices("curves", edge.Curves);
        });
        List("faces", arrangement.Faces, face =>
        {
            writer.WriteBoolean("bounded", face.IsBounded);
            writer.WriteIndices("outer", face.Outer.Select(edge => edge.Index));
            writer.WriteStartArray("holes");
            foreach (var hole in face.Holes) writer.WriteIndices(null, hole.Select(edge => edge.Index));
            writer.WriteEndArray();
            writer.WriteIndices("isolatedVertices", face.IsolatedVertices.Select(vertex => vertex.Index));
        });
        writer.WriteEndObject();
        writer.Flush();
        stream.WriteByte((byte)'\n');

        void List<T>(string name, IEnumerable<T> cells, Action<T> writeFields)
        {
            writer.WriteStartArray(name);
            foreach (T cell in cells)
            {
                cancellation.ThrowIfCancellationRequested();
                writer.WriteStartObject();
                writeFields(cell);
                writer.WriteEndObject();
                if (writer.BytesPending > 1 << 16) writer.Flush();
            }

            writer.WriteEndArray();
        }
    }

    /// <summary>An array of integers, under a name if it is in an object.</summary>
    public static void WriteIndices(this Utf8JsonWriter writer, string? name, IEnumerable<int> indices)
    {
        if (name is not null) writer.WritePropertyName(name);
        writer.WriteStartArray();
        foreach (int index in indices) writer.WriteNumberValue(index);
        writer.WriteEndArray();
    }

    /// <summary>Null stands for what is beyond the range of doubles.</summary>
    public static void WriteFinite(this Utf8JsonWriter writer, double value)
    {
        if (double.IsFinite(value)) writer.WriteNumberValue(value);
        else writer.WriteNullValue();
    }
}
