using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using FsCheck;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using static RobustGeom.Tests.SceneFiles;

namespace RobustGeom.Tests.Fuzz.Formats;

/// <summary>Damage to the bytes of a zip or to JSON seldom gets past the outer parser, so these properties damage what is inside.</summary>
public sealed class SceneProperties
{
    private const string Place = @"^(line [1-9][0-9]*[:,] |offset [0-9]+: |at \$|in /|this |the file is empty)";

    private static readonly string Assembly = Model(
        Tetrahedron + """<object id="2"><components><component objectid="1" transform="-1 0 0 0 1 0 0 0 1 0.1 2 3"/><component objectid="1"/></components></object>""",
        """<item objectid="2" transform="0 1 0 1 0 0 0 0 2 0 0 0"/><item objectid="1" p:path="/b.model"/>""",
        "unit='inch' requiredextensions='p'");

    private static readonly string Scene = Gltf(
        """{"children":[1,2],"matrix":[0,1,0,0,1,0,0,0,0,0,1,0,0,0,0,1]},{"mesh":0,"weights":[0.5],"rotation":[0,0.6,0,0.8]},{"mesh":0,"scale":[1,2,3]}""",
        """{"attributes":{"POSITION":5},"indices":2,"mode":5,"targets":[{"POSITION":6}]},{"attributes":{"POSITION":0},"indices":3,"mode":6}""",
        more: "\"scene\":0,\"extensionsRequired\":[\"KHR_mesh_quantization\"],");

    private static readonly string[] Values =
        ["0", "1", "2", "3", "4", "6", "-1", "0.5", "5120", "5123", "5125", "5126", "65536", "2147483647", "1e308", "1e-320", "null", "true", "\"\"", "\"VEC3\"", "[]", "[0]", "{}"];

    [SeededProperty(1000)]
    public void A_damaged_3MF_model_is_read_or_refused(DoNotSize<ulong> first, DoNotSize<ulong> second, bool isTwice)
    {
        List<byte> model = [.. Encoding.UTF8.GetBytes(Assembly)];
        Damage.Apply(model, first.Item & ~1UL);
        if (isTwice) Damage.Apply(model, second.Item);
        ReadOrRefuse(ThreeMf([.. model], CompressionLevel.NoCompression, ("b.model", Model())));
    }

    [SeededProperty(1000)]
    public void A_damaged_archive_is_refused_or_gives_the_same_solid(DoNotSize<ulong> edit)
    {
        List<byte> bytes = [.. ThreeMf(Assembly, ("b.model", Model()))];
        Damage.Apply(bytes, edit.Item & ~1UL);
        if (ReadOrRefuse([.. bytes]) is { } mesh) Assert.Equal(5, mesh.SignedVolume());
    }

    [SeededProperty(1000)]
    public void A_glTF_file_with_any_values_replaced_is_read_or_refused(DoNotSize<uint> first, DoNotSize<uint>[] more)
    {
        JsonNode root = JsonNode.Parse(Scene)!;
        foreach (uint edit in more.Take((int)(first.Item >> 28) % 3).Prepend(first).Select(edit => edit.Item))
        {
            JsonNode[] nodes = [.. Below(root)];
            if (nodes.Length > 0) nodes[edit % nodes.Length].ReplaceWith(JsonNode.Parse(Values[(edit >> 12) % Values.Length]));
        }

        ReadOrRefuse(Encoding.UTF8.GetBytes(root.ToJsonString()));

        static IEnumerable<JsonNode> Below(JsonNode node) =>
            (node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? []).OfType<JsonNode>().SelectMany(child => Below(child).Prepend(child));
    }

    [Fact]
    public void The_undamaged_files_are_read()
    {
        Assert.Equal(12, ReadOrRefuse(ThreeMf(Assembly, ("b.model", Model())))?.FaceCount);
        Assert.Equal(14, ReadOrRefuse(Encoding.UTF8.GetBytes(Scene))?.FaceCount);
    }

    private static Mesh? ReadOrRefuse(byte[] bytes)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Mesh? mesh = null;
        try
        {
            mesh = MeshRecognition.Read(bytes, named: null);
            Assert.True(mesh.Corners.All(mesh.HasVertex));
        }
        catch (InvalidInputException refusal)
        {
            Assert.Matches(Place, refusal.Message);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 << 20);
        return mesh;
    }
}
