using RobustGeom.Cli.Frame;
using RobustGeom.Validation;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Reports;
using Spectre.Console;

namespace RobustGeom.Cli.Certifying;

/// <summary>A report for people.</summary>
internal static class ReportPrinter
{
    private const int FindingsShown = 10, LogLinesShown = 20;

    /// <summary>The pace is told if the <paramref name="elapsed"/> time is known, and the way to accept new findings if the baseline's path is.</summary>
    public static void Print(Report report, string folder, TimeSpan? elapsed, string? baseline)
    {
        foreach (string warning in report.Warnings) Terminal.Line("Warning: " + warning);
        var console = Terminal.Rich(Console.Out);
        console.Write(ByFamily(report));
        if (report.Engines.Any(engine => engine.Contacts.Values.Sum() > 0)) console.Write(ByContact(report));
        console.Write(ByVerdict(report));
        foreach (var engine in report.Engines)
        {
            PrintDetails(engine, folder);
            PrintFindings(engine, folder, report.Baseline);
        }

        long cases = report.Engines.Sum(engine => engine.Counts.Sum());
        var findings = report.Findings.ToList();
        string outcome = findings.Count == 0 ? "No findings"
            : report.Baseline is null ? Counted(findings.Count, "finding")
            : $"{Counted(findings.Count, "finding")}, {(report.HasNewFindings ? findings.Count(finding => finding.NewCount > 0) : "none")} new";
        Terminal.Line();
        if (findings.Count(finding => !finding.IsSettled) is > 0 and int unshrunk)
        {
            Terminal.Line($"Not fully shrunk: {Counted(unshrunk, "finding")}. --resume goes on with that.");
        }

        if (report.Baseline is not null && (report.HasNewFindings || report.Engines.Any(engine => engine.Fixed.Count > 0)))
        {
            Terminal.Line($"To accept this state: {Tool.Name} accept {Quoted(folder)} --baseline {(baseline is null ? "REPORT.json" : Quoted(baseline))}");
        }

        string pace = elapsed?.TotalSeconds is { } seconds ? $" in {seconds:F1} s ({cases / seconds:F0} a second)" : "";
        Terminal.Line($"{outcome}. {Counted(cases, "case")}{pace}. Report: {Path.Combine(folder, ReportFolder.ReportName)}");
    }

    public static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static void PrintErrorTail(TextWriter stream, string tail)
    {
        if (string.IsNullOrWhiteSpace(tail)) return;
        stream.WriteLine("The engine's standard error ended with:");
        foreach (string line in tail.TrimEnd().ReplaceLineEndings("\n").Split('\n').TakeLast(LogLinesShown))
        {
            stream.WriteLine("  " + Terminal.Printable(line.Replace('\t', ' ')));
        }
    }

    private static Table ByFamily(Report report)
    {
        var table = new Table().Border(TableBorder.Markdown).AddColumn("family");
        foreach (var engine in report.Engines) table.AddColumn(Terminal.AsMarkup(engine.Engine.Name));
        foreach (string family in report.Engines.SelectMany(engine => engine.Families.Keys).Distinct().Order(StringComparer.Ordinal))
        {
            table.AddRow([Terminal.AsMarkup(family),
                .. report.Engines.Select(engine => engine.Families.TryGetValue(family, out long[]? counts) ? Cell(counts) : "")]);
        }

        return table;

        static string Cell(long[] counts)
        {
            string[] failures = [.. Enum.GetValues<Verdict>().Where(verdict => verdict > Verdict.Pass && counts[(int)verdict] > 0)
                .Select(verdict => $"{counts[(int)verdict]} {WireNames.Of(verdict)}")];
            return failures.Length == 0 ? $"[green]{counts.Sum()} ok[/]" : $"[red]{string.Join(", ", failures)}[/] of {counts.Sum()}";
        }
    }

    private static Table ByVerdict(Report report)
    {
        var table = new Table().Border(TableBorder.Markdown).AddColumn("engine");
        foreach (var verdict in Enum.GetValues<Verdict>()) table.AddColumn(WireNames.Of(verdict), column => column.RightAligned());
        foreach (var engine in report.Engines)
        {
            table.AddRow([Terminal.AsMarkup($"{engine.Engine.Name} {engine.Engine.Version}".TrimEnd()), .. engine.Counts.Select(count => $"{count}")]);
        }

        return table;
    }

    private static Table ByContact(Report report)
    {
        var table = new Table().Border(TableBorder.Markdown).AddColumn("cases with contact");
        foreach (var engine in report.Engines) table.AddColumn(Terminal.AsMarkup(engine.Engine.Name), column => column.RightAligned());
        foreach (var (_, name) in CaseResult.ContactNames)
        {
            table.AddRow([name, .. report.Engines.Select(engine => $"{engine.Contacts.GetValueOrDefault(name)}")]);
        }

        return table;
    }

    private static void PrintDetails(EngineReport engine, string folder)
    {
        string name = engine.Engine.Name;
        foreach (var (reason, count) in engine.Skipped) Terminal.Line($"{name}: skipped {Counted(count, "case")}, as {reason}");
        string standIns = engine.Chains.StandIns == 0 ? "" : $"; in {engine.Chains.StandIns} its own result was no valid operand and was replaced";
        if (engine.Chains.Count > 0) Terminal.Line($"{name}: ran {Counted(engine.Chains.Steps, "step")} in {Counted(engine.Chains.Count, "chain")}{standIns}");
        if (engine.Unpromised.Count > 0)
        {
            var rates = engine.Unpromised.Select(pair => $"{WireNames.Of(pair.Key)} {pair.Value.Count}/{pair.Value.Of}");
            Terminal.Line($"{name}: held without being promised: {string.Join(", ", rates)}");
        }

        foreach (var difference in engine.Unsteady.Keys)
        {
            string path = Path.Combine(folder, engine.PathOf(difference));
            Terminal.Line($"{name}: gave {Describe(difference)} in {engine.Repeats[difference]} of {engine.Repeats.Values.Sum()} cases asked twice: {path}");
        }
    }

    public static string Describe(Difference difference) => difference switch
    {
        Difference.Order => "the same shape in another order",
        Difference.Shape => "another shape",
        _ => "an answer with another verdict",
    };

    private static void PrintFindings(EngineReport engine, string folder, BaselineSummary? baseline)
    {
        var (name, version) = (engine.Engine.Name, engine.Engine.Version);
        if (baseline?.Engines.FirstOrDefault(known => known.Name == name) is { Version: [_, ..] before } && before != version)
        {
            Terminal.Line($"{name}: the baseline is of version {before}, and this is {version}");
        }

        PrintSome($"{name}: fixed since the baseline", [.. engine.Fixed.Values.Select(group => $"{group.Hashes.Count} of {group.Of} in {group.Id}, {group.What}")]);
        List<string> fresh = [..
            from finding in engine.Findings
            where finding.NewCount > 0
            orderby finding.NewCount descending
            let worse = finding.WorseCount > 0 ? $" ({finding.WorseCount} known, but worse now)" : ""
            let flaky = finding.FlakyCount > 0 ? $" ({finding.FlakyCount} flaky)" : ""
            select $"{finding.NewCount} {WireNames.Of(finding.Example.Verdict)}{worse}{flaky}, {finding.Signature}: {Path.Combine(folder, finding.Path)}"];
        PrintSome($"{name}: {Counted(fresh.Count, baseline is null ? "finding" : "new finding")}", fresh);
    }

    private static void PrintSome(string heading, List<string> lines)
    {
        if (lines.Count > 0) Terminal.Line(heading);
        foreach (string line in lines.Take(FindingsShown)) Terminal.Line("  " + line);
        if (lines.Count > FindingsShown) Terminal.Line($"  and {lines.Count - FindingsShown} more in the report");
    }

    private static string Quoted(string path) =>
        path.All(c => char.IsAsciiLetterOrDigit(c) || "._-/".Contains(c)) ? path : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
