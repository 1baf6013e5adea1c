using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hoffmann;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Methods;

public sealed class StarEdgeTests
{
    private static StarEdgeSolid CubesOnAnEdge => Of(BooleanOperation.Union, Shapes.Cube(), Shapes.Cube(1, 1, 0));

    [Fact]
    public void Cubes_on_an_edge_are_one_shell_with_four_faces_round_that_edge()
    {
        StarEdgeSolid solid = CubesOnAnEdge;
        Assert.Equal((14, 23, 12), (solid.Vertices.Length, solid.Edges.Length, solid.Faces.Length));
        Assert.Single(solid.Shells);
        Assert.Single(solid.Edges, edge => edge.Uses.Length == 4);
        Assert.Equal(2, Of(BooleanOperation.Difference, Shapes.Cube(side: 3), Shapes.Cube(1, 1, 1)).Shells.Count());
    }

    [Fact]
    public void The_complement_is_valid_and_holds_the_other_points()
    {
        // The frame divides these coordinates by four.
        StarEdgeSolid solid = CubesOnAnEdge, complement = solid.Complement();
        Vec3 inside = new(0.1, 0.1, 0.1), outside = new(0.1, 0.4, 0.1);
        Assert.Empty(Faults(complement));
        Assert.Equal((true, false, false, true), (solid.Contains(inside), solid.Contains(outside), complement.Contains(inside), complement.Contains(outside)));
    }

    [Fact]
    public void The_validator_finds_each_planted_fault()
    {
        StarEdgeSolid solid = CubesOnAnEdge;
        Face first = solid.Faces[0];
        Assert.Empty(Faults(solid));
        Assert.Equal([StarEdgeFault.VertexOffItsFace], Faults(WithFirst(first with { Plane = first.Plane with { Offset = first.Plane.Offset + 1e-6 } })));
        Assert.Equal([StarEdgeFault.CycleTurnsTheWrongWay], Faults(WithFirst(first with { Plane = first.Plane.Flipped })));
        Assert.Equal([StarEdgeFault.EdgeUnlikeItsFaces], Faults(solid with { Edges = solid.Edges[1..] }));
        Assert.Equal([StarEdgeFault.EdgeUnlikeItsFaces], Faults(WithFirst(first.Flipped)));
        Edge[] shuffled = [.. solid.Edges.Select(edge => edge.Uses is [var a, var b, var c, var d] ? edge with { Uses = [a, d, c, b] } : edge)];
        Assert.Equal([StarEdgeFault.FacesDoNotEncloseVolume], Faults(solid with { Edges = shuffled }));

        StarEdgeSolid WithFirst(Face face) => solid with { Faces = [face, .. solid.Faces[1..]] };
    }

    [Fact]
    public void A_hole_that_touches_the_border_must_be_in_its_cycle()
    {
        Vec3[] points = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0.2, 0.4, 0), new(0.4, 0.2, 0)];
        Face mispaired = new(new(new(0, 0, 1), 0), [[0, 1, 2], [0, 3, 4]]), traced = Assert.Single(FaceTracer.Trace(mispaired.Plane, [.. mispaired.DirectedEdges], points));
        Assert.Equal([0, 1, 2, 0, 3, 4], Assert.Single(traced.Cycles));
        Assert.Contains(StarEdgeFault.EdgesDoNotEncloseArea, Faults(StarEdgeSolid.Of([mispaired], points, isUnbounded: false, default)));
        Assert.DoesNotContain(StarEdgeFault.EdgesDoNotEncloseArea, Faults(StarEdgeSolid.Of([traced], points, isUnbounded: false, default)));
    }

    // The counts of the true intersection were worked out in rational arithmetic.
    [Theory]
    [InlineData(1e-2, 16, 26, 12)]
    [InlineData(2e-6, 16, 26, 12)]
    [InlineData(5e-7, 8, 12, 6)]
    [InlineData(1e-12, 8, 12, 6)]
    public void A_turned_cube_is_told_from_the_original_down_to_the_nominal_precision(double radians, int vertices, int edges, int faces)
    {
        var (sine, cosine) = Math.SinCos(radians);
        Mesh cube = Shapes.Cube(-0.5, -0.5, -0.5), turned = cube;
        for (int axis = 0; axis < 3; axis++) turned = turned.Mapped((x, y, z) => new((y * cosine) - (z * sine), (y * sine) + (z * cosine), x));
        var (solid, _) = HoffmannBoolean.Fold(BooleanOperation.Intersection, [cube, turned], precision: 1e-6);
        Assert.Equal((vertices, edges, faces), (solid.Vertices.Length, solid.Edges.Length, solid.Faces.Length));
    }

    [Fact]
    public void A_near_vertex_is_on_a_plane_unless_an_edge_meets_the_plane_far_away()
    {
        StarEdgeSolid floor = Structure(Shapes.Box(-1, -1, -1, 1, 1, 0));
        int top = Array.FindIndex(floor.Faces, face => face.Plane.Normal.Z == 1);
        Assert.Equal((0, 1), (SideOfTip(0.5), SideOfTip(1e-5)));

        int SideOfTip(double neighbourHeight)
        {
            StarEdgeSolid spike = Structure(Shapes.Tetrahedron(new(0, 0, 5e-7), new(0.5, 0, neighbourHeight), new(0, 0.5, 0.5), new(0, 0, 0.9)));
            return new PlaneTests(spike, floor, precision: 1e-6).Side(Array.FindIndex(spike.Vertices, vertex => vertex.Position.Length < 1e-3), top);
        }

        static StarEdgeSolid Structure(Mesh mesh) => MeshConversion.ToSolid(mesh, default, default);
    }

    [Fact]
    public void A_needle_thinner_than_the_nominal_precision_is_refused()
    {
        var refusal = Assert.Throws<InvalidOperandException>(() => Of(BooleanOperation.Union, Shapes.Box(0, 0, -3, 1e-12, 1e-12, 1), Shapes.Box(-2, -2, -1, 0, 1, 1)));
        Assert.Contains("too close", refusal.Cause, StringComparison.Ordinal);
    }

    private static StarEdgeSolid Of(BooleanOperation operation, params Mesh[] operands) => HoffmannBoolean.Fold(operation, operands, HoffmannBoolean.NominalPrecision).Solid;

    private static StarEdgeFault[] Faults(StarEdgeSolid solid) => [.. StarEdgeValidator.Check(solid, 1e-12).Select(found => found.Fault).Distinct()];
}
