using System.Text;
using System.Text.RegularExpressions;
using RobustGeom.Formats;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Tests.Regression.Json;

/// <summary>Cases and baselines as shells and editors save them.</summary>
public sealed partial class VariationTests
{
    private static readonly string Case = File.ReadAllText(Repository.PathOf("samples/InProcess/Exported/case.json"));
    private static readonly string Report = File.ReadAllText(Repository.PathOf("src/RobustGeom.Engines/BuiltIn/Baseline/report.json"));

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("utf-32", true, "\n\n\t")]
    [InlineData("latin1", false, " // \"inf, Maße\r\n")]
    [InlineData("latin1", false, " /* \" */\n")]
    public void An_edited_file_means_what_the_clean_one_does(string name, bool isMarked, string lineEnd)
    {
        using var folder = new TemporaryFolder();
        Encoding encoding = Encoding.GetEncoding(name);
        Assert.Equal(CaseFile.Read(folder.Write("clean.json", Case)).Fingerprint(), CaseFile.Read(Edited(Case)).Fingerprint());
        Assert.Equal(Baseline.Read(folder.Write("clean.json", Report)).Summary.Hash, Baseline.Read(Edited(Report)).Summary.Hash);

        // Besides: a field of the user's own, a trailing comma, and names that start with a capital.
        string Edited(string clean)
        {
            string text = Name().Replace(clean.TrimEnd()[..^1], match => match.Value.ToUpperInvariant()) + ", \"Pièce\" : \"é\",}\n";
            File.WriteAllBytes(folder.PathOf("edited.json"), [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.ReplaceLineEndings(lineEnd))]);
            return folder.PathOf("edited.json");
        }
    }

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("<!DOCTYPE html>", "this is a web page")]
    [InlineData("{\"format\": 1,\n\"seed\": 1;", "line 2, column 10: not valid JSON: ';'")]
    [InlineData("{\"format\": 1,\n\"seed\": [1", "line 2, column 11: not valid JSON: it ends too soon")]
    public void A_broken_file_is_refused_with_its_place_and_cause(string text, string message)
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("a.json", text);
        Assert.StartsWith($"{path}: cannot be used as a case: {message}", Assert.Throws<InvalidInputException>(() => CaseFile.Read(path)).Message);
        Assert.StartsWith($"{path}: cannot be used as a report: {message}", Assert.Throws<InvalidInputException>(() => Baseline.Read(path)).Message);
    }

    [Fact]
    public void A_bad_case_of_a_long_report_is_told_by_its_line()
    {
        using var folder = new TemporaryFolder();
        int at = Report.LastIndexOf("{\"hash\":", StringComparison.Ordinal), line = 1 + Report.AsSpan(0, at).Count('\n');
        string path = folder.Write("a.json", Report.Insert(at + 2, "no"));
        Assert.Contains($"at line {line}: \"hash\" is missing", Assert.Throws<InvalidInputException>(() => Baseline.Read(path)).Message);
    }

    [Theory]
    [InlineData("[[0, 0], [1,5, 0], [0, 1]]", true)]
    [InlineData("[[0,5, 0,5], [1,5, 2,25]]", true)]
    [InlineData("[[0,0],[1,5,0],[1,5,2,25]]", true)]
    [InlineData("[[0,0],[1,5,0],[1,-5,2],[1,5,-2]]", false)]
    [InlineData("[[0, 0], [1, 5, 0], [1.5,2, 0]]", false)]
    [InlineData("[[0,0,1,2], [1, 5, 0, 3]]", false)]
    public void Decimal_commas_in_GeoJSON_do_not_pass_for_heights(string positions, bool isRefused)
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("a.json", $$"""{"type": "LineString", "coordinates": {{positions}}}""");
        if (isRefused) Assert.Contains("decimal comma", Assert.Throws<InvalidInputException>(() => PlanarFile.Read(path)).Message);
        else Assert.Equal(new(1, 5), PlanarFile.Read(path).Lines[0][1].Nearest);
    }

    [Fact]
    public void An_engine_that_speaks_UTF16_is_told_so() =>
        Assert.Contains("UTF-16", Assert.Throws<InvalidInputException>(() => JsonInput.ParseLine(Encoding.Unicode.GetBytes("{}"))).Message);

    [GeneratedRegex("\"[a-z](?=[A-Za-z]*\":)")]
    private static partial Regex Name();
}
