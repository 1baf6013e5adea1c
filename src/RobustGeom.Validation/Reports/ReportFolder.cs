using System.Text.Json;
using System.Text.RegularExpressions;
using RobustGeom.Formats;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Validation.Reports;

/// <summary>
/// The folder that holds <c>report.json</c> and the case files, locked against other runs until it is disposed.
/// It may hold the user's own files too, which are never touched.
/// </summary>
internal sealed partial class ReportFolder : IDisposable
{
    public const string ReportName = "report.json";

    private const string WorkName = ".robustgeom-unfinished";

    private readonly string folder;
    private readonly FileStream claim;
    private readonly HashSet<string> earlierCases = [];

    private ReportFolder(string folder, FileStream claim) => (this.folder, this.claim) = (folder, claim);

    public string Root => folder;

    /// <summary>For each engine of the report, the options that name it in a replay command.</summary>
    public IReadOnlyList<IReadOnlyList<string>> EngineOptions { get; set; } = [];

    public string ReportPath => PathOf(ReportName);

    /// <summary>Holds what is needed only until the run is finished.</summary>
    public string WorkFolder => PathOf(WorkName);

    public string CheckpointPath => CheckpointIn(folder);

    public bool HasReport => new FileInfo(ReportPath) is { Exists: true, Length: > 0 };

    /// <summary>Makes the folder, so that a run which could not be saved fails before it starts.</summary>
    /// <exception cref="InvalidInputException">It cannot be written, is in use, or holds a <c>report.json</c> that is not ours.</exception>
    public static ReportFolder Prepare(string folder)
    {
        ReportFolder? prepared = null;
        try
        {
            Directory.CreateDirectory(Path.Combine(folder.Length > 0 ? folder : throw new IOException("The name is empty."), "cases"));
            prepared = new(folder, Claim(folder));
            prepared.Survey();
            return prepared;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidInputException)
        {
            prepared?.Dispose();
            if (error is InvalidInputException) throw;
            throw new InvalidInputException($"{folder}: cannot hold the report. {error.Message}", error);
        }
    }

    public static string CheckpointIn(string folder) => Path.Combine(folder, WorkName, "checkpoint.json");

    /// <summary>Where a run keeps its baseline while that is the very report which it overwrites.</summary>
    public static string KeptBaselineIn(string folder) => Path.Combine(folder, WorkName, "baseline.json");

    public string PathOf(string relative) => Path.Combine(folder, relative);

    /// <summary>Cases must come before the report that names them, and an earlier report's cases go last, so no report ever names a missing file.</summary>
    public void Write(Report report, Func<string, IEnumerable<string>> casesOf)
    {
        StoredJson.Write(ReportPath, writer => ReportJson.WriteFields(writer, report, casesOf));
        if (EngineOptions.Count > 0) ReplayOptions.Write(folder, report.Engines.Select(engine => engine.Engine.Name).Zip(EngineOptions));
        ReportPages.Write(folder);
        foreach (string stale in earlierCases.Except(report.CaseFiles)) File.Delete(PathOf(stale));
        earlierCases.Clear();
    }

    public void RemoveWork()
    {
        if (!Directory.Exists(WorkFolder)) return;
        File.Delete(CheckpointPath);
        Directory.Delete(WorkFolder, recursive: true);
    }

    public void Dispose() => claim.Dispose();

    // The system lifts the lock when its holder dies, so a file left by a killed run stops nobody.
    private static FileStream Claim(string folder)
    {
        string path = Path.Combine(folder, ".robustgeom-lock");
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (File.Exists(path))
        {
            throw new InvalidInputException($"{folder}: another run is writing to this folder. Wait for it, or choose another with --out.", error);
        }
    }

    [GeneratedRegex(@"\Acases/(fault-|unsteady-)?[0-9a-f]{12}\.json\z")]
    private static partial Regex OurCaseName();

    private static string[] ListedCases(JsonElement report) => [..
        from engine in report.Items("engines")
        from list in (string[])["findings", "unsteady", "faults"]
        where list == "findings" || engine.Optional(list) is not null
        from entry in engine.Items(list)
        where OurCaseName().IsMatch(entry.Text("case"))
        select entry.Text("case")];

    private void Survey()
    {
        try
        {
            if (HasReport) earlierCases.UnionWith(StoredReport.Read(ReportPath, ListedCases));
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{error.Message} It will not be overwritten: move it, or choose another folder.", error);
        }

        if (Directory.Exists(WorkFolder))
        {
            // A run was killed here, perhaps in the middle of a file.
            foreach (string part in new[] { folder, PathOf("cases"), WorkFolder }.SelectMany(one => Directory.GetFiles(one, ".robustgeom-*.tmp"))) File.Delete(part);
            try
            {
                earlierCases.UnionWith(StoredReport.Read(CheckpointPath, ListedCases));
            }
            catch (InvalidInputException)
            {
                // It left no checkpoint that can be read, so the report is all that is known of it.
            }
        }

        AtomicFile.CheckWritable(ReportPath);
        ReportPages.CheckReplaceable(folder);
    }
}
