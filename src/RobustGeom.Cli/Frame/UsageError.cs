using System.CommandLine;
using System.CommandLine.Parsing;
using RobustGeom.Support;

namespace RobustGeom.Cli.Frame;

/// <summary>Words what is wrong with a command line, and what may have been meant.</summary>
internal static class UsageError
{
    /// <summary>Null when there is a command to run.</summary>
    public static string? Of(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string? cause = UnknownOption(parsed) is { } option ? $"Unrecognized option '{option}'.{Suggestion.For(option.Split('=')[0], OptionNames(parsed))}"
            : parsed.UnmatchedTokens is [var word, ..] ? command is ToolCommand ? $"Unrecognized argument '{word}'." : UnknownCommand(word, parsed)
            : parsed.Errors.Count > 0 ? parsed.Errors[0].Message
            : command is ToolCommand ? null : "A command is needed.";
        return cause is null ? null : $"{cause} See '{Tool.Name}{(command is ToolCommand ? " " + command.Name : "")} --help'.";
    }

    private static string? UnknownOption(ParseResult parsed)
    {
        // After a mistyped command, all its options are unknown too.
        if (parsed.CommandResult.Command is not ToolCommand command) return parsed.UnmatchedTokens is [var first, ..] && LooksLikeOption(first) ? first : null;

        // The parser takes a mistyped option for a file name wherever one more of those would fit.
        return parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).FirstOrDefault(token =>
            token.Type == TokenType.Argument && LooksLikeOption(token.Value)
            && (token.Value[1] == '-' || !command.TakesLeadingMinus)
            && parsed.CommandResult.Children.OfType<ArgumentResult>().Any(result => result.Tokens.Contains(token)))?.Value
            ?? parsed.UnmatchedTokens.FirstOrDefault(LooksLikeOption);
    }

    private static bool LooksLikeOption(string word) => word is ['-', '-' or (>= 'a' and <= 'z'), ..];

    private static string UnknownCommand(string word, ParseResult parsed)
    {
        var commands = parsed.CommandResult.Command.Subcommands.Where(command => !command.Hidden).Select(command => command.Name);
        return $"Unrecognized command '{word}'.{Suggestion.For(word, commands.Concat(["--help", "--version"]))}";
    }

    private static IEnumerable<string> OptionNames(ParseResult parsed) => parsed.CommandResult.Command.Options
        .Concat(parsed.RootCommandResult.Command.Options.Where(option => option.Recursive))
        .Where(option => !option.Hidden).Select(option => option.Name);
}
