using System.Text;
using RobustGeom.Engines.Files;

namespace RobustGeom.Engines.Protocol;

/// <summary>How to start an engine.</summary>
/// <param name="Label">What to call it in a message, before it has said its name.</param>
/// <param name="Words">The program, then its arguments.</param>
internal sealed record EngineCommand(string Label, IReadOnlyList<string> Words)
{
    /// <summary>Whether this is one of our own references.</summary>
    public bool IsReference { get; init; }

    /// <summary>Set for a program that reads and writes files instead of speaking the protocol.</summary>
    public FileProgram? Files { get; init; }

    /// <summary>The options that named it on our own command line.</summary>
    public IReadOnlyList<string> Naming { get; init; } = [];

    /// <summary>What to try when it does not start.</summary>
    public string? Advice { get; init; }

    /// <summary>
    /// Splits a command at white space, with no shell: nothing is expanded, piped or redirected. Single or double quotes keep a word together.
    /// A backslash escapes only a quote or a space, and outside single quotes, so Windows paths need no doubling.
    /// </summary>
    /// <exception cref="InvalidInputException">The command is empty, or a quote is not closed.</exception>
    public static EngineCommand Parse(string text)
    {
        List<string> words = [];
        StringBuilder? word = null;
        char? quote = null;
        for (int at = 0; at < text.Length; at++)
        {
            char next = text[at];
            if (quote is null && char.IsWhiteSpace(next))
            {
                if (word is not null) words.Add(word.ToString());
                word = null;
                continue;
            }

            word ??= new();
            if (next == '\\' && at + 1 < text.Length && (quote, text[at + 1]) is (null, '"' or '\'' or ' ') or ('"', '"')) word.Append(text[++at]);
            else if (next == quote) quote = null;
            else if (quote is null && next is '"' or '\'') quote = next;
            else word.Append(next);
        }

        if (quote is not null) throw new InvalidInputException($"The command has a {quote} that is never closed: {text}");
        if (word is not null) words.Add(word.ToString());
        return words is [{ Length: > 0 }, ..] ? new(text, words) : throw new InvalidInputException("The command names no program.");
    }
}
