using System.Text;
using RobustGeom.Formats;

namespace RobustGeom.Cli.Checking;

/// <summary>Turns the paths that were named into files, each once. A named file is always taken; in a folder, only those that are named as shapes.</summary>
internal sealed class FileSearch
{
    private const int SniffedBytes = 1 << 16;

    private readonly HashSet<string> seen = [];

    /// <exception cref="InvalidInputException">There is nothing to check.</exception>
    public FileSearch(string[] paths, CancellationToken cancellation)
    {
        foreach (string path in paths)
        {
            if (Directory.Exists(path)) Walk(path, cancellation);
            else Add(path);
        }

        if (Files.Count + Unlisted.Count == 0) throw new InvalidInputException($"{string.Join(", ", paths)}: no file there has the extension of a solid or a planar shape");
    }

    public List<string> Files { get; } = [];

    /// <summary>The folders that could not be listed.</summary>
    public List<(string Path, string Error)> Unlisted { get; } = [];

    /// <summary>The files in the folders that are not shapes.</summary>
    public int Skipped { get; private set; }

    private static bool IsShape(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        // Most files with these two extensions are settings and firmware.
        ".JSON" => Start(path) is not { } text || text.Contains("\"coordinates\"", StringComparison.Ordinal) || text.Contains("\"FeatureCollection\"", StringComparison.Ordinal),
        ".HEX" => Start(path)?.TrimStart() is not [':', ..],
        _ => MeshFile.FormatNamedBy(path) is not null || PlanarFile.FormatNamedBy(path) is not null,
    };

    /// <summary>Null if the file cannot be read, which the check then reports.</summary>
    private static string? Start(string path)
    {
        try
        {
            using StreamReader reader = new(path, Encoding.Latin1, detectEncodingFromByteOrderMarks: true);
            char[] start = new char[SniffedBytes];
            return new(start, 0, reader.ReadBlock(start));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private void Add(string path)
    {
        if (path.Length == 0 || seen.Add(Path.GetFullPath(path))) Files.Add(path);
    }

    private void Walk(string folder, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        FileSystemInfo[] entries;
        try
        {
            entries = new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Unlisted.Add((folder, $"{folder}: cannot be listed: {error.Message}"));
            return;
        }

        foreach (FileSystemInfo entry in entries.Where(entry => !entry.Name.StartsWith('.')).OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            string path = Path.Combine(folder, entry.Name);

            // A link to a folder is not followed, as it may lead round in a circle.
            if (entry is DirectoryInfo { LinkTarget: null }) Walk(path, cancellation);
            else if (entry is FileInfo && IsShape(path)) Add(path);
            else Skipped++;
        }
    }
}
