using RobustGeom.Algebra;
using RobustGeom.Machining;
using RobustGeom.Meshes;
using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Machining;

public sealed class ToolTests
{
    private static readonly Rational Hair = Rational.One.ScaleB(-200), Error = new(1, 100);
    private static readonly ExactPoint Up = new(0, 0, 1);

    [Fact]
    public void An_edge_at_rest_is_a_hyperbola()
    {
        Trinomial square = Assert.Single(SilhouetteOf(new(40, -20, 0), new(20, -30, 3), 0, 0)).Height;
        Assert.Equal([500.0 / 9, -400, 2000], new[] { square.A, square.B, square.C }.Select(term => term.ToDouble()));
    }

    [Theory]
    [InlineData(40, -20, 0, 20, -30, 3, 1, 270, -55, 13, -1)]
    [InlineData(9, 2, -3, 3, 1, 0, -1, 2130, -1430, 577, 0)]
    public void A_moving_edge_is_nearest_when_its_distance_is_stationary(int ax, int ay, int az, int bx, int by, int bz, int tenths, int constant, int slope, int divisor, int height)
    {
        // Where the edge is at this height, when the tool has gone as far as the formula says.
        Rational rise = new(tenths, 10), x = height - new Rational(1, 2), travelled = (constant + (slope * x)) / divisor, share = (x + (rise * travelled) - az) / (bz - az);
        RationalVector2 nearest = new(ax + (share * (bx - ax)) - travelled, ay + (share * (by - ay)));
        ParabolicArc arc = SilhouetteOf(new(ax, ay, az), new(bx, by, bz), 40, 40 * rise).First(part => part.From <= x && x <= part.To);
        Assert.Equal(0, Constructible.Compare(nearest.SquaredLength, arc.Height.At(x)));
    }

    [Fact]
    public void A_silhouette_can_have_five_pieces()
    {
        List<ParabolicArc> pieces = SilhouetteOf(new(-4, 1, 0), new(6, 1, 10), 2, new(1, 5));
        Assert.Equal([0, 4, 29.0 / 5, 49.0 / 5, 10], pieces.Select(piece => piece.To.ToDouble()));
        Assert.Equal([0, 0, 1], new[] { pieces[2].Height.A, pieces[2].Height.B, pieces[2].Height.C }.Select(term => term.ToDouble()));
    }

    [Fact]
    public void Contact_is_collision_and_a_hair_of_room_is_not()
    {
        Cutter cylinder = Cylinder(1, 2);
        foreach (Rational room in new[] { 0, Hair })
        {
            ContactKind? expected = room.Sign == 0 ? ContactKind.Collision : null;
            Assert.Equal(expected, Checked(Shapes.Cube(side: 4), cylinder, At(2, 2, 4 + room), At(2, 2, 4 + room)));
            Assert.Equal(expected, Checked(Shapes.Cube(side: 4), cylinder, At(5 + room, -9, 1), At(5 + room, 9, 1)));
            Assert.Equal(expected, Checked(Shapes.Cube(side: 4), cylinder, At(1, 2, -9), At(1, 2, -2 - room)));
        }
    }

    [Fact]
    public void A_cone_with_an_irrational_axis_touches_exactly()
    {
        // The cone of 45° about (1, 0, 1) holds the x axis, and nothing below it.
        ToolPose pose = new(default, new(1, 0, 1));
        Assert.Equal(ContactKind.Collision, Checked(Floor(0), Cutter.OfProfile([default, new(5, 5)]), pose, pose));
        Assert.Null(Checked(Floor(-Hair), Cutter.OfProfile([default, new(5, 5)]), pose, pose));

        static Mesh Floor(Rational z) => Mesh.FromTriangles([ExactPoint.FromRationals(1, -1, z), ExactPoint.FromRationals(3, 0, z), ExactPoint.FromRationals(1, 1, z)], [0, 1, 2]);
    }

    [Fact]
    public void A_tool_cannot_pass_through_a_large_face_or_hide_in_a_solid()
    {
        Assert.Equal(ContactKind.Collision, Checked(Shapes.Cube(side: 400), Cylinder(1, 2), At(100, 30, -50), At(110, 30, 50)));
        Assert.Equal(ContactKind.Buried, Checked(Shapes.Cube(side: 400), Cylinder(1, 2), At(100, 30, 50), At(110, 30, 50)));
        Assert.Null(Checked(Mesh.FromTriangles(Shapes.Cube(side: 400).Points, Shapes.Cube().Corners[3..]), Cylinder(1, 2), At(100, 30, 50), At(110, 30, 50)));
        Assert.Null(Checked(Mesh.Empty, Cylinder(1, 2), At(0, 0, 0), At(1, 0, 0)));
    }

    [Theory]
    [InlineData(4.9, "Collision")]
    [InlineData(5, "Near")]
    [InlineData(5.011, null)]
    public void A_turning_tool_is_clear_beyond_the_error_and_never_when_it_touches(double ceiling, string? expected)
    {
        // The rim is 5 from the tip, and is straight above it at 3/19 of the way, which no halving finds.
        Mesh lid = Mesh.FromTriangles([new(-9, -9, ceiling), new(9, -9, ceiling), new(0, 20, ceiling)], [0, 1, 2]);
        Assert.Equal(expected, Checked(lid, Cylinder(3, 4), new(default, Up), new(default, new(7, 0, 4)))?.ToString());
    }

    [Fact]
    public void The_checker_refuses_false_answers()
    {
        ToolCheck check = new(new(Shapes.Cube(side: 9)), Cylinder(1, 2), Error);
        Assert.Equal("missed-contact", Code(At(2, 2, 9), null));
        Assert.Equal("false-contact", Code(At(2, 2, 10), new(ContactKind.Collision, 2, 0, 1)));
        Assert.Equal("false-contact", Code(At(2, 2, 10), new(ContactKind.Near, 2, 0, 1)));
        Assert.Equal("wrong-side", Code(At(2, 2, 2), null));
        Assert.Equal("wrong-side", Code(At(2, 2, 10), new(ContactKind.Buried, null, 0, 0)));

        string Code(ToolPose pose, ToolContact? contact) => Assert.Single(check.Run(new(pose, pose), contact)).Code;
    }

    [Fact]
    public void Profiles_and_paths_that_mean_nothing_are_refused()
    {
        Assert.Contains("height of the tip", Refusal(() => Cutter.OfProfile([new(1, 1), new(1, 2)])));
        Assert.Contains("negative radius", Refusal(() => Cutter.OfProfile([default, new(-1, 2)])));
        Assert.Contains("lower than", Refusal(() => Cutter.OfProfile([default, new(1, 2), new(2, 1)])));
        Assert.Contains("is zero", Refusal(() => ToolMove.Through([default])));
        Assert.Contains("opposite", Refusal(() => ToolMove.Through([new(default, Up), new(default, new(0, 0, -2))])));

        static string Refusal(Func<object> make) => Assert.Throws<InvalidInputException>(make).Message;
    }

    private static Cutter Cylinder(int radius, int height) => Cutter.OfProfile([new(radius, 0), new(radius, height)]);

    private static ToolPose At(Rational x, Rational y, Rational z) => new(ExactPoint.FromRationals(x, y, z), Up);

    private static List<ParabolicArc> SilhouetteOf(ExactPoint from, ExactPoint to, Rational x, Rational z)
    {
        Silhouette silhouette = new(new(At(0, 0, 0), At(x, 0, z)));
        silhouette.Add([from, to, to], 0);
        return ParabolaEnvelope.Of(silhouette.Arcs, default);
    }

    private static ContactKind? Checked(Mesh mesh, Cutter tool, ToolPose from, ToolPose to)
    {
        Workpiece part = new(mesh);
        ToolContact? contact = ToolCollision.Find(part, tool, new(from, to), Error);
        Assert.Empty(new ToolCheck(part, tool, Error).Run(new(from, to), contact));
        return contact?.Kind;
    }
}
