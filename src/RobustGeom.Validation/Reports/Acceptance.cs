using System.Text.Json;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Reports;

/// <summary>What became of a baseline when a report was accepted into it.</summary>
/// <param name="Report">The report that was accepted.</param>
/// <param name="Known">The failing cases of the report, which the baseline now holds.</param>
/// <param name="Dropped">The baseline's cases that were run again and are right now.</param>
/// <param name="Carried">The baseline's cases that the report's run did not try, and which stay known.</param>
internal sealed record Acceptance(Report Report, long Known, long Dropped, long Carried)
{
    /// <summary>Makes a report the baseline. A run of one engine, one shard or another seed must not make the gate forget the rest.</summary>
    /// <exception cref="InvalidInputException">Either file is not a report, or the baseline cannot be written. It is unchanged then.</exception>
    public static Acceptance Accept(string reportPath, string baselinePath)
    {
        var report = ReportReader.Read(reportPath);
        Acceptance accepted = new(report, report.Findings.Sum(finding => finding.Count), 0, 0);
        StoredJson.Saving(baselinePath, () =>
        {
            var scratch = Directory.CreateTempSubdirectory("robustgeom-");
            try
            {
                accepted = accepted.Write(reportPath, baselinePath, new(scratch.FullName));
            }
            finally
            {
                scratch.Delete(recursive: true);
            }
        });
        return accepted;
    }

    private static FailingCase Unmarked(FailingCase failing) => failing with { IsNew = null, Was = null };

    private Acceptance Write(string reportPath, string baselinePath, CaseLists lists)
    {
        ReportReader.ReadCases(reportPath, (id, failing) => lists.Add(id, Unmarked(failing).ToLine()));
        var (carried, accepted) = new FileInfo(baselinePath) is { Exists: true, Length: > 0 } ? Carry(Baseline.Read(reportPath), baselinePath, lists) : ([], this);
        foreach (var finding in Report.Findings) finding.Example = Unmarked(finding.Example);
        StoredJson.Write(baselinePath, writer =>
        {
            ReportJson.WriteFields(writer, Report with { Baseline = null }, lists.Read);
            if (carried.Count == 0) return;
            writer.WriteObjects("carried", carried.GroupBy(old => old.Engine), (_, engine) =>
            {
                writer.WriteString("name", engine.Key);
                writer.WriteObjects("findings", engine.GroupBy(old => old.Id), (_, finding) =>
                {
                    writer.WriteString("id", finding.Key);
                    writer.WriteString("signature", finding.First().Signature);
                    ReportJson.WriteCases(writer, finding.SelectMany(old => lists.Read(old.List)));
                });
            });
        });
        return accepted;
    }

    private (List<OldFinding> Carried, Acceptance Accepted) Carry(Baseline now, string baselinePath, CaseLists lists)
    {
        var old = StoredReport.Read(baselinePath, outline => StoredReport.Findings(outline).ToDictionary(
            pair => StoredReport.ListOf(pair.Finding),
            pair => new OldFinding(
                pair.Engine.Text("name"), pair.Finding.Text("id"), pair.Finding.Text("signature"), $"old-{StoredReport.ListOf(pair.Finding)}",
                WasRunAgain(outline, pair.Engine))));
        var right = Report.Engines.SelectMany(engine => engine.Fixed.Values.SelectMany(group => group.Hashes).Select(hash => (engine.Engine.Name, hash))).ToHashSet();
        HashSet<OldFinding> kept = [];
        long dropped = 0, carried = 0;
        StoredReport.Read(baselinePath, outline => outline, (list, json) =>
        {
            var failing = FailingCase.Read(json);
            if (!old.TryGetValue(list, out var finding) || now.Lists(finding.Engine, failing.Hash)) return;

            // A case that fails only now and then is not fixed by passing once.
            if (!failing.IsFlaky && (finding.WasRunAgain || right.Contains((finding.Engine, failing.Hash))))
            {
                dropped++;
                return;
            }

            lists.Add(finding.List, Unmarked(failing).ToLine());
            kept.Add(finding);
            carried++;
        });
        return ([.. old.Values.Where(kept.Contains)], this with { Dropped = dropped, Carried = carried });
    }

    // A report lists what is fixed only if its run had the baseline. But the same options, taken at least as far, meet the same cases.
    private bool WasRunAgain(JsonElement outline, JsonElement engine)
    {
        if (engine.Optional("cases") is not { } cases) return false;
        var (before, run, hello) = (RunSettings.Read(outline), Report.Run, DeclarationJson.Read(engine));
        before = before with { Time = run.Time, Timeout = run.Timeout, Shrink = run.Shrink, Cases = run.Command == "fuzz" ? run.Cases : before.Cases };
        return run.DifferenceFrom(before) is null && Report.Engines.Any(now => now.Engine.Name == hello.Name && now.Cases >= cases.AsInteger("cases")
            && now.Faults.Count + now.CutShort.Count == 0 && now.Engine.Precision == hello.Precision && now.Engine.Operations.SequenceEqual(hello.Operations));
    }

    private sealed record OldFinding(string Engine, string Id, string Signature, string List, bool WasRunAgain);
}
