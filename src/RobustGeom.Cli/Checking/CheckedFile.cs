using System.Text.Json;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Json;

namespace RobustGeom.Cli.Checking;

/// <summary>The answer of <c>check</c> for one file. Ignoring a code keeps it out of the findings, but never makes the shape valid.</summary>
/// <param name="path">The file.</param>
/// <param name="examination">All that was found.</param>
/// <param name="ignoredCodes">Null unless codes were chosen.</param>
/// <param name="places">How many places of each finding to give.</param>
internal sealed class CheckedFile(string path, Examination examination, HashSet<string>? ignoredCodes, int places)
{
    /// <summary>The findings that count, with every place that the check kept.</summary>
    public Finding[] Findings { get; } = [.. examination.Findings.Where(finding => ignoredCodes?.Contains(finding.Code) != true)];

    public bool IsValid => examination.Findings.Count == 0;

    public string Headline => $"{path}: " + (
        IsValid ? examination.IsEmpty ? "valid, and empty" : "valid"
        : Findings.Length > 0 ? "not valid"
        : "not valid, but only by ignored codes");

    private IEnumerable<Finding> Given => Findings.Select(finding => finding with { Where = [.. finding.Where.Take(places)] });

    private IEnumerable<Finding> Ignored => examination.Findings.Except(Findings);

    public void WriteFields(Utf8JsonWriter writer)
    {
        writer.WriteBoolean("valid", IsValid);
        writer.WritePropertyName("findings");
        ShapeJson.WriteFindings(writer, Given);
        if (ignoredCodes is not null)
        {
            writer.WriteObjects("ignored", Ignored, (fields, finding) =>
            {
                fields.WriteString("code", finding.Code);
                fields.WriteNumber("count", finding.Count);
            });
        }

        examination.WriteFields(writer);
    }

    public void Print(bool everyPlace)
    {
        Terminal.Line(Headline);
        examination.PrintRows();
        if (Ignored.Any()) Answers.Row("ignored", string.Join(", ", Ignored.Select(finding => $"{finding.Code} ({finding.Count})")));
        Answers.PrintFindings(Given, everyPlace);
        examination.PrintNotes?.Invoke(everyPlace);
    }
}
