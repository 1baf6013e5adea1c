using System.CommandLine;
using System.CommandLine.Help;

namespace RobustGeom.Cli.Frame;

/// <summary>What may be typed: the commands, and the options that they all take.</summary>
internal sealed class Grammar
{
    private readonly Command root;

    public Grammar(IEnumerable<ToolCommand> commands)
    {
        root = new(Tool.Name, "Tells you whether a geometry engine is right, and proves it when it is not.")
        {
            Json, Verbose, new HelpOption { Action = new HelpWithExamples() }, new VersionOption(),
        };
        Limits = new(root);
        foreach (ToolCommand command in commands) root.Add(command);
    }

    public Option<bool> Json { get; } = new("--json") { Description = "Print one JSON object on standard output.", Recursive = true };

    public Option<bool> Verbose { get; } = new("--verbose", "-v") { Description = "Log each stage on standard error.", Recursive = true };

    public LimitOptions Limits { get; }

    // A path may start with @, and must not be taken for a file of further arguments.
    public ParseResult Parse(string[] words) => root.Parse(words, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
}
