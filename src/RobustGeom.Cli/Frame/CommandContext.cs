using System.Diagnostics;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using RobustGeom.Validation.Json;

namespace RobustGeom.Cli.Frame;

/// <summary>What a running command talks through. Answers go to standard output and all else to standard error.</summary>
internal sealed class CommandContext : IDisposable
{
    private readonly ILoggerFactory? loggers;
    private int answers;
    private bool hasStatus;

    public CommandContext(bool json, bool verbose, CancellationToken cancellation)
    {
        (Json, Cancellation, loggers) = (json, cancellation, verbose ? ConsoleLogging.Start() : null);
        Logger = loggers?.CreateLogger(Tool.Name) ?? NullLogger.Instance;
    }

    /// <summary>Whether the answer is to be given with <see cref="PrintJson"/> instead of as text.</summary>
    public bool Json { get; }

    /// <summary>Drops everything unless <c>--verbose</c> was given.</summary>
    public ILogger Logger { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>Whether the command has work to save after Ctrl-C, and must not be ended for being slow about it.</summary>
    public bool FinishesByItself { get; set; }

    /// <summary>Whether live progress may be drawn: standard error is a terminal, and no log lines would tear it.</summary>
    public bool ShowsProgress => loggers is null && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Prints the command's one JSON object, which <paramref name="write"/> must open and close. Nothing is printed if it throws.</summary>
    public void PrintJson(Action<Utf8JsonWriter> write)
    {
        byte[] text = [.. JsonText.Compact(write), (byte)'\n'];
        if (Interlocked.Increment(ref answers) > 1) return;
        using Stream output = Console.OpenStandardOutput();
        output.Write(text);
    }

    /// <summary>Prints a file that holds the command's one JSON object, however long.</summary>
    public void PrintJsonFile(string path)
    {
        using var file = File.OpenRead(path);
        if (Interlocked.Increment(ref answers) > 1) return;
        using Stream output = Console.OpenStandardOutput();
        file.CopyTo(output);
    }

    /// <summary>Runs one stage of the work. It is logged, and named on the terminal if it takes long.</summary>
    public T Stage<T>(string description, Func<T> work)
    {
        Cancellation.ThrowIfCancellationRequested();
        using StatusLine? status = ShowsProgress && !hasStatus ? new(() => description) : null;
        long start = Stopwatch.GetTimestamp();
        T result = work();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        Log.Stage(Logger, description, seconds);
        return result;
    }

    public void Stage(string description, Action work) => Stage(description, () =>
    {
        work();
        return true;
    });

    /// <summary>Runs many stages under one line of progress, since each may be too short to get its own.</summary>
    public void Stages(Func<string> progress, Action work)
    {
        using StatusLine? status = ShowsProgress ? new(progress) : null;
        hasStatus = true;
        try
        {
            work();
        }
        finally
        {
            hasStatus = false;
        }
    }

    /// <summary>Says why the command failed, also in JSON unless an answer has been printed already.</summary>
    public ExitCode Fail(ExitCode code, string message)
    {
        Terminal.Error(message);
        if (!Json) return code;
        try
        {
            PrintJson(writer =>
            {
                writer.WriteStartObject();
                writer.WriteString("error", message);
                writer.WriteEndObject();
            });
        }
        catch (IOException)
        {
            // Standard error has the message.
        }

        return code;
    }

    public void Dispose() => loggers?.Dispose();
}
