using RobustGeom.Formats;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using static RobustGeom.Tests.Regression.Minkowski.PlanarSumTests;

namespace RobustGeom.Tests.Regression.Minkowski;

public sealed class PlanarOffsetTests
{
    private const double Root2 = 1.4142135623730951;

    [Theory]
    [InlineData(Square, "1", 1e-5, 5 + Math.PI)]
    [InlineData(Ell, "1/2", 1e-4, (27.0 / 4) + (5 * Math.PI / 16))]
    [InlineData(Ell, "-1/4", 1e-4, (21.0 / 16) - (Math.PI / 64))]
    [InlineData(Ell, "-3/5", 1e-4, 0)]
    [InlineData(Ell, "0", 1e-30, 3)]
    [InlineData(Square, "-1/4", 1e-30, 0.25)]
    [InlineData(Frame, "1", 1e-3, 44 + Math.PI)]
    [InlineData(Frame, "3/2", 1e-3, 55 + (2.25 * Math.PI))]
    [InlineData("POINT (1/3 7)", "2", 1e-3, 4 * Math.PI)]
    [InlineData("LINESTRING (1 0, 0 1)", "1", 1e-3, (2 * Root2) + Math.PI)]
    [InlineData("LINESTRING (1 1, 0 0)", "1000", 30, (2000 * Root2) + (1e6 * Math.PI))]
    [InlineData("LINESTRING (1 0, 0 1)", "-1", 1e-3, 0)]
    [InlineData("POLYGON ((0 0, 1 -1e-300, 2 0, 2 1, 1 1, 1e-300 1, 0 0))", "1", 1e-3, 8 + Math.PI)]
    [InlineData("POLYGON EMPTY", "1", 1e-3, 0)]
    public void The_area_is_within_the_error_on_the_side_asked_for(string shape, string radius, double error, double area)
    {
        double Area(OffsetSide side) => PlanarOffset.Compute(Wkt.Parse(shape), Rational.Parse(radius), Rational.FromDouble(error), side).Area().ToDouble();
        Assert.InRange(Area(OffsetSide.Inside), area - error, area);
        Assert.InRange(Area(OffsetSide.Outside), area, area + error);
    }

    [Theory]
    [InlineData(OffsetSide.Inside)]
    [InlineData(OffsetSide.Outside)]
    public void A_very_long_edge_does_not_multiply_the_error(OffsetSide side)
    {
        Rational far = Rational.One.ScaleB(330), error = new(1, 100);
        PlanarShape line = new([]) { Lines = [[default, ExactPoint2.FromRationals(far, far)]] }, offset = PlanarOffset.Compute(line, 1, error, side);

        // The rectangle's area is the root of 8 far².
        Rational rectangle = offset.Area() - Rational.FromDouble(Math.PI);
        Assert.InRange(8 * far * far, (rectangle - error) * (rectangle - error), (rectangle + error) * (rectangle + error), Comparer<Rational>.Default);
        Assert.Empty(PlanarOffsetCheck.Run(line, 1, error, side, offset));
    }

    [Theory]
    [InlineData(Ell, "1/2", OffsetSide.Inside, "extra-region")]
    [InlineData(Ell, "1/2", OffsetSide.Outside, "missing-region")]
    [InlineData(Ell, "-1/4", OffsetSide.Inside, "extra-region")]
    [InlineData(Ell, "-1/4", OffsetSide.Outside, "missing-region")]
    public void The_checker_tells_the_sides_apart(string text, string radius, OffsetSide side, string code)
    {
        var (shape, r, error) = (Wkt.Parse(text), Rational.Parse(radius), new Rational(1, 500));
        Assert.Empty(PlanarOffsetCheck.Run(shape, r, error, side, PlanarOffset.Compute(shape, r, error, side)));
        PlanarShape other = PlanarOffset.Compute(shape, r, error, side == OffsetSide.Inside ? OffsetSide.Outside : OffsetSide.Inside);
        Assert.Equal(code, Assert.Single(PlanarOffsetCheck.Run(shape, r, error, side, other)).Code);
    }

    [Fact]
    public void The_checker_finds_a_small_hole_that_was_filled_and_a_lost_point()
    {
        var (frame, radius, error) = (Wkt.Parse(Frame), new Rational(149, 100), new Rational(1, 20));
        PlanarShape offset = PlanarOffset.Compute(frame, radius, error, OffsetSide.Inside), filled = new([new Polygon([offset.Polygons[0].Rings[0]])]);
        Finding finding = Assert.Single(PlanarOffsetCheck.Run(frame, radius, error, OffsetSide.Inside, filled));
        Assert.Equal("extra-region", finding.Code);
        Assert.InRange(finding.Where[0].PlanarPoint!.Value.X, 2.49, 2.51);
        PlanarShape dotted = new(frame.Polygons) { Points = [new(20, 20)] };
        Assert.Equal("missing-region", Assert.Single(PlanarOffsetCheck.Run(dotted, radius, error, OffsetSide.Inside, offset)).Code);
    }

    [Theory]
    [InlineData(0, "more than 0")]
    [InlineData(1e-30, "or more")]
    public void An_error_that_cannot_be_kept_is_refused(double error, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => PlanarOffset.Compute(Wkt.Parse(Square), 1, Rational.FromDouble(error))).Message);
}
