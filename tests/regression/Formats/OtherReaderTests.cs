using System.Diagnostics;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Formats;

/// <summary>Other programs read what we write: a prism of volume 7.5, whose L-shaped ends are faces that a fan would not cover.</summary>
public sealed class OtherReaderTests : IDisposable
{
    private static readonly (double X, double Y)[] Outline = [(2, 0), (2, 1), (1, 1), (1, 2), (0, 2), (0, 0)];

    private static readonly Mesh Prism = new(
        from z in (double[])[-0.5, 2] from at in Outline select new ExactPoint(at.X, at.Y, z),
        [[5, 4, 3, 2, 1, 0], [6, 7, 8, 9, 10, 11], .. Enumerable.Range(0, 6).Select(i => new[] { i, (i + 1) % 6, 6 + ((i + 1) % 6), 6 + i })]);

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void ADMesh_finds_the_volume_and_nothing_to_mend(bool ascii)
    {
        MeshFile.Write(folder.PathOf("a.stl"), Prism, ascii: ascii);
        string report = Run("admesh", "a.stl");
        Assert.All(
            [@"Number of facets +: +20 +20\n", @"Volume +: +7\.500000", @"Total disconnected facets +: +0 ", @"Facets reversed +: +0\n", @"Normals fixed +: +0\n"],
            line => Assert.Matches(line, report));
    }

    [SkippableTheory]
    [MemberData(nameof(WritingTests.Encodings), MemberType = typeof(WritingTests))]
    public void Assimp_finds_the_same_solid(string name, bool ascii)
    {
        MeshFile.Write(folder.PathOf(name), Prism, ascii: ascii);
        Run("assimp", "export", name, "theirs.obj");
        Mesh theirs = MeshFile.Read(folder.PathOf("theirs.obj")).Welded().Triangulated();
        Assert.Equal(Prism.Points.ToHashSet(), theirs.Points.ToHashSet());
        Assert.Equal((20, 7.5), (theirs.FaceCount, theirs.SignedVolume().ToDouble()));
    }

    [Theory]
    [InlineData("a.gltf")]
    [InlineData("a.glb")]
    public void SharpGLTF_validates_the_file_strictly(string name) => Assert.All([Prism.Transformed(point => new(point.Nearest.X / 3, point.Nearest.Y, point.Nearest.Z)), Mesh.Empty], mesh =>
    {
        MeshFile.Write(folder.PathOf(name), mesh);
        var model = SharpGLTF.Schema2.ModelRoot.Load(folder.PathOf(name), SharpGLTF.Validation.ValidationMode.Strict);
        Assert.Equal(mesh.Triangulated().FaceCount, model.LogicalMeshes.Sum(theirs => theirs.Primitives.Single().GetTriangleIndices().Count()));
    });

    private string Run(string program, params string[] arguments)
    {
        using Process process = CommandLine.StartProgram(folder.Root, [Installed.Require(program), .. arguments]);
        CommandOutput output = CommandLine.Finish(process);
        Assert.True(output.ExitCode == 0, output.ToString());
        return output.Output;
    }
}
