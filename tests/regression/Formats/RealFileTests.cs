using System.Globalization;
using RobustGeom.Formats;
using RobustGeom.Meshes;

namespace RobustGeom.Tests.Regression.Formats;

/// <summary>Files from other programs, against the answers of independent readers.</summary>
public sealed class RealFileTests
{
    [SkippableTheory]
    [InlineData("data/formats/expected.tsv")]
    [InlineData("data/meshes.tsv")]
    public void Each_file_has_the_expected_triangles_vertices_edges_and_volume(string table)
    {
        string path = Repository.Shared(table);
        string[][] rows = [.. File.ReadLines(path).Skip(1).Select(line => line.Split('\t'))];
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            // With no extension to go by, the content alone must tell the format.
            string file = Path.Combine(Path.GetDirectoryName(path)!, row[0]);
            Mesh fans = Fans(MeshRecognition.ReadDocument(File.ReadAllBytes(file), named: null, Path.GetDirectoryName(file)).Mesh.Welded());
            Assert.Equal((Number(row[1]), row[2] == "yes", Number(row[4])), (fans.FaceCount, IsClosed(fans), fans.Corners.Distinct().Count()));

            // The table applies transforms in doubles, and we apply them exactly.
            Assert.Equal(Number(row[3]), fans.SignedVolume().ToDouble(), row[7].Contains("transforms") ? 1e-9 * Math.Abs(Number(row[3])) : 0);
        });
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // The table fans each polygon from its first corner, convex or not.
    private static Mesh Fans(Mesh mesh)
    {
        List<int> corners = [];
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            ReadOnlySpan<int> polygon = mesh.Face(face);
            for (int i = 2; i < polygon.Length; i++) corners.AddRange([polygon[0], polygon[i - 1], polygon[i]]);
        }

        return Mesh.FromTriangles(mesh.Points, corners);
    }

    private static bool IsClosed(Mesh triangles)
    {
        int[] corners = triangles.Corners;
        (long From, long To)[] edges = [.. corners.Select((from, i) => ((long)from, (long)corners[i % 3 == 2 ? i - 2 : i + 1]))];
        return edges.Length > 0
            && edges.Select(edge => (edge.From << 32) + edge.To).Order().SequenceEqual(edges.Select(edge => (edge.To << 32) + edge.From).Order());
    }
}
