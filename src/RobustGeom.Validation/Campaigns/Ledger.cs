using System.Diagnostics;
using System.Text.Json;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Campaigns;

/// <summary>
/// Keeps a run on disk as it goes. The checkpoint is the report without its lists of cases, and with their lengths. It is replaced whole,
/// after all that it refers to has been written, so a run can go on from it whenever it was killed. Used by one thread.
/// </summary>
internal sealed class Ledger
{
    private readonly ReportFolder folder;
    private readonly CaseLists lists;
    private readonly Pace checkpoints = new(TimeSpan.FromSeconds(0.5)), reports = new(TimeSpan.FromSeconds(2));
    private bool hasNewCase, hasNewFile, isReportStale;

    private Ledger(ReportFolder folder, Report report) =>
        (this.folder, Report, lists, Searched) = (folder, report, new(folder.WorkFolder), new TimeSpan[report.Engines.Count]);

    public Report Report { get; }

    /// <summary>For each engine, the time that its search has had, in this process and before.</summary>
    public TimeSpan[] Searched { get; }

    public bool IsFinished => Report.IsComplete && Report.Findings.All(finding => finding.IsSettled);

    /// <summary>Starts the run whose <paramref name="blank"/> report is given, or with <paramref name="resume"/>, takes up the folder's.</summary>
    /// <exception cref="InvalidInputException">The folder cannot be written, or holds another run than the one to resume.</exception>
    public static Ledger Open(ReportFolder folder, Report blank, bool resume)
    {
        var ledger = !resume ? null : FromCheckpoint(folder, blank) ?? FromReport(folder, blank);
        if (ledger is { IsFinished: true } && !File.Exists(folder.CheckpointPath)) return ledger;
        ledger ??= new(folder, blank);
        ledger.Saving(() => Directory.CreateDirectory(folder.WorkFolder));
        ledger.Publish();
        return ledger;
    }

    /// <summary>Folds in an engine's next case, and returns the finding whose example it has become, if there is one.</summary>
    public FindingGroup? Add(EngineReport engine, CaseResult result)
    {
        var finding = result.Report.Findings.SingleOrDefault();
        finding?.IsSettled = Report.Run.Shrink == 0 || finding.Example.IsFlaky;
        hasNewCase = true;
        string? line = finding?.Example.ToLine();
        var files = engine.Absorb(result.Report);
        foreach (string file in files) Save(file, result.Outcome!);
        if (finding is null) return null;
        Saving(() => lists.Add(finding.Id, line!));
        return files.Contains(finding.Path) ? engine.Groups[finding.Id] : null;
    }

    /// <summary>Puts a shrunk case in the place of a finding's example, unless a better example has come since.</summary>
    public void Replace(EngineReport engine, ShrinkResult result)
    {
        var finding = engine.Groups[result.Id];
        if (finding.Example.Number != result.Number) return;
        (finding.IsSettled, finding.Survival, hasNewFile, isReportStale) = (result.IsSettled, result.Survival, true, true);
        if (result.Outcome is { } outcome)
        {
            Save(finding.Path, outcome);
            finding.Saved = (outcome.Problem!.Operation, outcome.Assessment!.Causes);
        }

        if (result.IsUnrepeatable) finding.Saved = finding.Saved with { Causes = [.. finding.Saved.Causes.Union([Repetition.Unrepeatable])] };
    }

    /// <summary>Writes what is due. A new finding is checkpointed at once.</summary>
    public void Tick()
    {
        if (hasNewFile || checkpoints.IsDue) checkpoints.Do(Checkpoint);
        if (reports.IsDue && (isReportStale || reports.IsLongOverdue)) Publish();
    }

    /// <summary>Writes the report, and clears up if nothing is left to do.</summary>
    public void Close(bool isComplete = false)
    {
        Report.IsComplete |= isComplete;
        if (isComplete || isReportStale || hasNewCase) Publish();
        if (IsFinished) Saving(folder.RemoveWork);
    }

    private static Ledger? FromCheckpoint(ReportFolder folder, Report blank)
    {
        if (!File.Exists(folder.CheckpointPath)) return null;
        var ledger = StoredReport.Read(folder.CheckpointPath, json =>
        {
            Ledger saved = new(folder, ReportReader.Of(json));
            foreach (var (list, length) in json.Fields("lists")) saved.lists.Lengths[list] = length.AsInteger(list);
            foreach (var (at, seconds) in json.Items("searched").Take(saved.Searched.Length).Index())
            {
                saved.Searched[at] = TimeSpan.FromSeconds(seconds.AsMagnitude("searched"));
            }

            return saved;
        });
        RequireSameRun(folder, blank, ledger.Report);
        return ledger.lists.AreWhole ? ledger : null;
    }

    // The work folder is hidden, and is easily lost when a folder is copied. The report alone has all but the latest cases and the time spent.
    private static Ledger? FromReport(ReportFolder folder, Report blank)
    {
        if (!folder.HasReport) return null;
        Ledger ledger = new(folder, ReportReader.Read(folder.ReportPath));
        RequireSameRun(folder, blank, ledger.Report);
        ledger.Saving(() =>
        {
            if (ledger.IsFinished)
            {
                folder.RemoveWork();
                return;
            }

            Directory.CreateDirectory(folder.WorkFolder);
            ReportReader.ReadCases(folder.ReportPath, (id, failing) => ledger.lists.Add(id, failing.ToLine()));
        });
        return ledger;
    }

    private static void RequireSameRun(ReportFolder folder, Report blank, Report saved)
    {
        if (blank.DifferenceFrom(saved) is not { } difference) return;
        throw new InvalidInputException(
            $"{folder.Root}: holds another run, so --resume cannot go on with it: {difference}. Give that run's options, or leave out --resume to start afresh.");
    }

    private void Save(string file, Outcome outcome)
    {
        Saving(() => CaseFile.Write(folder.PathOf(file), outcome));
        hasNewFile = isReportStale = true;
    }

    private void Checkpoint() => Saving(() =>
    {
        lists.Flush();
        StoredJson.Write(folder.CheckpointPath, WriteCheckpoint);
        hasNewFile = false;
    });

    private void WriteCheckpoint(Utf8JsonWriter writer)
    {
        ReportJson.WriteFields(writer, Report, _ => []);
        writer.WriteStartObject("lists");
        foreach (var (list, length) in lists.Lengths) writer.WriteNumber(list, length);
        writer.WriteEndObject();
        writer.WriteStartArray("searched");
        foreach (var time in Searched) writer.WriteNumberValue(time.TotalSeconds);
        writer.WriteEndArray();
    }

    private void Publish() => reports.Do(() =>
    {
        Checkpoint();
        Saving(() => folder.Write(Report, lists.Read));
        hasNewCase = isReportStale = false;
    });

    private void Saving(Action save)
    {
        try
        {
            StoredJson.Saving(folder.Root, save);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{error.Message.TrimEnd('.')}. When that is put right, the same command with --resume goes on, and loses nothing.", error);
        }
    }

    /// <summary>Spaces out a chore whose cost grows with the run, so that it never takes more than a twentieth of the time.</summary>
    private sealed class Pace(TimeSpan least)
    {
        private readonly Stopwatch since = Stopwatch.StartNew();
        private TimeSpan cost;

        public bool IsDue => since.Elapsed > least + (20 * cost);

        public bool IsLongOverdue => since.Elapsed > 30 * (least + (20 * cost));

        public void Do(Action chore)
        {
            since.Restart();
            chore();
            cost = since.Elapsed;
        }
    }
}
