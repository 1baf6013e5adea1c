using System.Text;
using System.Text.RegularExpressions;

namespace RobustGeom.Validation.Pages;

/// <summary>Writes <c>summary.md</c>, in GitHub's Markdown and short enough for a job summary.</summary>
internal static partial class MarkdownSummary
{
    private const int MostRows = 30, LongestCell = 300;

    public static void Write(Stream stream, ReportView report)
    {
        List<string> lines = [$"## {Text(report.Title)}: {(!report.Passes ? "failed" : report.IsComplete ? "passed" : "not complete")}", ""];
        foreach (string warning in report.Warnings) lines.AddRange([$"> **Warning:** {Text(warning, 1000)}", ""]);
        lines.AddRange([$"**{report.Conclusion}** {Text(report.Scope)}.", ""]);
        lines.AddRange([Row(["Engine", .. ReportView.Verdicts]), Row(["---", .. ReportView.Verdicts.Select(_ => "---:")])]);
        lines.AddRange(report.Engines.Select(engine => Row([Text(engine.Title), .. engine.Counts.Select(Wording.Number)])));

        var findings = report.Engines.SelectMany(engine => engine.Findings, (engine, finding) => (Engine: engine, Finding: finding)).ToList();
        foreach (bool fails in (bool[])[true, false])
        {
            Table(
                !report.HasBaseline ? "Findings" : fails ? "New findings" : "Known findings",
                ["Id", "Engine", "Verdict", "Cases", "What they share", "Example"],
                findings.FindAll(one => one.Finding.Fails == fails),
                one => [one.Finding.Id, one.Engine.Name, one.Finding.Verdict, one.Finding.Extent, one.Finding.What, Example(one.Finding)]);
        }

        Table(
            "Fixed",
            ["Id", "Engine", "Cases", "What they share"],
            [.. report.Engines.SelectMany(engine => engine.Fixed, (engine, one) => (Engine: engine, Fixed: one))],
            one => [one.Fixed.Id, one.Engine.Name, one.Fixed.Extent, one.Fixed.What]);
        if (findings.Select(one => one.Finding).FirstOrDefault(finding => finding.Fails) is { } first)
        {
            // An indented block has no fence that the command could close.
            lines.AddRange(["", $"`{ReportPages.PageName}` has a picture of each finding. This runs the first again; its case is in the report's folder."]);
            lines.AddRange(["", $"    {first.Replay}"]);
        }

        stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n"));

        void Table<T>(string title, string[] headings, List<T> rows, Func<T, string[]> cells)
        {
            if (rows.Count == 0) return;
            lines.AddRange(["", $"### {title}", "", Row(headings), Row(headings.Select(_ => "---"))]);
            lines.AddRange(rows.Take(MostRows).Select(row => Row(cells(row).Select(cell => Text(cell)))));
            if (rows.Count > MostRows) lines.AddRange(["", $"And {Wording.Number(rows.Count - MostRows)} more, in `{ReportPages.PageName}`."]);
        }
    }

    private static string Example(FindingView finding) => $"{finding.Operation}: {finding.WithCase(saved => saved.Sentence(), complaint => complaint)}";

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Text(string text, int longest = LongestCell) => Meaningful().Replace(Wording.OneLine(Wording.Shortened(text, longest)), @"\$0");

    // Whatever can start markup within a line: Markdown's own, tables, mathematics, emoji, mentions and bare addresses.
    [GeneratedRegex(@"[\\`*_\[\]<>&|~$#@!^=+{}]|:(?! )|(?<=www)\.", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Meaningful();
}
