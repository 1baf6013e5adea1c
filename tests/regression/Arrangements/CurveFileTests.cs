using System.Text.Json;
using Json.Schema;
using RobustGeom.Arrangements;
using RobustGeom.Formats;

namespace RobustGeom.Tests.Regression.Arrangements;

public sealed class CurveFileTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(File.ReadAllText(Repository.PathOf("schemas/curves.schema.json")));

    [Fact]
    public void Every_kind_in_the_manual_is_read_and_fits_the_schema()
    {
        string text = Manual.ManualPage.Named("docs/arrangements.md").Blocks("json").First();
        Assert.True(Fits(text));
        var kinds = JsonElement.Parse(text).GetProperty("curves").EnumerateArray().Select(curve => curve.EnumerateObject().First().Name).ToArray();
        Assert.Equal(11, kinds.Distinct().Count());
        Assert.Equal(kinds.Length, CurveFile.Parse(text).Count);
    }

    [Theory]
    [InlineData("[]", "at $: expected an object")]
    [InlineData("{'curve': []}", "at $.curves: expected an array of curves, but it is missing")]
    [InlineData("{'curves': [{'segmnet': []}]}", "Did you mean 'segment'?")]
    [InlineData("{'curves': [{'point': [0, 0], 'line': [[0, 0], [1, 1]]}]}", "at $.curves[0]: \"point\" and \"line\" are two curves")]
    [InlineData("{'curves': [{'point': [0, 0]}, {'segment': [[0, 0]]}]}", "at $.curves[1].segment: expected two points")]
    [InlineData("{'curves': [{'bezier': []}]}", "at $.curves[0].bezier: expected an array of points")]
    [InlineData("{'curves': [{'point': [1,5, 2]}]}", "expected a point of two numbers")]
    [InlineData("{'curves': [{'point': ['1,5', 2]}]}", "at $.curves[0].point[0]: expected a decimal point")]
    [InlineData("{'curves': [{'point': [0, '1/0']}]}", "with q not zero")]
    [InlineData("{'curves': [{'point': [0, null]}]}", "expected a finite number")]
    [InlineData("{'curves': [{'conic': [1, 1, 0, 0, -1]}]}", "expected the six coefficients")]
    [InlineData("{'curves': [{'circle': {'center': [0, 0]}}]}", "at $.curves[0].circle.radiusSquared: expected a finite number or a rational \"p/q\", but it is missing")]
    [InlineData("{'curves': [{'circle': {'center': [0, 0], 'radius': 1, 'radiusSquared': 1}}]}", "not both")]
    [InlineData("{'curves': [{'arc': {'center': [0, 0], 'radius': 1, 'from': [1, 0], 'to': [0, 1], 'clockwize': true}}]}", "Did you mean 'clockwise'?")]
    [InlineData("{'curves': [{'arc': {'center': [0, 0], 'radius': 1, 'from': [1, 0], 'to': [0, 1], 'clockwise': 1}}]}", "expected true or false")]
    public void What_the_schema_rejects_is_refused_with_its_place(string text, string message)
    {
        Assert.Contains(message, Refusal(text));
        Assert.False(Fits(text.Replace('\'', '"')));
    }

    [Theory]
    [InlineData("{'circle': {'center': [0, 0], 'radiusSquared': -1}}", "at $.curves[0].circle: ")]
    [InlineData("{'circle': {'center': [0, 0], 'radius': -1}}", "at $.curves[0].circle.radius: ")]
    [InlineData("{'arc': {'center': [0, 0], 'radius': 1, 'from': [1, 0], 'to': [0.6, 0.8]}}", "at $.curves[0].arc: ")]
    [InlineData("{'arc': {'from': [0, 0], 'through': [1, 1], 'to': [2, 2]}}", "at $.curves[0].arc: ")]
    [InlineData("{'line': [[1, 1], [1, 1]]}", "at $.curves[0].line: ")]
    [InlineData("{'conic': [0, 0, 0, 0, 0, 0]}", "at $.curves[0].conic: ")]
    [InlineData("{'graph': {'numerator': [1], 'denominator': [0]}}", "at $.curves[0].graph: ")]
    [InlineData("{'point': [1e999, NaN]}", "at $.curves[0].point[0]: expected a finite number")]
    [InlineData("{'point': [0, 0], 'point': [1, 1]}", "at $.curves[0]: \"point\" is given twice")]
    public void What_is_no_curve_is_refused_with_its_place(string item, string start) => Assert.StartsWith(start, Refusal($"{{'curves': [{item}]}}"));

    [Fact]
    public void A_decimal_is_its_nearest_double_and_a_fraction_is_exact() => Assert.Equal(
        [[2], [0, 1]],
        CurveArrangement.Of(ArrangementTests.Curves("{'point': [0.1, 0]}, {'point': ['0.1', 0], 'name': 'a'}, {'POINT': ['1/10', 0]}")).Vertices.Select(vertex => vertex.Curves));

    [Fact]
    public void The_limits_hold()
    {
        using IDisposable scope = new ReadLimits { Elements = 3, RationalDigits = 5 }.Apply();
        Assert.Contains("--max-elements", Refusal("{'curves': [{'bezier': [[0, 0], [1, 1], [2, 0], [3, 3]]}]}"));
        Assert.Contains("--max-elements", Refusal("{'curves': [{'graph': {'numerator': [1, 2, 3, 4]}}]}"));
        Assert.Contains("--max-digits", Refusal("{'curves': [{'point': ['1000/1001', 0]}]}"));
    }

    private static bool Fits(string text) => Schema.Evaluate(JsonElement.Parse(text)).IsValid;

    private static string Refusal(string text) => Assert.Throws<InvalidInputException>(() => CurveFile.Parse(text.Replace('\'', '"'))).Message;
}
