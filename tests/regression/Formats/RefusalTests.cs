using System.Text;
using RobustGeom.Formats;
using static RobustGeom.Tests.Regression.Formats.Samples;

namespace RobustGeom.Tests.Regression.Formats;

public sealed class RefusalTests
{
    [Theory]
    [InlineData("a.off", "", "the file is empty")]
    [InlineData("a.obj", "\uFEFF \r\n", "the file is empty")]
    [InlineData("a.obj", "<!DOCTYPE html>\n<html></html>", "this is a web page")]
    [InlineData("a.stl", "version https://git-lfs.example/spec/v1\n", "this is a Git LFS pointer")]
    [InlineData("a.ply", "PK\u0003\u0004\0\0", "this zip archive is broken or cut short")]
    [InlineData("a.obj", "Not Found", "line 1: expected an OBJ statement, but found 'Not'")]
    [InlineData("a.obj", "404: Not Found", "line 1: expected an OBJ statement")]
    [InlineData("a.txt", "hello", "line 1: expected the start of an OFF, OBJ, STL, PLY, 3MF or glTF file")]
    [InlineData("a.obj", "v 0 0 0\r\nv 1,5 0 0", "line 2: '1,5' has a decimal comma")]
    [InlineData("a.obj", "v 0 0 0\rv 1, 5, 0", "line 2: '1,' has a comma")]
    [InlineData("a.obj", "v 0 0 \u22121", "line 1: expected a coordinate, but '\u22121' holds the character U+2212")]
    [InlineData("a.obj", "v 0 0 1/0", "line 1: '1/0' has a zero denominator")]
    [InlineData("a.obj", "v 0 0 1.5/2", "line 1: expected a rational")]
    [InlineData("a.obj", "v 0 0\nv 1 1 1", "line 1: expected a coordinate, but the line ends")]
    [InlineData("a.obj", "v 0 0 0 v 1 1 1", "line 1: expected a number or the end of the line, but found 'v'")]
    [InlineData("a.obj", "v 0 0 0\nv1 1 1", "line 2: expected an OBJ statement")]
    [InlineData("a.obj", ObjVertices + "f 1 2 6\nf 1 2 3", "line 6: vertex index 6 is out of range: the vertices are numbered 1 to 5")]
    [InlineData("a.obj", ObjVertices + "f 1 2 3\nf 1 2", "line 7: expected a corner, but the file ends; it may be cut short")]
    [InlineData("a.obj", ObjVertices + "f\u00A01 2 3", "line 6: expected an OBJ statement such as v or f, but 'f\u00A01' holds the character U+00A0")]
    [InlineData("a.obj", ObjVertices + "f 0 1 2", "line 6: vertex index 0 is out of range")]
    [InlineData("a.obj", ObjVertices + "f -6 1 2", "line 6: vertex index -6 is out of range")]
    [InlineData("a.obj", ObjVertices + "surf 0 1 0 1 1 2 3 4", "line 6: free-form surfaces are not supported")]
    [InlineData("a.off", "OFF\n2000000000 2000000000 0\n0 0 0\n", "line 2: the header counts 2000000000 vertices and 2000000000 faces, which")]
    [InlineData("a.off", "OFF\n-1 0 0\n", "line 2: expected the number of vertices, but found '-1'")]
    [InlineData("a.off", "nOFF\n4\n0 0 0\n", "line 2: the vertices have 4 dimensions")]
    [InlineData("a.off", "4OFF\n1 0 0\n1 1 1 0\n", "line 3: dividing by the homogeneous coordinate")]
    [InlineData("a.off", "OFF\n5 6 0\n" + Vertices + Faces, "line 12: the file ends after 5 of its 6 faces")]
    [InlineData("a.off", "OFF\n5 4 8\n" + Vertices + Faces, "line 12: there is more data after")]
    [InlineData("a.off", "OFF\n5 1 0\n" + Vertices + "3 0 1 5\n", "line 8: vertex index 5 is out of range: the vertices are numbered 0 to 4")]
    [InlineData("a.off", "OFF\n5 1 0\n" + Vertices + "2000000000 0 1 2\n", "line 8: expected a vertex index, but the line ends")]
    [InlineData("a.stl", "solid a\n" + Facet, "line 8: expected 'facet' or 'endsolid', but the file ends")]
    [InlineData("a.stl", "solid a\nfacet normal 0,0 0,0 1,0\nouter loop\nvertex 0,5 0 0", "line 4: '0,5' has a decimal comma")]
    [InlineData("a.ply", "ply\nformat ascii 1.0\nelement vertex 1\n", "line 3: expected 'end_header', but the file ends")]
    [InlineData("a.ply", "ply\nformat binary_compressed 1.0\n", "line 2: expected ascii, binary_little_endian or binary_big_endian")]
    [InlineData("a.ply", "ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nend_header\n1\n", "line 5: the 'vertex' element needs the properties")]
    [InlineData("a.ply", PlyHead + "0 0 0\n", "line 10: the header counts 5 'vertex' elements, which the file cannot hold")]
    [InlineData("a.ply", PlyHead + Vertices + Faces + "3 0 1 2\n", "line 21: there is more data after")]
    [InlineData("a.ply", PlyHead + Vertices + "3 0 1 2.5\n" + Faces, "line 16: expected a vertex index, but found 2.5")]
    [InlineData("a.ply", PlyHead + Vertices + "3 0 1 5\n" + Faces, "line 16: vertex index 5 is out of range")]
    public void Broken_text_is_refused_with_its_file_place_and_cause(string name, string text, string message) =>
        AssertRefused(name, Encoding.UTF8.GetBytes(text), message);

    [Fact]
    public void Rationals_too_large_or_too_long_are_refused()
    {
        Assert.Contains("beyond the range of doubles", Assert.Throws<InvalidInputException>(() => Read($"v 0 0 1{new string('0', 309)}/3")).Message);
        Assert.Contains("more digits than the limit", Assert.Throws<InvalidInputException>(() => Read($"v 0 0 1/{new string('7', 100_000)}")).Message);
    }

    [Fact]
    public void Binary_files_whose_counts_are_wrong_are_refused()
    {
        byte[] stl = Bytes(Shapes.Cube(), MeshFormat.Stl), ply = Bytes(Shapes.Cube(), MeshFormat.Ply);
        AssertRefused("a.stl", stl[..^1], "offset 84: the header counts 12 triangles, but the file holds only 11");
        AssertRefused("a.stl", [.. "solid"u8, .. stl[5..^1]], "offset 84: the header counts 12 triangles, but the file holds only 11");
        AssertRefused("a.stl", [.. stl[..80], 255, 255, 255, 255, .. stl[84..]], "offset 84: the header counts 4294967295 triangles");
        AssertRefused("a.stl", [.. stl[..80], 0, .. stl[81..]], "offset 84: the header counts 0 triangles, but 12 more follow");
        AssertRefused("a.stl", [.. stl[..80], 11, .. stl[81..]], "offset 634: the header counts 11 triangles, but 1 more follow");
        AssertRefused("a.stl", new byte[1000], "offset 84: the header counts 0 triangles");
        AssertRefused("a.ply", ply[..^1], $"offset {ply.Length - 4}: the file ends in the middle of its data");
        AssertRefused("a.ply", [.. ply, .. ply[^13..]], $"offset {ply.Length}: there is more data");
    }

    [Fact]
    public void A_path_that_is_no_file_is_refused()
    {
        using var folder = new TemporaryFolder();
        Assert.EndsWith("absent.off: there is no such file", Assert.Throws<InvalidInputException>(() => MeshFile.Read(folder.PathOf("absent.off"))).Message);
        Assert.EndsWith("this is a folder, not a file", Assert.Throws<InvalidInputException>(() => MeshFile.Read(folder.Root)).Message);
    }

    private static void AssertRefused(string name, byte[] bytes, string message)
    {
        using var folder = new TemporaryFolder();
        string path = folder.PathOf(name);
        File.WriteAllBytes(path, bytes);
        Assert.StartsWith($"{path}: {message}", Assert.Throws<InvalidInputException>(() => MeshFile.Read(path)).Message);
    }
}
