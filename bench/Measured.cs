using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace RobustGeom.Bench;

/// <summary>One run of a program in a fresh process: the JSON that it printed, its wall time, and its peak memory and processor time by GNU time.</summary>
internal sealed record Measured(JsonElement Answer, double WallSeconds, double Megabytes, double CpuSeconds)
{
    public double Seconds => Number("seconds");

    public double Number(string field) => Answer.GetProperty(field).GetDouble();

    public static Measured Tool(params string[] arguments) => Of(["dotnet", Path.Combine(AppContext.BaseDirectory, "RobustGeom.Cli.dll"), .. arguments, "--json"]);

    public static Measured Of(params string[] command)
    {
        long start = Stopwatch.GetTimestamp();
        var (output, errors) = Run(["time", "--format", "%M %U %S", .. command]);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        double[] used = [.. errors.TrimEnd().Split('\n')[^1].Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))];
        return new(JsonElement.Parse(output), seconds, used[0] / 1024, used[1] + used[2]);
    }

    /// <summary>The median run of each program. They take turns, so that a busy spell on the machine slows them all.</summary>
    public static Measured[] Medians(int runs, params Func<Measured>[] programs)
    {
        Measured[][] rounds = [.. Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(programs, program => program()))];
        return [.. programs.Select((_, which) => rounds.Select(round => round[which]).OrderBy(run => run.Seconds).ElementAt(runs / 2))];
    }

    public static (string Output, string Errors) Run(params string[] command)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            Task<string> errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();

            // Exit code 1 with an answer is a finding, which is no failure to run.
            return process.ExitCode == 0 || (process.ExitCode == 1 && output.StartsWith('{')) ? (output, errors.Result) : throw new InvalidInputException($"{string.Join(' ', command)} failed:\n{errors.Result}");
        }
        catch (Win32Exception failure)
        {
            throw new InvalidInputException($"{command[0]} cannot be started. The benchmark needs Debian's g++, libcgal-dev, time and nodejs.", failure);
        }
    }
}
