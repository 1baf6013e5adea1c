using System.Diagnostics;
using System.Text;

namespace RobustGeom.Engines.Processes;

/// <summary>What a program that runs to its end left behind.</summary>
/// <param name="Code">Its exit code, or null if it was stopped, for time or for too much output.</param>
/// <param name="Output">Its standard output, or null if that passed the limit.</param>
/// <param name="ErrorTail">The end of its standard error.</param>
internal sealed record BatchResult(int? Code, byte[]? Output, string ErrorTail)
{
    /// <summary>The signal that ended it. .NET, like a shell, gives that as an exit code of 128 more.</summary>
    public int? Signal => !OperatingSystem.IsWindows() && Code is > 128 and <= 192 ? Code - 128 : null;

    /// <summary>Windows has no signals, and tells of a crash by a negative code.</summary>
    public bool HasDied => Signal is not null || Code < 0;
}

/// <summary>Runs a program once, with nothing on its standard input. Nothing that it started outlives the call.</summary>
internal static class BatchProcess
{
    /// <summary>With no <paramref name="outputLimit"/>, standard output is only a log, and just its end is kept.</summary>
    /// <exception cref="System.ComponentModel.Win32Exception">The program cannot be run.</exception>
    public static BatchResult Run(IReadOnlyList<string> words, TimeSpan timeout, int? outputLimit, CancellationToken cancellation)
    {
        var tree = new ProcessTree(new(words[0], words.Skip(1)) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true });
        using Process process = tree.Root;
        Stream pipe = process.StandardOutput.BaseStream;
        var errors = new LogTail(process.StandardError.BaseStream);
        var log = outputLimit is null ? new LogTail(pipe) : null;
        var output = outputLimit is int limit
            ? Task.Factory.StartNew(() => ReadAll(pipe, limit), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            : null;
        bool IsFlooded() => output is { IsCompleted: true, Result: null };

        int? code;
        try
        {
            process.StandardInput.Close();
            Countdown countdown = new(timeout);
            while (!process.WaitForExit(Countdown.PollMilliseconds) && !IsFlooded() && !countdown.HasRunOut())
            {
                cancellation.ThrowIfCancellationRequested();
            }

            code = process.HasExited ? process.ExitCode : null;

            // A filter that the program wrote through may still be passing on the last of the result.
            if (code is not null) output?.Wait(ChildProcess.Grace, cancellation);
        }
        finally
        {
            tree.End();
        }

        byte[]? bytes = output is null ? Encoding.UTF8.GetBytes(log!.Read(ChildProcess.Grace))
            : output.Wait(ChildProcess.Grace, cancellation) ? output.Result
            : [];
        return new(code, bytes, errors.Read(ChildProcess.Grace));
    }

    private static byte[]? ReadAll(Stream pipe, int limit)
    {
        using (pipe)
        {
            using var all = new MemoryStream();
            byte[] chunk = new byte[1 << 16];
            while (Pipes.Read(pipe, chunk) is var count and > 0)
            {
                if (all.Length + count > limit) return null;
                all.Write(chunk, 0, count);
            }

            return all.ToArray();
        }
    }
}
