using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Problems;
using static RobustGeom.Validation.Fuzzing.ContactKinds;

namespace RobustGeom.Tests.Regression.Fuzzing;

public sealed class ContactsTests
{
    private const double Reach = 1.0 / (1 << 15);

    [Fact]
    public void Cubes_touch_in_the_ways_that_their_places_say()
    {
        Assert.Equal(None, With(Shapes.Cube(2, 0, 0)));
        Assert.Equal(VertexVertex, With(Shapes.Cube(1, 1, 1)));
        Assert.Equal(VertexVertex | Collinear, With(Shapes.Cube(1, 1, 0)));
        Assert.Equal(VertexEdge | Collinear, With(Shapes.Cube(1, 1, 0.5)));
        Assert.Equal(VertexFace | EdgeInFace | Coplanar, With(Shapes.Cube(0.625, 0.125, 1, 0.125)));
        Assert.Equal(NearVertexFace | NearEdgeInFace | NearCoplanar, With(Shapes.Cube(0.625, 0.125, 1 + 1e-9, 0.125)));
    }

    [Fact]
    public void The_diagonal_of_a_flat_side_is_an_edge()
    {
        Assert.Equal(VertexEdge, With(Standing(0.5, 0.5, 1)));
        Assert.Equal(VertexFace, With(Standing(0.5, 0.25, 1)));
    }

    // The pair is 3 high, which rounds down to 2.
    [Fact]
    public void Near_ends_exactly_at_the_reach()
    {
        Assert.Equal(NearVertexFace, With(Standing(0.5, 0.25, 1 + Reach)));
        Assert.Equal(None, With(Standing(0.5, 0.25, Math.BitIncrement(1 + Reach))));
        Assert.Equal(NearVertexVertex, With(Standing(1, 1, Math.BitIncrement(1))));
    }

    private static Mesh Standing(double x, double y, double z) => Shapes.Tetrahedron(new(0, 0, 3), new(0, 1, 3), new(1, 0, 3), new(x, y, z));

    private static ContactKinds With(Mesh other) => Contacts.Of(new SolidProblem(BooleanOperation.Union, [Shapes.Cube(), other]));
}
