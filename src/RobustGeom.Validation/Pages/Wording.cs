using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace RobustGeom.Validation.Pages;

/// <summary>Text as all three pages show it.</summary>
internal static partial class Wording
{
    /// <summary>
    /// Spells out, as <c>\u001b</c>, each character that XML cannot hold, that cannot be seen, or that would reorder the text around it.
    /// Tabs and line breaks stay.
    /// </summary>
    public static string Printable(string text) =>
        Unprintable().Replace(text.Replace("\r\n", "\n", StringComparison.Ordinal), match => $@"\u{(int)match.Value[0]:x4}");

    public static string OneLine(string text) => Printable(text).Replace('\n', ' ').Replace('\t', ' ');

    public static string Shortened(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A line that a POSIX shell splits into these very words. One with a control character needs <c>$'...'</c>, as in bash and zsh.</summary>
    public static string Command(IEnumerable<string> words) => string.Join(' ', words.Select(word =>
        PlainWord().IsMatch(word) ? word
        : OneLine(word) == word ? $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"
        : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(unit => unit is < 32 or > 126 or 39 or 92 ? $@"\x{unit:x2}" : $"{(char)unit}"))}'"));

    [GeneratedRegex(@"[\p{Cc}\u2028-\u202e\u2066-\u2069\ufffe\uffff-[\t\n]]|[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]")]
    private static partial Regex Unprintable();

    [GeneratedRegex(@"\A[A-Za-z0-9_./:,+@-]+\z")]
    private static partial Regex PlainWord();
}
