using System.Diagnostics;
using System.Text;

namespace RobustGeom.Engines.Processes;

/// <summary>How a wait for a line came out.</summary>
internal enum ReadStatus
{
    Line,
    Ended,
    TimedOut,
    TooLong,
}

/// <summary>
/// A program that is spoken to in lines. Nothing that it does can block the caller past a deadline or make it hold unbounded memory.
/// Each pipe is served by a thread of its own, so that a busy thread pool cannot make a prompt child look slow.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    /// <summary>How long to wait for what should be immediate, such as a dead process's last output.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    // Room for a byte order mark, blank lines and a carriage return, which are not part of a line.
    private const int LineDressing = 256;

    private readonly Process process;
    private readonly ProcessTree tree;
    private readonly Stream input, output;
    private readonly LogTail errors;
    private readonly LineBuffer lines = new();
    private readonly byte[] chunk = new byte[1 << 16];
    private Task writing = Task.CompletedTask;
    private Task<int>? reading;
    private bool hasBeenAsked, isDisposed;

    /// <exception cref="System.ComponentModel.Win32Exception">The program cannot be run.</exception>
    public ChildProcess(IReadOnlyList<string> words)
    {
        tree = new ProcessTree(new(words[0], words.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        });
        process = tree.Root;
        (input, output, errors) = (process.StandardInput.BaseStream, process.StandardOutput.BaseStream, new(process.StandardError.BaseStream));
    }

    /// <summary>Returns at once, whether or not the child reads. The log's tail starts anew with each line but the first.</summary>
    public void Send(byte[] line)
    {
        if (hasBeenAsked) errors.Clear();
        hasBeenAsked = true;
        AfterWriting(() =>
        {
            input.Write(line);
            input.Flush();
        });
    }

    public void CloseInput() => AfterWriting(input.Dispose);

    /// <summary>The next line that is not blank, if it comes in time and within <paramref name="limit"/> bytes. The last line needs no line feed.</summary>
    public (ReadStatus Status, byte[] Line) ReadLine(int limit, TimeSpan timeout, CancellationToken cancellation)
    {
        Countdown countdown = new(timeout);
        long received = 0;
        while (true)
        {
            if (lines.TakeLine() is { } line) return Within(line);
            if (received > (long)limit + LineDressing) return (ReadStatus.TooLong, []);
            if (countdown.HasRunOut()) return (ReadStatus.TimedOut, []);
            reading ??= Task.Factory.StartNew(() => Pipes.Read(output, chunk), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            bool hasRead = reading.Wait(Countdown.PollMilliseconds, cancellation);
            if (!hasRead && !process.HasExited) continue;
            if (!hasRead)
            {
                // The child is dead, yet its output has not ended: something that it left behind holds the pipe.
                tree.End();
                hasRead = reading.Wait(Grace, cancellation);
            }

            int count = hasRead ? reading.Result : 0;
            if (count == 0) return lines.TakeRest() is { } rest ? Within(rest) : (ReadStatus.Ended, []);
            lines.Append(chunk.AsSpan(0, count), most: (long)limit + LineDressing + chunk.Length);
            (received, reading) = (received + count, null);
            cancellation.ThrowIfCancellationRequested();
        }

        // Whether a long line is refused must not depend on how it was cut into chunks.
        (ReadStatus, byte[]) Within(byte[] line) => line.Length <= limit ? (ReadStatus.Line, line) : (ReadStatus.TooLong, []);
    }

    /// <summary>Null if the child is still running after the wait.</summary>
    public int? ExitCode(TimeSpan wait) => process.WaitForExit(wait) ? process.ExitCode : null;

    /// <summary>The end of its standard error. It can still be read after disposal, and is then complete.</summary>
    public string ErrorTail() => errors.Read(isDisposed ? Grace : TimeSpan.FromMilliseconds(3));

    /// <summary>Ends the child and everything that it started.</summary>
    public void Dispose()
    {
        if (isDisposed) return;
        isDisposed = true;
        tree.End();
        process.Dispose();

        // Closing a pipe that another thread is blocked on can block too, so each is closed when its thread is done.
        CloseInput();
        (reading ?? Task.CompletedTask).ContinueWith(_ => output.Dispose(), TaskScheduler.Default);
    }

    private void AfterWriting(Action action) => writing = writing.ContinueWith(
        _ =>
        {
            try
            {
                action();
            }
            catch (Exception error) when (error is IOException or ObjectDisposedException)
            {
                // The child has stopped listening. What that means shows on its output.
            }
        },
        CancellationToken.None,
        TaskContinuationOptions.LongRunning,
        TaskScheduler.Default);
}
