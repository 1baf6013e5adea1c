using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Markdig;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Validation.Pages;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Pages;

public sealed class TextReportTests
{
    private static readonly string[] Names = [ReportPages.PageName, ReportPages.JUnitName, ReportPages.SummaryName];

    [Fact]
    public void Only_new_findings_fail_under_a_baseline()
    {
        using SampleReport report = new();
        report.Json["baseline"] = new JsonObject();
        var (known, fresh) = (report.Add(SampleReport.Cubes()), report.Add(SampleReport.Cubes()));
        (known["new"], fresh["new"]) = (0, 1);
        report.Engine["fixed"] = JsonNode.Parse(
            """[{"id": "old", "what": "mended", "count": 3, "of": 3}, {"id": "f0", "what": "some", "count": 1, "of": 3}]""");
        Assert.Equal(
            [("finding f1: a sample", "failure"), ("finding f0: a sample", "skipped"), ("finding old: mended", null), ("family solid/boxes", null)],
            JUnit(report.Write()).Descendants("testcase").Select(test => ((string)test.Attribute("name")!, test.Elements().FirstOrDefault()?.Name.LocalName)));
        Assert.Equal([4, 1, 0, 1], Totals(report));
        Assert.StartsWith("## RobustGeom certify: failed\n\n**Against the baseline: 1 new finding, 1 known, 1 fixed.**", report.Read(ReportPages.SummaryName));

        fresh["new"] = 0;
        Assert.Equal([4, 0, 0, 2], Totals(report.Write()));
        Assert.StartsWith("## RobustGeom certify: passed", report.Read(ReportPages.SummaryName));
    }

    [Fact]
    public void A_fault_of_our_own_is_an_error_and_an_unfinished_run_has_not_passed()
    {
        using SampleReport report = new();
        report.Json["complete"] = false;
        Assert.StartsWith("## RobustGeom certify: not complete", report.Write().Read(ReportPages.SummaryName));
        Assert.Equal([2, 0, 1, 0], Totals(report));
        report.Json["complete"] = true;
        report.Engine["faults"] = JsonNode.Parse("""[{"number": 3, "case": "cases/fault-1.json"}]""");
        Assert.Equal([2, 0, 1, 0], Totals(report.Write()));
        Assert.StartsWith("## RobustGeom certify: failed", report.Read(ReportPages.SummaryName));
    }

    [Theory]
    [InlineData("nothing", "inside the true result, but the engine's result leaves it out")]
    [InlineData("too much", "outside the true result, but the engine's result takes it in")]
    [InlineData("flipped", "inside the true result, and the engine's result is inside out")]
    [InlineData("doubled", "encloses it more than once")]
    public void The_sentence_says_which_way_the_result_errs(string fault, string expected)
    {
        Mesh cube = Shapes.Cube();
        SolidProblem problem = new(fault == "too much" ? BooleanOperation.Difference : BooleanOperation.Union, [cube, cube]);
        Mesh result = fault switch { "nothing" => Mesh.Empty, "flipped" => cube.Flipped(), "doubled" => Mesh.Concat(cube, cube), _ => cube };
        using SampleReport report = new();
        report.Add(SampleReport.Case(problem, problem.AnsweredBy(result)));
        Assert.Contains(expected, (string)JUnit(report.Write()).Descendants("failure").Single().Attribute("message")!);
    }

    [Fact]
    public void Hostile_text_stays_text_in_XML()
    {
        using var report = SampleReport.OfHostileText().Write();
        var failed = JUnit(report).Descendants("testcase").First();
        Assert.Equal(SampleReport.Shown, (string)failed.Attribute("classname")!);
        Assert.EndsWith(SampleReport.Shown, (string)failed.Element("failure")!.Attribute("message")!);
        Assert.Contains($"name {SampleReport.Shown}", failed.Element("failure")!.Value);
        Assert.Equal($"first\n{SampleReport.Shown}", failed.Element("system-err")!.Value);
    }

    [Fact]
    public void Hostile_text_stays_text_in_Markdown()
    {
        using var report = SampleReport.OfHostileText().Write();
        var pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().UseEmphasisExtras().UseMathematics().Build();
        var page = XElement.Parse($"<page>{Markdown.ToHtml(report.Read(ReportPages.SummaryName), pipeline)}</page>");
        Assert.Subset(
            new HashSet<string> { "h2", "h3", "p", "blockquote", "strong", "table", "thead", "tbody", "tr", "th", "td", "pre", "code" },
            page.Descendants().Select(element => element.Name.LocalName).ToHashSet());
        Assert.Equal(
            ["f0", SampleReport.Shown, "refused", "2 cases", SampleReport.Shown, $"solid.union: The engine refused valid input: {SampleReport.Shown}"],
            page.Descendants("tr").Last().Elements().Select(cell => cell.Value));
    }

    [Fact]
    public void A_lone_surrogate_is_spelt_out()
    {
        Assert.Equal(@"a\ud800b\udc00😀", Wording.Printable("a\ud800b\udc00😀"));
        using SampleReport report = new("LONE");
        report.Add(SampleReport.Cubes());
        File.WriteAllText(report.PathOf("report.json"), report.Json.ToJsonString().Replace("LONE", @"a\ud800b", StringComparison.Ordinal));
        ReportPages.Write(report.Root);
        Assert.Equal(@"a\ud800b", (string)JUnit(report).Element("testsuite")!.Attribute("name")!);
        Assert.All(Names, name => Assert.Contains("ud800b", report.Read(name)));
    }

    [SkippableFact]
    public void A_shell_reads_a_command_back_word_for_word()
    {
        Skip.IfNot(File.Exists("/bin/bash"), "There is no bash.");
        string[] words = ["plain", "", "two words", "it's", "$HOME `x` \"y\" \\ * ~ ; # !", "a=b", "line\nbreak\t'\\é", "\u001b[0m"];
        string command = Wording.Command(["printf", @"%s\0", .. words]);
        using var shell = Process.Start(new ProcessStartInfo("/bin/bash", ["-c", command]) { RedirectStandardOutput = true })!;
        Assert.Equal(words, shell.StandardOutput.ReadToEnd().Split('\0')[..^1]);
    }

    [Fact]
    public void Equal_reports_give_equal_bytes_in_any_folder_and_locale()
    {
        string[] Pages(string culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture, odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
            (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (culture, culture);
            using SampleReport report = new();
            report.Add(SampleReport.Cubes(0.3, -7))["count"] = 12345;
            report.Add(SampleReport.Cubes());
            File.Delete(report.PathOf("cases/f1.json"));
            CultureInfo.CurrentCulture = odd;
            try
            {
                return [.. Names.Select(report.Write().Read)];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        string[] pages = Pages(",");
        Assert.Equal(pages, Pages("~"));
        Assert.All(pages, page => Assert.Contains("cases/f1.json is missing", page));
    }

    [Fact]
    public void A_report_cannot_pull_in_a_file_from_outside_its_cases()
    {
        using SampleReport report = new();
        report.Add(SampleReport.Cubes())["case"] = "cases/../report.json";
        Assert.Contains("a file in cases/", Assert.Throws<InvalidInputException>(report.Write).Message);
    }

    [Theory]
    [InlineData(ReportPages.PageName)]
    [InlineData(ReportPages.JUnitName)]
    [InlineData(ReportPages.SummaryName)]
    [InlineData(ReplayOptions.FileName)]
    public void Only_our_own_files_are_replaced(string name)
    {
        using var report = SampleReport.OfHostileText().Write();
        ReportPages.CheckReplaceable(report.Root);
        File.WriteAllText(report.PathOf(name), "## My notes on RobustGeom");
        Assert.Contains(name, Assert.Throws<InvalidInputException>(() => ReportPages.CheckReplaceable(report.Root)).Message);
    }

    private static XElement JUnit(SampleReport report) => XElement.Load(report.PathOf(ReportPages.JUnitName));

    private static int[] Totals(SampleReport report) =>
        [.. new[] { "tests", "failures", "errors", "skipped" }.Select(total => (int)JUnit(report).Element("testsuite")!.Attribute(total)!)];
}
