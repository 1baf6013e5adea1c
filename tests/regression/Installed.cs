namespace RobustGeom.Tests.Regression;

/// <summary>Skips the calling test, which must be skippable, when the machine lacks what it needs.</summary>
internal static class Installed
{
    /// <summary>The path of a program on the PATH, or among the system's daemons.</summary>
    public static string Require(string program)
    {
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/sbin")
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program)).FirstOrDefault(File.Exists);
        Skip.If(path is null, $"Needs {program}.");
        return path;
    }

    public static void RequireAdapters()
    {
        Require("node");
        Skip.IfNot(Directory.Exists(Repository.PathOf("adapters/node_modules")), "Needs npm ci in adapters/.");
    }
}
