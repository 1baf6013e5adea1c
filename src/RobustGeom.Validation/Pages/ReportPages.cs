using RobustGeom.Formats;

namespace RobustGeom.Validation.Pages;

/// <summary>The forms of a report that people and CI servers read. They depend on nothing but <c>report.json</c> and its case files.</summary>
internal static class ReportPages
{
    public const string PageName = "report.html", JUnitName = "junit.xml", SummaryName = "summary.md";

    /// <exception cref="InvalidInputException">The folder holds no report, or cannot be written.</exception>
    public static void Write(string folder)
    {
        var report = ReportView.Read(folder);
        AtomicFile.Write(Path.Combine(folder, JUnitName), stream => JUnitReport.Write(stream, report));
        AtomicFile.Write(Path.Combine(folder, SummaryName), stream => MarkdownSummary.Write(stream, report));
        AtomicFile.Write(Path.Combine(folder, PageName), stream => HtmlReport.Write(stream, report));
    }
}
