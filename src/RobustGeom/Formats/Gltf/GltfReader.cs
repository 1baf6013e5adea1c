using System.Text.Json;
using RobustGeom.Formats.Scenes;

namespace RobustGeom.Formats.Gltf;

/// <summary>
/// Reads the default scene of a glTF 2 file. SharpGLTF would round transforms to floats, where a decimal must mean its nearest double,
/// so it serves only as the tests' second reader.
/// </summary>
internal sealed class GltfReader
{
    private const string Instancing = "EXT_mesh_gpu_instancing";

    // An extension whose name holds one of these is about appearance or data alone, or else is one that we follow.
    private static readonly string[] Harmless =
        ["_materials_", "_texture_", "_lights_", "_techniques_", "KHR_xmp", "KHR_animation_pointer", "KHR_mesh_quantization"];

    private readonly JsonPlace root;
    private readonly JsonPlace[] nodes;
    private readonly GltfMeshes meshes;
    private readonly SortedSet<string> notes = new(StringComparer.Ordinal);
    private readonly List<(SceneNode, Placement)> skinned = [];
    private readonly HashSet<int> reached = [];

    private GltfReader(JsonPlace root, Memory<byte>? chunk, string? folder, ReadOptions options)
    {
        CheckSupported(root);
        (this.root, nodes, meshes) = (root, root["nodes"].Items, new(root, new(root, new(root, chunk, folder)), notes, options));
    }

    /// <summary>Whether decoded text is a JSON object with an <c>asset</c>, and without the <c>type</c> that GeoJSON has.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> text)
    {
        if (!MayBeObject(text) || text.IndexOf("\"asset\""u8) < 0) return false;
        Utf8JsonReader json = new(JsonValues.QuoteNonFinite(text), JsonInput.FileOptions);
        bool hasAsset = false;
        try
        {
            while (json.Read())
            {
                if (json is not { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 }) continue;
                if (json.ValueSpan.SequenceEqual("type"u8)) return false;
                hasAsset |= json.ValueSpan.SequenceEqual("asset"u8);
            }
        }
        catch (JsonException)
        {
            // What came before the break decides which reader is to report it.
        }

        return hasAsset;
    }

    /// <summary>Whether decoded text starts with a brace or a comment.</summary>
    public static bool MayBeObject(ReadOnlySpan<byte> text) => text.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'/', ..] && TextDecoding.IsText(text);

    /// <summary>Reads glTF or GLB. Buffers in other files are looked for in <paramref name="folder"/>.</summary>
    public static MeshDocument Read(byte[] bytes, string? folder, ReadOptions options)
    {
        var (json, chunk) = Glb.Recognizes(bytes) ? Glb.Split(bytes) : (bytes, null);
        GltfReader reader = new(new(JsonInput.ParseFile(json), "$"), chunk, folder, options);
        return new(reader.Scene().Flatten(options.Cancellation), LengthUnit.Meter, reader.notes);
    }

    private static void CheckSupported(JsonPlace root)
    {
        JsonPlace version = root["asset"]["version"], least = root["asset"]["minVersion"];
        if (version.Json.ValueKind == JsonValueKind.Number ? version.Count() == 1 : version.Text.Split('.')[0] == "1") throw new InvalidInputException(Glb.FirstVersion);
        if (version.Text.Split('.')[0] != "2") throw version.Expected("glTF version 2");
        if (least.Exists && least.Text != "2.0") throw least.Expected("a file that a reader of glTF 2.0 can read");
        foreach (JsonPlace extension in root["extensionsRequired"].Items)
        {
            string name = extension.Text;
            if (Harmless.Any(part => name.Contains(part, StringComparison.Ordinal))) continue;
            string? compression = name.Contains("draco", StringComparison.Ordinal) ? "Draco"
                : name.Contains("meshopt", StringComparison.Ordinal) ? "meshopt"
                : null;
            throw extension.Error(compression is null
                ? $"the file requires the extension {name}, which is not supported"
                : $"{compression} compression ({name}) is not supported; export the file without it");
        }
    }

    private static SceneNode Group(JsonPlace owner, IEnumerable<(SceneNode, Placement)> members)
    {
        SceneNode group = new(members);
        return group.Excess is { } excess ? throw owner.Error(excess) : group;
    }

    private SceneNode Scene()
    {
        JsonPlace[] scenes = root["scenes"].Items;
        if (scenes.Length == 0 && !root["scene"].Exists) return WithoutScene();
        int index = root["scene"].Exists ? root["scene"].IndexInto(scenes) : 0;
        if (scenes.Length > 1) notes.Add($"of its {scenes.Length} scenes, only scene {index} is read");
        (SceneNode, Placement)[] placed = [.. scenes[index]["nodes"].Items.Select(node => Node(node, node.IndexInto(nodes), 1))];
        if (placed.Length == 0 && root["meshes"].Items.Length > 0) notes.Add("the scene has no nodes, so none of the file's meshes is read");
        return Group(scenes[index], placed.Concat(skinned));
    }

    private SceneNode WithoutScene()
    {
        if (root["meshes"].Items.Length == 0) return new([]);
        if (nodes.Length == 0) throw root["scenes"].Error("the file has meshes, but no scene or node that places them");
        notes.Add("it has no scene, so all its nodes are read");
        HashSet<int> children = [.. nodes.SelectMany(node => node["children"].Items).Select(child => child.IndexInto(nodes))];
        (SceneNode, Placement)[] placed = [.. nodes.Index().Where(node => !children.Contains(node.Index)).Select(node => Node(node.Item, node.Index, 1))];
        return reached.Count == nodes.Length ? Group(root["nodes"], placed.Concat(skinned)) : throw root["nodes"].Error("the nodes form a cycle");
    }

    private (SceneNode, Placement) Node(JsonPlace reference, int index, int depth)
    {
        if (!reached.Add(index)) throw reference.Error($"node {index} is reached twice, so the nodes form a cycle or are not a tree");
        if (depth > ReadLimits.Current.Nesting) throw reference.Error(ReadLimits.Current.TooDeep);
        JsonPlace node = nodes[index];
        if (node["extensions"][Instancing].Exists) throw node.Error($"the extension {Instancing} is not supported; export the file without it");
        List<(SceneNode, Placement)> members = [];
        if (node["mesh"].Exists)
        {
            // The specification has the joints alone place a skinned mesh, and not its node.
            if (node["skin"].Exists) notes.Add("a skinned mesh is read as it is stored, not posed by its joints");
            (node["skin"].Exists ? skinned : members).Add((meshes.Of(node), Placement.Identity));
        }

        foreach (JsonPlace child in node["children"].Items) members.Add(Node(child, child.IndexInto(nodes), depth + 1));
        return (Group(node, members), NodeTransform.Of(node));
    }
}
