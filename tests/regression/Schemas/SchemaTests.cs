using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Engines.Protocol;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Schemas;

public sealed class SchemaTests
{
    private static readonly Dictionary<string, JsonSchema> Schemas =
        ((string[])["protocol", "case", "report"]).ToDictionary(name => name, name => JsonSchema.FromText(Source(name)));

    private static readonly Dictionary<string, string> Samples = new()
    {
        ["hello"] = """{"protocol": 1, "name": "mine", "operations": ["solid.union"], "precision": "float32", "tolerance": {"relative": 1e-5}, "promises": ["closed"]}""",
        ["request"] = """{"id": 1, "operation": "planar.is-valid", "operands": [{"polygons": [[[[0, 0], ["1/3", 0], [0, 4], [0, 0]]]]}]}""",
        ["answer"] = """{"id": 1, "result": {"vertices": [[0, 0, "NaN"]], "faces": [[0, 0, 0]]}, "seconds": 0.002}""",
        ["case"] = """
            {"format": 1, "operation": "solid.union", "operands": [{"vertices": [], "faces": [[0, 1, 2]]}, {"vertices": [], "faces": []}], "result": null,
             "tolerance": 0.5, "verdict": "wrong", "witness": {"kind": "region", "point": ["1/2", "0", "3"], "other": null}}
            """,
        ["report"] = """
            {"format": 1, "seed": 7, "engines": [{"name": "mine", "version": "1.2",
             "counts": {"exact": 80, "pass": 111, "flawed": 0, "wrong": 9, "refused": 0, "crash": 0, "timeout": 0},
             "findings": [{"id": "3fa9c2", "operation": "solid.difference", "family": "boxes", "verdict": "wrong", "count": 9, "case": "cases/3fa9c2.json"}]}]}
            """,
    };

    [Theory]
    [InlineData("exact")]
    [InlineData("exact-curves")]
    public void The_traffic_of_every_operation_is_valid(string name)
    {
        var engine = BuiltInEngine.Named(name)!;
        byte[] requests = [..
            from operation in engine.Declaration.Operations
            let kind = ProblemKind.Of(operation)!
            from part in Messages.Request(1, kind.Generate(operation, kind.Families[^1], 1, 0, Precision.Exact))
            select part];
        using MemoryStream input = new(requests), output = new();
        EngineServer.Serve(engine.Declaration, engine.Solve, input, output, TextWriter.Null);
        string[] lines = Encoding.UTF8.GetString([.. requests, .. output.ToArray(), .. Messages.Error(1, "no")]).TrimEnd().Split('\n');
        Assert.Equal((2 * engine.Declaration.Operations.Count) + 2, lines.Length);
        Assert.All(lines, line => AssertValid("protocol", line));
    }

    [Fact]
    public void Real_reports_and_cases_are_valid()
    {
        using var folder = new TemporaryFolder();
        string[] engine = ["fuzz", "--command", Engines.Mock.Line("first-operand", "union"), "--shrink", "20"];
        string[] fuzz = [.. engine, "--cases", "16", "--baseline", "chain/report.json"];
        string[][] runs =
        [
            ["certify", "--engine", "nts", "--engine", "float-predicates", "--cases", "40", "--shrink", "5", "--out", "fixed"],
            [.. engine, "--chain", "cube-grid", "--cases", "1", "--out", "chain"],
            [.. fuzz, "--shard", "0/2", "--out", "0"], [.. fuzz, "--shard", "1/2", "--out", "1"], ["merge", "0", "1", "--out", "merged"],
        ];
        foreach (string[] arguments in runs)
        {
            var run = CommandLine.Run(folder.Root, [.. arguments, "--json"]);
            Assert.True(run.ExitCode is 0 or 1, run.ToString());
            AssertValid("report", run.Output);
        }

        string[] cases = [.. Directory.GetDirectories(folder.Root).SelectMany(report => Directory.GetFiles(Path.Combine(report, "cases"))).Select(File.ReadAllText)];
        Assert.All(cases, text => AssertValid("case", text));
        Assert.All((string[])["chain", "original"], field => Assert.Contains(cases, text => JsonNode.Parse(text)![field] is not null));
        AssertValid("report", File.ReadAllText(Repository.PathOf("src/RobustGeom.Engines/BuiltIn/Baseline/report.json")));
    }

    [Theory]
    [InlineData("hello", "\"protocol\": 1", "\"protocol\": 2")]
    [InlineData("hello", "float32", "double")]
    [InlineData("hello", "1e-5", "-1")]
    [InlineData("hello", "closed", "tidy")]
    [InlineData("request", "1/3", "1/0")]
    [InlineData("request", "[0, 4], ", "")]
    [InlineData("request", "planar.is-valid", "solid.union")]
    [InlineData("answer", "\"id\": 1, ", "")]
    [InlineData("answer", "faces", "triangles")]
    [InlineData("case", "\"1/2\"", "0.5")]
    [InlineData("case", "region", "missing-surface")]
    [InlineData("case", "\"witness\"", "\"witness\": null, \"hint\"")]
    [InlineData("case", "[0, 1, 2]", "[0, 1, 2, 3]")]
    [InlineData("case", "\"operands\"", "\"shapes\"")]
    [InlineData("report", "\"format\": 1", "\"format\": 2")]
    [InlineData("report", "\"crash\": 0, ", "")]
    [InlineData("report", "\"verdict\": \"wrong\"", "\"verdict\": \"pass\"")]
    [InlineData("report", "cases/", "/cases/")]
    public void A_planted_violation_is_rejected_and_a_new_field_is_not(string sample, string right, string wrong)
    {
        var (schema, text) = (Schemas.ContainsKey(sample) ? sample : "protocol", Samples[sample]);
        AssertValid(schema, text.Replace("{", "{\"later\": [1], ", StringComparison.Ordinal));
        Assert.False(Schemas[schema].Evaluate(JsonElement.Parse(text.Replace(right, wrong, StringComparison.Ordinal))).IsValid);
    }

    // Each file repeats the definitions that it needs, so that a validator can take it alone.
    [Fact]
    public void A_definition_is_the_same_in_every_schema() => Assert.All(
        Schemas.Keys.SelectMany(name => JsonNode.Parse(Source(name))!["$defs"]!.AsObject()).GroupBy(pair => pair.Key),
        copies => Assert.Single(copies.DistinctBy(pair => pair.Value!.ToJsonString())));

    private static string Source(string name) => File.ReadAllText(Repository.PathOf($"schemas/{name}.schema.json"));

    private static void AssertValid(string schema, string text)
    {
        var json = JsonElement.Parse(text);
        if (Schemas[schema].Evaluate(json).IsValid) return;
        var details = Schemas[schema].Evaluate(json, new() { OutputFormat = OutputFormat.List }).Details ?? [];
        Assert.Fail(string.Join('\n', details.SelectMany(one => one.Errors?.Values.Select(error => $"{one.InstanceLocation}: {error}") ?? []).Distinct().Take(40)));
    }
}
