using System.Text;
using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Svg;
using RobustGeom.Tests.Regression.Constructions;
using RobustGeom.Validation.Export;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Shrinking;
using RobustGeom.Validation.Testing;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Tests.Regression.CurvedShapes;

public sealed class CurvedJudgeTests
{
    // The arch is y = 1 - (x - 1)².
    private const string Arch = "M0 0Q1 2 2 0Z", Half = "M0 0Q.5 1 1 1V0Z", Left = "M-1 -1H1V2H-1Z";

    [Theory]
    [InlineData(Half, 0, "exact")]
    [InlineData("M1 0V1Q.75 1 .5 .75Q.25 .5 0 0", 0, "exact")]
    [InlineData("M0 0Q.5 1.000001 1 1V0Z", 1e-6, "pass")]
    [InlineData("M0 0Q.5 1.00002 1 1V0Z", 1e-6, "region")]
    [InlineData("M0 0Q.5 1.00000004 1 1V0Z", 0, "region")]
    [InlineData("M0 0L.5 .75L1 1V0Z", 0.0625, "pass")]
    [InlineData("M0 0L.5 .75L1 1V0Z", 0.01, "region")]
    [InlineData("", 1e-6, "region")]
    [InlineData("", 2, "pass")]
    [InlineData(Arch, 1e-6, "region")]
    [InlineData(Half + "M.5 .25h.00001v.00001Z" + Half, 1e-6, "stray-surface")]
    [InlineData(Half + "M5 5L6 6", 1e-6, "stray-surface")]
    [InlineData(Half + "M0 0C0 0 1e300 0 0 0", 1e-6, "stray-surface")]
    public void Results_written_by_hand_get_their_verdicts(string result, double tolerance, string verdict) =>
        Assert.Equal(verdict, Posed(BooleanOperation.Intersection, Arch, Left).AnsweredBy(Path(result)).Gets(tolerance));

    // The lens is 1e-5 high, and the result has no curve near it.
    [Theory]
    [InlineData(1e-6, "region")]
    [InlineData(5.1e-6, "pass")]
    public void A_lost_sliver_is_found_unless_the_tolerance_covers_it(double tolerance, string verdict) =>
        Assert.Equal(verdict, Posed(BooleanOperation.Intersection, Arch, "M0 1.99999Q1 -.00001 2 1.99999Z").AnsweredBy(Path("")).Gets(tolerance));

    // One face has two lobes, with a neck narrower than the tolerance. The result is cut off there.
    [Fact]
    public void A_lobe_that_is_lost_behind_a_thin_neck_is_found() => Assert.Equal(
        "region", Posed(BooleanOperation.Difference, "M0 0H1.01V1.0000001H0Z", "M-1 -3Q1 5 3 -3Z").AnsweredBy(Path("M0 0Q.5 1 1 1V1.0000001H0Z")).Gets(1e-5));

    [Fact]
    public void A_result_with_a_non_finite_point_is_malformed() => Assert.Equal(
        "malformed", Posed(BooleanOperation.Union, Arch, Left).ReadAnswer(JsonElement.Parse("""{"contours": [[[[0, 0], [null, 1]]]]}""")).Gets(1));

    // The apex is exactly 1/4 above the point (1, 3/4), and is its nearest.
    [Theory]
    [InlineData(1, 0.75, 0.2499999, "", true)]
    [InlineData(1, 0.75, 0.25, "", false)]
    [InlineData(1, 0.75, 0.1, Arch, false)]
    [InlineData(1, 0.75, 0.1, "M1 0V1H0Z", false)]
    [InlineData(1, 1, 0, "", false)]
    [InlineData(1, 1.5, 0.1, "", false)]
    [InlineData(1, 1.5, 0.1, "M0 0Q1 4 2 0", true)]
    public void The_checker_takes_only_a_deep_point_that_is_wrong(double x, double y, double tolerance, string result, bool holds) =>
        Assert.Equal(holds, CurvedWitnessChecker.Holds(new(WitnessKind.Region, new(x, y)), BooleanOperation.Union, [Path(Arch)], Path(result), tolerance));

    [Theory]
    [InlineData(0, 0.5, 0.9, true)]
    [InlineData(0, 0.5, 1, false)]
    [InlineData(0, 0.25, 0.9, false)]
    [InlineData(1, 0.5, 0.9, false)]
    [InlineData(2, 0.5, 0.9, false)]
    public void The_checker_takes_only_a_deep_point_on_the_named_curve(int piece, double parameter, double tolerance, bool holds) => Assert.Equal(
        holds, CurvedWitnessChecker.Holds(new(WitnessKind.StraySurface, new(1, 2), piece, parameter), BooleanOperation.Union, [Path(Arch)], Path("M0 0Q1 4 2 0"), tolerance));

    [Theory]
    [InlineData("""{"contours": [[[]]]}""", "contours[0][0]")]
    [InlineData("""{"contours": [[[[0, 0], [1]]]]}""", "contours[0][0][1]")]
    [InlineData("""{"contours": [], "fill": "positive"}""", "nonzero or evenodd")]
    public void A_path_of_another_form_is_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => ShapeJson.ReadCurved(JsonElement.Parse(json))).Message);

    [Fact]
    public void A_planted_fault_is_found_shrunk_replayed_and_exported()
    {
        InProcessEngine engine = new("planted") { Paths = (_, a, _) => a, Operations = [BooleanOperation.Union] };
        var saved = JsonElement.Parse(Assert.Throws<EngineFailedException>(() => engine.AssertFuzz(cases: 1)).Case);
        var problem = (CurvedProblem)Problem.Read(saved);
        Assert.Equal("wrong", saved.Text("verdict"));
        Assert.InRange(Bulk.Of(problem).Elements, 4, 6);
        Assert.Throws<EngineFailedException>(() => engine.AssertCase(saved.GetRawText()));
        string exported = Encoding.UTF8.GetString(CaseExport.Files(saved).Single(file => file.Name == "b.svg").Bytes);
        Assert.Equal(0, CurvedBoolean.Compute(BooleanOperation.Xor, [SvgReader.Parse(exported).Paths, [problem.Operands[1]]]).PartCount);
    }

    [Fact]
    public void A_path_of_an_engine_in_process_must_have_a_meaning()
    {
        Assert.Throws<InvalidInputException>(() => new BezierPath([[new ExactPoint2[4]]]));
        Assert.Throws<InvalidInputException>(() => new BezierPath([], FillRule.Positive));
    }

    private static CurvedPath Path(string data) => Drawn.Shape(data)[0];

    private static CurvedProblem Posed(BooleanOperation operation, string a, string b) => new(operation, [Path(a), Path(b)]);
}
