using System.IO.Compression;
using System.Text;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using static RobustGeom.Tests.SceneFiles;

namespace RobustGeom.Tests.Regression.Formats;

public sealed class ThreeMfTests
{
    private const string Mirror = "-1 0 0 0 1 0 0 0 1 0 0 0";

    [Fact]
    public void A_component_is_placed_first_by_its_own_transform_and_then_by_the_item()
    {
        // A quarter turn about z and a step along x, and then a stretch along y and a step along z.
        Mesh mesh = Read(Model(Tetrahedron + Group(2, Part(1, "0 1 0 -1 0 0 0 0 1 10 0 0")), Item(2, "1 0 0 0 5 0 0 0 1 0 0 7"))).Mesh;
        Assert.Equal([new(10, 0, 7), new(10, 5, 7), new(8, 0, 7), new ExactPoint(10, 0, 10)], mesh.Points);
        Assert.Equal(5, mesh.SignedVolume());
    }

    [Theory]
    [InlineData(Mirror, "")]
    [InlineData("", Mirror)]
    [InlineData(Mirror, "0 1 0 1 0 0 0 0 1 0 0 0")]
    public void A_mirrored_solid_still_faces_outward(string inner, string outer) =>
        Assert.Equal(1, Read(Model(Tetrahedron + Group(2, Part(1, inner)), Item(2, outer))).Mesh.SignedVolume());

    [Fact]
    public void Transforms_round_nothing()
    {
        // In doubles, this far from the origin, the solid would be flat.
        Mesh mesh = Read(Model(Tetrahedron + Group(2, Part(1, "0.1 0 0 0.3 0.1 0 0 0 1 1e17 0.7 0")), Item(2, "0.1 0 0 0 1 0 0 0 1 0 0 0"))).Mesh;
        Rational tenth = Rational.FromDouble(0.1);
        Assert.Equal(tenth * tenth * tenth, mesh.SignedVolume());
    }

    [Theory]
    [InlineData("", LengthUnit.Millimeter)]
    [InlineData("unit='inch'", LengthUnit.Inch)]
    [InlineData("unit='Micron'", LengthUnit.Micron)]
    public void The_unit_is_told_and_not_applied(string attribute, LengthUnit unit)
    {
        MeshDocument document = Read(Model(attributes: attribute));
        Assert.Equal((unit, 1), (document.Unit, document.Mesh.SignedVolume()));
    }

    [Fact]
    public void Only_what_is_built_is_read_from_any_part()
    {
        string root = Model(Tetrahedron, """<item objectid="1" p:path="/3D/other.model"/>""", "requiredextensions='p'");
        Assert.Equal(2, Read(ThreeMf(root, ("3D/other.model", Model(Tetrahedron.Replace("z=\"3\"", "z=\" +6.0E+000\""), "")))).Mesh.SignedVolume());
        MeshDocument unbuilt = Read(Model(build: ""));
        Assert.Equal(0, unbuilt.Mesh.FaceCount);
        Assert.Contains("no items", Assert.Single(unbuilt.Notes));
    }

    [Fact]
    public void Encodings_comments_and_foreign_markup_change_nothing()
    {
        string model = Model("<!-- Maße -->\r\n" + Tetrahedron.Replace("<mesh>", """<q:a xmlns:q="q"><mesh/></q:a><mesh>"""));
        Assert.All([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1], encoding =>
            Assert.Equal(1, Read(ThreeMf([.. encoding.GetPreamble(), .. encoding.GetBytes(model)], CompressionLevel.NoCompression)).Mesh.SignedVolume()));
    }

    [Theory]
    [InlineData("v3=\"1\"", "v3=\"4\"", "line 3: vertex index 4 is out of range")]
    [InlineData("y=\"2\"", "y=\"2,5\"", "line 2: '2,5' has a decimal comma")]
    [InlineData(" y=\"2\"", "", "line 2: <vertex> has no attribute 'y'")]
    [InlineData("</mesh>", "", "line 4: broken or cut XML")]
    [InlineData("objectid=\"1\"", "objectid=\"9\"", "line 4: there is no object 9")]
    [InlineData("objectid=\"1\"", "objectid=\"1\" transform='1 0 0'", "a transform is 12 finite numbers")]
    [InlineData("objectid=\"1\"", "objectid=\"1\" transform='1 0 0 0 1e308 0 0 0 1 0 0 0'", "beyond the range of doubles")]
    [InlineData("objectid=\"1\"", "objectid=\"1\" p:path='../../a.model'", "the archive has no part")]
    [InlineData("<model ", "<model unit='furlong' ", "'furlong' is not a unit")]
    [InlineData("<model ", "<model xmlns:b='urn:beamlattice' requiredextensions='b' ", "requires the extension urn:beamlattice")]
    [InlineData("<model ", "<!DOCTYPE model [<!ENTITY a 'b'>]><model ", "does not allow a DTD")]
    [InlineData("mesh>", "p:booleanshape>", "made of <booleanshape>")]
    public void A_broken_model_is_refused_with_its_place(string old, string broken, string cause) => Refused(cause, ThreeMf(Model().Replace(old, broken)));

    [Fact]
    public void A_damaged_archive_is_refused()
    {
        byte[] stored = ThreeMf(Encoding.UTF8.GetBytes(Model()), CompressionLevel.NoCompression), packed = [.. stored];
        Refused("broken or cut short", stored[..^30]);

        // The compression method is ten bytes into the first entry of the directory, and 14 is LZMA.
        packed[packed.AsSpan().IndexOf("PK\u0001\u0002"u8) + 10] = 14;
        Refused("LZMA", packed);
        stored[stored.AsSpan().IndexOf("z=\"3\""u8) + 3] = (byte)'4';
        Refused("checksum is wrong", stored);
    }

    [Fact]
    public void Cycles_and_vast_scenes_are_refused_before_they_are_expanded()
    {
        Refused("form a cycle", ThreeMf(Model(Group(1, Part(2)) + Group(2, Part(1)))));
        Refused("--max-elements", Nest(40, id => Part(id) + Part(id)));
        Refused("length of their transforms", Nest(20, id => Part(id, "1e-300 0 1 0 1 0 0 0 1 0 0 0") + Part(id, "1e-300 0 1 0 1 0 0 0 1 0 0 0")));
        Refused("--max-nesting", Nest(70, id => Part(id)));
        using (new ReadLimits { Nesting = 71 }.Apply()) Assert.Equal(1, Read(Nest(70, id => Part(id))).Mesh.SignedVolume());
        using (new ReadLimits { Elements = 8 }.Apply()) Assert.Equal(2, Read(Nest(1, id => Part(id) + Part(id))).Mesh.SignedVolume());
        using (new ReadLimits { Elements = 7 }.Apply()) Refused("--max-elements", Nest(1, id => Part(id) + Part(id)));

        static byte[] Nest(int levels, Func<int, string> parts) =>
            ThreeMf(Model(Tetrahedron + string.Concat(Enumerable.Range(1, levels).Select(id => Group(id + 1, parts(id)))), Item(levels + 1, "")));
    }

    [Fact]
    public void The_unzipped_size_is_limited()
    {
        byte[] padded = ThreeMf(Model(Tetrahedron + new string(' ', 1 << 20)));
        Assert.Equal(1, Read(padded).Mesh.SignedVolume());
        using (new ReadLimits { UnzippedBytes = 1 << 20 }.Apply()) Refused("more than the limit of 1 MiB", padded);
        using (new ReadLimits { UnzippedBytes = 64 << 20 }.Apply()) Refused("zip bomb", padded);
    }

    private static string Part(int id, string transform = "") => $"""<component objectid="{id}" transform="{transform}"/>""";

    private static string Group(int id, string parts) => $"""<object id="{id}"><components>{parts}</components></object>""";

    private static string Item(int id, string transform) => $"""<item objectid="{id}" transform="{transform}"/>""";

    private static MeshDocument Read(string model) => Read(ThreeMf(model));

    private static MeshDocument Read(byte[] bytes) => MeshRecognition.ReadDocument(bytes, named: null, folder: null);

    private static void Refused(string cause, byte[] bytes) => Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Read(bytes)).Message);
}
