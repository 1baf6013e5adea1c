using System.Globalization;
using System.Text;
using Spectre.Console;

namespace RobustGeom.Cli.Frame;

/// <summary>Prints for people. File names, tokens and engines' words are never trusted to be free of escape sequences or markup.</summary>
internal static class Terminal
{
    /// <summary>One line of the answer, on standard output.</summary>
    public static void Line(string text = "") => Console.Out.WriteLine(Printable(text));

    public static void Note(string message) => Console.Error.WriteLine($"note: {Printable(message)}");

    public static void Warning(string message) => Console.Error.WriteLine($"warning: {Printable(message)}");

    public static void Error(string message) => Console.Error.WriteLine($"error: {Printable(message)}");

    /// <summary>The text with each character that could move the cursor or reorder a line spelled out, as in <c>\u001B</c>.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                printable.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            }
            else
            {
                printable.Append(c);
            }
        }

        return printable.ToString();
    }

    /// <summary>The text, fit to stand in Spectre markup. Spectre is slow to load, so only this and <see cref="Rich"/> touch it.</summary>
    public static string AsMarkup(string text) => Markup.Escape(Printable(text));

    /// <summary>A Spectre console on <see cref="Console.Out"/> for tables, or on <see cref="Console.Error"/> for progress.</summary>
    public static IAnsiConsole Rich(TextWriter stream)
    {
        var output = new AnsiConsoleOutput(stream);
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = output,
            Ansi = output.IsTerminal ? AnsiSupport.Detect : AnsiSupport.No,
            Interactive = output.IsTerminal ? InteractionSupport.Yes : InteractionSupport.No,

            // The enrichers would turn colours on in the redirected output of some CI services.
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        if (!output.IsTerminal) console.Profile.Width = 1000;
        return console;
    }
}
