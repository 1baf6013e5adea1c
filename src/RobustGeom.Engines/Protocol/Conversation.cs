using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using RobustGeom.Engines.Processes;
using RobustGeom.Formats;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Engines.Protocol;

/// <summary>Our end of the protocol with one process, from its hello to its first failure.</summary>
internal sealed class Conversation : IDisposable
{
    private const int HelloLimit = 1 << 20, MessageLength = 2000;

    private readonly ChildProcess child;

    private Conversation(ChildProcess child, Declaration hello) => (this.child, Hello) = (child, hello);

    public Declaration Hello { get; }

    /// <summary>False once the engine has crashed or timed out, and its processes have been ended.</summary>
    public bool IsUsable { get; private set; } = true;

    /// <exception cref="EngineStartException">The program does not start, or gives no good hello in time.</exception>
    public static Conversation Start(EngineCommand command, TimeSpan patience, CancellationToken cancellation)
    {
        ChildProcess? child = null;
        try
        {
            child = new ChildProcess(command.Words);
            var (status, line) = child.ReadLine(HelloLimit, patience, cancellation);
            return new(child, status switch
            {
                ReadStatus.Line => ReadHello(line),
                ReadStatus.TimedOut => throw new InvalidInputException($"it said no hello in {Seconds(patience)}. An engine must speak first, and flush each line"),
                ReadStatus.TooLong => throw new InvalidInputException("it flooded its standard output before any hello"),
                _ => throw new InvalidInputException($"it {Ending(child)} before any hello"),
            });
        }
        catch (Exception error) when (error is InvalidInputException or Win32Exception)
        {
            child?.Dispose();
            cancellation.ThrowIfCancellationRequested();
            string cause = error is Win32Exception system
                ? $"cannot run {command.Words[0]}: {Marshal.GetPInvokeErrorMessage(system.NativeErrorCode)}"
                : error.Message;
            string message = $"The engine \"{command.Label}\" did not start: {cause.TrimEnd('.')}. {command.Advice}";
            throw new EngineStartException(message.TrimEnd(), child?.ErrorTail() ?? "", error);
        }
        catch
        {
            child?.Dispose();
            throw;
        }
    }

    public Reply Ask(long id, Problem problem, TimeSpan timeout, CancellationToken cancellation)
    {
        byte[] request = Messages.Request(id, problem);
        int limit = ReadLimits.Current.AnswerBytes(request.Length);
        child.Send(request);
        var (status, line) = child.ReadLine(limit, timeout, cancellation);
        return status switch
        {
            ReadStatus.Line => ReadReply(line, id, problem),
            ReadStatus.TimedOut => Break(Verdict.Timeout, "no-answer", $"The engine gave no answer in {Seconds(timeout)}."),
            ReadStatus.TooLong => Break(Verdict.Crash, "flood", $"The engine wrote more than {ReadLimits.Size(limit)} without finishing an answer; --max-engine-line raises the limit."),
            _ => Break(Verdict.Crash, "died", $"The engine {Ending(child)}."),
        };
    }

    /// <summary>Closes the engine's input, and says whether it was still alive and then left at once, in silence and with code 0.</summary>
    public bool EndsCleanly(CancellationToken cancellation)
    {
        bool wasAlive = child.ExitCode(TimeSpan.Zero) is null;
        child.CloseInput();
        return child.ReadLine(HelloLimit, ChildProcess.Grace, cancellation).Status == ReadStatus.Ended && wasAlive && child.ExitCode(ChildProcess.Grace) == 0;
    }

    public string ErrorTail() => child.ErrorTail();

    public void Dispose()
    {
        IsUsable = false;
        child.Dispose();
    }

    private static Declaration ReadHello(byte[] line)
    {
        try
        {
            return Messages.ReadHello(line);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"its first line is no hello: {error.Message}. The line was: {JsonText.Excerpt(line, 300)}", error);
        }
    }

    private static string Ending(ChildProcess child) => child.ExitCode(ChildProcess.Grace) is int code ? $"exited with code {code}" : "closed its standard output";

    private static string Seconds(TimeSpan time) => string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds} s");

    private Reply ReadReply(byte[] line, long id, Problem problem)
    {
        try
        {
            var json = JsonInput.ParseLine(line);
            if (Messages.IdOf(json) is var given && given != id) return Break(Verdict.Crash, "wrong-id", $"The engine answered request {id} with id {given}.");

            // Some serializers write every field, so an empty error beside a result is no refusal.
            var (result, error) = (json.Optional("result"), json.Optional("error"));
            string? refusal = error is { ValueKind: JsonValueKind.String } text ? text.Text() : error?.Excerpt();
            if (refusal is null || (result is not null && refusal is "" or "false")) return new Reply.Answered(problem.ReadAnswer(json.Required("result")));
            string message = "The engine refused: " + JsonText.Excerpt(Encoding.UTF8.GetBytes(refusal), MessageLength);
            return new Reply.Failed(new(Verdict.Refused, []) { Message = message }, child.ErrorTail());
        }
        catch (InvalidInputException error)
        {
            return Break(Verdict.Crash, "garbled", $"The engine's line is no answer: {error.Message}. The line was: {JsonText.Excerpt(line, 300)}");
        }
    }

    private Reply.Failed Break(Verdict verdict, string cause, string message)
    {
        Dispose();
        return new(new(verdict, [cause]) { Message = message }, child.ErrorTail());
    }
}
