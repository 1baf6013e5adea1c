using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json;
using RobustGeom.Engines.Protocol;
using RobustGeom.Formats;
using RobustGeom.Validation.Json;

namespace RobustGeom.Engines.Adapters;

/// <summary>Finds and sets up the Node programs that put outside libraries behind the protocol.</summary>
internal static class AdapterFolder
{
    public const string Variable = "ROBUSTGEOM_ADAPTERS";

    private const string Prefix = "adapters/", Manifest = "package.json";

    /// <summary>The engines that have an adapter, each in the script of its name.</summary>
    public static IReadOnlyList<string> Engines { get; } =
        ["manifold-3d", "manifold-cross-section", "three-bvh-csg", "jscad", "polygon-clipping", "martinez", "paper", "robust-predicates"];

    private static IEnumerable<string> Files => Resources.Names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal));

    /// <summary>How to run an adapter from the chosen folder, or else from a checkout's or the user's, whichever has its packages.</summary>
    /// <exception cref="InvalidInputException">No such folder has them.</exception>
    public static EngineCommand CommandFor(string engine, string? chosen)
    {
        chosen = Override(chosen);
        string install = "robustgeom adapters install" + (chosen is null ? "" : $" --adapters \"{chosen}\"");
        string advice = $"Adapters need Node 20.19 or later on the PATH, and their packages. Set them up with: {install}";
        string folder = (chosen is null ? Checkouts().Append(UserFolder()) : [chosen])
            .FirstOrDefault(one => File.Exists(Path.Combine(one, engine + ".js")) && HasPackages(one))
            ?? throw new InvalidInputException($"The adapter for {engine} is not installed{(chosen is null ? "" : " in " + chosen)}. {advice}");

        // martinez can loop while it allocates, and would take gigabytes on each thread before the timeout came.
        string[] limits = engine == "martinez" ? ["--max-old-space-size=256"] : [];
        return new(engine, ["node", .. limits, Path.GetFullPath(Path.Combine(folder, engine + ".js"))]) { Advice = advice };
    }

    /// <summary>Unpacks the adapters and has npm fetch their pinned packages. Returns the folder.</summary>
    /// <exception cref="InvalidInputException">The folder holds something else, or npm is missing or fails.</exception>
    public static string Install(string? chosen, Action<string> npmOutput, CancellationToken cancellation)
    {
        string folder = Path.GetFullPath(Override(chosen) ?? UserFolder());
        Unpack(folder);
        var start = new ProcessStartInfo(OperatingSystem.IsWindows() ? "cmd" : "npm") { WorkingDirectory = folder, RedirectStandardOutput = true };
        start.Arguments = (OperatingSystem.IsWindows() ? "/c npm " : "") + "ci --omit=dev --ignore-scripts --no-audit --no-fund";
        try
        {
            using var npm = Process.Start(start)!;
            using (cancellation.Register(() => npm.Kill(entireProcessTree: true)))
            {
                while (npm.StandardOutput.ReadLine() is { } line) npmOutput(line);
                npm.WaitForExit();
            }

            cancellation.ThrowIfCancellationRequested();
            return npm.ExitCode == 0 ? folder : throw new InvalidInputException($"{folder}: npm ci failed with exit code {npm.ExitCode}.");
        }
        catch (Win32Exception error)
        {
            throw new InvalidInputException(
                "Cannot run npm. Install Node 20.19 or later, put it on the PATH, and run this again: robustgeom adapters install", error);
        }
    }

    /// <summary>Writes the adapters' own files into a folder that is empty or holds an earlier copy of them.</summary>
    public static void Unpack(string folder)
    {
        try
        {
            if (Directory.CreateDirectory(folder).EnumerateFileSystemInfos().Any() && !IsOurs(folder))
            {
                throw new IOException("It holds other files. Choose an empty folder.");
            }

            // The manifest goes first: it marks the folder as ours, should the rest be interrupted.
            foreach (string name in Files.OrderBy(name => name != Prefix + Manifest))
            {
                AtomicFile.Write(Path.Combine(folder, name[Prefix.Length..]), stream => stream.Write(Resources.Read(name)));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException($"{folder}: cannot hold the adapters. {error.Message}", error);
        }
    }

    private static string? Override(string? chosen) => (chosen ?? Environment.GetEnvironmentVariable(Variable)) is { Length: > 0 } folder ? folder : null;

    // The checkout that this program was built in, and the one that it is run from.
    private static IEnumerable<string> Checkouts()
    {
        List<string> roots = [];
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent) roots.Add(folder.FullName);
        return roots.Append(Environment.CurrentDirectory)
            .Where(root => File.Exists(Path.Combine(root, "RobustGeom.sln")))
            .Select(root => Path.Combine(root, "adapters"));
    }

    // Named by content, so that one version of the tool never runs another's adapters.
    private static string UserFolder() => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "robustgeom",
        "adapters-" + Convert.ToHexStringLower(SHA256.HashData([.. Files.SelectMany(Resources.Read)]), 0, 4));

    private static JsonElement ShippedManifest() => JsonText.Parse(Resources.Read(Prefix + Manifest));

    private static bool HasPackages(string folder) => ShippedManifest().Required("dependencies").EnumerateObject()
        .All(package => File.Exists(Path.Combine(folder, "node_modules", package.Name, Manifest)));

    private static bool IsOurs(string folder) => File.Exists(Path.Combine(folder, Manifest))
        && File.ReadAllText(Path.Combine(folder, Manifest)).Contains($"\"{ShippedManifest().Text("name")}\"", StringComparison.Ordinal);
}
