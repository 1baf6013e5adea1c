using RobustGeom.Formats;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Export;

/// <summary>Finds the case to export, and puts its files on disk.</summary>
internal static class ExportFolder
{
    /// <summary>The path of a case: <paramref name="path"/> itself, or that of the finding of a report whose id starts with <paramref name="id"/>.</summary>
    /// <exception cref="InvalidInputException">The report cannot be read, or not exactly one finding fits.</exception>
    public static string Locate(string path, string? id)
    {
        bool isFolder = Directory.Exists(path);
        if (id is null && !isFolder && Path.GetFileName(path) != ReportFolder.ReportName) return path;
        string report = isFolder ? Path.Combine(path, ReportFolder.ReportName) : path;
        (string Id, string Case)[] all = StoredReport.Read(report, json => json.Items("engines")
            .SelectMany(engine => engine.Items("findings")).Select(finding => (finding.Text("id"), finding.Text("case"))).ToArray());
        var fitting = Array.FindAll(all, finding => finding.Id.StartsWith(id ?? "", StringComparison.OrdinalIgnoreCase));
        if (fitting is [var only]) return Path.Combine(Path.GetDirectoryName(report) ?? "", only.Case);

        var offered = fitting.Length > 0 ? fitting : all;
        string list = string.Join(", ", offered.Take(10).Select(finding => finding.Id)) + (offered.Length > 10 ? ", ..." : "");
        throw new InvalidInputException(
            all.Length == 0 ? $"{report}: the report has no findings."
            : fitting.Length == 0 ? $"{report}: no finding's id starts with {id}. It has {list}."
            : $"{report}: say which finding to export: {list}.");
    }

    /// <summary>Checks every file before it writes any, since the test is meant to be edited and the names are common ones.</summary>
    /// <exception cref="InvalidInputException">The folder cannot be written, or holds another file of one of the names.</exception>
    public static void Write(string folder, IReadOnlyList<ExportedFile> files, bool replace)
    {
        try
        {
            Directory.CreateDirectory(folder.Length > 0 ? folder : throw new IOException("The name is empty."));
            foreach (var file in files)
            {
                string path = Path.Combine(folder, file.Name);
                AtomicFile.CheckWritable(path);
                if (!replace && File.Exists(path) && !File.ReadAllBytes(path).AsSpan().SequenceEqual(file.Bytes))
                {
                    throw new InvalidInputException($"{path}: is there already, and differs. Choose another folder, or give --force.");
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{folder}: cannot hold the files. {error.Message}", error);
        }

        foreach (var file in files) AtomicFile.Write(Path.Combine(folder, file.Name), stream => stream.Write(file.Bytes));
    }
}
