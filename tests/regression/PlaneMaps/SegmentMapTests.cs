using RobustGeom.PlaneMaps;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.PlaneMaps;

public sealed class SegmentMapTests
{
    private static readonly ExactPoint2 A = new(100, 0), B = new(20, 50), C = new(180, 50), D = new(100, 100);

    private readonly SegmentMap map = new([(A, B), (A, C), (B, C), (B, D), (C, D)]);

    [Fact]
    public void The_map_of_the_manual()
    {
        Assert.Empty(SegmentMapCheck.Run(map));
        Assert.Equal((4, 5, 3), (map.Vertices.Count, map.EdgeCount, map.FaceCount));
        Assert.All([1, 2], face => Assert.Equal(4000, RingArea.Of([.. map.Boundary(face).Single().Select(h => map.Vertices[map.Origin(h)])])));
        Assert.Equal((CellKind.Edge, new(95, 50), B, C), Shot(new(95, 30), up: true));
    }

    [Fact]
    public void A_ray_that_hits_a_vertex_takes_the_first_edge_clockwise()
    {
        Assert.Equal((CellKind.Vertex, A, A, C), Shot(new(100, -5), up: true));
        Assert.Equal((CellKind.Vertex, D, D, B), Shot(new(100, 200), up: false));
    }

    [Fact]
    public void Insertion_adds_holes_and_splits_edges()
    {
        SegmentMap larger = map.Insert(new(90, 60), new(110, 60)).Insert(new(100, 50), new(100, 50)).Insert(new(100, 70), new(100, 70));
        int face = larger.Locate(new(100, 80)).Index;
        Assert.Equal((8, 7, 3), (larger.Vertices.Count, larger.EdgeCount, larger.FaceCount));
        Assert.Equal([4, 2], larger.Boundary(face).Select(cycle => cycle.Count));
        Assert.Equal(new(100, 70), larger.Vertices[Assert.Single(larger.IsolatedVertices(face))]);
        Assert.Throws<InvalidInputException>(() => map.Insert(A, new(double.NaN, 0)));
    }

    [Fact]
    public void The_checker_finds_a_broken_link_and_a_moved_vertex()
    {
        Assert.Contains("bad-next", SegmentMapCheck.Run(new(map.Map with { Next = map.Map.Previous }, default)).Select(finding => finding.Code));
        Assert.Contains("misplaced-edge", SegmentMapCheck.Run(new(map.Map with { Points = [B, A, new(100, 99), C] }, default)).Select(finding => finding.Code));
    }

    private (CellKind, ExactPoint2, ExactPoint2, ExactPoint2) Shot(ExactPoint2 from, bool up)
    {
        var (cell, point, halfedge) = map.ShootVertically(from, up)!.Value;
        return (cell.Kind, point, map.Vertices[map.Origin(halfedge)], map.Vertices[map.Origin(halfedge ^ 1)]);
    }
}
