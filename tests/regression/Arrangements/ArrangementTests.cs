using RobustGeom.Arrangements;
using RobustGeom.Curves;
using RobustGeom.Formats;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Arrangements;

public sealed class ArrangementTests
{
    private const string Unit = "{'circle': {'center': [0, 0], 'radiusSquared': 1}}", Reciprocal = "{'graph': {'numerator': [-1], 'denominator': [0, 1]}}";
    private const string Axis = "{'line': [[0, 0], [1, 0]]}", Arch = "{'bezier': [[0, 0], [1, 2], [2, 0]]}", Loop = "{'bezier': [[0, 0], [3, 2], [-1, 2], [2, 0]]}";

    // 1 - 2^-120, and 10^60.
    private const string NearlyOne = "'1329227995784915872903807060280344575/1329227995784915872903807060280344576'";
    private const string Zeros = "00000000000000000000000000000000000000000000000000000000000";

    /// <summary>Curves as in a file, but with single quotation marks.</summary>
    internal static IReadOnlyList<Curve> Curves(string items) => CurveFile.Parse($"{{'curves': [{items}]}}".Replace('\'', '"'));

    [Theory]
    [InlineData("", 0, 0, 1)]
    [InlineData(Unit + ", {'circle': {'center': [1, 0], 'radius': 1}}", 6, 8, 4)]
    [InlineData(Unit + ", {'circle': {'center': [2, 0], 'radius': 1}}", 3, 4, 3)]
    [InlineData(Unit + ", {'conic': [1, 1, 0, 0, 0, 0]}", 3, 2, 2)]
    [InlineData(Unit + ", {'conic': [2, 2, 0, 0, 0, -2]}, {'conic': [1, 1, 0, 0, 0, 1]}", 2, 2, 2)]
    [InlineData(Unit + ", {'circle': {'center': [0, 2], 'radius': 1}}", 5, 6, 3)]
    [InlineData(Unit + ", {'circle': {'center': [0, 2], 'radius': '1" + Zeros + "1/1" + Zeros + "0'}}", 6, 8, 4)]
    [InlineData(Unit + ", {'circle': {'center': [0, '2" + Zeros + "1/1" + Zeros + "0'], 'radius': 1}}", 4, 4, 3)]
    [InlineData("{'line': [[0, 0], [2, 1]]}, " + Axis + ", " + Reciprocal, 1, 6, 6)]
    [InlineData(Reciprocal + ", {'conic': [0, 0, 1, 0, 0, 1]}, {'line': [[0, 0], [0, 1]]}", 0, 3, 4)]
    [InlineData("{'ray': [[0, 0], [1, 1]]}, {'ray': [[2, 2], [3, 3]]}, {'point': [0, 1]}", 3, 2, 1)]
    [InlineData("{'polyline': [[0, 0], [2, 2], [2, 0], [0, 2], [0, 0]]}", 5, 6, 3)]
    [InlineData("{'arc': {'from': [1, 0], 'through': [0, 1], 'to': [-1, 0]}}, {'segment': [[-1, 0], [1, 0]]}", 2, 2, 2)]
    [InlineData("{'arc': {'center': [0, 0], 'radius': 1, 'from': [0, 1], 'to': [1, 0], 'clockwise': true}}", 2, 1, 1)]
    [InlineData("{'arc': {'center': [0, 0], 'radiusSquared': 3, 'from': {'origin': [0, 1], 'direction': [1, 0], 'radicand': 2}, 'to': {'origin': [0, -1], 'direction': [1, 0], 'radicand': 2}}}", 3, 2, 1)]
    [InlineData("{'conicArc': {'conic': [1, 0, 0, 0, -1, 0], 'from': [-1, 1], 'to': [2, 4]}}, {'graph': {'numerator': [0, 0, 1], 'from': 0}}", 3, 3, 1)]
    [InlineData(Loop, 5, 5, 2)]
    [InlineData("{'bezier': [[0, 0], [2, 2], [0, 2], [2, 0]]}", null, null, 1)]
    [InlineData("{'bezier': [[0, 0], [1, 1], [0, 2], [1, 3]]}", 2, 1, 1)]
    [InlineData(Arch + ", {'bezier': [[2, 1], [1, -1], [0, 1]]}", 6, 6, 2)]
    [InlineData(Arch + ", {'bezier': [[0, 2], [1, 0], [2, 2]]}", 5, 4, 1)]
    [InlineData(Arch + ", {'segment': [[0, " + NearlyOne + "], [2, " + NearlyOne + "]]}", 6, 6, 2)]
    [InlineData("{'bezier': [[-1, -1], ['-1/3', 1], ['1/3', -1], [1, 1]]}, {'bezier': [[-1, 0], [1, 0]]}", 5, 4, 1)]
    [InlineData(Arch + ", {'bezier': [[1, 1], [2, 1], [3, -3]]}", 4, 3, 1)]
    [InlineData("{'bezier': [[0, 0], [1.5, 1], [1.25, 1.5], [1, 1.5]]}, {'bezier': [[1, 1.5], [0.75, 1.5], [0.5, 1], [2, 0]]}", 6, 6, 2)]
    [InlineData(Loop + ", {'bezier': [[0, '-1/7'], [1, '13/7'], [2, '-1/7']]}", 9, 11, 4)]
    [InlineData("{'bezier': [[0, 0], [2, 2], [-2, 2], [0, 0]]}", 3, 3, 2)]
    [InlineData("{'bezier': [[-3, -3], [-1, 15], [1, -15], [3, 3]]}, {'bezier': [[-3, -3], [15, -1], [-15, 1], [3, 3]]}", 11, 18, 9)]
    public void Both_constructions_give_the_known_counts(string items, int? vertices, int? edges, int faces)
    {
        ArrangementEditor editor = new();
        foreach (Curve curve in Curves(items)) editor.Insert(curve);
        Assert.All([CurveArrangement.Of(Curves(items)), editor.ToArrangement()], found =>
        {
            Assert.Equal((vertices ?? found.Vertices.Count, edges ?? found.Edges.Count, faces), (found.Vertices.Count, found.Edges.Count, found.Faces.Count));
            Assert.Empty(ArrangementCheck.Run(found));
        });
    }

    [Fact]
    public void Cells_know_their_places_curves_and_neighbours()
    {
        var rings = CurveArrangement.Of(Curves("{'circle': {'center': [0, 0], 'radius': 3}}, " + Unit + ", {'point': [2, 0]}, " + Unit));
        var ring = Assert.IsType<ArrangementFace>(rings.Locate(new(0, 2)));
        var top = Assert.IsType<ArrangementEdge>(rings.Locate(ExactPoint2.FromRationals(new(3, 5), new(4, 5))));
        Assert.Equal([1, 3], top.Curves);
        Assert.Equal((ring, rings.Locate(new(0, 0)), new Point2(-1, 0), new Point2(1, 0)), (top.Above, top.Below, top.Start!.Point.Nearest, top.End!.Point.Nearest));
        Assert.Equal([[0], [0]], ring.Outer.Select(edge => edge.Curves));
        Assert.Equal(top.Start.Edges.Reverse(), Assert.Single(ring.Holes));
        Assert.Same(rings.Locate(new(2, 0)), Assert.Single(ring.IsolatedVertices));
        Assert.Equal([false, true, true], rings.Faces.Select(face => face.IsBounded));

        // The doubles nearest to 3/5 and 4/5 are just outside the circle.
        Assert.Same(ring, rings.Locate(new(0.6, 0.8)));
        Assert.Throws<InvalidInputException>(() => rings.Locate(new(double.NaN, 0)));
    }

    [Fact]
    public void An_overlay_names_the_cells_that_each_of_its_own_came_from()
    {
        CurveArrangement disc = CurveArrangement.Of(Curves(Unit)), halves = CurveArrangement.Of(Curves(Axis));
        ArrangementOverlay overlay = disc.Overlay(halves);
        Assert.Equal((2, 5, 4), (overlay.Result.Vertices.Count, overlay.Result.Edges.Count, overlay.Result.Faces.Count));
        Assert.All(
            from x in Enumerable.Range(-3, 7) from y in Enumerable.Range(-3, 7) select new ExactPoint2(x / 2.0, y / 2.0),
            point => Assert.Equal((disc.Locate(point), halves.Locate(point)), overlay.Sources(overlay.Result.Locate(point))));
        Assert.Equal([0, 1], overlay.Result.Vertices[0].Curves);
        Assert.Empty(ArrangementCheck.Run(overlay.Result));
        Assert.Throws<ArgumentException>(() => overlay.Sources(disc.Faces[0]));
    }

    [Fact]
    public void Removing_the_last_unbounded_curve_leaves_one_unbounded_face()
    {
        ArrangementEditor editor = new();
        int[] numbers = [.. Curves($"{Axis}, {Unit}, {Reciprocal}").Select(editor.Insert)];
        CurveArrangement before = editor.ToArrangement();
        Assert.Equal([true, true, false], new[] { numbers[0], numbers[2], numbers[2] }.Select(editor.Remove));
        CurveArrangement after = editor.ToArrangement();
        Assert.Equal((6, 2, 2, 2), (before.Faces.Count, after.Vertices.Count, after.Edges.Count, after.Faces.Count));
        Assert.Equal([0], after.Edges[0].Curves);
        Assert.Empty(after.Faces[0].Outer);
    }

    [Theory]
    [InlineData("", "(-,-) 0")]
    [InlineData(Unit, "(-,-1) 0; (-1,1) 1; (-1,1) 2; (-1,1) 1; (1,-) 0")]
    [InlineData("{'polyline': [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]}", "(-,0) 0; (0,1) 1; (0,1) 2; (0,1) 1; (1,-) 0")]
    [InlineData(Axis, "(-,-) 1; (-,-) 1")]
    [InlineData(Reciprocal, "(-,0) 1; (-,0) 1; (0,-) 1; (0,-) 1")]
    public void Trapezoids_have_the_known_walls_and_numbers_of_edges(string items, string expected)
    {
        Assert.Equal(expected, string.Join("; ", CurveArrangement.Of(Curves(items)).Trapezoids()
            .Select(piece => $"({X(piece.Left)},{X(piece.Right)}) {new[] { piece.Bottom, piece.Top }.Count(edge => edge is not null)}")));

        static string X(CurvePoint? wall) => wall is null ? "-" : FormattableString.Invariant($"{wall.Nearest.X}");
    }

    // Each answer is the curves of an interval, then [x: the curves there], and so on.
    [Theory]
    [InlineData("", "", "")]
    [InlineData(Unit + ", " + Axis, "1[-1:01]0[1:01]1", "1[-1:01]0[1:01]1")]
    [InlineData("{'segment': [[0, 0], [2, 0]]}, {'segment': [[1, 0], [3, 0]]}, {'point': [5, 1]}", "[0:0]0[1:01]01[2:01]1[3:1][5:2]", "[0:0]0[1:01]01[2:01]1[3:1][5:2]")]
    [InlineData(Axis + ", {'segment': [[1, -1], [1, 0]]}, {'point': [1, -1]}", "0[1:12]0", "0[1:01]0")]
    [InlineData(Axis + ", {'ray': [[2, 1], [2, 2]]}", "0", "0[2:1]0")]
    [InlineData(Reciprocal + ", " + Axis, "1[0:1]0", "0[0:1]1")]
    [InlineData("{'graph': {'numerator': [-1], 'denominator': [0, 0, 1]}}, {'point': [0, 7]}, {'point': [0, 8]}", "0[0:1]0", "0[0:2]0")]
    [InlineData("{'graph': {'numerator': [1], 'denominator': [0, 0, 1]}}, {'graph': {'numerator': [-1], 'denominator': [0, 0, 1]}}, " + Axis, "1[0:2]1", "0[0:2]0")]
    [InlineData("{'line': [[0, 0], [1, 1]]}, {'line': [[0, 0], [1, -1]]}, {'segment': [[-1, -5], [1, -5]]}", "0[-1:2]2[1:2]1", "1[0:01]0")]
    public void Envelopes_have_the_known_curves(string items, string lower, string upper)
    {
        Assert.Equal((lower, upper), (Text(Envelope.Lower(Curves(items))), Text(Envelope.Upper(Curves(items)))));

        static string Text(Envelope envelope) => string.Concat(envelope.Intervals[0]) + string.Concat(envelope.Breaks.Select((point, i) =>
        {
            Assert.Equal(envelope.AtBreaks[i], envelope.CurvesAt(Rational.FromDouble(point.Nearest.X)));
            Assert.Equal(envelope.Intervals[i], envelope.CurvesAt(Rational.FromDouble(point.Nearest.X - 0.25)));
            return FormattableString.Invariant($"[{point.Nearest.X}:{string.Concat(envelope.AtBreaks[i])}]{string.Concat(envelope.Intervals[i + 1])}");
        }));
    }
}
