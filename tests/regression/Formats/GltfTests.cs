using System.Numerics;
using System.Text;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using static RobustGeom.Tests.SceneFiles;

namespace RobustGeom.Tests.Regression.Formats;

public sealed class GltfTests : IDisposable
{
    private const string Corners = """{"attributes":{"POSITION":0}""";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Corners + ""","indices":1}""")]
    [InlineData(Corners + ""","indices":2,"mode":5}""")]
    [InlineData(Corners + ""","indices":3,"mode":6},""" + Corners + ""","indices":4},""" + Corners + ""","mode":1}""")]
    public void Lists_strips_and_fans_make_the_same_solid(string primitives)
    {
        SolidReport report = SolidCheck.Run(Read(Gltf(primitives: primitives)).Mesh, weld: false);
        Assert.Empty(report.Findings);
        Assert.Equal((4, 1), (report.Triangles, report.ExactVolume));
    }

    [Theory]
    [InlineData("""{"mesh":0,"scale":[-2,1,1]}""", 2)]
    [InlineData("""{"mesh":0,"scale":[-1,-1,-1],"translation":[0.1,1e17,0.3]}""", 1)]
    [InlineData("""{"children":[1],"scale":[1,-3,1]},{"mesh":0,"matrix":[0,1,0,0,1,0,0,0,0,0,1,0,0,0,0,1]}""", 3)]
    [InlineData("""{"mesh":0,"children":[1]},{"mesh":0,"scale":[-1,1,1]},{"mesh":0,"name":"in no scene"}""", 2)]
    public void Every_instance_counts_and_mirrored_ones_face_outward(string nodes, int volume) => Assert.Equal(volume, Read(Gltf(nodes)).Mesh.SignedVolume());

    [Fact]
    public void A_node_scales_then_turns_then_moves_and_a_quarter_turn_is_exact() => Assert.Equal(
        [new(10, 0, 0), new(10, 5, 0), new(8, 0, 0), new ExactPoint(10, 0, 3)],
        Read(Gltf("""{"mesh":0,"scale":[5,1,1],"rotation":[0,0,0.7071068,0.7071068],"translation":[10,0,0]}""")).Mesh.Points);

    [Fact]
    public void Nested_transforms_agree_with_SharpGLTF()
    {
        string path = folder.Write("a.gltf", Gltf("""
            {"children":[1],"rotation":[0.1,0.7,-0.5,0.5],"scale":[1,2,-3],"translation":[4,5,6]},
            {"children":[2],"matrix":[0,2,0,0,-1,0,0,0,0,0,1,0,7,8,9,1]},{"mesh":0,"rotation":[0.36,0.48,0,0.8]}
            """));
        var model = SharpGLTF.Schema2.ModelRoot.Load(path, SharpGLTF.Validation.ValidationMode.Skip);
        Assert.All(model.LogicalAccessors[0].AsVector3Array().Zip(MeshFile.Read(path).Points.Select(point => point.Nearest)), pair => Assert.InRange(
            Vector3.Distance(Vector3.Transform(pair.First, model.LogicalNodes[2].WorldMatrix), new((float)pair.Second.X, (float)pair.Second.Y, (float)pair.Second.Z)), 0, 1e-4));
    }

    [Fact]
    public void Sparse_accessors_and_morph_targets_move_vertices()
    {
        Assert.Equal(new(0, 2, 0), Read(Gltf(primitives: """{"attributes":{"POSITION":5},"indices":1}""")).Mesh.Points[3]);
        string morphed = Corners + ""","indices":1,"targets":[{"POSITION":6}]}""";
        Assert.Equal(1, Read(Gltf(primitives: morphed)).Mesh.SignedVolume());
        Assert.Equal(3, Read(Gltf("""{"mesh":0,"weights":[2]}""", morphed)).Mesh.SignedVolume());
    }

    // The bytes 01 80 FF 7F FF FF, twice, with two bytes of padding after each.
    [Theory]
    [InlineData(5120, "false", 1, -128, -1)]
    [InlineData(5120, "true", 1.0 / 127, -1, -1.0 / 127)]
    [InlineData(5121, "true", 1.0 / 255, 128.0 / 255, 1)]
    [InlineData(5122, "true", -1, 1, -1.0 / 32767)]
    [InlineData(5123, "false", 32769, 32767, 65535)]
    public void Quantized_positions_are_read_at_their_stride(int type, string normalized, double x, double y, double z) => Assert.Equal(
        [new(x, y, z), new ExactPoint(x, y, z)],
        Read($$"""
            {"asset":{"version":"2.0"},"extensionsRequired":["KHR_mesh_quantization"],"nodes":[{"mesh":0}],"meshes":[{"primitives":[{{Corners}},"mode":0}]}],
            "accessors":[{"bufferView":0,"componentType":{{type}},"normalized":{{normalized}},"count":2,"type":"VEC3"}],
            "bufferViews":[{"buffer":0,"byteLength":16,"byteStride":8}],"buffers":[{"byteLength":16,"uri":"data:;base64,AYD/f///AAABgP9///8AAA=="}]}
            """).Mesh.Points);

    [Fact]
    public void A_name_in_a_legacy_code_page_changes_nothing() =>
        Assert.Equal(1, MeshRecognition.Read(Encoding.Latin1.GetBytes(Gltf("""{"name":"Maße","Größe":1,"mesh":0}""")), named: null).SignedVolume());

    [Fact]
    public void Content_tells_glTF_from_GeoJSON()
    {
        string gltf = "// edited\n" + Gltf("""{"mesh":0,"name":"Feature","extras":{"type":"Polygon","coordinates":[]}}""");
        File.WriteAllText(folder.PathOf("a.json"), gltf, Encoding.Unicode);
        ShapeFile file = ShapeFile.Read(folder.PathOf("a.json"));
        Assert.Equal((LengthUnit.Meter, 1), (file.Unit, file.Solid!.SignedVolume()));
        Assert.Single(ShapeFile.Read(folder.Write("a.gltf", """{"asset":{"version":"2.0"},"type":"Point","coordinates":[1,2]}""")).Planar!.Points);
    }

    [Theory]
    [InlineData("\"scenes\"", "\"extensionsRequired\":[\"KHR_draco_mesh_compression\"],\"scenes\"", "Draco compression")]
    [InlineData("\"scenes\"", "\"extensionsRequired\":[\"EXT_meshopt_compression\"],\"scenes\"", "meshopt compression")]
    [InlineData("\"POSITION\":0}", "\"POSITION\":6},\"extensions\":{\"KHR_draco_mesh_compression\":{}}", "Draco compression")]
    [InlineData("\"mesh\":0", "\"mesh\":0,\"extensions\":{\"EXT_mesh_gpu_instancing\":{}}", "EXT_mesh_gpu_instancing is not supported")]
    [InlineData("\"mesh\":0", "\"mesh\":0,\"\\ud800sh\":0", "half of a surrogate pair")]
    [InlineData("2.0", "1.0", "this is glTF 1")]
    [InlineData("\"mesh\":0", "\"children\":[0]", "at $.nodes[0].children[0]: node 0 is reached twice")]
    [InlineData("\"mesh\":0", "\"mesh\":1", "at $.nodes[0].mesh: index 1 is out of range")]
    [InlineData("\"mesh\":0", "\"mesh\":0,\"rotation\":[0,0,0,0]", "a quaternion of length 1")]
    [InlineData("\"count\":4", "\"count\":3", "vertex index 3 is out of range")]
    [InlineData("\"count\":4", "\"count\":2000000000", "at $.accessors[0]: 2000000000 elements end at byte")]
    [InlineData("\"count\":12", "\"count\":11", "11 corners do not make whole triangles")]
    [InlineData("\"byteLength\":71", "\"byteLength\":72", "it may be cut short")]
    [InlineData("base64,", "base64,!", "the base64 data is broken")]
    [InlineData("\"}]}", "", "line 10, column")]
    public void A_broken_file_is_refused_with_its_place(string old, string broken, string cause) => Refused(cause, Gltf().Replace(old, broken));

    [Fact]
    public void Nesting_and_elements_are_limited()
    {
        string chain = Gltf(string.Concat(Enumerable.Range(1, 64).Select(child => $$"""{"mesh":0,"children":[{{child}}]},""")) + "{}");
        Refused("--max-nesting", chain);
        using (new ReadLimits { Nesting = 65, Elements = 256 }.Apply()) Assert.Equal(64, Read(chain).Mesh.SignedVolume());
        using (new ReadLimits { Nesting = 65, Elements = 255 }.Apply()) Refused("--max-elements", chain);
    }

    [Fact]
    public void A_buffer_is_read_from_the_file_s_own_folder_and_no_other()
    {
        Directory.CreateDirectory(folder.PathOf("model/data"));
        File.WriteAllBytes(folder.PathOf("model/data/é a.bin"), SceneFiles.Buffer);
        File.WriteAllBytes(folder.PathOf("model.bin"), SceneFiles.Buffer);
        Assert.All(["data/%C3%A9%20a.bin", "./data/../data\\\\é a.bin"], uri => Assert.Equal(1, Beside(uri).SignedVolume()));
        Assert.Contains("no such file", Assert.Throws<InvalidInputException>(() => Beside("absent.bin")).Message);
        string absolute = folder.PathOf("model.bin").Replace('\\', '/');
        List<string> escapes = ["../model.bin", "%2E%2E%2Fmodel.bin", "data/../../model.bin", "..\\\\model.bin", absolute, "file://" + absolute];
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(folder.PathOf("model/link.bin"), "../model.bin");
            Directory.CreateSymbolicLink(folder.PathOf("model/up"), folder.Root);
            escapes.AddRange("link.bin", "up/model.bin");
        }

        Assert.All(escapes, uri => Assert.Contains("outside the file's own folder", Assert.Throws<InvalidInputException>(() => Beside(uri)).Message));

        Mesh Beside(string uri) => MeshFile.Read(folder.Write("model/a.gltf", Gltf(uri: uri)));
    }

    private static MeshDocument Read(string text) => MeshRecognition.ReadDocument(Encoding.UTF8.GetBytes(text), named: null, folder: null);

    private static void Refused(string cause, string text) => Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Read(text)).Message);
}
