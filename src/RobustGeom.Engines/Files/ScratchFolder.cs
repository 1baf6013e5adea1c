namespace RobustGeom.Engines.Files;

/// <summary>The folder of one call of a file-based program. It is removed with whatever the program put in it.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly string root = Writing(() => Directory.CreateTempSubdirectory("robustgeom-run-").FullName);

    public string PathOf(string name) => Path.Combine(root, name);

    /// <summary>Writes a file and returns its path.</summary>
    /// <exception cref="InvalidInputException">There is no room, or no permission.</exception>
    public string Write(string name, byte[] content) => Writing(() =>
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    });

    /// <summary>Ends the run if the disk is full, since a program that then fails is not to blame.</summary>
    public void RequireRoom() => Write(".room", new byte[1 << 16]);

    /// <summary>The text without this folder's random name, so that reports do not differ by it.</summary>
    public string Unnamed(string text) => text.Replace(root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal).Replace(root, ".", StringComparison.Ordinal);

    public void Dispose()
    {
        try
        {
            Remove(new(root));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The program removed it already, or gave part of it to another user. Neither should cost the case its verdict.
        }
    }

    // A program may leave things read-only, which a plain recursive delete stops at. Links are removed and never followed.
    private static void Remove(DirectoryInfo folder)
    {
        if (folder.LinkTarget is null)
        {
            if (OperatingSystem.IsWindows()) Array.ForEach(folder.GetFileSystemInfos(), entry => entry.Attributes &= ~FileAttributes.ReadOnly);
            else folder.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
            Array.ForEach(folder.GetDirectories(), Remove);
        }

        folder.Delete(recursive: true);
    }

    private static T Writing<T>(Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{Path.GetTempPath()}: cannot hold the files of a case. {error.Message}", error);
        }
    }
}
