using System.Text.Json;
using RobustGeom.Formats;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Validation.Reports;

/// <summary>Folds the folders of all the shards of a run into what the unsharded run would have written.</summary>
internal static class Merger
{
    /// <exception cref="InvalidInputException">The folders are not the finished shards of one run, each once. Nothing has been written then.</exception>
    public static Report Merge(IReadOnlyList<string> folders, string target, CancellationToken cancellation = default)
    {
        List<(string Folder, Report Report)> shards = [.. folders.Select(folder => (folder, Read(folder, target)))];
        RequireOneRun(shards);
        var first = shards[0].Report;
        Report whole = new(first.Run with { Shard = Shard.Whole }, first.Baseline, [.. first.Engines.Select(engine => new EngineReport(engine.Engine))])
        {
            IsComplete = shards.TrueForAll(shard => shard.Report.IsComplete),
        };
        Dictionary<string, string> sources = [];
        foreach (var (folder, report) in shards)
        {
            foreach (string file in whole.Engines.Zip(report.Engines).SelectMany(pair => pair.First.Absorb(pair.Second))) sources[file] = Path.Combine(folder, file);
        }

        using var limits = ReadLimits.ForOwnFiles();
        foreach (string file in whole.CaseFiles) StoredJson.Read(sources[file], "case", json => json);
        using var output = ReportFolder.Prepare(target);
        output.EngineOptions = [.. ReplayOptions.Read(shards.MinBy(shard => shard.Report.Run.Shard.Index).Folder).Select(engine => engine.Options)];
        StoredJson.Saving(target, () =>
        {
            output.RemoveWork();
            CaseLists lists = new(Directory.CreateDirectory(output.WorkFolder).FullName);
            foreach (var (at, shard) in shards.Index())
            {
                cancellation.ThrowIfCancellationRequested();
                ReportReader.ReadCases(Path.Combine(shard.Folder, ReportFolder.ReportName), (id, failing) => lists.Add($"{id}-{at}", failing.ToLine()));
            }

            foreach (string file in whole.CaseFiles) AtomicFile.Write(output.PathOf(file), stream => stream.Write(File.ReadAllBytes(sources[file])));
            output.Write(whole, id => InOrder(Enumerable.Range(0, shards.Count).Select(at => lists.Read($"{id}-{at}"))));
            output.RemoveWork();
        });
        return whole;
    }

    private static Report Read(string folder, string target)
    {
        string path = Path.Combine(folder, ReportFolder.ReportName);
        if (!Directory.Exists(folder)) throw new InvalidInputException($"{folder}: is not a folder. merge takes the --out folders of the shards.");
        if (!File.Exists(path)) throw new InvalidInputException($"{folder}: holds no {ReportFolder.ReportName}.");
        if (StoredJson.IsSameFile(path, Path.Combine(target, ReportFolder.ReportName)))
        {
            throw new InvalidInputException($"{folder}: is one of the shards, and the merged report would overwrite it. Choose another --out.");
        }

        return ReportReader.Read(path);
    }

    private static void RequireOneRun(List<(string Folder, Report Report)> shards)
    {
        var (firstFolder, first) = shards[0];
        int count = first.Run.Shard.Count;
        Dictionary<int, string> seen = [];
        foreach (var (folder, report) in shards)
        {
            var shard = report.Run.Shard;
            string? difference = shard.Count != count
                ? $"it is shard {shard}, and that is shard {first.Run.Shard}"
                : report.DifferenceFrom(first with { Run = first.Run with { Shard = shard } });
            if (difference is not null) throw new InvalidInputException($"{folder}: is not of the same run as {firstFolder}: {difference}.");
            if (!seen.TryAdd(shard.Index, folder)) throw new InvalidInputException($"{folder}: is shard {shard}, and so is {seen[shard.Index]}.");
            if (!report.IsComplete && !report.Run.IsEndless)
            {
                throw new InvalidInputException($"{folder}: shard {shard} is not finished. Run its command again with --resume.");
            }
        }

        if (seen.Count == count) return;
        var missing = Enumerable.Range(0, count).Where(index => !seen.ContainsKey(index)).Take(10).Select(index => new Shard(index, count));
        throw new InvalidInputException($"Of {count} shards, {count - seen.Count} {(count - seen.Count == 1 ? "is" : "are")} missing: {string.Join(", ", missing)}.");
    }

    /// <summary>Merges lists that are each in the order of the run.</summary>
    private static IEnumerable<string> InOrder(IEnumerable<IEnumerable<string>> lists)
    {
        PriorityQueue<IEnumerator<string>, long> heads = new();
        try
        {
            foreach (var list in lists) Advance(list.GetEnumerator());
            while (heads.TryDequeue(out var least, out _))
            {
                string line = least.Current;
                Advance(least);
                yield return line;
            }
        }
        finally
        {
            foreach (var (list, _) in heads.UnorderedItems) list.Dispose();
        }

        void Advance(IEnumerator<string> list)
        {
            if (list.MoveNext()) heads.Enqueue(list, JsonElement.Parse(list.Current).Integer("number"));
            else list.Dispose();
        }
    }
}
