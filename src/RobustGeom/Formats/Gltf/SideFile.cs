namespace RobustGeom.Formats.Gltf;

/// <summary>A file that another file refers to. It must be in or below that file's folder, even after links are followed.</summary>
internal static class SideFile
{
    private const int MostLinks = 40;

    /// <summary>The real path of what a relative URI names.</summary>
    public static string Find(string folder, string uri)
    {
        string relative = Uri.UnescapeDataString(uri).Replace('\\', '/');
        if (relative.Length == 0 || relative.Contains('\0')) throw new InvalidInputException("this is not the name of a file");
        if (relative[0] == '/' || uri.Split('/')[0].Contains(':') || Path.IsPathRooted(relative)) throw Outside();
        try
        {
            string home = Real(Path.GetFullPath(folder));

            // The first test needs no look at the disk, so a plain escape touches nothing outside.
            if (Path.GetFullPath(relative, home) is var named && !IsWithin(home, named)) throw Outside();
            string real = Real(named);
            return IsWithin(home, real) ? real : throw Outside();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidInputException($"cannot be read: {error.Message}", error);
        }

        static InvalidInputException Outside() => new("it is outside the file's own folder, and so is not read");
    }

    private static bool IsWithin(string folder, string path) =>
        path.StartsWith(Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    // Links are followed a segment at a time, as the system does it: '..' after a link goes up from where the link leads.
    private static string Real(string path)
    {
        string real = "";
        int links = 0;
        Walk(path);
        return real;

        void Walk(string rest)
        {
            if (Path.GetPathRoot(rest) is { Length: > 0 } root) (real, rest) = (root, rest[root.Length..]);
            foreach (string segment in rest.Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries))
            {
                string next = Path.GetFullPath(Path.Join(real, segment));
                if (new FileInfo(next).LinkTarget is not { } target) real = next;
                else if (++links <= MostLinks) Walk(target);
                else throw new IOException("there are too many symbolic links");
            }
        }
    }
}
