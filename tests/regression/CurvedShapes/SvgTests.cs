using RobustGeom.Svg;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Regression.CurvedShapes;

public sealed class SvgTests
{
    private const string Square = "M0 0H2V2H0Z";

    [Theory]
    [InlineData("m0,0 2,0\n0 2-2e0.0z", Square)]
    [InlineData("M0 0h+1 1v.5.5 1.L0 2", Square)]
    [InlineData("M1 1h1v1zl-1 0 0-1", "M1 1L2 1L2 2Z M1 1L0 1L0 0Z")]
    [InlineData("m1 0c0 1 1 1 1 0s1-1 1 0", "M1 0C1 1 2 1 2 0C2 -1 3 -1 3 0")]
    [InlineData("M0 0q1 2 2 0t2 0 2 0", "M0 0Q1 2 2 0Q3 -2 4 0Q5 2 6 0")]
    [InlineData("M0 0Q1 2 2 0S4 -2 4 0T6 1", "M0 0Q1 2 2 0C2 0 4 -2 4 0L6 1")]
    [InlineData("M5 0a5 5 0 11-5-5A5 5 0 015 0", "<circle r='5px'/>")]
    [InlineData("M2 0A.2 -.1 0 0 1 -2 0A1 .5 0 1 1 2 0", "<ellipse rx='2' ry='1'/>")]
    [InlineData("M0 2A2 1 90 0 0 0 -2A2 1 -90 0 0 0 2", "<circle r='1' transform='scale(-1,2)'/>")]
    [InlineData("M0 0A0 1 0 0 0 2 0A1 1 0 1 1 2 0V2H0", Square)]
    [InlineData("<rect width='2' height='4' rx='9'/>", "<ellipse cx='1' cy='2' rx='1' ry='2'/>")]
    [InlineData("<g transform='translate(2) rotate(90)'><polygon transform='scale(2)' points='0,0 1,0 1,1 0,1'/></g>", Square)]
    [InlineData("<polyline transform='rotate(180 1 1),skewX(45)' points='0 0 2 0 0 2 -2 2'/>", Square)]
    [InlineData("<rect transform='matrix(1 1 0 1 3 4) skewY(-45)' x='-3' y='-4' width='2' height='2'/>", Square)]
    [InlineData("<g style='fill-rule: evenodd'><path d='M0 0H3V2H0Z M2 0H3V2H2Z'/></g>", Square)]
    [InlineData("<defs><circle r='9'/></defs><g fill='none'><circle r='9'/><rect fill='red' width='2' height='2'/></g><g display='none'><text/></g>", Square)]
    [InlineData("<circle r='9' transform='scale(0 1)'/><circle r='9' visibility='hidden'/><rect width='2' height='1'/><rect y='1' width='2' height='1'/>", Square)]
    public void Spellings_of_one_shape_are_the_same_point_set(string spelling, string plain)
    {
        Assert.NotEqual(0, Drawn.Of(Union, spelling).PartCount);
        Assert.Equal(0, Drawn.Of(Xor, spelling, plain).PartCount);
    }

    // The centre is (1/2, ±√3/2), and the chord cuts off a sixth of the turn.
    [Theory]
    [InlineData("0 0", 1, 1)]
    [InlineData("0 1", 1, -1)]
    [InlineData("1 0", 5, 1)]
    [InlineData("1 1", 5, -1)]
    public void The_flags_choose_among_four_arcs_of_an_irrational_centre(string flags, int sixths, int side) =>
        Drawn.Of(Intersection, $"M0 0A1 1 0 {flags} 1 0", $"M-9 0H9V{9 * side}H-9").HasArea((sixths * Math.PI / 6) + (Math.Sign(sixths - 3) * Math.Sqrt(3) / 4));

    [Fact]
    public void A_turned_ellipse_is_written_with_its_radii_and_angle()
    {
        const string Oval = "<ellipse rx='3' ry='1' transform='rotate(30)'/>";
        string written = Drawn.Of(Union, Oval).Written();
        Assert.Matches(@"A 3 1 (30|29\.9{13}\d*|30\.0{13}\d*) 0 1 ", written);
        Drawn.Of(Intersection, Oval, written[written.IndexOf("<path", StringComparison.Ordinal)..^7]).HasArea(3 * Math.PI, 1e-14);
    }

    [Theory]
    [InlineData("L1 1", "line 1: <path>: d, character 1: expected M or m")]
    [InlineData("M0 0C1 1 2", "d ends where a number is expected")]
    [InlineData("M0 0H1Z 3 3", "character 9: expected a command")]
    [InlineData("M0 0A1 1 0 2 0 1 1", "a flag")]
    [InlineData("M0 0L1e999 0", "range of doubles")]
    [InlineData("<rect width='1e300' height='1' transform='scale(1e300)'/>", "range of doubles")]
    [InlineData("<circle r='-1'/>", "r is negative")]
    [InlineData("<circle r='5%'/>", "no unit but px")]
    [InlineData("<g transform='rotate(1 2)'/>", "rotate cannot take 2 numbers")]
    [InlineData("<g transform='skewX(90)'/>", "right angle")]
    [InlineData("<g/>\n<use href='#a'/>", "line 2: <use>: this element is not read")]
    [InlineData("<g clip-path='url(#a)'/>", "clip-path is not read")]
    [InlineData("<g style='transform: scale(2)'/>", "transform is not read")]
    [InlineData("<defs><style>.a{fill-rule:evenodd}</style></defs>", "style sheets are not read")]
    [InlineData("<g fill-rule='odd'/>", "not 'odd'")]
    [InlineData("<g>", "not well-formed")]
    public void What_cannot_be_read_is_refused_with_its_place(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => Drawn.Shape(text)).Message);

    [Fact]
    public void A_declaration_a_document_type_and_foreign_elements_are_passed_over() => Assert.Single(SvgReader.Parse("""

        <?xml version="1.0" encoding="UTF-16"?>
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:e="urn:editor"><style>.a{fill:#f00}</style><e:rect/><title>A</title><circle r="1"/></svg>
        """).Paths);

    [Fact]
    public void The_commands_mix_polygons_with_curves_and_refuse_what_does_not_apply()
    {
        using var folder = new TemporaryFolder();
        folder.Write("a.wkt", "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))");
        Assert.Equal(12 + Math.PI, CommandLine.Run(folder.Root, "offset", "a.wkt", "--radius", "1", "-o", "b.svg", "--json").Json.GetProperty("area").GetDouble(), 1e-14);
        var rim = CommandLine.Run(folder.Root, "boolean", "difference", "b.svg", "a.wkt", "--json").Json;
        Assert.Equal((8 + Math.PI, 2), (rim.GetProperty("area").GetDouble(), rim.GetProperty("contours").GetInt32()));
        Refused("only .svg", "boolean", "xor", "b.svg", "a.wkt", "-o", "c.wkt");
        Refused("--exact does not apply", "boolean", "xor", "b.svg", "a.wkt", "--exact");
        Refused("only polygons can be offset", "offset", "b.svg", "--radius", "1");

        void Refused(string cause, params string[] arguments)
        {
            var run = CommandLine.Run(folder.Root, arguments);
            Assert.Equal(2, run.ExitCode);
            Assert.Contains(cause, run.Error);
        }
    }
}
