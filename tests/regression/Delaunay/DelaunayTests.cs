using System.Globalization;
using System.Text.Json;
using RobustGeom.Delaunay;
using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Delaunay;

public sealed class DelaunayTests
{
    [SkippableFact]
    public void The_fixtures_of_Delaunator_have_their_expected_counts_and_areas()
    {
        string[][] rows = [.. File.ReadLines(Repository.Shared("data/delaunator/expected.tsv")).Skip(1).Select(line => line.Split('\t'))];
        Assert.Equal(8, rows.Length);
        Assert.All(rows, row =>
        {
            ExactPoint2[] points = [.. JsonSerializer.Deserialize<double[][]>(File.ReadAllText(Repository.Shared("data/delaunator/" + row[0])))!.Select(p => new ExactPoint2(p[0], p[1]))];
            DelaunayTriangulation triangulation = new(points);
            var hull = ConvexHull.InPlane(points);
            double[] found = [points.Length, triangulation.VertexCount, hull.Length, triangulation.Boundary.Count(), triangulation.Triangles.Count(), RingArea.Of(hull.AsSpan()).ToDouble()];
            Assert.Equal(row[1..].Select(field => double.Parse(field, CultureInfo.InvariantCulture)), found);
            Assert.Empty(DelaunayCheck.InPlane(points, triangulation.ToMesh()));
        });
    }

    [Fact]
    public void A_cocircular_grid_can_be_taken_apart_down_to_nothing()
    {
        DelaunayTriangulation grid = new(Grid(6));
        Assert.Equal((50, 20), (grid.Triangles.Count(), grid.Boundary.Count()));
        List<int> dimensions = [];
        for (int vertex = 0; vertex < 36; vertex++)
        {
            grid.Remove(vertex);
            Assert.Empty(DelaunayCheck.InPlane(Grid(6).Skip(vertex + 1), grid.ToMesh()));
            dimensions.Add(grid.Dimension);
        }

        Assert.Equal([.. Enumerable.Repeat(2, 29), 1, 1, 1, 1, 1, 0, -1], dimensions);
        Assert.Null(grid.NearestVertex(default));
        Assert.Throws<ArgumentOutOfRangeException>(() => grid.Remove(0));
        Assert.Equal((7, 7), (grid.Insert(new(1, 1)), grid.Insert(new(1, 1))));
    }

    [Fact]
    public void A_line_along_edges_meets_only_the_triangles_on_its_left()
    {
        DelaunayTriangulation fan = new([new(0, 0), new(2, 0), new(4, 0), new(2, 1)]);
        Assert.Equal([(0, 1, 3), (1, 2, 3)], fan.TrianglesAlong(new(0, 0), new(1, 0)));
        Assert.Empty(fan.TrianglesAlong(new(1, 0), new(0, 0)));
        Assert.Empty(fan.TrianglesAlong(new(1, 1), new(0, 1)));
        Assert.Equal([(1, 2, 3)], fan.TrianglesAlong(new(2, 9), new(2, 8)));
    }

    [Fact]
    public void Constraints_meet_at_their_exact_crossing()
    {
        DelaunayTriangulation cross = new([], [(new(0, 0), new(1, 1)), (new(1, 0), new(0, 0.5))]);
        Assert.Equal(ExactPoint2.FromRationals(new(1, 3), new(1, 3)), cross[4]);
        Assert.Equal([(0, 4), (1, 4), (2, 4), (3, 4)], cross.ConstrainedEdges.Order());
    }

    [Fact]
    public void The_nearest_vertex_is_found_behind_constraints()
    {
        DelaunayTriangulation walled = new([new(0, -3), new(0, 1)], [(new(-50, 0), new(50, 0)), (new(-60, 0.5), new(60, 0.5))]);
        Assert.Equal(1, walled.NearestVertex(new(0, -0.5)));
    }

    [Fact]
    public void Cospherical_sites_have_one_triangulation_for_both_sides_until_the_centre_comes()
    {
        DelaunayComplex cube = new(3, Lattices.Grid(3, 2));
        Assert.Equal(cube.NearestSimplices.SelectMany(simplex => simplex), cube.FurthestSimplices.SelectMany(simplex => simplex));
        Rational half = new(1, 2);
        int centre = cube.Insert([half, half, half]);
        Assert.Equal((12, 12), (cube.NearestSimplices.Count(), cube.NearestSimplices.Count(simplex => simplex.Contains(centre))));
        Assert.DoesNotContain(cube.FurthestSimplices, simplex => simplex.Contains(centre));
        Assert.Empty(DelaunayCheck.Run(cube));
    }

    private static IEnumerable<ExactPoint2> Grid(int side) => Lattices.Grid(2, side).Select(p => ExactPoint2.FromRationals(p[0], p[1]));
}
