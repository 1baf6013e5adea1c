using System.Text.Json.Nodes;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Pages;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Pages;

/// <summary>A report folder with chosen findings, for what no engine at hand would do.</summary>
internal sealed class SampleReport : IDisposable
{
    /// <summary>What would end or start something in HTML, XML, Markdown or a shell.</summary>
    public const string Hostile = "</script><img src=x onerror=alert(1)><!-- ]]> &amp; \"q\" 'a' | `b` ``` *c* "
        + "[d](e) $(f) \\ www.g.example https://h.example @i \u001b[2J\0\u202e 😀";

    /// <summary>How <see cref="Hostile"/> reads in a report.</summary>
    public const string Shown = """</script><img src=x onerror=alert(1)><!-- ]]> &amp; "q" 'a' | `b` ``` *c* """
        + """[d](e) $(f) \ www.g.example https://h.example @i \u001b[2J\u0000\u202e 😀""";

    private readonly TemporaryFolder folder = new();

    public SampleReport(string engine = "sample")
    {
        Directory.CreateDirectory(folder.PathOf("cases"));
        Engine = new()
        {
            ["name"] = engine,
            ["version"] = "1",
            ["precision"] = "float64",
            ["counts"] = new JsonObject { ["exact"] = 7 },
            ["families"] = new JsonObject { ["solid/boxes"] = new JsonObject { ["exact"] = 7 } },
            ["findings"] = new JsonArray(),
        };
        Json = new() { ["format"] = 1, ["seed"] = 1, ["engines"] = new JsonArray(Engine) };
    }

    public JsonObject Json { get; }

    public JsonObject Engine { get; }

    public string Root => folder.Root;

    /// <summary>Two cubes that overlap by half, whose union is answered with the first.</summary>
    public static JsonObject Cubes(double side = 1, double at = 0)
    {
        Mesh first = Shapes.Cube(at, at, at, side);
        SolidProblem problem = new(BooleanOperation.Union, [first, Shapes.Cube(at + (side / 2), at, at, side)]);
        return Case(problem, problem.AnsweredBy(first));
    }

    public static PlanarShape Ring(params ExactPoint2[] corners) => new([new Polygon([[.. corners, corners[0]]])]);

    /// <summary>A case file, judged with no tolerance. With no answer it is a refusal.</summary>
    public static JsonObject Case(Problem problem, Answer? answer)
    {
        var judged = answer?.Judge(0, Promises.None, CancellationToken.None) ?? new Assessment(Verdict.Refused, []) { Message = "no" };
        Assert.True(judged.IsFinding);
        return JsonNode.Parse(JsonText.CompactObject(writer =>
        {
            writer.WriteNumber("format", 1);
            writer.WriteString("verdict", WireNames.Of(judged.Verdict));
            writer.WriteString("message", judged.Message);
            writer.WriteNumber("tolerance", 0);
            problem.WriteFields(writer);
            writer.WriteCompact("findings", inner => ShapeJson.WriteFindings(inner, judged.Findings));
            if (judged.Witness is { } witness) writer.WriteCompact("witness", witness.WriteTo);
            if (answer is not null) writer.WriteCompact("result", answer.Write);
        }))!.AsObject();
    }

    /// <summary>A refusal with <see cref="Hostile"/> wherever a user's or an engine's text can be.</summary>
    public static SampleReport OfHostileText()
    {
        SampleReport report = new(Hostile);
        var refusal = Case(new SolidProblem(BooleanOperation.Union, [Shapes.Cube(), Shapes.Cube(2)]), null);
        (refusal["message"], refusal["stderr"], refusal["name"]) = (Hostile, $"first\n{Hostile}", Hostile);
        report.Add(refusal)["signature"] = Hostile;
        report.Json["warnings"] = new JsonArray(Hostile);
        report.Engine["families"]![Hostile] = new JsonObject { ["exact"] = 1 };
        ReplayOptions.Write(report.Root, [(Hostile, ["--command", "run '</script>' | \"x\""])]);
        return report;
    }

    /// <summary>Adds a finding, whose id is f and its place, and returns its entry.</summary>
    public JsonObject Add(JsonObject saved)
    {
        string id = $"f{Engine["findings"]!.AsArray().Count}";
        folder.Write($"cases/{id}.json", saved.ToJsonString());
        JsonObject finding = new()
        {
            ["id"] = id,
            ["signature"] = "a sample",
            ["operation"] = saved["operation"]!.DeepClone(),
            ["verdict"] = saved["verdict"]!.DeepClone(),
            ["count"] = 2,
            ["case"] = $"cases/{id}.json",
        };
        Engine["findings"]!.AsArray().Add(finding);
        return finding;
    }

    public SampleReport Write()
    {
        folder.Write("report.json", Json.ToJsonString());
        ReportPages.Write(Root);
        return this;
    }

    public string PathOf(string name) => folder.PathOf(name);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public void Dispose() => folder.Dispose();
}
