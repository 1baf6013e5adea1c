using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Engines.Processes;
using RobustGeom.Engines.Protocol;
using RobustGeom.Formats;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Tests.Fuzz.Formats;

/// <summary>Cases, reports and the lines of an engine.</summary>
public sealed class JsonProperties
{
    // A place in the text, or the field or operand at fault.
    private const string Refusal = "^(line [0-9]+, column [0-9]+: |in the case at line |this is |the file is empty|it (has|holds|speaks) |the name of a field)|\"|operand|the shape";

    private static readonly Problem[] Problems =
        [.. ProblemKind.All.Select(kind => kind.Generate(kind.Operations[^1], kind.EasyFamily, seed: 1, index: 0, Precision.Exact))];

    private static readonly byte[][] Cases = [.. Problems.Select(problem => JsonText.CompactObject(problem.WriteFields))];

    private static readonly byte[][] Results =
    [
        [.. """{"id":1,"result":{"vertices":[[0,0,0],[1,0,"1/3"],[0,1,0.5]],"faces":[[0,1,2]]},"seconds":0.1}"""u8],
        [.. """{"id":2,"result":{"polygons":[[[[0,0],[1,0],["1/3",1],[0,0]]]]}}"""u8],
        [.. """{"id":3,"result":{"vertices":[[0,0],[1,0],[0,1]],"faces":[[0,1,2]]}}"""u8],
        [.. """{"id":4,"result":true}"""u8],
    ];

    private static readonly byte[] Hello = Messages.Hello(BuiltInEngine.Named("float-bsp")!.Declaration), Report = ShortReport();

    [SeededProperty(1500)]
    public void A_damaged_case_is_read_or_refused(Seed seed)
    {
        Dice dice = seed.Dice();
        byte[] bytes = Damage.OfJson(dice.Pick(Cases), dice);
        Damage.AssertReadOrRefused(
            () =>
            {
                Problem problem = Problem.Read(JsonInput.ParseFile(bytes));
                if (problem.DefectIn(Precision.Exact) is not null) return;
                Assert.Equal(problem.Fingerprint(), Problem.Read(JsonInput.ParseFile(JsonText.CompactObject(problem.WriteFields))).Fingerprint());
            },
            Refusal);
    }

    [SeededProperty(2000)]
    public void A_damaged_line_of_an_engine_is_read_or_refused(Seed seed)
    {
        Dice dice = seed.Dice();
        byte[] hello = Damage.OfJson(Hello, dice), answer = Damage.OfJson(dice.Pick(Results), dice);
        Damage.AssertReadOrRefused(() => Messages.ReadHello(hello), Refusal);
        Damage.AssertReadOrRefused(
            () =>
            {
                JsonElement json = JsonInput.ParseLine(answer);
                Messages.IdOf(json);
                JsonText.Compact(dice.Pick(Problems).ReadAnswer(json.Required("result")).Write);
            },
            Refusal);
    }

    [SeededProperty(1000)]
    public void A_damaged_report_is_read_or_refused(Seed seed)
    {
        byte[] bytes = Damage.OfJson(Report, seed.Dice());
        Damage.AssertReadOrRefused(() => Baseline.Of(new MemoryStream(bytes)), Refusal);
        Damage.AssertReadOrRefused(() => ReportReader.Of(StoredReport.Scan(new MemoryStream(bytes), (_, json) => FailingCase.Read(json))), Refusal);
    }

    [SeededProperty(200)]
    public void A_cut_case_or_report_is_said_to_be_cut(Seed seed)
    {
        Dice dice = seed.Dice();
        byte[] whole = dice.Pick(Cases), cut = whole[..dice.Between(1, whole.Length - 1)];
        Assert.Contains("cut short", Assert.Throws<InvalidInputException>(() => JsonInput.ParseFile(cut)).Message);
        cut = Report[..dice.Between(1, Report.Length - 1)];
        Assert.Contains("cut short", Assert.Throws<InvalidInputException>(() => Baseline.Of(new MemoryStream(cut))).Message);
    }

    [SeededProperty(300)]
    public void An_engines_lines_are_the_same_however_they_are_ended_and_cut_into_chunks(Seed seed)
    {
        Dice dice = seed.Dice();
        byte[] all = [.. Results.SelectMany(line => (byte[])
            [.. dice.OneIn(2) ? Encoding.UTF8.Preamble : [], .. line, .. Encoding.ASCII.GetBytes(dice.Pick("\n", "\r\n", "\r\r\n", " \t\n\r\n"))])];
        LineBuffer buffer = new();
        List<byte[]> lines = [];
        foreach (byte[] chunk in all.Chunk(dice.Between(1, 200)))
        {
            buffer.Append(chunk, most: dice.Between(1, 400));
            while (buffer.TakeLine() is { } line) lines.Add(line);
        }

        Assert.Equal(Results, lines);
    }

    // The failing engines of the shipped baseline, with every list and table cut to its first two entries.
    private static byte[] ShortReport()
    {
        JsonNode report = JsonNode.Parse(File.ReadAllBytes(Repository.PathOf("src/RobustGeom.Engines/BuiltIn/Baseline/report.json")))!;
        report["engines"]!.AsArray().RemoveAll(engine => engine!["findings"]!.AsArray().Count == 0);
        Shorten(report);
        byte[] bytes = JsonSerializer.SerializeToUtf8Bytes(report);
        int cases = 0;
        ReportReader.Of(StoredReport.Scan(new MemoryStream(bytes), (_, _) => cases++));
        return cases > 0 ? bytes : throw new InvalidOperationException("The sample has lost all its failing cases.");

        static void Shorten(JsonNode? node)
        {
            if (node is JsonArray list) list.RemoveRange(Math.Min(list.Count, 2), Math.Max(list.Count - 2, 0));
            while (node is JsonObject { Count: > 2, Parent: JsonObject } table && table.GetPropertyName() == "families") table.RemoveAt(2);
            foreach (JsonNode? child in node as IEnumerable<JsonNode?> ?? (node as JsonObject)?.Select(field => field.Value) ?? []) Shorten(child);
        }
    }
}
