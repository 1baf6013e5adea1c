using System.Text.Json;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Cli.Checking;

/// <summary>The answer of <c>check</c> for many files, with the findings folded by code. It keeps no shape, so memory is that of the largest file.</summary>
internal sealed class Survey(int skipped)
{
    private const int FilesShown = 5;

    private readonly List<byte[]> entries = [];
    private readonly List<(string Path, Finding Finding)> findings = [];
    private readonly List<string> errors = [];
    private int valid, withFindings, onlyIgnored;

    public ExitCode ExitCode => errors.Count > 0 ? ExitCode.BadInput : withFindings > 0 ? ExitCode.Finding : ExitCode.NothingToReport;

    public string Conclusion
    {
        get
        {
            (int Count, string Words)[] parts = [(valid, "valid"), (withFindings, "with findings"), (onlyIgnored, "with only ignored codes"), (errors.Count, "not read")];
            string counts = string.Join(", ", parts.Where(part => part.Count > 0).Select(part => $"{Wording.Number(part.Count)} {part.Words}"));
            return $"{Wording.Count(entries.Count, "file")}: {counts}.{(skipped > 0 ? $" Skipped {Wording.Count(skipped, "other file")}." : "")}";
        }
    }

    private IEnumerable<IGrouping<string, (string Path, Finding Finding)>> Codes =>
        findings.GroupBy(one => one.Finding.Code).OrderByDescending(code => code.Count()).ThenBy(code => code.Key, StringComparer.Ordinal);

    public void Add(string path, CheckedFile file)
    {
        AddEntry(path, file.WriteFields);
        findings.AddRange(file.Findings.Select(finding => (path, finding with { Where = [.. finding.Where.Take(1)] })));
        if (file.IsValid) valid++;
        else if (file.Findings.Length > 0) withFindings++;
        else onlyIgnored++;
    }

    public void AddUnread(string path, string error)
    {
        AddEntry(path, writer => writer.WriteString("error", error));
        errors.Add(error);
    }

    public void Answer(CommandContext context, bool everyFile)
    {
        foreach (string error in errors) Terminal.Error(error);
        if (context.Json)
        {
            context.PrintJson(Write);
            return;
        }

        foreach (var code in Codes)
        {
            Terminal.Line($"{code.Key}: {Wording.Number(Total(code))} in {Wording.Count(code.Count(), "file")}");
            foreach (var (path, finding) in code.Take(everyFile ? int.MaxValue : FilesShown))
            {
                Terminal.Line($"  {path} ({finding.Count}){string.Concat(finding.Where.Select(place => ": " + PlaceText.Of(place)))}");
            }

            if (!everyFile && code.Count() > FilesShown) Terminal.Line($"  and {Wording.Count(code.Count() - FilesShown, "more file")}, which --all lists");
            Terminal.Line();
        }

        Terminal.Line(Conclusion);
    }

    private static long Total(IEnumerable<(string Path, Finding Finding)> code) => code.Sum(one => (long)one.Finding.Count);

    private void AddEntry(string path, Action<Utf8JsonWriter> writeFields) => entries.Add(JsonText.CompactObject(writer =>
    {
        writer.WriteString("path", path);
        writeFields(writer);
    }));

    private void Write(Utf8JsonWriter writer)
    {
        writer.WriteStartObject();
        writer.WriteBoolean("valid", valid == entries.Count);
        writer.WriteObjects("codes", Codes, (fields, code) =>
        {
            fields.WriteString("code", code.Key);
            fields.WriteNumber("files", code.Count());
            fields.WriteNumber("count", Total(code));
        });
        writer.WriteNumber("skipped", skipped);
        writer.WriteStartArray("files");
        foreach (byte[] entry in entries) writer.WriteRawValue(entry, skipInputValidation: true);
        writer.WriteEndArray();
        writer.WriteEndObject();
    }
}
