using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Minkowski;

public sealed class PlanarSumTests
{
    internal const string Square = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))", Ell = "POLYGON ((0 0, 2 0, 2 1, 1 1, 1 2, 0 2, 0 0))";
    internal const string Frame = "POLYGON ((0 0, 5 0, 5 5, 0 5, 0 0), (1 1, 4 1, 4 4, 1 4, 1 1))";
    internal const string Cup = "POLYGON ((0 0, 3 0, 3 3, 2 3, 2 1, 1 1, 1 3, 0 3, 0 0))";
    private const string Keyhole = "POLYGON ((0 0, 8 0, 8 8, 5 8, 5 6, 6 6, 6 2, 2 2, 2 6, 3 6, 3 8, 0 8, 0 0))";

    [Theory]
    [InlineData(Square, Square, "4")]
    [InlineData(Ell, Square, "8")]
    [InlineData(Ell, Ell, "13")]
    [InlineData(Frame, Square, "32")]
    [InlineData(Frame, Frame, "100")]
    [InlineData(Frame, "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))", "81")]
    [InlineData(Frame, "LINESTRING (0 0, 1 0)", "24")]
    [InlineData(Frame, "MULTIPOINT (0 0, 1/3 9)", "32")]
    [InlineData("LINESTRING (0 0, 2 0)", "LINESTRING (0 0, 1 1/3)", "2/3")]
    [InlineData("LINESTRING (0 0, 2 0)", "LINESTRING (0 0, 1 0)", "0")]
    [InlineData(Frame, "POLYGON EMPTY", "0")]
    public void Known_areas(string a, string b, string area) => Assert.All(Enum.GetValues<PlanarSumMethod>(), method =>
    {
        PlanarShape sum = PlanarSum.Compute(Wkt.Parse(a), Wkt.Parse(b), method);
        Assert.Equal(Rational.Parse(area), sum.Area());
        Assert.Empty(PlanarSumCheck.Run(Wkt.Parse(a), Wkt.Parse(b), sum));
    });

    [Theory]
    [InlineData(Cup, 1, "GEOMETRYCOLLECTION (POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0)), LINESTRING (2 2, 2 4))")]
    [InlineData(Keyhole, 3, "POLYGON ((0 0, 11 0, 11 11, 0 11, 0 0), (5 5, 5 6, 6 6, 6 5, 5 5))")]
    [InlineData(Keyhole, 4, "GEOMETRYCOLLECTION (POLYGON ((0 0, 12 0, 12 12, 0 12, 0 0)), POINT (6 6))")]
    [InlineData(Frame, 3, "GEOMETRYCOLLECTION (POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0)), POINT (4 4))")]
    public void Passages_and_pockets_of_exact_fit(string shape, int side, string expected) => Assert.All(Enum.GetValues<PlanarSumMethod>(), method =>
    {
        PlanarShape square = Wkt.Parse(Square).Transformed(p => ExactPoint2.FromRationals(p.X * side, p.Y * side));
        Assert.Equal(Wkt.Format(Wkt.Parse(expected), exact: true), Wkt.Format(PlanarSum.Compute(Wkt.Parse(shape), square, method, keepContacts: true), exact: true));
    });

    /// <summary>The sum of two prisms along one axis is a prism over the sum of their bases.</summary>
    [SkippableFact]
    public void The_reference_sums_of_prisms()
    {
        var prisms = (
            from line in File.ReadLines(Repository.Shared("cases/minkowski.jsonl"))
            let one = JsonElement.Parse(line)
            from axis in Enumerable.Range(0, 3)
            let a = Prism(one.GetProperty("a"), axis)
            let b = Prism(one.GetProperty("b"), axis)
            where a is not null && b is not null
            select (A: a.Value, B: b.Value, Volume: Rational.Parse(one.GetProperty("exactVolume").GetString()))).ToList();
        Assert.NotEmpty(prisms);
        Assert.All(prisms, one => Assert.All(Enum.GetValues<PlanarSumMethod>(), method =>
            Assert.Equal(one.Volume, PlanarSum.Compute(one.A.Base, one.B.Base, method).Area() * (one.A.Height + one.B.Height))));
    }

    [Theory]
    [InlineData("POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0))", "extra-region")]
    [InlineData("POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0), (2 2, 4 2, 4 4, 2 4.000000000000001, 2 2))", "missing-region")]
    [InlineData("POLYGON ((0 0, 6 0, 6 6, 0 6), (2 2, 4 2, 4 4, 2 4, 2 2))", "unclosed-ring")]
    [InlineData("POLYGON EMPTY", "missing-region")]
    public void The_checker_finds_planted_faults(string claim, string code) =>
        Assert.Equal(code, Assert.Single(PlanarSumCheck.Run(Wkt.Parse(Frame), Wkt.Parse(Square), Wkt.Parse(claim))).Code);

    [Fact]
    public void What_cannot_be_taken_is_refused()
    {
        Assert.Equal(1, Assert.Throws<InvalidOperandException>(() => PlanarSum.Compute(Wkt.Parse(Ell), new([]) { Points = [new(double.NaN, 0)] })).Operand);
        Assert.Equal(0, Assert.Throws<InvalidOperandException>(() => PlanarSum.Compute(Wkt.Parse("POINT (0 0)"), Wkt.Parse(Ell), keepContacts: true)).Operand);
    }

    private static (PlanarShape Base, Rational Height)? Prism(JsonElement solid, int axis)
    {
        double[][] vertices = solid.GetProperty("vertices").Deserialize<double[][]>()!;
        double[] levels = [.. vertices.Select(vertex => vertex[axis]).Distinct().Order()];
        if (levels.Length != 2) return null;
        PlanarShape[] ends = [.. levels.Select(level => new PlanarShape(solid.GetProperty("faces").Deserialize<int[][]>()!
            .Where(face => face.All(corner => vertices[corner][axis] == level))
            .Select(face => new Polygon([face.Select(corner => new ExactPoint2(vertices[corner][(axis + 1) % 3], vertices[corner][(axis + 2) % 3]))]))))];
        bool isPrism = !ends[0].Polygons.IsEmpty && PlanarBoolean.Compute(BooleanOperation.Xor, ends).Polygons.IsEmpty;
        return isPrism ? (ends[0], Rational.FromDouble(levels[1]) - Rational.FromDouble(levels[0])) : null;
    }
}
