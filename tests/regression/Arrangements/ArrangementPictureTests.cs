using System.Globalization;
using System.Xml.Linq;
using RobustGeom.Arrangements;
using RobustGeom.Arrangements.Pictures;
using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Arrangements;

public sealed class ArrangementPictureTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(-1000, 0)]
    [InlineData(330, 330)]
    public void A_circle_fills_the_window_wherever_it_is_and_however_small(int scale, int distance)
    {
        Rational radius = Rational.One.ScaleB(scale), away = Rational.One.ScaleB(distance);
        var things = Draw([Curve.Circle(ExactPoint2.FromRationals(away, away), radius * radius)]);
        Assert.Equal((1, 2, 2, 2), (things["face"].Count(), things["edge"].Count(), things["vertex"].Count(), things["wall"].Count()));
        double[][] corners = [.. things["edge"].SelectMany(Corners)];
        Assert.InRange(corners.Length, 40, 2000);
        Assert.All(corners, corner => Assert.InRange(double.Hypot(corner[0] - 360, corner[1] - 360), 305, 335));
    }

    [Fact]
    public void Unbounded_curves_run_to_the_border()
    {
        var things = Draw(ArrangementTests.Curves("{'line': [[3, 0], [3, 1]]}, {'graph': {'numerator': [0, 0, 1]}}"));
        Assert.Equal((0, 4, 1), (things["face"].Count(), things["edge"].Count(), things["vertex"].Count()));
        Assert.All(things["edge"], edge => Assert.Contains(Corners(edge), corner => corner.Any(pixel => Math.Abs(Math.Abs(pixel - 360) - 360) < 0.5)));
    }

    [Fact]
    public void Nothing_and_one_point_can_be_drawn() =>
        Assert.Equal([0, 1], new Curve[][] { [], [Curve.Point(new ExactPoint2(1e100, 0))] }.Select(curves => Draw(curves)["vertex"].Count()));

    private static IEnumerable<double[]> Corners(XElement path) =>
        ((string)path.Attribute("d")!)[1..].Split('L').Select(corner => corner.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToArray());

    private static ILookup<string?, XElement> Draw(IEnumerable<Curve> curves)
    {
        using MemoryStream stream = new();
        ArrangementPicture.Of(CurveArrangement.Of(curves), showsWalls: true, default).Write(stream, "a \u0001 & <b>");
        stream.Position = 0;
        return XDocument.Load(stream).Descendants().ToLookup(element => (string?)element.Attribute("class"));
    }
}
