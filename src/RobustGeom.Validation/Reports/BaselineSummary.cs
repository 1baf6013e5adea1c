using System.Text.Json;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Reports;

/// <summary>What a report says of the baseline that it was compared with. The hash covers the known failures and nothing else.</summary>
internal sealed record BaselineSummary(string Hash, string Command, long Seed, IReadOnlyList<BaselineSummary.KnownEngine> Engines)
{
    public static BaselineSummary OfReport(JsonElement report, string hash) => new(
        hash,
        report.Optional("run")?.Text("command") ?? "certify",
        report.Optional("seed")?.AsInteger("seed") ?? 0,
        [.. report.Items("engines").Concat(StoredReport.Carried(report)).Select(KnownEngine.Read).DistinctBy(engine => engine.Name)]);

    public static BaselineSummary Read(JsonElement json) =>
        new(json.Text("hash"), json.Text("command"), json.Integer("seed"), [.. json.Items("engines").Select(KnownEngine.Read)]);

    public void WriteFields(Utf8JsonWriter writer)
    {
        writer.WriteString("hash", Hash);
        writer.WriteString("command", Command);
        writer.WriteNumber("seed", Seed);
        writer.WriteObjects("engines", Engines, (inner, engine) =>
        {
            inner.WriteString("name", engine.Name);
            inner.WriteString("version", engine.Version);
            if (engine.Cases is { } cases) inner.WriteNumber("cases", cases);
        });
    }

    internal sealed record KnownEngine(string Name, string Version, long? Cases)
    {
        public static KnownEngine Read(JsonElement json) =>
            new(json.Text("name"), json.Optional("version")?.AsText("version") ?? "", json.Optional("cases")?.AsInteger("cases"));
    }
}
