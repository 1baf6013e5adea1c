using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace RobustGeom.Validation.Pages;

/// <summary>
/// Writes <c>junit.xml</c>, with a suite for each engine. A finding is a failed test, or a skipped one if the baseline holds it.
/// A family with no failing case is a passed test, and so is a finding that is fixed. A fault of RobustGeom's own is an error,
/// and so is a run that did not finish.
/// </summary>
internal static class JUnitReport
{
    public static void Write(Stream stream, ReportView report)
    {
        XElement root = Counted("testsuites", report.Title, [.. report.Engines.Select(engine => Suite(report, engine))]);
        using (var writer = XmlWriter.Create(stream, new() { Indent = true, NewLineChars = "\n", Encoding = new UTF8Encoding(false) })) root.Save(writer);
        stream.Write("\n"u8);
    }

    private static XElement Suite(ReportView report, EngineView engine)
    {
        return Counted("testsuite", engine.Name,
        [
            new("properties", Property("engine", engine.Title), Property("run", report.Scope), Property("complete", report.IsComplete ? "true" : "false")),
            .. engine.Findings.Select(finding => Test(NameOf(finding.Id, finding.What), Outcome(finding))),
            .. engine.Fixed.Where(one => one.IsWhole && engine.Findings.All(finding => finding.Id != one.Id)).Select(one => Test(NameOf(one.Id, one.What))),
            .. engine.Families.Where(family => EngineView.FailuresIn(family.Counts) == 0).Select(family => Test($"family {family.Name}")),
            .. engine.Faults.Select(path => Test(path, Error("fault", $"RobustGeom itself failed on {path}."))),
            .. report.IsComplete ? (XElement[])[] : [Test("the run", Error("incomplete", "The run is not complete."))],
            new("system-err", Wording.Printable(string.Join('\n', report.Warnings))),
        ]);

        XElement Test(string name, params XElement[] outcome) =>
            new("testcase", Text("classname", engine.Name), Text("name", name), Text("time", "0"), outcome);
    }

    // CI servers follow a test by its name, so it holds nothing that changes from run to run.
    private static string NameOf(string id, string what) => $"finding {id}: {what}";

    private static XElement[] Outcome(FindingView finding)
    {
        var (sentence, facts, log) = finding.WithCase(saved => (saved.Sentence(), saved.Facts().ToList(), saved.Log), complaint => (complaint, [], ""));
        string message = Wording.Shortened(sentence, 500);
        if (!finding.Fails) return [new("skipped", Text("message", $"Known to the baseline: {message}"))];
        string[] lines =
        [
            sentence, $"{finding.Operation}: {finding.Verdict}, {finding.Extent}", .. facts.Select(fact => $"{fact.Name}: {fact.Text}"),
            $"Replay (the case is in the report's folder): {finding.Replay}", $"Picture: {ReportPages.PageName}#{finding.Id}",
        ];
        XElement failure = new("failure", Text("message", message), Text("type", finding.Verdict), Wording.Printable(string.Join('\n', lines)));
        return log.Length == 0 ? [failure] : [failure, new("system-err", Wording.Printable(log))];
    }

    private static XElement Counted(string tag, string name, XElement[] content)
    {
        XElement element = new(tag, Text("name", name), content);
        foreach (var (total, counted) in ((string, string)[])[("tests", "testcase"), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")])
        {
            // Only a suite has a count of skipped tests.
            if (tag == "testsuite" || total != "skipped") element.SetAttributeValue(total, element.Descendants(counted).Count());
        }

        element.SetAttributeValue("time", 0);
        return element;
    }

    private static XElement Error(string type, string message) => new("error", Text("message", message), Text("type", type));

    private static XElement Property(string name, string value) => new("property", Text("name", name), Text("value", value));

    private static XAttribute Text(string name, string value) => new(name, Wording.OneLine(value));
}
