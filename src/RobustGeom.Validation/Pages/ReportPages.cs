using System.Text.RegularExpressions;
using RobustGeom.Formats;

namespace RobustGeom.Validation.Pages;

/// <summary>The forms of a report that people and CI servers read. They depend on nothing but the files in its folder.</summary>
internal static partial class ReportPages
{
    public const string PageName = "report.html", JUnitName = "junit.xml", SummaryName = "summary.md";

    /// <summary>The names are common ones, so a run makes sure first that no such file is the user's own.</summary>
    /// <exception cref="InvalidInputException">One is.</exception>
    public static void CheckReplaceable(string folder)
    {
        foreach (string name in (string[])[PageName, JUnitName, SummaryName, ReplayOptions.FileName])
        {
            string path = Path.Combine(folder, name);
            if (new FileInfo(path) is not { Exists: true, Length: > 0 }) continue;
            bool isOurs = name == ReplayOptions.FileName
                ? ReplayOptions.Read(folder).Count > 0
                : File.ReadLines(path).Take(10).Any(line => OurTitle().IsMatch(line));
            if (!isOurs) throw new InvalidInputException($"{path}: is not RobustGeom's. It will not be overwritten: move it, or choose another folder.");
        }
    }

    /// <exception cref="InvalidInputException">The folder holds no report, or cannot be written.</exception>
    public static void Write(string folder)
    {
        var report = ReportView.Read(folder);
        using var limits = ReadLimits.ForOwnFiles();
        AtomicFile.Write(Path.Combine(folder, JUnitName), stream => JUnitReport.Write(stream, report));
        AtomicFile.Write(Path.Combine(folder, SummaryName), stream => MarkdownSummary.Write(stream, report));
        AtomicFile.Write(Path.Combine(folder, PageName), stream => HtmlReport.Write(stream, report));
    }

    [GeneratedRegex("""^(<title>|<testsuites name="|## )RobustGeom (certify|fuzz)[:"]""")]
    private static partial Regex OurTitle();
}
