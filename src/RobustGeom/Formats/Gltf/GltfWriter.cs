using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats.Gltf;

/// <summary>Writes triangles, whose coordinates are floats already, as one self-contained glTF or GLB file.</summary>
internal static class GltfWriter
{
    public static void Write(Stream stream, Mesh triangles, bool binary, CancellationToken cancellation)
    {
        byte[] data = Data(triangles, cancellation);
        JsonObject root = new()
        {
            ["asset"] = new JsonObject { ["version"] = "2.0", ["generator"] = "RobustGeom" },
            ["scene"] = 0,
            ["scenes"] = new JsonArray(data.Length == 0 ? new JsonObject { ["name"] = "empty" } : new JsonObject { ["nodes"] = new JsonArray(JsonValue.Create(0)) }),
        };
        if (data.Length > 0) Describe(root, triangles, data.Length, binary ? null : "data:application/octet-stream;base64," + Convert.ToBase64String(data));
        using MemoryStream json = new();

        // The default encoder would escape each plus sign of the base64.
        JsonWriterOptions plain = new() { Indented = !binary, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (Utf8JsonWriter writer = new(binary ? json : stream, plain)) root.WriteTo(writer);
        if (binary) Glb.Write(stream, json.ToArray(), data);
        else stream.Write("\n"u8);
    }

    /// <summary>Why the mesh does not fit, if it does not. A JSON writer takes strings of up to 166 million characters.</summary>
    public static string? Obstacle(Mesh mesh, bool binary) => (12L * mesh.Points.Length) + (12L * (mesh.Corners.Length - (2L * mesh.FaceCount))) > (binary ? 2e9 : 1.2e8)
        ? $"the mesh is too large for this format; write {(binary ? ".ply" : ".glb")}"
        : null;

    private static byte[] Data(Mesh triangles, CancellationToken cancellation)
    {
        byte[] data = new byte[(12 * triangles.Points.Length) + (4 * triangles.Corners.Length)];
        using BinaryWriter binary = new(new MemoryStream(data), Encoding.ASCII);
        foreach (ExactPoint point in triangles.Points)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int axis = 0; axis < 3; axis++) binary.Write((float)point.Nearest[axis]);
        }

        foreach (int vertex in triangles.Corners) binary.Write(vertex);
        return data;
    }

    private static void Describe(JsonObject root, Mesh mesh, int length, string? uri)
    {
        int pointBytes = 12 * mesh.Points.Length;
        JsonObject primitive = new() { ["attributes"] = new JsonObject { ["POSITION"] = 0 } }, buffer = new() { ["byteLength"] = length };
        JsonObject positions = Accessor(0, ComponentType.Float32, mesh.Points.Length, "VEC3");
        (positions["min"], positions["max"]) = (Bound(Enumerable.Min), Bound(Enumerable.Max));
        JsonArray accessors = new(positions), views = new(View(0, pointBytes, BufferTarget.Vertices));
        primitive["mode"] = (int)(mesh.FaceCount > 0 ? PrimitiveMode.Triangles : PrimitiveMode.Points);
        if (mesh.FaceCount > 0)
        {
            primitive["indices"] = 1;
            accessors.Add(Accessor(1, ComponentType.UInt32, mesh.Corners.Length, "SCALAR"));
            views.Add(View(pointBytes, length - pointBytes, BufferTarget.Indices));
        }

        if (uri is not null) buffer["uri"] = uri;
        root["nodes"] = new JsonArray(new JsonObject { ["mesh"] = 0 });
        root["meshes"] = new JsonArray(new JsonObject { ["primitives"] = new JsonArray(primitive) });
        (root["accessors"], root["bufferViews"], root["buffers"]) = (accessors, views, new JsonArray(buffer));

        JsonArray Bound(Func<IEnumerable<double>, double> extreme) =>
            [.. Enumerable.Range(0, 3).Select(axis => (JsonNode)extreme(mesh.Points.Select(point => point.Nearest[axis])))];
    }

    private static JsonObject Accessor(int view, ComponentType component, int count, string type) =>
        new() { ["bufferView"] = view, ["componentType"] = (int)component, ["count"] = count, ["type"] = type };

    private static JsonObject View(int start, int length, BufferTarget target) =>
        new() { ["buffer"] = 0, ["byteOffset"] = start, ["byteLength"] = length, ["target"] = (int)target };
}
