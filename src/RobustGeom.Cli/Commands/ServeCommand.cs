using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Engines;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Engines.Protocol;
using RobustGeom.Support;

namespace RobustGeom.Cli.Commands;

/// <summary>The child process in which a built-in engine is tested.</summary>
internal sealed class ServeCommand : ToolCommand
{
    private const string Word = "serve";

    private readonly Argument<string> engine = new("ENGINE") { Description = string.Join(", ", EngineCatalog.BuiltInNames) };

    public ServeCommand()
        : base(Word, "Speak the engine protocol for a built-in engine.", "serve float-bsp")
    {
        Hidden = true;
        Add(engine);
    }

    /// <summary>How this program runs this command: by its own executable, or through the dotnet host if that is how it was started.</summary>
    public static IReadOnlyList<string> Invocation =>
        Environment.ProcessPath is { } path && !Path.GetFileNameWithoutExtension(path).Equals("dotnet", StringComparison.OrdinalIgnoreCase)
            ? [path, Word]
            : [Environment.ProcessPath ?? "dotnet", typeof(ServeCommand).Assembly.Location, Word];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        string name = arguments.GetRequiredValue(engine);
        var builtIn = BuiltInEngine.Named(name) ?? throw new InvalidInputException(Suggestion.NotOneOf(name, EngineCatalog.BuiltInNames));
        using Stream input = Console.OpenStandardInput(), output = Console.OpenStandardOutput();
        EngineServer.Serve(builtIn.Declaration, builtIn.Solve, input, output, Console.Error);
        return ExitCode.NothingToReport;
    }
}
