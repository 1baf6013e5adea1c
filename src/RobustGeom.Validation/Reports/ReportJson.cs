using System.Text.Json;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Reports;

/// <summary>
/// Writes <c>report.json</c>. It holds no time, path or log, so equal runs give equal bytes,
/// and one line for each failing case, so a baseline under version control changes line by line.
/// </summary>
internal static class ReportJson
{
    /// <summary><paramref name="casesOf"/> gives the lines of a finding's cases, by its id.</summary>
    public static void WriteFields(Utf8JsonWriter writer, Report report, Func<string, IEnumerable<string>> casesOf)
    {
        writer.WriteBoolean("complete", report.IsComplete);
        writer.WriteStrings("warnings", report.Warnings);
        report.Run.WriteFields(writer);
        if (report.Baseline is { } baseline) writer.WriteCompactObject("baseline", baseline.WriteFields);
        writer.WriteObjects("engines", report.Engines, (_, engine) =>
        {
            WriteTotals(writer, engine);
            WriteRepeats(writer, engine);
            writer.WriteObjects("findings", engine.Findings, (_, finding) => WriteFinding(writer, finding, report.Baseline is not null, casesOf(finding.Id)));
            if (report.Baseline is not null) writer.WriteObjects("fixed", engine.Fixed.Values, WriteFixed);
            writer.WriteObjects("faults", engine.Faults, (_, number) =>
            {
                writer.WriteNumber("number", number);
                writer.WriteString("case", engine.FaultPath(number));
            });
        });
    }

    public static void WriteCases(Utf8JsonWriter writer, IEnumerable<string> lines)
    {
        writer.WriteStartArray("cases");

        // The writer does not indent raw values, so each brings its own line break.
        string newLine = "\n" + new string(' ', writer.CurrentDepth * writer.Options.IndentSize);
        foreach (string line in lines)
        {
            writer.WriteRawValue(newLine + line, skipInputValidation: true);
            if (writer.BytesPending > 1 << 15) writer.Flush();
        }

        writer.WriteEndArray();
    }

    private static void WriteTotals(Utf8JsonWriter writer, EngineReport engine)
    {
        DeclarationJson.WriteFields(writer, engine.Engine);
        writer.WriteBoolean("probablyBroken", engine.IsProbablyBroken);
        writer.WriteNumber("cases", engine.Cases);
        WriteCounts("counts", engine.Counts);
        WriteMap("families", engine.Families, WriteCounts);
        if (engine.Skipped.Count > 0) WriteMap("skipped", engine.Skipped, writer.WriteNumber);
        WriteMap("easy", engine.Easy, (operation, share) => WriteNumbers(operation, ("failed", share.Count), ("of", share.Of)));
        WriteMap("unpromised", engine.Unpromised, (property, share) => WriteNumbers(WireNames.Of(property), ("held", share.Count), ("of", share.Of)));
        WriteMap("contacts", CaseResult.ContactNames.ToDictionary(one => one.Name, one => engine.Contacts.GetValueOrDefault(one.Name)), writer.WriteNumber);
        WriteNumbers("chains", ("count", engine.Chains.Count), ("steps", engine.Chains.Steps), ("standIns", engine.Chains.StandIns));
        if (engine.CutShort.Count > 0) writer.WriteObjects("cutShort", engine.CutShort, WriteCutChain);

        void WriteCounts(string name, long[] counts) => writer.WriteCompactObject(name, inner =>
        {
            foreach (var verdict in Enum.GetValues<Verdict>()) inner.WriteNumber(WireNames.Of(verdict), counts[(int)verdict]);
        });

        void WriteNumbers(string name, params (string Name, long Value)[] counts) => writer.WriteCompactObject(name, inner =>
        {
            foreach (var count in counts) inner.WriteNumber(count.Name, count.Value);
        });

        void WriteMap<TKey, TValue>(string name, IReadOnlyDictionary<TKey, TValue> map, Action<TKey, TValue> write)
        {
            writer.WriteStartObject(name);
            foreach (var (key, value) in map) write(key, value);
            writer.WriteEndObject();
        }
    }

    private static void WriteCutChain(Utf8JsonWriter writer, KeyValuePair<long, CutChain> chain)
    {
        writer.WriteNumber("number", chain.Key);
        writer.WriteString("family", chain.Value.Name);
        writer.WriteNumber("done", chain.Value.Done);
        writer.WriteNumber("steps", chain.Value.Steps);
    }

    private static void WriteRepeats(Utf8JsonWriter writer, EngineReport engine)
    {
        writer.WriteCompactObject("repeats", inner =>
        {
            inner.WriteNumber("asked", engine.Repeats.Values.Sum());
            foreach (var way in Enum.GetValues<Difference>().Skip(1)) inner.WriteNumber(WireNames.Of(way), engine.Repeats.GetValueOrDefault(way));
        });
        writer.WriteBoolean("nondeterministic", engine.IsNondeterministic);
        writer.WriteObjects("unsteady", engine.Unsteady, (_, first) =>
        {
            writer.WriteString("difference", WireNames.Of(first.Key));
            writer.WriteNumber("number", first.Value);
            writer.WriteString("case", engine.PathOf(first.Key));
        });
    }

    private static void WriteFinding(Utf8JsonWriter writer, FindingGroup finding, bool hasBaseline, IEnumerable<string> cases)
    {
        writer.WriteString("id", finding.Id);
        writer.WriteString("signature", finding.Signature);
        writer.WriteString("operation", finding.Saved.Operation);
        writer.WriteString("family", finding.Example.Origin.Family);
        writer.WriteString("verdict", WireNames.Of(finding.Example.Verdict));
        writer.WriteStrings("causes", finding.Saved.Causes);
        writer.WriteStrings("operations", finding.Operations);
        writer.WriteStrings("families", finding.Families);
        writer.WriteNumber("count", finding.Count);
        writer.WriteNumber("flaky", finding.FlakyCount);
        if (hasBaseline)
        {
            writer.WriteNumber("new", finding.NewCount);
            writer.WriteNumber("worse", finding.WorseCount);
        }

        writer.WriteString("case", finding.Path);
        writer.WriteCompactObject("example", finding.Example.WriteFields);
        writer.WriteBoolean("settled", finding.IsSettled);
        finding.Survival?.Write(writer);
        WriteCases(writer, cases);
    }

    private static void WriteFixed(Utf8JsonWriter writer, FixedGroup group)
    {
        writer.WriteString("id", group.Id);
        writer.WriteString("what", group.What);
        writer.WriteNumber("count", group.Hashes.Count);
        writer.WriteNumber("of", group.Of);
        writer.WriteStrings("hashes", group.Hashes);
    }
}
