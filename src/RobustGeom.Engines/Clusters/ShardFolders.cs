using System.Globalization;
using System.Text;
using RobustGeom.Formats;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Engines.Clusters;

/// <summary>Where the tasks of a job array work: for shard I, the report folder <c>I</c>, the log <c>I.log</c>, and its exit code in <c>I.exit</c>.</summary>
internal sealed class ShardFolders(string root)
{
    // The same text for every run. The trap makes the shell outlast a cancelled shard, so that the task ends only when the shard has saved its work.
    private const string Script = """
        #!/bin/sh
        # One shard of robustgeom fuzz --slurm. Arguments: the folder of the shards, their number, and the command.
        shard=$1/$SLURM_ARRAY_TASK_ID count=$2
        shift 2
        trap : TERM
        "$@" --shard "$SLURM_ARRAY_TASK_ID/$count" --out "$shard" --resume >> "$shard.log" 2>&1
        echo $? > "$shard.exit"

        """;

    public string Root { get; } = Path.GetFullPath(root);

    public string ScriptPath => Path.Combine(Root, "task.sh");

    public string PathOf(int shard) => Path.Combine(Root, shard.ToString(CultureInfo.InvariantCulture));

    /// <summary>Makes the folder. Unless it is to <paramref name="resume"/> them, the shards of an earlier run are removed.</summary>
    /// <exception cref="InvalidInputException">The folder cannot be written, or holds something else.</exception>
    public void Prepare(bool resume)
    {
        try
        {
            var entries = Directory.CreateDirectory(Root).GetFileSystemInfos();
            if (entries.Length > 0 && !File.Exists(ScriptPath)) throw new IOException("It holds other files. Choose another --out.");
            AtomicFile.Write(ScriptPath, stream => stream.Write(Encoding.UTF8.GetBytes(Script)));
            foreach (var entry in entries.Where(entry => Path.GetFileNameWithoutExtension(entry.Name) is [_, ..] stem && stem.All(char.IsAsciiDigit)))
            {
                // Even a finished shard is run again on resuming, which is how it finds out whether the options are still the same.
                if (entry.Extension == ".exit" || (!resume && entry.Extension == ".log")) entry.Delete();
                else if (!resume && entry is DirectoryInfo folder) folder.Delete(recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{Root}: cannot hold the shards. {error.Message}", error);
        }
    }

    /// <summary>Whether the shard ran to its end. Exit code 3 may mean that, with a fault of ours in its report, or that it gave up.</summary>
    public bool IsFinished(int shard)
    {
        try
        {
            return Read(PathOf(shard) + ".exit").Trim() is "0" or "1" or "3"
                && ReportReader.Read(Path.Combine(PathOf(shard), ReportFolder.ReportName)).IsComplete;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    /// <summary>What the shard's log says of why it stopped, as a sentence.</summary>
    public string LastWords(int shard)
    {
        string log = PathOf(shard) + ".log";
        if (!File.Exists(log)) return $"It left no log. The nodes must see {Root} and this program at the same paths.";
        string[] lines = Read(log).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return lines is [.., var last] ? $"{log} ends: {last}" : $"{log} is empty.";
    }

    private static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
