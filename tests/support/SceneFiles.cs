using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;

namespace RobustGeom.Tests;

/// <summary>3MF and glTF files spelled out by hand, round a tetrahedron with corners at the origin and at 1, 2 and 3 on the axes. Its volume is 1.</summary>
internal static class SceneFiles
{
    public const string Schemas = "http://schemas.microsoft.com/3dmanufacturing/";

    public const string Tetrahedron = """
        <object id="1"><mesh>
        <vertices><vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="2" z="0"/><vertex x="0" y="0" z="3"/></vertices>
        <triangles><triangle v1="0" v2="2" v3="1"/><triangle v1="0" v2="1" v3="3"/><triangle v1="1" v2="2" v3="3"/><triangle v1="2" v2="0" v3="3"/></triangles>
        </mesh></object>
        """;

    /// <summary>The tetrahedron's corners, then its triangles as a list, as a strip and as a fan that lacks the slanting face.</summary>
    public static byte[] Buffer { get; } =
    [
        .. MemoryMarshal.AsBytes<float>([0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3]),
        0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3, /**/ 0, 2, 1, 3, 0, 2, /**/ 0, 2, 1, 3, 2,
    ];

    public static string DataUri { get; } = "data:application/octet-stream;base64," + Convert.ToBase64String(Buffer);

    public static string Model(string resources = Tetrahedron, string build = """<item objectid="1"/>""", string attributes = "") =>
        $"""<model xmlns="{Schemas}core/2015/02" xmlns:p="{Schemas}production/2015/06" {attributes}><resources>{resources}</resources><build>{build}</build></model>""";

    public static byte[] ThreeMf(string model, params (string Name, string Text)[] others) =>
        ThreeMf(Encoding.UTF8.GetBytes(model), CompressionLevel.Optimal, others);

    public static byte[] ThreeMf(byte[] model, CompressionLevel level, params (string Name, string Text)[] others)
    {
        const string Relationships = $"""<Relationships><Relationship Id="r" Target="/3D/a%20b.model" Type="{Schemas}2013/01/3dmodel"/></Relationships>""";
        using MemoryStream bytes = new();
        using (ZipArchive archive = new(bytes, ZipArchiveMode.Create))
        {
            Add("3D/A%20B.model", model);
            foreach (var (name, text) in others.Append(("_rels/.rels", Relationships))) Add(name, Encoding.UTF8.GetBytes(text));

            void Add(string name, byte[] content)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name, level);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// Node 0 is the scene. Accessor 0 has the corners; 1, 2 and 3 the list, the strip and the fan; 4 the slanting face;
    /// 5 the corners with the last replaced by (0, 2, 0); and 6 nothing but (0, 0, 3) in the last place.
    /// </summary>
    public static string Gltf(
        string nodes = """{"mesh":0}""", string primitives = """{"attributes":{"POSITION":0},"indices":1}""", string? uri = null, string more = "") => $$$"""
        {"asset":{"version":"2.0"},{{{more}}}"scenes":[{"nodes":[0]}],"nodes":[{{{nodes}}}],"meshes":[{"primitives":[{{{primitives}}}]}],
        "accessors":[{"bufferView":0,"componentType":5126,"count":4,"type":"VEC3"},
        {"bufferView":1,"componentType":5121,"count":12,"type":"SCALAR"},
        {"bufferView":1,"byteOffset":12,"componentType":5121,"count":6,"type":"SCALAR"},
        {"bufferView":1,"byteOffset":18,"componentType":5121,"count":5,"type":"SCALAR"},
        {"bufferView":1,"byteOffset":6,"componentType":5121,"count":3,"type":"SCALAR"},
        {"bufferView":0,"componentType":5126,"count":4,"type":"VEC3","sparse":{{{Sparse(24)}}} },
        {"componentType":5126,"count":4,"type":"VEC3","sparse":{{{Sparse(36)}}} }],
        "bufferViews":[{"buffer":0,"byteLength":48},{"buffer":0,"byteOffset":48,"byteLength":23}],
        "buffers":[{"byteLength":71,"uri":"{{{uri ?? DataUri}}}"}]}
        """;

    private static string Sparse(int offset) =>
        $$"""{"count":1,"indices":{"bufferView":1,"byteOffset":5,"componentType":5121},"values":{"bufferView":0,"byteOffset":{{offset}}} }""";
}
