using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using RobustGeom.Engines.Processes;
using RobustGeom.Formats;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Engines.Files;

/// <summary>Runs a file-based program afresh for each problem, so no failure can belong to an earlier one.</summary>
internal sealed class FileSession(FileProgram program, TimeSpan timeout) : IEngineSession
{
    private const int Interrupt = 2, Terminate = 15;

    private string log = "";

    public string ErrorTail() => log;

    /// <exception cref="InvalidInputException">The program cannot be run, or the operands cannot be written.</exception>
    public (Reply Reply, Reply.Failed? Previous) Ask(long id, Problem problem, CancellationToken cancellation)
    {
        var kind = ProblemKind.Of(problem.Operation)!;
        var (input, output) = (program.InputFor(kind), program.OutputFor(kind));
        if (input.Write(problem) is not [var a, var b]) throw new InvalidInputException($"{program.Name} takes two operands, and this case has more.");

        using var scratch = new ScratchFolder();
        string? path = program.Uses("{out}") ? scratch.PathOf("out" + output.Extension) : null;
        int limit = ReadLimits.Current.AnswerBytes((long)a.Length + b.Length);
        string[] call = program.Call(problem.Operation, scratch.Write("a" + input.Extension, a), scratch.Write("b" + input.Extension, b), path ?? "");
        var run = Run(call, path is null ? limit : null, cancellation);
        log = scratch.Unnamed((path is null ? "" : Encoding.UTF8.GetString(run.Output!)) + run.ErrorTail);
        var reply = Failure(run, limit) ?? Result(problem, output, run, path, limit, cancellation);
        if (reply is Reply.Answered) return (reply, null);

        // Ctrl-C reaches the program a moment before it reaches us.
        cancellation.WaitHandle.WaitOne(run.Signal is Interrupt or Terminate ? ChildProcess.Grace : TimeSpan.Zero);
        cancellation.ThrowIfCancellationRequested();
        if (Directory.Exists(scratch.PathOf(""))) scratch.RequireRoom();
        return (reply, null);
    }

    public Reply.Failed? Finish(CancellationToken cancellation) => null;

    public void Dispose() => log = "";

    // Null for a file that is over the limit. A pipe or a device has no length, and so is never opened.
    private static byte[]? ReadFile(string path, int limit)
    {
        var file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new(path);
        return file.Length > limit ? null : file.Length == 0 ? [] : File.ReadAllBytes(path);
    }

    private BatchResult Run(string[] call, int? outputLimit, CancellationToken cancellation)
    {
        try
        {
            return BatchProcess.Run(call, timeout, outputLimit, cancellation);
        }
        catch (Win32Exception error)
        {
            throw new InvalidInputException(
                $"The engine \"{program.Name}\" did not start: cannot run {call[0]}: {Marshal.GetPInvokeErrorMessage(error.NativeErrorCode)}.", error);
        }
    }

    private Reply.Failed? Failure(BatchResult run, int limit) =>
        run.Output is null ? Flood(limit)
        : run.Code is null ? Fail(Verdict.Timeout, "no-answer", string.Create(CultureInfo.InvariantCulture, $"The program did not finish in {timeout.TotalSeconds} s."))
        : run.Signal is int signal ? Fail(Verdict.Crash, "died", $"The program was ended by signal {signal}.")
        : run.HasDied ? Fail(Verdict.Crash, "died", $"The program crashed with code 0x{run.Code:X8}.")
        : null;

    private Reply Result(Problem problem, FileFormat format, BatchResult run, string? path, int limit, CancellationToken cancellation)
    {
        bool saysEmpty = program.EmptyMessage is { } message && log.Contains(message, StringComparison.Ordinal);
        if (run.Code != 0)
        {
            return saysEmpty ? Empty() : new Reply.Failed(new(Verdict.Refused, []) { Message = $"The program exited with code {run.Code}." }, log);
        }

        try
        {
            if (path is not null && !File.Exists(path)) return saysEmpty ? Empty() : Fail(Verdict.Crash, "no-output", "The program exited with code 0, and wrote no result.");
            if ((path is null ? run.Output : ReadFile(path, limit)) is not { } bytes) return Flood(limit);
            if (bytes.AsSpan().ContainsAnyExcept(" \t\r\n"u8)) return new Reply.Answered(format.Read(problem, bytes, cancellation));

            // OBJ has no header, so a blank file is a well-formed one with no shape in it.
            return saysEmpty || format.Name == "obj" ? Empty()
                : Fail(Verdict.Crash, "no-output", $"The program exited with code 0, and left {(path is null ? "its standard output" : "its result")} blank.");
        }
        catch (Exception error) when (error is InvalidInputException or IOException or UnauthorizedAccessException)
        {
            string cause = path is null ? error.Message : error.Message.Replace(path, Path.GetFileName(path), StringComparison.Ordinal);
            return Fail(Verdict.Crash, "garbled", $"The program's {(path is null ? "standard output" : "result")} cannot be read: {cause.TrimEnd('.')}.");
        }

        Reply Empty() => new Reply.Answered(FileFormat.EmptyAnswer(problem));
    }

    private Reply.Failed Flood(int limit) =>
        Fail(Verdict.Crash, "flood", $"The program wrote a result of more than {ReadLimits.Size(limit)}; --max-engine-line raises the limit.");

    private Reply.Failed Fail(Verdict verdict, string cause, string message) => new(new(verdict, [cause]) { Message = message }, log);
}
