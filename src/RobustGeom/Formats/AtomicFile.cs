namespace RobustGeom.Formats;

/// <summary>Writes a file whole or not at all, by filling a temporary file beside it and renaming that.</summary>
internal static class AtomicFile
{
    /// <summary>If <paramref name="write"/> throws, whatever was at <paramref name="path"/> is left as it was.</summary>
    /// <exception cref="InvalidInputException">The path cannot be written.</exception>
    public static void Write(string path, Action<Stream> write) => WithTemporary(path, write, (temporary, target) =>
    {
        if (!OperatingSystem.IsWindows() && File.Exists(target)) File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        File.Move(temporary, target, overwrite: true);
    });

    /// <summary>Throws now what <see cref="Write"/> would throw after long work, and changes nothing.</summary>
    public static void CheckWritable(string path) => WithTemporary(path, _ => { }, (_, _) => { });

    private static void WithTemporary(string path, Action<Stream> write, Action<string, string> finish)
    {
        if (path.Length == 0) throw new InvalidInputException("the name of an output file is empty");
        string? temporary = null;
        try
        {
            string target = Resolve(path);
            temporary = Path.Combine(Path.GetDirectoryName(target)!, $".robustgeom-{Guid.NewGuid():N}.tmp");
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                write(stream);
            }

            finish(temporary, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" })
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission is denied",

                // This is how .NET tells of a file that has met the limit on its size.
                ArgumentOutOfRangeException => "it would be larger than the system allows",
                _ => temporary is null ? error.Message : error.Message.Replace(temporary, path, StringComparison.Ordinal),
            };
            throw new InvalidInputException($"{path}: cannot be written: {cause}", error);
        }
        finally
        {
            if (File.Exists(temporary)) File.Delete(temporary);
        }
    }

    private static string Resolve(string path)
    {
        if (Directory.Exists(path)) throw new IOException("it is a folder");
        var file = new FileInfo(path);

        // A link is written through, unless it leads to something with no length, which may be a device that a rename would replace.
        if (file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true, Length: > 0 } linked) file = linked;
        return file is { Exists: true, IsReadOnly: true } ? throw new IOException("it is read-only") : file.FullName;
    }
}
