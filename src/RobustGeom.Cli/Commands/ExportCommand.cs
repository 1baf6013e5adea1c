using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Validation.Export;

namespace RobustGeom.Cli.Commands;

internal sealed class ExportCommand : ToolCommand
{
    private readonly Argument<string> source = new("CASE") { Description = "A case file; or a report's folder or report.json, followed by ID." };
    private readonly Argument<string?> id = new("ID") { Description = "A finding's id, or enough of its start.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> folder = new("--out", "-o") { Description = "The folder to write to. Default: export- and the case file's name.", HelpName = "DIR" };
    private readonly Option<string> format = new("--format") { Description = "For solids off (default), obj, stl, ply, 3mf or glb; for polygons wkt (default), wkb or geojson." };
    private readonly Option<string> call = new("--call") { Description = "The full name of the static method that the test calls as the engine.", HelpName = "METHOD" };
    private readonly Option<bool> original = new("--original") { Description = "Take the case as the run met it, before shrinking." };
    private readonly Option<bool> force = new("--force") { Description = "Replace files that are there already and differ." };

    public ExportCommand()
        : base(
            "export", "Write a finding's operands, result and truth as plain files, and as an xunit test.",
            "export robustgeom-report/cases/3fa9c2d41b07.json", "export robustgeom-report 3fa9 --format obj --call My.Engine.Compute -o bug")
    {
        Add(source);
        Add(id);
        foreach (Option option in (Option[])[folder, format, call, original, force]) Add(option);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string path = ExportFolder.Locate(arguments.GetRequiredValue(source), arguments.GetValue(id));
        string target = arguments.GetValue(folder) ?? $"export-{Path.GetFileNameWithoutExtension(path)}";
        string? extension = arguments.GetValue(format)?.TrimStart('.').ToLowerInvariant();
        var files = context.Stage("Exporting", () => CaseExport.FilesOf(path, extension, arguments.GetValue(call), arguments.GetValue(original), context.Cancellation));
        ExportFolder.Write(target, files, arguments.GetValue(force));
        if (!context.Json)
        {
            foreach (var file in files) Terminal.Line(Path.Combine(target, file.Name) + (file.Loss is null ? "" : $"  ({file.Loss})"));
            return ExitCode.NothingToReport;
        }

        context.PrintJson(writer =>
        {
            writer.WriteStartObject();
            writer.WriteString("folder", target);
            writer.WriteStartArray("files");
            foreach (var file in files)
            {
                writer.WriteStartObject();
                writer.WriteString("name", file.Name);
                writer.WriteString("loss", file.Loss);
                writer.WriteEndObject();
            }

            writer.WriteEndArray();
            writer.WriteEndObject();
        });
        return ExitCode.NothingToReport;
    }
}
