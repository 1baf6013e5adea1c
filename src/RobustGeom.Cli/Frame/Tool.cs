using System.CommandLine;
using RobustGeom.Formats;
using RobustGeom.Perturbation;
using RobustGeom.Rounding;

namespace RobustGeom.Cli.Frame;

/// <summary>Parses the arguments, runs the command, and turns whatever goes wrong into one message and an exit code.</summary>
internal static class Tool
{
    public const string Name = "robustgeom";

    public static ExitCode Run(string[] args, params ToolCommand[] commands)
    {
        Grammar grammar = new(commands);
        ParseResult parsed = grammar.Parse(args);
        if (parsed.Action is HelpWithExamples || (parsed.Errors.Count == 0 && parsed.Action is not null)) return (ExitCode)parsed.Invoke();

        using var interruption = new Interruption();
        using var context = new CommandContext(IsSet(parsed, grammar.Json), IsSet(parsed, grammar.Verbose), interruption.Token);
        interruption.Overdue += () =>
        {
            if (!context.FinishesByItself) Environment.Exit((int)context.Fail(ExitCode.Interrupted, "interrupted"));
            Console.Error.WriteLine("Still finishing. A second Ctrl-C ends it at once.");
        };
        try
        {
            if (args.Length == 0) grammar.Parse(["--help"]).Invoke(new() { Output = Console.Error });
            if (UsageError.Of(parsed) is { } usage) return context.Fail(ExitCode.BadInput, usage);
            using (grammar.Limits.Of(parsed).Apply()) return ((ToolCommand)parsed.CommandResult.Command).Run(parsed, context);
        }
        catch (Exception error)
        {
            return Fail(context, error);
        }
    }

    private static bool IsSet(ParseResult parsed, Option<bool> flag) =>
        parsed.GetResult(flag) is { Implicit: false } result && (result.Errors.Any() || result.GetValueOrDefault<bool>());

    private static ExitCode Fail(CommandContext context, Exception error)
    {
        switch (error)
        {
            case AggregateException { InnerException: { } first }:
                return Fail(context, first);
            case Exception when context.Cancellation.IsCancellationRequested:
                return context.Fail(ExitCode.Interrupted, "interrupted");
            case InvalidInputException:
                return context.Fail(ExitCode.BadInput, error.Message);
            case RoundingException or PerturbationException:
                return context.Fail(ExitCode.Finding, $"{error.Message}; nothing was written");
            case OutOfMemoryException:
                return context.Fail(ExitCode.BadInput, ReadLimits.NoMemory("for this input"));
            case IOException:
                // Files name themselves where they are opened, so this is most often standard output on a full disk.
                return context.Fail(ExitCode.BadInput, $"writing or reading failed: {error.Message}");
            default:
                Log.Fault(context.Logger, error);
                return context.Fail(
                    ExitCode.Fault,
                    $"a fault in RobustGeom itself ({error.GetType().Name}: {error.Message}). Please report it, with the input and the output of --verbose.");
        }
    }
}
