using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Svg;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Regression.CurvedShapes;

public sealed class CurvedBooleanTests
{
    private const double Pi = Math.PI, Root2 = 1.4142135623730951, Root3 = 1.7320508075688772, Root21 = 4.58257569495584;
    private const string Disc = "<circle r='1'/>", Arch = "M0 0Q1 2 2 0", Ell = "POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))";

    [Theory]
    [InlineData(Intersection, Disc, "<circle cx='1' r='1'/>", (2 * Pi / 3) - (Root3 / 2), 1)]
    [InlineData(Xor, Disc, "<circle cx='1' r='1'/>", (2 * Pi / 3) + Root3, 2)]
    [InlineData(Union, Disc, "<circle cx='2' r='1'/>", 2 * Pi, 2)]
    [InlineData(Intersection, Disc, "<circle cx='2' r='1'/>", 0, 0)]
    [InlineData(Difference, "<circle cy='1' r='2'/>", Disc, 3 * Pi, 1)]
    [InlineData(Difference, "<rect x='-1' y='-1' width='2' height='2'/>", Disc, 4 - Pi, 4)]
    [InlineData(Difference, "<ellipse rx='2' ry='1' transform='rotate(33)'/>", Disc, Pi, 2)]
    [InlineData(Intersection, "<ellipse rx='2' ry='1'/>", "<ellipse rx='1' ry='2'/>", 8 * 0.4636476090008061, 1)] // 4ab atan(b/a)
    [InlineData(Intersection, Arch, "M2 1Q1 -1 0 1", 2 * Root2 / 3, 1)]
    [InlineData(Xor, Arch, "M2 0Q1.5 1 1 1Q.5 1 0 0", 0, 0)]
    [InlineData(Xor, "M0 0Q3 6 6 0", "M0 0C2 4 4 4 6 0", 0, 0)]
    [InlineData(Difference, "M0 0C3 2 -1 2 2 0", "<rect width='7' height='6' transform='scale(2 .142857142857142857)'/>", 9 * Root21 / 245, 2)] // It ends just below the node.
    [InlineData(Union, "M0 0L1 1L0 0", "M0 0C1 1 3 3 2 2", 0, 0)]
    [InlineData(Union, "", "<g/>", 0, 0)]
    public void Areas_are_those_of_the_closed_forms(BooleanOperation operation, string a, string b, double area, int parts)
    {
        CurvedRegion region = Drawn.Of(operation, a, b);
        region.HasArea(area);
        Assert.Equal(parts, region.PartCount);
        CurvedBoolean.Compute(Union, [SvgReader.Parse(region.Written()).Paths]).HasArea(area, 1e-14);
    }

    [Theory]
    [InlineData("nonzero", 1, 4 * Pi)]
    [InlineData("nonzero", 0, 3 * Pi)]
    [InlineData("evenodd", 1, 3 * Pi)]
    public void Each_path_is_filled_by_its_own_rule(string rule, int sweep, double area) =>
        Drawn.Of(Union, $"<path fill-rule='{rule}' d='M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0 M1 0A1 1 0 0 {sweep} -1 0A1 1 0 0 {sweep} 1 0'/>").HasArea(area);

    [Fact]
    public void A_cap_of_height_two_to_the_minus_200_has_its_own_digits()
    {
        Rational top = 1 - Rational.One.ScaleB(-200);
        CurvedPath box = Drawn.Shape("M0 0H2V1H0")[0].Transformed(point => ExactPoint2.FromRationals(point.X, point.Y + top));
        CurvedBoolean.Compute(Intersection, [Drawn.Shape(Arch), [box]]).HasArea(Math.ScaleB(4.0 / 3, -300));
    }

    [Theory]
    [InlineData(-1000)]
    [InlineData(330)]
    public void Scale_changes_nothing(int power)
    {
        CurvedRegion lens = CurvedBoolean.Compute(Intersection, [Scaled(Arch), Scaled("M2 1Q1 -1 0 1")]);
        Assert.Equal(2 * Root2 / 3, RegionArea.Of(lens).ScaleB(-2 * power).ToDouble(), 1e-15);
        Assert.Equal(2 * Root2 / 3, RegionArea.Of(CurvedBoolean.Compute(Union, [SvgReader.Parse(lens.Written()).Paths])).ScaleB(-2 * power).ToDouble(), 1e-14);

        CurvedPath[] Scaled(string data) => [Drawn.Shape(data)[0].Transformed(point => ExactPoint2.FromRationals(point.X.ScaleB(power), point.Y.ScaleB(power)))];
    }

    [Theory]
    [InlineData("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))", "1", 5 + Pi, 1)]
    [InlineData(Ell, "1/2", (27.0 / 4) + (5 * Pi / 16), 1)]
    [InlineData(Ell, "0", 3, 1)]
    [InlineData(Ell, "-1/2", 0.25 - (Pi / 16), 1)]
    [InlineData(Ell, "-1", 0, 0)]
    [InlineData("POLYGON ((1 0, 2 1, 1 2, 0 1, 1 0))", "1", 2 + (4 * Root2) + Pi, 1)]
    [InlineData("POLYGON ((1 0, 2 1, 1 2, 0 1, 1 0))", "-1/2", 3 - (2 * Root2), 1)]
    [InlineData("POLYGON ((0 0, 3 0, 3 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))", "5", 69 + (25 * Pi), 1)]
    [InlineData("LINESTRING (0 0, 1 1, 2 2)", "1", (4 * Root2) + Pi, 1)]
    [InlineData("MULTIPOINT (0 0, 2 0)", "1", 2 * Pi, 2)]
    [InlineData("POLYGON EMPTY", "1", 0, 0)]
    public void Offsets_have_true_arcs(string wkt, string radius, double area, int parts)
    {
        CurvedRegion offset = ExactOffset.Compute(Wkt.Parse(wkt), Rational.Parse(radius));
        offset.HasArea(area, 5e-15);
        Assert.Equal(parts, offset.PartCount);
    }
}
