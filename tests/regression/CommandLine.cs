using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace RobustGeom.Tests.Regression;

/// <summary>Runs the real command line as a process.</summary>
internal static class CommandLine
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string ToolAssembly { get; } = Path.Combine(AppContext.BaseDirectory, "RobustGeom.Cli.dll");

    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    /// <summary>Runs <c>robustgeom</c> in a folder, with nothing on its standard input, and waits for it.</summary>
    public static CommandOutput Run(string folder, params string[] arguments)
    {
        using Process process = Start(folder, arguments);
        process.StandardInput.Close();
        return Finish(process);
    }

    public static Process Start(string folder, params string[] arguments) => StartProgram(folder, [Dotnet, ToolAssembly, .. arguments]);

    /// <summary>Starts any program, with some variables of its environment changed.</summary>
    public static Process StartProgram(string folder, string[] words, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in variables) start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public static CommandOutput Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (process.WaitForExit(Patience)) return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
        process.Kill(entireProcessTree: true);
        throw new TimeoutException("The command hung.");
    }
}

internal sealed record CommandOutput(int ExitCode, string Output, string Error)
{
    /// <summary>Standard output, which must be exactly one JSON value.</summary>
    public JsonElement Json => JsonElement.Parse(Output);

    public override string ToString() => $"exit code {ExitCode}\n--- standard output\n{Output}--- standard error\n{Error}";
}
