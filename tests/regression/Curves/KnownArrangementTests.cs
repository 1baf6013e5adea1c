using System.Numerics;
using System.Text.Json;
using RobustGeom.Curves;
using RobustGeom.Numbers;
using static RobustGeom.Tests.SweptCurves;

namespace RobustGeom.Tests.Regression.Curves;

/// <summary>Counts that were worked out by hand or by other programs.</summary>
public sealed class KnownArrangementTests
{
    private const string Loop = "bezier 0 0, 3 2, -1 2, 2 0", Arch = "bezier 0 0, 1 2, 2 0";

    [Theory]
    [InlineData("circle 0 0, 1; circle 1 0, 1", 6, 8, 4)]
    [InlineData("circle 0 0, 1; circle 2 0, 1", 3, 4, 3)]
    [InlineData("circle 0 0, 1; conic 1 1 0 0 0 0", 3, 2, 2)]
    [InlineData("circle 0 0, 2; conic 3 3 0 0 0 -6; arc 1 1, -1 1, -1 -1", 4, 4, 2)]
    [InlineData("line 0 0, 2 1; line 0 0, 1 0; graph -1 over 0 1", 1, 6, 6)]
    [InlineData("conic 0 0 1 0 0 1; graph -2 over 0 2; line 0 0, 0 1", 0, 3, 4)]
    [InlineData("graph 1 over 0 0 1; graph 2 over 0 0 1; graph -1 over 0 1; ray 0 0, 0 1", 3, 11, 9)]
    [InlineData("graph -1 0 1 over -1 1; line 0 1, 1 2", 0, 1, 2)]
    [InlineData("conic 1 1 0 0 0 1; conic 0 0 0 0 0 1; conic 1 0 0 0 0 1", 0, 0, 1)]
    [InlineData("conic 2 -1 0 0 0 0; conic 3 -1 0 0 0 0", 1, 8, 8)]
    [InlineData("conic 1 0 0 0 0 -2; conic 0 1 0 0 0 -2; circle 0 0, 4", 6, 18, 13)]
    [InlineData("conic 1 -1 0 0 0 0; line 0 0, 1 1; conic 1 1 2 0 0 0", 1, 4, 4)]
    [InlineData("conic 1 -1 0 0 0 -1; conic 1 -1 0 0 0 1; circle 0 0, 1", 4, 12, 9)]
    [InlineData("conic 1 0 0 0 -1 0; conic 1 1 0 0 -1 0", 3, 5, 3)]
    [InlineData("conic 0 1 0 -1 0 0; bezier 1 -1, -1 0, 1 1", 3, 4, 2)]
    [InlineData("graph 0 0 0 0 0 0 0 1 over 1; line 0 0, 1 0; graph 0 0 0 0 0 0 1 over 1", 2, 8, 7)]
    [InlineData(Loop, 5, 5, 2)]
    [InlineData("bezier 0 0, 2 2, 0 2, 2 0", 2, 1, 1)]
    [InlineData("bezier 0 0, 1 1, 0 2, 1 3", 2, 1, 1)]
    [InlineData(Arch + "; bezier 2 1, 1 -1, 0 1", 6, 6, 2)]
    [InlineData(Arch + "; bezier 0 2, 1 0, 2 2", 5, 4, 1)]
    [InlineData("bezier -1 -1, -1/3 1, 1/3 -1, 1 1; bezier -1 0, 1 0", 5, 4, 1)]
    [InlineData(Arch + "; bezier 1 1, 2 1, 3 -3", 4, 3, 1)]
    [InlineData("bezier 0 0, 3/2 1, 5/4 3/2, 1 3/2; bezier 1 3/2, 3/4 3/2, 1/2 1, 2 0", 6, 6, 2)]
    [InlineData(Loop + "; bezier 0 -1/7, 1 13/7, 2 -1/7", 9, 11, 4)]
    [InlineData("bezier 0 0, 2 2, -2 2, 0 0", 3, 3, 2)]
    [InlineData("bezier -3 -3, -1 15, 1 -15, 3 3; bezier -3 -3, 15 -1, -15 1, 3 3", 11, 18, 9)]
    [InlineData("bezier 1 1, 1 1, 1 1; polyline 1 1, 1 1", 1, 0, 1)]
    [InlineData("bezier 0 0, 0 3, 0 -2, 0 1; bezier -1 1, 3 1, -1 1", 4, 3, 1)]
    [InlineData("bezier 1 1, 0 -1, -1/3 1, 0 -1, 1 1; graph 0 0 1 over 1", 2, 3, 2)]
    [InlineData("bezier 0 0, 2 2, 0 2, 2 0; line 1 0, 1 1; circle 1 5/2, 1", 6, 9, 4)]
    public void Curves_make_the_known_cells(string curves, int vertices, int edges, int faces) =>
        Assert.All([true, false], usesFilter => Assert.Equal((vertices, edges, faces), new SweptCurves(Parse(curves), usesFilter).Counts));

    [SkippableFact]
    public void The_reference_cases_have_their_faces() => Assert.All(File.ReadLines(Repository.Shared("cases/arrangement.jsonl")), line =>
    {
        JsonElement root = JsonDocument.Parse(line).RootElement;
        Curve[] curves = [.. root.GetProperty("curves").EnumerateArray().Select(item => item.EnumerateObject().Single()).SelectMany(item =>
            Parse(item.Name.Replace("segment", "polyline", StringComparison.Ordinal) + " " + string.Join(' ', Leaves(item.Value))))];
        Assert.All([true, false], usesFilter => Assert.Equal(root.GetProperty("faces").GetInt32(), new SweptCurves(curves, usesFilter).Faces));

        static IEnumerable<string> Leaves(JsonElement element) => element.ValueKind switch
        {
            JsonValueKind.Array => element.EnumerateArray().SelectMany(Leaves),
            JsonValueKind.Object => element.EnumerateObject().SelectMany(member => Leaves(member.Value)),
            _ => [element.ToString()],
        };
    });

    /// <summary>Each curve has its top, or its bottom, at (1, 1).</summary>
    [Theory]
    [InlineData(-1, 1)]
    [InlineData(0, 0)]
    [InlineData(1, -1)]
    public void Curves_a_hair_apart_are_told_from_curves_that_touch(int side, int more)
    {
        Rational y = 1 + new Rational(side, BigInteger.Pow(10, 60));
        string[] below = [Arch, "bezier 0 0, 1/3 4/3, 5/3 4/3, 2 0", "circle 1 0, 1", "conic 1 4 0 -2 0 -3", "graph 1 over 2 -2 1"];
        string[] above = [$"line 0 {y}, 1 {y}", $"circle 1 {y + 2}, 4", $"bezier 0 {y + 3}, 0 {y - 1}, 2 {y - 1}, 2 {y + 3}", $"conic 1 0 0 -2 -1 {y + 1}"];
        Assert.All(from a in below from b in above select Parse($"{a}; {b}"), pair =>
        {
            var swept = new SweptCurves(pair);
            Assert.Equal(1 + more, Enumerable.Range(0, swept.Map.Points.Length).Count(vertex => swept.Graph.Stars[vertex].Length == 4));
        });
    }

    [Fact]
    public void Crossings_are_where_they_should_be()
    {
        Rational y = 1 - Rational.One.ScaleB(-120);
        var grazed = new SweptCurves(Parse($"{Arch}; polyline 0 {y}, 2 {y}"));
        Assert.Equal(2, grazed.Faces);
        Assert.True(grazed.Vertices[2].TryGetRational(out var first));
        Assert.Equal(Point(1 - Rational.One.ScaleB(-60), y), first);

        var loop = new SweptCurves(Parse(Loop));
        Assert.True(loop.Vertices[2].TryGetRational(out var node));
        Assert.Equal(Point(1, new(6, 7)), node);
        Assert.Equal(0, loop.Geometry.Compare(loop.Vertices[3], CurvePoint.WithRoot(Point(1, new(9, 7)), Point(new(1, 14), 0), 7)));
        Assert.False(loop.Vertices[3].TryGetRational(out _));

        Assert.Equal(new(0.5, Math.Sqrt(0.75)), new SweptCurves(Parse("circle 0 0, 1; circle 1 0, 1")).Vertices[3].Nearest);
    }

    [Fact]
    public void The_filter_settles_plain_crossings_and_joints_and_leaves_tangencies_to_algebra()
    {
        CurveGeometry plain = new SweptCurves(Parse($"{Loop}; bezier 2 0, 3 -1, 4 3, 0 1; polyline 0 1, -4 -1, 3 1/2")).Geometry;
        Assert.True(plain is { FilteredDecisions: > 0, ExactDecisions: 0 });
        Assert.True(new SweptCurves(Parse($"{Arch}; bezier 0 2, 1 0, 2 2")).Geometry.ExactDecisions > 0);
        Assert.True(new SweptCurves(Parse(Loop), usesFilter: false).Geometry is { FilteredDecisions: 0, ExactDecisions: > 0 });
    }
}
