using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Commands;

public sealed class PointSetCommandTests : CommandTests
{
    [Theory]
    [InlineData("0 0\n1/3 0\n0 1\n0 1\n0 1/2", "out.wkt", 2, 3, "1/6")]
    [InlineData("0 0 0\n1/3 0 0\n0 1 0\n0 0 1\n0 0 1/2", "out.off", 3, 4, "1/18")]
    [InlineData("0 0 0\n1 1 1\n2 2 2", "out.off", 1, 2, "0")]
    [InlineData("0 0 0 0\n1/3 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 1/2", "out.csv", 4, 5, "1/72")]
    public void A_hull_is_measured_and_written_exactly(string points, string output, int dimension, int vertices, string volume)
    {
        File.WriteAllText(Folder.PathOf("in.txt"), points);
        var answer = Run(0, $"hull in.txt --check --exact -o {output} --json").Json;
        Assert.Equal((dimension, vertices, volume), (answer.GetProperty("dimension").GetInt32(), answer.GetProperty("vertices").GetInt32(), answer.GetProperty("exactVolume").GetString()));
        Assert.Equal(vertices, Rows(output).Count);
        Assert.Subset(Rows("in.txt"), Rows(output));
    }

    [Fact]
    public void A_terrain_is_triangulated_from_above_round_its_constraints()
    {
        File.WriteAllText(Folder.PathOf("ground.xyz"), "0 0 5\n1 0 6\n1 1 7\n0 1 8\n0 1 9");
        File.WriteAllText(Folder.PathOf("roads.wkt"), "MULTILINESTRING ((0 0, 1 1), (1 0, 0 0.5))");
        CommandOutput run = Run(0, "delaunay ground.xyz --constraints roads.wkt --check --exact -o out.off --json");
        Assert.Equal((6, 5), (run.Json.GetProperty("vertices").GetInt32(), run.Json.GetProperty("triangles").GetInt32()));
        Assert.Contains("z is ignored", run.Error);
        Assert.Contains(ExactPoint.FromRationals(new(1, 3), new(1, 3), 0), MeshFile.Read(Folder.PathOf("out.off")).Points);
    }

    [Fact]
    public void Tetrahedra_are_written_as_point_numbers()
    {
        File.WriteAllText(Folder.PathOf("in.xyz"), "0 0 0\n0 0 0\n4 0 0\n0 4 0\n0 0 4\n3 3 3");
        Assert.Equal(2, Run(0, "delaunay in.xyz --dimension 3 --furthest --check -o out.txt --json").Json.GetProperty("simplices").GetInt32());
        Assert.Equal(["0 2 3 4", "2 3 4 5"], File.ReadLines(Folder.PathOf("out.txt")).Order());
    }

    [Theory]
    [InlineData("hull a.off -o out.wkt", "out.wkt: this format cannot hold the hull of a.off")]
    [InlineData("delaunay a.off --constraints b.stl", "--constraints is only for planar shapes")]
    public void What_does_not_fit_is_refused(string arguments, string cause) => Assert.Contains(cause, Run(2, arguments).Error);

    private HashSet<string> Rows(string name)
    {
        var points = ShapeFile.ReadAny(Folder.PathOf(name)).Vertices();
        return [.. Enumerable.Range(0, points.Count).Select(i => string.Join(' ', Enumerable.Range(0, points.Dimension).Select(axis => points[i, axis].Exact ?? Rational.FromDouble(points[i, axis].Nearest))))];
    }
}
