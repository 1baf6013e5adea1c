using RobustGeom.Booleans;
using RobustGeom.Csg;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Csg;

/// <summary>In these expressions C is the unit cube, P a tetrahedron that starts at (1, 2, 3), and O an open surface.</summary>
public sealed class CsgTests
{
    [Theory]
    [InlineData("C", "1")]
    [InlineData("difference(scale(C, 3), translate(C, 1, 1, 1), translate(C, -1/3, 0, 0))", "76/3")]
    [InlineData("union(C, mirror(C, 1, 0, 0), scale(C, -1))", "3")]
    [InlineData("scale(xor(C, translate(C, (1 + 1) / 4, 0, 0)), 2, -3, 1/5)", "6/5")]
    [InlineData("intersection(C, rotate(C, 1, 1, 1, 120))", "1")]
    [InlineData("intersection(C, rotate(C, 1, 1, 1, 60))", "3/4")]
    [InlineData("xor(C, rotate(rotate(C, 1, 2, 3, 17), 1, 2, 3, 343))", "0")]
    [InlineData("rotate(difference(C, scale(C, 1/2)), 1, 2, 3, 17)", "7/8")]
    public void Volumes_are_exact_in_steps_and_near_at_once(string text, string volume)
    {
        CsgSolid solid = Solid(text);
        Assert.Equal(Rational.Parse(volume), InSteps(solid).SignedVolume());
        Assert.Equal(Rational.Parse(volume).ToDouble(), solid.AtOnce(depth: 4).Mesh.SignedVolume().ToDouble(), 0.01);
    }

    [Theory]
    [InlineData("rotate(P, 0, 0, 5, 90)", -2, 1, 3)]
    [InlineData("rotate(P, 1, 0, 0, -450)", 1, 3, -2)]
    [InlineData("rotate(P, 0, 1, 0, 720)", 1, 2, 3)]
    [InlineData("rotate(P, 1, 1, 1, 120)", 3, 1, 2)]
    [InlineData("rotate(P, 1, 1, 0, 180)", 2, 1, -3)]
    [InlineData("mirror(P, 1, 0, -1)", 3, 2, 1)]
    [InlineData("scale(translate(P, 1, 0, 0), 2)", 4, 4, 6)]
    [InlineData("translate(scale(P, 2), 1, 0, 0)", 3, 4, 6)]
    public void Transforms_are_exact(string text, double x, double y, double z) => Assert.Equal(new ExactPoint(x, y, z), Solid(text).Operands[0].Points[0]);

    [Fact]
    public void Any_other_angle_is_near_and_the_motion_is_still_rigid()
    {
        ExactPoint point = Solid("rotate(P, 0, 0, 1, 30)").Operands[0].Points[0];
        Assert.Equal(((Rational)5, (Rational)3), ((point.X * point.X) + (point.Y * point.Y), point.Z));
        Assert.Equal((Math.Sqrt(3) / 2) - 1, point.Nearest.X, 1e-15);
        Assert.Equal(Math.Sqrt(3) + 0.5, point.Nearest.Y, 1e-15);
    }

    [Theory]
    [InlineData("", 1, "expected file(")]
    [InlineData("1 + 2", 1, "expected a solid")]
    [InlineData("unoin(C, C)", 1, "Did you mean 'union'?")]
    [InlineData("union(C)", 1, "two or more solids")]
    [InlineData("union(C, 2)", 18, "expected a solid")]
    [InlineData("union(C, C", 27, "expected ')'")]
    [InlineData("C - C", 11, "works on numbers")]
    [InlineData("C < 1", 11, "expected an operator, ','")]
    [InlineData("translate(C, 1, 2)", 1, "write translate(SOLID, X, Y, Z)")]
    [InlineData("scale(C, C)", 18, "expected a number")]
    [InlineData("scale(C, 1, 0, 1)", 1, "zero")]
    [InlineData("scale(C, 1 / (1 - 1))", 20, "division by zero")]
    [InlineData("rotate(C, 0, 0, 0, 90)", 19, "needs a direction")]
    [InlineData("scale(C, 1e300 * 1e300)", 7, "beyond the range of doubles")]
    [InlineData("union(C, xor(C, O))", 33, "o: the surface is not closed")]
    public void A_mistake_is_given_with_its_column(string text, int column, string cause)
    {
        Assert.All((Action[])[() => InSteps(Solid(text)), () => Solid(text).AtOnce(depth: 2)], evaluate =>
        {
            string message = Assert.Throws<InvalidInputException>(evaluate).Message;
            Assert.StartsWith($"column {column} of the expression: ", message);
            Assert.Contains(cause, message);
        });
    }

    [Theory]
    [InlineData("union(C, xor(C, union(P, P)))", "--max-nesting")]
    [InlineData("union(C, C, C, C)", "--max-elements")]
    [InlineData("scale(C, 1e9 * 1e9 * 1e9)", "--max-digits")]
    [InlineData("scale(scale(scale(C, 1e9), 1e9), 1e9)", "--max-digits")]
    public void The_read_limits_hold(string text, string option)
    {
        using var limits = new ReadLimits { Nesting = 2, Elements = 40, RationalDigits = 20 }.Apply();
        Assert.Contains(option, Assert.Throws<InvalidInputException>(() => Solid(text)).Message);
    }

    private static Mesh InSteps(CsgSolid solid) => solid.InSteps((operation, operands) => SolidBoolean.Compute(operation, operands));

    private static CsgSolid Solid(string text) => new(CsgParser.Parse(
        text.Replace("C", "file('c')").Replace("P", "file('p')").Replace("O", "file('o')"),
        name => name switch
        {
            "c" => Shapes.Cube(),
            "p" => Shapes.Tetrahedron(new(1, 2, 3), new(2, 2, 3), new(1, 3, 3), new(1, 2, 4)),
            _ => Mesh.FromTriangles(Shapes.Cube().Points, Shapes.Cube().Corners[3..]),
        }));
}
