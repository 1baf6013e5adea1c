using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines;
using RobustGeom.Engines.Adapters;
using RobustGeom.Engines.Files;
using RobustGeom.Engines.Protocol;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Cli.Certifying;

/// <summary>The options that name engines, shared by every command that runs one.</summary>
internal sealed class EngineOptions
{
    private const double DefaultTimeoutSeconds = 10, LongestTimeoutSeconds = 1e9;

    private readonly Option<string[]> names = new("--engine")
    {
        HelpName = "NAME",
        Description = $"A built-in engine or a shipped adapter: {string.Join(", ", EngineCatalog.Names)}.",
    };

    private readonly Option<string[]> commands = new("--command")
    {
        HelpName = "\"PROGRAM ARGS\"",
        Description = "A program that speaks the engine protocol. No shell is used.",
    };

    private readonly Option<string[]> runs = new("--run")
    {
        HelpName = "\"PROGRAM {op} {a} {b} {out}\"",
        Description = "A program that reads two files and writes one, or with no {out}, prints its result. No shell is used.",
    };

    private readonly Option<double?> timeout = new("--timeout")
    {
        HelpName = "SECONDS",
        Description = $"The time allowed for one case. Default: {DefaultTimeoutSeconds}.",
        CustomParser = PositiveSeconds,
    };

    private readonly Option<string> adapters = AdapterFolderOption();

    public EngineOptions(Command command)
    {
        foreach (Option option in (Option[])[names, commands, runs, .. FileProgramOptions.Create(), timeout, adapters]) command.Add(option);
    }

    public static Option<string> AdapterFolderOption() =>
        new("--adapters") { HelpName = "DIR", Description = $"The folder of the shipped adapters. {AdapterFolder.Variable} does the same." };

    /// <summary>The options that were given a value, with that value, in the order of the command line.</summary>
    public static List<(string Option, string Value)> Given(ParseResult arguments) => [..
        from pair in arguments.Tokens.Zip(arguments.Tokens.Skip(1))
        where pair.First.Type == TokenType.Option && pair.Second.Type == TokenType.Argument
        select (pair.First.Value, pair.Second.Value)];

    /// <summary>The engines that were named, in the order of the command line.</summary>
    public List<EngineCommand> Named(ParseResult arguments)
    {
        var given = Given(arguments);

        // A --run- option belongs to the last --run before it, or else to the first.
        int RunsBefore(int at) => given.Take(at).Count(pair => pair.Option == runs.Name);
        var settings = given.Index().Where(entry => entry.Item.Option.StartsWith(FileProgramOptions.Prefix, StringComparison.Ordinal))
            .ToLookup(entry => Math.Max(RunsBefore(entry.Index) - 1, 0), entry => entry.Item);
        if (settings[0].Any() && RunsBefore(given.Count) == 0) throw new InvalidInputException($"{settings[0].First().Option} applies only to an engine given with --run.");

        string[] asked = [.. given.Where(pair => pair.Option == "--operation").Select(pair => pair.Value)];
        return [.. given.Select((pair, at) =>
            pair.Option == names.Name ? Lookup(arguments, pair.Value)
            : pair.Option == commands.Name ? EngineCommand.Parse(pair.Value) with { Naming = [pair.Option, pair.Value] }
            : pair.Option == runs.Name ? FileProgramOptions.Read(pair.Value, settings[RunsBefore(at)], asked) with
            {
                Naming = [.. settings[RunsBefore(at)].Prepend(pair).SelectMany(one => (string[])[one.Option, one.Value])],
            }
            : null).OfType<EngineCommand>()];
    }

    public List<EngineCommand> BuiltIn(ParseResult arguments) => [.. EngineCatalog.DefaultNames.Select(name => Lookup(arguments, name))];

    public TimeSpan Timeout(ParseResult arguments) => TimeSpan.FromSeconds(Math.Min(arguments.GetValue(timeout) ?? DefaultTimeoutSeconds, LongestTimeoutSeconds));

    /// <summary>The options with which <c>replay</c> starts an engine as this run does.</summary>
    public string[] ForReplay(EngineCommand engine, ParseResult arguments) => [.. engine.Naming, .. Given(arguments)
        .Where(pair => pair.Option == timeout.Name || pair.Option == adapters.Name || pair.Option.StartsWith(LimitOptions.Prefix, StringComparison.Ordinal))
        .SelectMany(pair => (string[])[pair.Option, pair.Value])];

    /// <summary>Starts every engine before any work is done, so that a bad one is told at once, and ends them all afterwards.</summary>
    public T With<T>(IEnumerable<EngineCommand> wanted, ParseResult arguments, CommandContext context, Func<IReadOnlyList<IEngine>, T> work)
    {
        var limit = Timeout(arguments);
        List<IEngine> engines = [];
        try
        {
            foreach (var command in wanted)
            {
                engines.Add(context.Stage<IEngine>($"Starting {command.Label}", () => command.Files is { } program
                    ? Start(program, limit, arguments, context.Cancellation)
                    : new ProcessEngine(command, limit, cancellation: context.Cancellation)));
            }

            return work(engines);
        }
        catch (EngineStartException error)
        {
            ReportPrinter.PrintErrorTail(Console.Error, error.ErrorTail);
            throw;
        }
        finally
        {
            foreach (var engine in engines.OfType<IDisposable>()) engine.Dispose();
        }
    }

    private static FileEngine Start(FileProgram program, TimeSpan limit, ParseResult arguments, CancellationToken cancellation)
    {
        // An operation that worked for the baseline and is now turned down is a regression, and must stay in the run.
        var known = Given(arguments).Where(pair => pair.Option == "--baseline" && File.Exists(pair.Value)).SelectMany(pair => StoredReport.Read(pair.Value, report =>
            report.Items("engines").Where(engine => engine.Text("name") == program.Name).SelectMany(engine => DeclarationJson.Read(engine).Operations).ToList()));
        var engine = new FileEngine(program with { Required = [.. program.Required, .. known] }, limit, cancellation);
        if (engine.LeftOut.Count > 0)
        {
            Terminal.Warning($"{program.Name} gave no result on easy cases of {string.Join(", ", engine.LeftOut)}. These are left out, unless --run-operation names them in full.");
        }

        return engine;
    }

    private static double? PositiveSeconds(ArgumentResult result)
    {
        string text = result.Tokens[^1].Value;
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds) && seconds > 0) return seconds;
        result.AddError($"--timeout needs a number of seconds above 0, not '{text}'.");
        return null;
    }

    private EngineCommand Lookup(ParseResult arguments, string name) =>
        EngineCatalog.CommandFor(name, ServeCommand.Invocation, arguments.GetValue(adapters)) with { Naming = [names.Name, name] };
}
