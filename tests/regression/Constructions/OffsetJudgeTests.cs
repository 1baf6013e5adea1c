using RobustGeom.Formats;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Tests.Regression.Constructions;

public sealed class OffsetJudgeTests
{
    private const string Block = "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))", Inset = "(1 1, 7 1, 7 7, 1 7, 1 1)";
    private const string Bar = "POLYGON ((0 0, 8 0, 8 2, 0 2, 0 0))", Cracked = "POLYGON ((0 0, 8 0, 8 8, 4.0001 8, 4 4, 4 8, 0 8, 0 0))";

    // A quarter circle in n chords strays by 1 - cos(π / 4n): 0.29, 0.076, 0.034 and 0.019. Tangents stray outwards by about as much.
    [Theory]
    [InlineData(1, 1, "region")]
    [InlineData(2, 1, "region")]
    [InlineData(3, 1, "pass")]
    [InlineData(4, 1.0196, "pass")]
    [InlineData(40, 1.0349, "pass")]
    [InlineData(40, 0.966, "pass")]
    [InlineData(40, 1.071, "region")]
    [InlineData(40, 0.929, "region")]
    public void Arcs_may_be_cut_in_any_way_within_the_error(int chords, double reach, string expected) =>
        Assert.Equal(expected, new OffsetProblem(1, 0.035) { Shapes = [Wkt.Parse(Block)] }.AnsweredBy(RoundedBlock(chords, reach)).Gets(0));

    [Theory]
    [InlineData(Block, "POLYGON (" + Inset + ")", 0, "pass")]
    [InlineData(Block, "POLYGON ((1.1 1, 7 1, 7 7, 1.1 7, 1.1 1))", 0.1, "pass")]
    [InlineData(Block, "POLYGON ((1.1 1, 7 1, 7 7, 1.1 7, 1.1 1))", 0.001, "region")]
    [InlineData(Block, "POLYGON (" + Inset + ", (4 4, 4.00001 4, 4 4.00001, 4 4))", 0.001, "region")]
    [InlineData(Block, "POLYGON ((1 1, 7 1, 7 7, 8 8, 7 7, 1 7, 1 1))", 0.001, "stray-surface")]
    [InlineData(Block, "POLYGON ((1 1, 7 1, 7 Infinity, 1 1))", 0.001, "malformed")]
    [InlineData(Bar, "POLYGON EMPTY", 0, "pass")]
    [InlineData(Bar, "POLYGON ((1 0.99, 7 0.99, 7 1.01, 1 1.01, 1 0.99))", 0, "pass")]
    [InlineData(Bar, "POLYGON ((1 0.9, 7 0.9, 7 1.1, 1 1.1, 1 0.9))", 0, "region")]
    [InlineData(Cracked, "POLYGON (" + Inset + ")", 0.001, "pass")]
    [InlineData(Cracked, "POLYGON (" + Inset + ")", 0.000001, "region")]
    [InlineData(Cracked, "POLYGON (" + Inset + ")", 0, "region")]
    public void Insets_by_1_get_their_verdicts(string shape, string result, double tolerance, string expected) =>
        Assert.Equal(expected, new OffsetProblem(-1, 0.02) { Shapes = [Wkt.Parse(shape)] }.Gets(result, tolerance));

    [Theory]
    [InlineData(0.001, "pass")]
    [InlineData(0.000001, "region")]
    public void A_spike_that_is_thinner_than_the_tolerance_may_vanish(double tolerance, string expected) => Assert.Equal(
        expected,
        new OffsetProblem(1, 0.035) { Shapes = [Wkt.Parse("POLYGON ((0 0, 8 0, 8 8, 4.0001 8, 4 12, 4 8, 0 8, 0 0))")] }.AnsweredBy(RoundedBlock(8, 1)).Gets(tolerance));

    [Fact]
    public void Only_an_engine_that_promises_validity_is_held_to_it()
    {
        OffsetProblem problem = new(-1, 0.02) { Shapes = [Wkt.Parse(Block)] };
        const string Looped = "POLYGON ((1 1, 7.01 1, 7 0.99, 7 7, 1 7, 1 1))";
        Assert.Equal(("pass", "flawed"), (problem.Gets(Looped, 0), problem.Gets(Looped, 0, Promises.Valid)));
    }

    private static PlanarShape RoundedBlock(int chords, double reach) => new([new Polygon([
        from corner in new (int X, int Y)[] { (8, 8), (0, 8), (0, 0), (8, 0) }.Index()
        from step in Enumerable.Range(0, chords + 1)
        let angle = Math.PI / 2 * (corner.Index + ((double)step / chords))
        select new ExactPoint2(corner.Item.X + (reach * Math.Cos(angle)), corner.Item.Y + (reach * Math.Sin(angle)))])]);
}
