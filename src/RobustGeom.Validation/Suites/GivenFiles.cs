using RobustGeom.Formats;

namespace RobustGeom.Validation.Suites;

/// <summary>Finds shapes among somebody's files, in an order that is the same on every machine.</summary>
internal static class GivenFiles
{
    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    public static string[] FilesIn(string folder) => [.. Entries(folder).Where(entry => !Directory.Exists(entry))];

    /// <summary>Links to folders are left out, so that no walk can go round in circles.</summary>
    public static string[] FoldersIn(string folder) => [.. Entries(folder).Where(entry => new DirectoryInfo(entry) is { Exists: true, LinkTarget: null })];

    public static string NameOf(string path) => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    // A .json file in a folder is more often a report or a setting than a shape.
    public static bool IsPlanar(string path) => PlanarFile.FormatNamedBy(path) is not null && !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static bool IsSolid(string path) => MeshFile.FormatNamedBy(path) is not null;

    private static string[] Entries(string folder)
    {
        try
        {
            return [.. Directory.GetFileSystemEntries(folder, "*", Visible).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{folder}: cannot be read: {error.Message}", error);
        }
    }
}
